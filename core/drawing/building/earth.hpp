#pragma once

#include "core/drawing/building/building_view.hpp"

namespace epura {

/// Fills in the ground line and the earth of a section, in its plane, or of an elevation, just before the
/// facade. They follow the terrain, and are level where there is none. `own` is the building's hull.
void addGroundLine(const Mesh& mesh, const BoundingHull& own, const BuildingViewRequest& request,
                   BuildingView& view);

/// The rings of a band of earth around a floor whose plan is cut under the terrain. None for another.
Rings3 earthInPlan(const Mesh& mesh, Index floor, double cutHeight);

} // namespace epura
