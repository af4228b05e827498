#pragma once

#include "core/geometry/primitive.hpp"

#include <TopoDS_Face.hxx>
#include <gp_Trsf.hxx>

#include <vector>

namespace epura {

/// One face of a shape as triangles, which are wound out of the material.
struct TessellatedFace {
    TopoDS_Face face;
    Primitive primitive;
    std::vector<Vec3> points, normals;
    std::vector<Triangle> triangles; ///< None if it could not be meshed.
};

/// Of all the shape's faces, with lengths multiplied by `scale`.
std::vector<TessellatedFace> tessellate(const TopoDS_Shape& shape, double scale);

/// With its translation multiplied by `scale`.
Mat4 matrixOf(const gp_Trsf& placement, double scale);

} // namespace epura
