#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/drawing.hpp"
#include "core/drawing/page_layout.hpp"

namespace epura {

/// As much of a region as lies on the page.
Region regionOnPage(const Rings3& region, const PageLayout& layout);

/// A building's view on its page, in no order.
struct BuildingLayers {
    std::vector<Layer> edges;   ///< The model's own lines, by weight and kind.
    std::vector<Layer> symbols; ///< The ground line, swings, arrows and what is overhead.
};

BuildingLayers layersOfBuilding(const BuildingView& view, Linework lines, const PageLayout& layout,
                                const Vec2& paperSize);

} // namespace epura
