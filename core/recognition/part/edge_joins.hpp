#pragma once

#include "core/recognition/part/face_edges.hpp"

namespace epura {

/// How two faces meet along these sides of triangles, each numbered as 3 × triangle + side.
FaceEdge::Join joinAlong(std::span<const Index> sides, const DividedSurface& divided, const Faces& faces);

/// The circle that a chain of points runs along, if it does. Its faces give the circle's axis where they can.
std::optional<Arc3> arcAlong(std::span<const Vec3> points, std::array<const Face*, 2> faces,
                             double precision);

} // namespace epura
