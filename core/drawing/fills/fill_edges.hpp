#pragma once

#include "core/drawing/fills/face_paints.hpp"
#include "core/linework/edge_cutter.hpp"

namespace epura {

/// Whether the picture of the surface ends or folds at a side of a triangle that occludes. A side is
/// 3 × triangle + corner, and of two that are twins only one says so.
bool isOutline(const PageSight& sight, Index side);

Segment3 segmentOfSide(const Surface& surface, Index side);

/// Adds the stretches of an edge that are seen, as they lie on the page.
void addWhatShows(Segment3 edge, EdgeCutter& cutter, std::vector<Segment2>& segments);

/// What is seen of the surface's outlines, of its sides between different paints, and of where the clipping
/// planes cut it. With no paints, all triangles are alike.
std::vector<Segment2> outlinesInSight(const PageSight& sight, const std::vector<FacePaint>& paints,
                                      Progress& progress);

/// What is seen of the lines along which faces meet that share no side.
std::vector<Segment2> contactsInSight(const PageSight& sight, const CandidateEdges& edges,
                                      Progress& progress);

/// What is seen of where the surface crosses a plane, given as the distance from it, or stands on it within
/// `slack`.
std::vector<Segment2> traceInSight(const PageSight& sight, const Vec4& plane, double slack,
                                   Progress& progress);

} // namespace epura
