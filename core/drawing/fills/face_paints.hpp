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

/// How a triangle looks in one view. What is seen may change wherever neighbours differ in either member.
struct FacePaint {
    PageLabel label = 0; ///< Before any shadow is cast on it.
    /// Of faces that are flush, the lowest shows: one whose front is seen, and then the first in the file.
    Index rank = 0;

    bool operator==(const FacePaint&) const = default;
};

/// For each triangle.
std::vector<FacePaint> paintsOf(const Mesh& mesh, const PageSight& sight, FaceFill fill,
                                const std::optional<Daylight>& daylight);

/// A triangle's unit normal, on the side that is seen.
Vec3 normalInSight(const PageSight& sight, Index triangle);

const Material& materialOfPolygon(const Mesh& mesh, Index polygon);

} // namespace epura
