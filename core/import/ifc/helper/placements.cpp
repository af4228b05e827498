#include "core/import/ifc/helper/placements.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/import/ifc/helper/curves.hpp"

namespace epura::ifc {
namespace {

const Vec3 alongX(1, 0, 0);
const Vec3 alongZ(0, 0, 1);

Mat4 matrixOfOperator(const Value& map) {
    const bool isSpatial = map.type().find("3D") != std::string_view::npos;
    Mat4 matrix = frameAt(pointOf(map[2]), isSpatial ? directionOf(map[4], alongZ) : alongZ,
                          directionOf(map[0], alongX));
    // Unlike a placement's, its second axis is free to make it a mirror.
    const Vec3 y = axisOf(matrix, 1);
    const double hand = directionOf(map[1], y).dot(y) < 0 ? -1 : 1;
    const double scale = map[3].numberOr(1);
    const double scaleY = map[isSpatial ? 5 : 4].numberOr(scale);
    const double scaleZ = isSpatial ? map[6].numberOr(scale) : 1;
    matrix.col(0) *= scale;
    matrix.col(1) *= hand * scaleY;
    matrix.col(2) *= scaleZ;
    return matrix;
}

/// The point where two straight axes of a grid cross, each moved to its left by an offset.
Vec3 crossingOfAxes(const Value& crossing, const Measures& measures) {
    const Vec3 offsets = coordinatesOf(crossing[1]);
    std::array<Vec3, 2> from;
    std::array<Vec3, 2> along;
    for (std::size_t i = 0; i < 2; ++i) {
        const Value axis = crossing[0][i];
        const Points curve = pointsOfCurve(axis[1], measures);
        if (curve.size() != 2)
            axis.fail("a placement on a curved axis of a grid is not read");
        along[i] = (curve[1] - curve[0]).normalized() * (axis[2].isFalse() ? -1 : 1);
        from[i] = curve[0] + (i == 0 ? offsets.x() : offsets.y()) * alongZ.cross(along[i]);
    }
    const double sine = along[0].cross(along[1]).z();
    if (std::abs(sine) < tolerance::direction)
        crossing.fail("it is placed where two parallel axes of a grid cross");
    return from[0] + (from[1] - from[0]).cross(along[1]).z() / sine * along[0] + offsets.z() * alongZ;
}

Mat4 worldFromGrid(const Value& placement, const Measures& measures) {
    // IFC4.3 names the grid's placement first. Before that, the grid is the one that lists the axis.
    const bool namesGrid = !placement[0].is("IFCVIRTUALGRIDINTERSECTION");
    const Value crossing = placement[namesGrid ? 1 : 0];
    const Value towards = placement[namesGrid ? 2 : 1];
    const Vec3 origin = crossingOfAxes(crossing, measures);
    const Vec3 x = towards.is("IFCVIRTUALGRIDINTERSECTION") ? Vec3(crossingOfAxes(towards, measures) - origin)
                                                            : directionOf(towards, alongX);
    if (namesGrid)
        return worldFrom(placement[0], measures) * frameAt(origin, alongZ, x);
    const EntityId wanted = crossing[0][0].id();
    for (const Value& grid : placement.file().all("IFCGRID"))
        for (const std::size_t axes : {7U, 8U, 9U})
            for (const Value& axis : grid[axes].items())
                if (axis.id() == wanted)
                    return worldFrom(grid[5], measures) * frameAt(origin, alongZ, x);
    placement.fail("it is placed on an axis of no grid");
}

} // namespace

Vec3 coordinatesOf(const Value& list) {
    return {list[0].number(), list[1].numberOr(0), list[2].numberOr(0)};
}

Vec3 pointOf(const Value& point) {
    const Value cartesian = point.is("IFCVERTEXPOINT") ? point[0] : point;
    if (!cartesian.is("IFCCARTESIANPOINT"))
        cartesian.failAsUnread();
    return coordinatesOf(cartesian[0]);
}

Points pointsOfList(const Value& list) {
    Points points;
    for (const Value& point : list[0].items())
        points.push_back(coordinatesOf(point));
    return points;
}

std::size_t placeOf(const Value& index, std::size_t length) {
    const double number = index.number();
    if (number < 1 || number > static_cast<double>(length))
        index.fail("an index lies outside its list");
    return static_cast<std::size_t>(number) - 1;
}

Vec3 directionOf(const Value& direction, const Vec3& otherwise) {
    const Vec3 ratios = direction ? coordinatesOf(direction[0]) : otherwise;
    return ratios.norm() > 0 ? ratios.normalized() : otherwise;
}

Mat4 frameAt(const Vec3& origin, const Vec3& z, const Vec3& x) {
    Vec3 y = z.cross(x);
    if (y.norm() < tolerance::direction)
        y = z.cross(std::abs(z.x()) < std::abs(z.y()) + std::abs(z.z()) ? alongX : Vec3(0, 1, 0));
    y.normalize();
    const Vec3 square = y.cross(z);
    Mat4 matrix = Mat4::Identity();
    for (int row = 0; row < 3; ++row) {
        matrix(row, 0) = square[row];
        matrix(row, 1) = y[row];
        matrix(row, 2) = z[row];
        matrix(row, 3) = origin[row];
    }
    return matrix;
}

Mat4 matrixOf(const Value& placement) {
    if (!placement)
        return Mat4::Identity();
    if (placement.is("IFCAXIS2PLACEMENT3D") || placement.is("IFCAXIS1PLACEMENT"))
        return frameAt(pointOf(placement[0]), directionOf(placement[1], alongZ),
                       directionOf(placement[2], alongX));
    if (placement.is("IFCAXIS2PLACEMENT2D"))
        return frameAt(pointOf(placement[0]), alongZ, directionOf(placement[1], alongX));
    if (placement.type().starts_with("IFCCARTESIANTRANSFORMATIONOPERATOR"))
        return matrixOfOperator(placement);
    placement.failAsUnread();
}

Mat4 worldFrom(const Value& placement, const Measures& measures) {
    const Nesting nesting(placement);
    if (!placement)
        return Mat4::Identity();
    if (placement.is("IFCLOCALPLACEMENT"))
        return worldFrom(placement[0], measures) * matrixOf(placement[1]);
    if (placement.is("IFCGRIDPLACEMENT"))
        return worldFromGrid(placement, measures);
    if (placement.is("IFCLINEARPLACEMENT") && placement[2].is("IFCAXIS2PLACEMENT3D"))
        return worldFrom(placement[0], measures) * matrixOf(placement[2]);
    placement.failAsUnread();
}

Vec3 axisOf(const Mat4& matrix, int column) {
    return {matrix(0, column), matrix(1, column), matrix(2, column)};
}

Vec3 placed(const Mat4& matrix, const Vec3& point) {
    return point.x() * axisOf(matrix, 0) + point.y() * axisOf(matrix, 1) + point.z() * axisOf(matrix, 2) +
           originOf(matrix);
}

Points placed(const Mat4& matrix, Points points) {
    for (Vec3& point : points)
        point = placed(matrix, point);
    return points;
}

Mat4 inverseOf(const Mat4& matrix) {
    return matrix.inverse();
}

bool mirrors(const Mat4& matrix) {
    return axisOf(matrix, 0).cross(axisOf(matrix, 1)).dot(axisOf(matrix, 2)) < 0;
}

} // namespace epura::ifc
