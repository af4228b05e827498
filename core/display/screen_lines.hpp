#pragma once

#include "core/base/units.hpp"
#include "core/geometry/paths.hpp"
#include "core/linework/line_options.hpp"
#include "core/projection/view.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {

/// A line's end in OpenGL's cube, after clipping and division, which happen here in doubles.
struct LineEnd {
    float x, y, z;
    float travelled; ///< Along its path, in page millimetres: the phase of its dashes.
};

/// Two ends for each line.
using ScreenLines = std::vector<LineEnd>;

struct ScreenEdges {
    ScreenLines wide, tangent;
};

/// The edges that a view draws, uncut: a depth buffer has to hide them.
ScreenEdges screenEdges(const MarkedMesh& marked, const View& view, const LineOptions& options);

/// Lines relative to `origin`, wherever they lie in front of the eye, at no depth.
ScreenLines screenSegments(const std::vector<Segment3>& segments, const Vec3& origin, const View& view);

/// The lines of a level grid under a box, `step` apart and square to `axes`.
std::vector<Segment3> gridUnder(const Box3& box, const Eigen::Matrix3d& axes, double step);

/// Finished linework, on a page that fills the screen.
ScreenLines screenPaths(const Paths& paths, const Vec2& pageSize);

/// The edges of a box along one axis, continued to their vanishing point. None if they have none.
ScreenLines screenGuides(const Box3& box, const View& view, int axis);

/// None if the horizon is out of the picture.
ScreenLines screenHorizon(const View& view, UpAxis up);

} // namespace epura
