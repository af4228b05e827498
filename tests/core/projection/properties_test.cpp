#include "core/geometry/angles.hpp"
#include "core/projection/classification.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "tests/support/shapes.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace epura::test {
namespace {

double between(double low, double high) {
    return mix(low, high, *rc::gen::resize(100, rc::gen::inRange(0, 10001)) / 1e4);
}

Vec3 anyPoint(double reach = 0.5) {
    return {between(-reach, reach), between(-reach, reach), between(-reach, reach)};
}

ViewSpec anyView(std::size_t first = 0, std::size_t end = 15) {
    ViewSpec spec = namedViews()[*rc::gen::resize(100, rc::gen::inRange(first, end))].spec;
    spec.azimuth = spec.kind == ViewKind::OnePoint ? 0 : between(-180, 180);
    spec.elevation = between(-60, 60);
    spec.angle = between(-180, 180);
    spec.depthRatio = between(0.1, 1.5);
    spec.fov = between(10, 100);
    return spec;
}

ViewSpec anyParallelView() {
    return anyView(0, 12);
}

ViewSpec anyPerspective() {
    return anyView(12, 15);
}

UpAxis anyUp() {
    return *rc::gen::arbitrary<bool>() ? UpAxis::Y : UpAxis::Z;
}

Vec2 pictureOf(const View& view, const Vec3& point) {
    return project(planeFromModel(view), point).head<2>();
}

/// In picture heights from the middle.
Vec2 placeOf(const ViewSpec& spec, const ViewContext& context, const Vec3& point) {
    return project(normalization(makeView(spec, context)), point)
               .head<2>()
               .cwiseProduct(Vec2(context.aspect, 1)) /
           2;
}

RC_GTEST_PROP(Projection, LinesStayLines, ()) {
    const View view = makeView(anyView(), {cube, anyUp()});
    const Vec3 from = anyPoint();
    const Vec3 to = anyPoint();
    const Vec2 start = pictureOf(view, from);
    RC_ASSERT(std::abs(cross(pictureOf(view, to) - start,
                             pictureOf(view, mix(from, to, between(0, 1))) - start)) < 1e-10);
}

RC_GTEST_PROP(Projection, ParallelsStayParallelAndEqualInParallelViews, ()) {
    const View view = makeView(anyParallelView(), {cube, anyUp()});
    const Vec3 step = anyPoint();
    const Vec3 one = anyPoint();
    const Vec3 other = anyPoint();
    RC_ASSERT((pictureOf(view, one + step) - pictureOf(view, one) - pictureOf(view, other + step) +
               pictureOf(view, other))
                  .norm() < 1e-12);
}

RC_GTEST_PROP(Projection, SquaredAxonometricFactorsAddToTwo, ()) {
    const ViewSpec spec = anyView(0, 9);
    const Vec3 factors = *foreshortening(planeFromModel(makeView(spec, {cube})));
    RC_ASSERT(std::abs(factors.squaredNorm() - 2) < 1e-12);
    RC_ASSERT(std::abs(factors.y() - std::cos(radians(spec.elevation))) < 1e-12);
}

RC_GTEST_PROP(Projection, VanishingPointsLieWhereParallelLinesMeet, ()) {
    const View view = makeView(anyPerspective(), {cube, anyUp()});
    const auto points = vanishingPoints(planeFromModel(view));
    for (int axis = 0; axis < 3; ++axis) {
        const auto along = [&](const Vec3& start) -> Vec2 {
            return pictureOf(view, start + 0.1 * Vec3::Unit(axis)) - pictureOf(view, start);
        };
        const Vec3 start = anyPoint(0.4);
        const Vec2 towards =
            points[axis] ? Vec2(*points[axis] - pictureOf(view, start)) : along(anyPoint(0.4));
        RC_ASSERT(std::abs(cross(along(start), towards)) < 1e-10 * (1 + towards.norm()));
    }
}

RC_GTEST_PROP(Projection, ANamedViewFramesAnyModelAnywhere, ()) {
    const double size = std::pow(10, between(-4, 6));
    const Vec3 origin = 1e7 * size * anyPoint();
    const std::vector<Vec3> points{size * Vec3(0.5, 0.5, 0.5), size * anyPoint(), size * anyPoint(),
                                   size * Vec3(-0.5, 0, 0)};
    const BoundingHull hull(points, origin);
    const View view = makeView(anyView(), {hull, anyUp(), between(0.3, 3)});
    const Mat4 matrix = clipFromModel(relativeTo(view, origin));
    for (const Vec3& point : points)
        RC_ASSERT(project(matrix, point).cwiseAbs().maxCoeff() < 1);
}

RC_GTEST_PROP(Navigation, DraggingKeepsAnUprightOrObliquePlane, ()) {
    const ViewSpec spec = anyView(9, 14);
    const ViewContext context{cube, anyUp()};
    const View before = makeView(spec, context);
    const View after = makeView(dragged(spec, context, anyPoint().head<2>(), anyPoint().head<2>()), context);
    const int up = axisIndex(context.up);
    const bool kept = spec.kind == ViewKind::TwoPoint ? after.vpn[up] == 0 : after.vpn == before.vpn;
    RC_ASSERT(kept);
}

RC_GTEST_PROP(Navigation, ZoomHoldsThePointUnderTheCursor, ()) {
    const ViewContext context{cube, anyUp(), between(0.5, 2)};
    const ViewSpec spec = anyView();
    const Vec3 point = pointOnPlane(makeView(spec, context), anyPoint().head<2>());
    const Vec2 cursor = placeOf(spec, context, point);
    RC_ASSERT((placeOf(zoomed(spec, context, cursor, between(0.3, 3)), context, point) - cursor).norm() <
              1e-9);
}

RC_GTEST_PROP(Navigation, PanMovesTheViewPlaneWithTheHand, ()) {
    const ViewContext context{cube, anyUp(), between(0.5, 2)};
    const ViewSpec spec = anyView();
    const Vec3 point = makeView(spec, context).vrp;
    const Vec2 move = anyPoint().head<2>();
    RC_ASSERT(
        (placeOf(panned(spec, context, move), context, point) - placeOf(spec, context, point) - move).norm() <
        1e-9);
}

RC_GTEST_PROP(Navigation, APinnedFrameStaysWholeInAPaneOfAnyShape, ()) {
    const ViewSpec spec = pinned(anyView(), {cube, UpAxis::Y, between(0.5, 2)});
    const Mat4 matrix = normalization(makeView(spec, {cube, UpAxis::Y, between(0.2, 5)}));
    for (const Vec3& corner : cube.points())
        RC_ASSERT(project(matrix, corner).head<2>().cwiseAbs().maxCoeff() < 1);
}

} // namespace
} // namespace epura::test
