#pragma once

#include "core/document/flags/setting_flags.hpp"
#include "core/document/outputs.hpp"

namespace epura {

/// The flags of the document's settings, which need no model.
void applyPlainFlags(const Options& options, Document& document);

/// --section and --floor.
Flags planeFlags();

/// The planes that they give. `viewerFacing` says who looks at a plane with a given normal.
std::vector<Section> sectionsOf(const Options& options, const Mesh& mesh, const Document& document,
                                const std::function<Vec4(const Vec3&)>& viewerFacing);

/// For the one section of the panes.
void applySectionFlags(const Options& options, const Mesh& mesh, const Vec4& viewer, Document& document);

/// The word for a reflected ceiling plan: the top view of a reflected section.
inline constexpr std::string_view ceilingView = "ceiling";

bool asksForFocusAtInfinity(const Options& options);
bool asksForGlassLens(const Options& options);

} // namespace epura
