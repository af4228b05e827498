#pragma once

#include "app/flags/options.hpp"
#include "core/document/outputs.hpp"

namespace epura {

/// The flags that need no model: parts, lines, page, sun and still.
void applyPlainFlags(const Options& options, Document& document);

/// The planes of --floor and --section. `viewerFacing` says who looks at a plane with a given normal.
std::vector<Section> sectionsOf(const Options& options, const Mesh& mesh, const Document& document,
                                const std::function<Vec4(const Vec3&)>& viewerFacing);

/// Applies --cut-fill, --view-depth and --uncut.
void restyle(const Options& options, Section& section);

/// For the one section of the panes.
void applySectionFlags(const Options& options, const Mesh& mesh, const Vec4& viewer, Document& document);

} // namespace epura
