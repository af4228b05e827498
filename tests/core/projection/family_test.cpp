#include "core/geometry/angles.hpp"
#include "core/projection/camera.hpp"
#include "core/projection/classification.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {
namespace {

Mat4 planeOf(const ViewSpec& spec, UpAxis up = UpAxis::Y) {
    return planeFromModel(makeView(spec, {cube, up}));
}

/// The picture of a unit step along an axis.
Vec2 step(const Mat4& plane, int axis) {
    return plane.block<2, 1>(0, axis);
}

double slopeOf(const Vec2& direction) {
    return degrees(std::atan(std::abs(direction.y() / direction.x())));
}

TEST(Family, PrincipalViewsLookAlongTheAxes) {
    const Vec3 x = Vec3::UnitX();
    const Vec3 y = Vec3::UnitY();
    const Vec3 z = Vec3::UnitZ();
    struct Case {
        const char* name;
        UpAxis up;
        Vec3 from, upThePage;
    };
    for (const Case& view : std::vector<Case>{{"front", UpAxis::Y, z, y},
                                              {"back", UpAxis::Y, -z, y},
                                              {"right", UpAxis::Y, x, y},
                                              {"left", UpAxis::Y, -x, y},
                                              {"top", UpAxis::Y, y, -z},
                                              {"bottom", UpAxis::Y, -y, z},
                                              {"front", UpAxis::Z, -y, z},
                                              {"back", UpAxis::Z, y, z},
                                              {"right", UpAxis::Z, x, z},
                                              {"left", UpAxis::Z, -x, z},
                                              {"top", UpAxis::Z, z, y},
                                              {"bottom", UpAxis::Z, -z, -y}}) {
        SCOPED_TRACE(view.name);
        const Mat4 plane = planeOf(namedView(view.name), view.up);
        EXPECT_CLOSE(Vec3(plane.row(0).head<3>()), view.upThePage.cross(view.from), 1e-15);
        EXPECT_CLOSE(Vec3(plane.row(1).head<3>()), view.upThePage, 1e-15);
        EXPECT_GT(plane.row(2).head<3>().dot(view.from), 0);
        EXPECT_EQ(classify(plane, view.up), Classification::Orthographic);
    }
}

TEST(Family, EachNameIsWhatItsMatrixSays) {
    for (const UpAxis up : {UpAxis::Y, UpAxis::Z})
        for (const NamedView& view : namedViews().subspan(6)) // A worm's eye sees a military view from below.
            EXPECT_EQ(nameOf(classify(planeOf(view.spec, up), up)),
                      view.name == "worms-eye" ? "military" : view.name);
}

TEST(Family, ForeshorteningOfWidthHeightAndDepth) {
    for (const auto& [name, factors] :
         std::vector<std::pair<const char*, Vec3>>{{"isometric", {0.8165, 0.8165, 0.8165}},
                                                   {"dimetric", {0.9428, 0.9428, 0.4714}},
                                                   {"trimetric", {0.8827, 0.9397, 0.5811}},
                                                   {"cavalier", {1, 1, 1}},
                                                   {"cabinet", {1, 1, 0.5}},
                                                   {"military", {1, 1, 1}}}) {
        SCOPED_TRACE(name);
        EXPECT_CLOSE(*foreshortening(planeOf(namedView(name))), factors, 5e-5);
        EXPECT_CLOSE(*foreshortening(planeOf(namedView(name), UpAxis::Z)),
                     Vec3(factors.x(), factors.z(), factors.y()), 5e-5);
    }
}

TEST(Family, AxonometricAngles) {
    EXPECT_NEAR(namedView("isometric").elevation, 35.2644, 5e-5);
    EXPECT_NEAR(slopeOf(step(planeOf(namedView("isometric")), 0)), 30, 1e-9);
    EXPECT_NEAR(slopeOf(step(planeOf(namedView("isometric")), 2)), 30, 1e-9);
    EXPECT_NEAR(namedView("dimetric").azimuth, 20.7048, 5e-5);
    EXPECT_NEAR(namedView("dimetric").elevation, 19.4712, 5e-5);
    EXPECT_NEAR(slopeOf(step(planeOf(namedView("dimetric")), 0)), 7.18, 5e-3);
    EXPECT_NEAR(slopeOf(step(planeOf(namedView("dimetric")), 2)), 41.41, 5e-3);
}

TEST(Family, TrueLengthMakesTheLongestFactorOne) {
    ViewSpec spec = namedView("isometric");
    spec.trueLength = true;
    EXPECT_NEAR(magnification(spec), 1.2247, 5e-5);
    spec = namedView("trimetric");
    spec.trueLength = true;
    EXPECT_NEAR(magnification(spec), 1 / 0.9397, 1e-4);
}

TEST(Family, ObliquesRecedeUpAndToTheRight) {
    const auto projectorAngle = [](const char* name) {
        return degrees(std::asin(centreOfProjection(makeView(namedView(name), {cube})).z()));
    };
    EXPECT_NEAR(projectorAngle("cavalier"), 45, 1e-9);
    EXPECT_NEAR(projectorAngle("cabinet"), 63.4349, 5e-5);
    ViewSpec spec = namedView("cabinet");
    spec.angle = 30;
    EXPECT_CLOSE(Vec2(-step(planeOf(spec), 2)), Vec2(std::sqrt(3) / 4, 0.25), 1e-12);
    EXPECT_CLOSE(step(planeOf(spec, UpAxis::Z), 1), Vec2(std::sqrt(3) / 4, 0.25), 1e-12);
    EXPECT_CLOSE(step(planeOf(spec), 0), Vec2(1, 0), 1e-12);
    spec.depthRatio = 0.7;
    EXPECT_EQ(classify(planeOf(spec), UpAxis::Y), Classification::Oblique);
}

TEST(Family, MilitaryKeepsThePlanTrueAndVerticalsVertical) {
    ViewSpec spec = namedView("military");
    spec.angle = 30;
    spec.depthRatio = 2.0 / 3;
    const Mat4 plane = planeOf(spec, UpAxis::Z);
    EXPECT_CLOSE(step(plane, 0), Vec2(std::sqrt(3) / 2, 0.5), 1e-12);
    EXPECT_CLOSE(step(plane, 1), Vec2(-0.5, std::sqrt(3) / 2), 1e-12);
    EXPECT_CLOSE(step(plane, 2), Vec2(0, 2.0 / 3), 1e-12);
    EXPECT_EQ(classify(plane, UpAxis::Z), Classification::Military);
}

TEST(Family, ThePrincipalPointIsTheOrthocentreOfThreeVanishingPoints) {
    const auto points = vanishingPoints(planeOf(namedView("three-point")));
    for (std::size_t i = 0; i < 3; ++i) // The principal point is the origin of the view plane.
        EXPECT_NEAR(points[i]->dot(*points[(i + 1) % 3] - *points[(i + 2) % 3]), 0, 1e-9);
}

TEST(Family, ClassificationForgetsThePreset) {
    ViewSpec spec = namedView("three-point");
    spec.elevation = 0;
    EXPECT_EQ(classify(planeOf(spec), UpAxis::Y), Classification::TwoPoint);
    spec.azimuth = 90;
    EXPECT_EQ(classify(planeOf(spec), UpAxis::Y), Classification::OnePoint);
    EXPECT_FALSE(foreshortening(planeOf(spec)));
}

TEST(Family, OpenGlMatricesAreClassifiedByTheirLastRow) {
    Mat4 matrix;
    matrix << -0.429, 0, -0.511, 0, 0, 0.667, 0, 0, -1.149, 0, 0.964, 0.5, -0.766, 0, 0.643, 2;
    EXPECT_EQ(classify(matrix, UpAxis::Y), Classification::TwoPoint);
    matrix << 0.508, -0.020, 0.431, 0, 0.340, 0.429, -0.381, 0, 0.598, -1.147, -0.759, 0.5, 0.399, -0.765,
        -0.506, 2;
    EXPECT_EQ(classify(matrix, UpAxis::Y), Classification::ThreePoint);
}

TEST(PlacedCamera, StandsAtTheEyeAndCentresTheTarget) {
    const Vec3 eye(7, 1.6, 9);
    const Vec3 target(0.2, 4, -0.3);
    for (const char* name : {"one-point", "two-point", "three-point"}) {
        SCOPED_TRACE(name);
        const ViewContext context{cube, UpAxis::Y, 1.5};
        const View view = makeView(placedCamera(namedView(name), eye, target, context), context);
        EXPECT_CLOSE(view.prp, eye, 1e-12);
        EXPECT_CLOSE(Vec2(project(normalization(view), target).head<2>()), Vec2::Zero(), 1e-12);
        EXPECT_EQ(nameOf(classify(planeFromModel(view), UpAxis::Y)), name);
    }
}

TEST(PlacedCamera, FieldOfViewIsVerticalAndALensCoversThirtySixMillimetres) {
    const ViewContext context{cube, UpAxis::Y, 1.5};
    ViewSpec spec = placedCamera(namedView("three-point"), {0, 0, 10}, {0, 0, 0}, context);
    spec.fov = 90;
    EXPECT_NEAR(project(normalization(makeView(spec, context)), {0, 10, 0}).y(), 1, 1e-12);
    spec.lens = 50;
    EXPECT_NEAR(project(normalization(makeView(spec, context)), {3.6, 0, 0}).x(), 1, 1e-12);
}

TEST(ImpossibleView, NamesItsParameter) {
    const auto refusedWith = [](const char* name, const std::function<void(ViewSpec&)>& change) {
        ViewSpec spec = namedView(name);
        change(spec);
        return refusedParameter([&] { makeView(spec, {cube}); });
    };
    EXPECT_EQ(refusedWith("two-point", [](ViewSpec& spec) { spec.fov = 180; }), "fov");
    EXPECT_EQ(refusedWith("two-point", [](ViewSpec& spec) { spec.fov = 0; }), "fov");
    EXPECT_EQ(refusedWith("two-point", [](ViewSpec& spec) { spec.lens = -5; }), "lens");
    EXPECT_EQ(refusedWith("two-point", [](ViewSpec& spec) { spec.distance = 0; }), "distance");
    EXPECT_EQ(refusedWith("one-point", [](ViewSpec& spec) { spec.azimuth = 30; }), "azimuth");
    EXPECT_EQ(refusedWith("cabinet", [](ViewSpec& spec) { spec.depthRatio = 0; }), "depth-ratio");
    EXPECT_EQ(refusedWith("isometric", [](ViewSpec& spec) { spec.azimuth = std::nan(""); }), "azimuth");
    EXPECT_EQ(refusedParameter([] { namedView("sideways"); }), "view");
    EXPECT_EQ(refusedParameter([] {
                  placedCamera(namedView("three-point"), {1, 1, 1}, {1, 1, 1}, {cube});
              }),
              "eye");
    EXPECT_EQ(refusedParameter([] {
                  placedCamera(namedView("two-point"), {0, 5, 0}, {0, 0, 0}, {cube});
              }),
              "eye");
}

} // namespace
} // namespace epura::test
