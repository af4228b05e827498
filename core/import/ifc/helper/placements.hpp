#pragma once

#include "core/geometry/geometry.hpp"
#include "core/import/ifc/helper/measures.hpp"

namespace epura::ifc {

/// Points in order. Those of the plane have a z of zero.
using Points = std::vector<Vec3>;

/// Of a list of two or three numbers.
Vec3 coordinatesOf(const Value& list);

/// Of an IfcCartesianPoint or an IfcVertexPoint.
Vec3 pointOf(const Value& point);

/// Of an IfcCartesianPointList.
Points pointsOfList(const Value& list);

/// What an index, which counts from 1, stands for in a list of this length.
std::size_t placeOf(const Value& index, std::size_t length);

/// A unit vector. `otherwise` stands for one that is not given.
Vec3 directionOf(const Value& direction, const Vec3& otherwise);

/// Of an axis placement or a Cartesian transformation operator. The identity for one that is not given.
Mat4 matrixOf(const Value& placement);

/// From a product's coordinates to the project's, by its IfcObjectPlacement.
Mat4 worldFrom(const Value& placement, const Measures& measures);

/// Right-handed, with z exactly as given and x as near as can be.
Mat4 frameAt(const Vec3& origin, const Vec3& z, const Vec3& x);

Vec3 axisOf(const Mat4& matrix, int column);
inline Vec3 originOf(const Mat4& matrix) {
    return axisOf(matrix, 3);
}

Vec3 placed(const Mat4& matrix, const Vec3& point);
Points placed(const Mat4& matrix, Points points);
Mat4 inverseOf(const Mat4& matrix);
bool mirrors(const Mat4& matrix);

} // namespace epura::ifc
