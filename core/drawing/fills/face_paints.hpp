#pragma once

#include "core/drawing/fills/face_regions.hpp"
#include "core/drawing/fills/page_partition.hpp"
#include "core/linework/page_sight.hpp"

namespace epura {

// The bits of a page's label.
inline constexpr PageLabel fillBits = 0x1FFFFFF; ///< A colour's three bytes, under a bit that any face sets.
inline constexpr PageLabel anyFace = 0x1000000;
inline constexpr PageLabel inShade = 0x2000000;

Colour colourOfLabel(PageLabel label);

/// For each triangle that a view may see, its label before any shadow is cast on it.
std::vector<PageLabel> paintsOf(const Mesh& mesh, const PageSight& sight, FaceFill fill,
                                const std::optional<Daylight>& daylight);

/// Whether the file winds a triangle, or a twin that lies back to back with it, towards the viewer.
bool showsItsFront(const Mesh& mesh, const PageSight& sight, Index triangle);

/// A triangle's unit normal, on the side that is seen.
Vec3 normalInSight(const PageSight& sight, Index triangle);

const Material& materialOfPolygon(const Mesh& mesh, Index polygon);

} // namespace epura
