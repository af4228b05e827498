#pragma once

#include "core/section/cut_faces.hpp"

namespace epura {

/// As findCutFaces, but only structure is material to fill. Doors, windows, furniture, the site and, in a
/// plan, stairs give unfilled faces, and so does whatever is as large as a room. `mesh` has its building.
CutFaces findBuildingCutFaces(const std::vector<CutSegment>& segments, const CutGaps& gaps, const Mesh& mesh,
                              const PlaneFrame& plane);

/// Whether a cut through a part of this kind is filled and outlined heavily.
bool isCutHeavily(PartKind kind, bool inPlan);

} // namespace epura
