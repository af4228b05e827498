#pragma once

#include "core/linework/linework.hpp"
#include "core/still/light/site.hpp"

namespace epura {

/// Whether the site's ground lies before a viewer, and so hides what is under it.
bool isSeenFromAbove(const View& view, const Site& site);

/// The model without what lies under a height, such as its footings, and with the same section and hull.
/// None if nothing lies under it, or nothing above.
std::optional<ModelGeometry> geometryAbove(const ModelGeometry& geometry, UpAxis up, double ground,
                                           double unitMillimetres, Progress& progress);

/// As drawLines, without the lines that the site's ground hides. They show where that is dug away.
/// `above` is what geometryAbove gives for this ground.
Linework linesOnSite(const ModelGeometry& geometry, const ModelGeometry& above, const Site& site,
                     const View& view, const Vec2& pageSize, const LineOptions& options, Progress& progress);

} // namespace epura
