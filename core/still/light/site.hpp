#pragma once

#include "core/model/building.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// Where a model stands in a still. Lengths are in its own coordinates.
struct Site {
    bool isOutdoors = false; ///< Otherwise it is a part, and stands in a studio.
    PlanFrame frame;
    double ground = 0; ///< The height of the level ground around it.
    Region dugAway{};  ///< Where a basement, or earth of the model's own, lies lower than that ground.
};

/// A model of a building's size is recognised for its ground level, if it has not been already.
Site siteOf(const ModelGeometry& geometry, UpAxis up, double unitMillimetres, Progress& progress);

} // namespace epura
