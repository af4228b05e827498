#include "core/display/measurement.hpp"
#include "core/display/picker.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/machined.hpp"

#include <numbers>

namespace epura::test {
namespace {

/// Picks in one view of a model whose z is up.
class PickedView {
public:
    explicit PickedView(const Soup& soup, const char* view = "isometric")
        : geometry_(geometryOf(meshOf({soup}), progress_)), picker_(geometry_, 30, progress_),
          page_(pageFromModel(makeView(namedView(view), {geometry_.prepared->hull, UpAxis::Z}),
                              {2000, 2000})) {}

    Pick at(const Vec3& point) const {
        return picker_.snapAt(page_, project(page_, point).head<2>(), 4).value();
    }
    Measurement of(const Vec3& point) const { return measurementOf(at(point)); }

    /// The order of the clicks must not matter.
    Measurement between(const Vec3& one, const Vec3& other) const {
        Measurement measurement = measurementBetween(at(one), at(other));
        EXPECT_NEAR(measurementBetween(at(other), at(one)).value, measurement.value, 1e-6);
        return measurement;
    }

private:
    Progress progress_;
    ModelGeometry geometry_;
    Picker picker_;
    Mat4 page_;
};

void expectMeasure(const Measurement& measurement, Measurement::Kind kind, double value) {
    EXPECT_EQ(measurement.kind, kind);
    EXPECT_NEAR(measurement.value, value, 1e-6);
}

/// 60 × 40 × 6, with holes of Ø12 at (15, 20) and Ø8 at (45, 20).
Soup plateToMeasure() {
    return drilledPlate(rectangle({0, 0}, {60, 40}), 6,
                        {{{15, 20}, {{6, 6}, {6, 0}}}, {{45, 20}, {{4, 6}, {4, 0}}}});
}

TEST(Measuring, OneElementGivesItsOwnSize) {
    const PickedView plate(plateToMeasure());
    EXPECT_EQ(plate.of({60, 0, 6}).kind, Measurement::Position);
    expectMeasure(plate.of({20, 0, 6}), Measurement::Length, 60);
    expectMeasure(plate.of({60, 0, 3}), Measurement::Length, 6);
    expectMeasure(plate.of({21, 20, 6}), Measurement::Diameter, 12);
    expectMeasure(plate.of({45, 20, 6}), Measurement::Diameter, 8);
    expectMeasure(plate.of({30, 0, 3}), Measurement::Area, 60 * 6);
    const double ofUnitHole = 12 * std::sin(std::numbers::pi / 12); // A polygon of 24 sides.
    expectMeasure(plate.of({30, 8, 6}), Measurement::Area, 60 * 40 - ofUnitHole * (36 + 16));

    const Measurement wall = plate.of({15 - 6 / std::sqrt(2), 20 + 6 / std::sqrt(2), 3});
    expectMeasure(wall, Measurement::Bore, 12);
    EXPECT_NEAR(wall.cylinderLength, 6, 1e-6);
}

TEST(Measuring, TwoElementsGiveTheShortestDistance) {
    const PickedView plate(plateToMeasure());
    expectMeasure(plate.between({0, 0, 0}, {60, 40, 6}), Measurement::Distance, std::hypot(60, 40, 6));
    expectMeasure(plate.between({21, 20, 6}, {45, 24, 6}), Measurement::Distance, 30); // Centre to centre.
    expectMeasure(plate.between({21, 20, 6}, {60, 7, 6}), Measurement::Distance, 45);
    expectMeasure(plate.between({10, 0, 6}, {50, 40, 6}), Measurement::Distance, 40);
    expectMeasure(plate.between({30, 0, 3}, {0, 40, 6}), Measurement::Distance, 40);
    expectMeasure(plate.between({30, 8, 6}, {20, 0, 0}), Measurement::Distance, 6);
    expectMeasure(plate.between({15 - 6 / std::sqrt(2), 20 + 6 / std::sqrt(2), 3}, {60, 20, 3}),
                  Measurement::Distance, 45);
}

TEST(Measuring, ParallelFacesGiveTheStepBetweenThem) {
    const PickedView steps(extruded({{0, 0}, {9, 0}, {9, 4}, {5, 4}, {5, 9}, {0, 9}}, 3));
    expectMeasure(steps.between({9, 2, 1.5}, {5, 8, 2.5}), Measurement::Distance, 4);
}

TEST(Measuring, AFaceIsKnownByItsPlaceAndNotByItsNumber) {
    const PickedView thin(extruded(rectangle({0, 0}, {9, 9}), 3));
    const PickedView thick(extruded(rectangle({0, 0}, {9, 9}), 5));
    EXPECT_TRUE(isSameElement(thin.at({2, 3, 3}), thin.at({7, 6, 3})));
    EXPECT_FALSE(isSameElement(thin.at({2, 3, 3}), thin.at({9, 3, 1.5})));
    ASSERT_EQ(thin.at({2, 3, 3}).face->firstTriangle, thick.at({2, 3, 5}).face->firstTriangle);
    EXPECT_FALSE(isSameElement(thin.at({2, 3, 3}), thick.at({2, 3, 5})));
}

TEST(Measuring, AnAngleIsTakenOnTheSideThatWasPicked) {
    const PickedView wedge(extruded({{0, 0}, {10, 0}, {10 + 2 * std::sqrt(3), 6}, {0, 6}}, 4));
    const Vec3 onSlope(10 + std::sqrt(3), 3, 0);
    expectMeasure(wedge.between({5, 0, 4}, onSlope + Vec3(0, 0, 4)), Measurement::Angle, 120);
    expectMeasure(wedge.between({5, 6, 4}, onSlope + Vec3(0, 0, 4)), Measurement::Angle, 60);
    const Measurement dihedral = wedge.between({5, 0, 2}, onSlope + Vec3(0, 0, 2));
    expectMeasure(dihedral, Measurement::Angle, 120);
    EXPECT_CLOSE(dihedral.path.at(1), Vec3(10, 0, 2), 1e-6);
    expectMeasure(wedge.between({5, 0, 2}, onSlope + Vec3(0, 0, 4)), Measurement::Angle,
                  60); // A line and a plane.
    expectMeasure(wedge.between({10, 0, 2}, {5, 3, 4}), Measurement::Angle, 90);
    expectMeasure(angleThrough(wedge.at({10, 0, 4}), wedge.at({0, 0, 4}), wedge.at({10, 0, 0})),
                  Measurement::Angle, std::atan(0.4) * 180 / std::numbers::pi);
}

TEST(Measuring, CirclesAboutOneCentreGiveTheWallBetweenThem) {
    const PickedView pipe(revolved({{3, 0}, {5, 0}, {5, 8}, {3, 8}, {3, 0}}, 24));
    expectMeasure(pipe.between({3, 0, 8}, {0, 5, 8}), Measurement::Distance, 2);
    expectMeasure(pipe.of({5 / std::sqrt(2), -5 / std::sqrt(2), 4}), Measurement::Diameter, 10);
}

TEST(Measuring, AnEdgeInPiecesIsMeasuredWholeButNotAcrossAGap) {
    const PickedView comb(
        extruded({{0, 0}, {2, 0}, {3, 0}, {7, 0}, {7, 2}, {9, 2}, {9, 0}, {12, 0}, {12, 5}, {0, 5}}, 1));
    expectMeasure(comb.of({2.5, 0, 1}), Measurement::Length, 7);
    expectMeasure(comb.of({10, 0, 1}), Measurement::Length, 3);
}

} // namespace
} // namespace epura::test
