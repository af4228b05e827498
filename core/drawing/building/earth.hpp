#pragma once

#include "core/drawing/building/building_view.hpp"

namespace epura {

/// Whether ground at a height is too far under a building's base to be drawn with it, as a street is under a
/// single storey of a tower.
bool isFarBelow(double height, double base, const Building& building);

/// Fills in the ground line and the earth of a section, in its plane, or of an elevation, just before the
/// facade. They follow the terrain, and are level where there is none. `own` is the building's hull.
void addGroundLine(const Mesh& mesh, const BoundingHull& own, const BuildingViewRequest& request,
                   BuildingView& view);

/// The rings of a band of earth around a floor whose plan is cut under the terrain. None for another.
Rings3 earthInPlan(const Mesh& mesh, Index floor, double cutHeight);

} // namespace epura
