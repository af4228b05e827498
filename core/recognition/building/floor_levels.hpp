#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// The heights of a building's floors, from the lowest up. Of a mesh that is not recognised they are a quick
/// guess: large level faces with headroom and more of the building above them. Never empty: a model without
/// any has its lowest point.
std::vector<double> floorLevels(const Mesh& mesh, UpAxis up, double unitMillimetres);

/// How far above its floor a plan is cut: 1.2 m, or less in a model too low for that.
double planHeight(const Box3& bounds, UpAxis up, double unitMillimetres);

} // namespace epura
