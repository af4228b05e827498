#include "core/photo/photo_match.hpp"

#include "core/document/document_file.hpp"
#include "core/photo/guess/square_frame.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/pinhole.hpp"

#include <random>

namespace epura::test {
namespace {

class Matching : public testing::Test {
protected:
    Matching() {
        match.clues.lines = truth.edgesOf(house, {Across, Upright, Deep});
        match.clues.azimuth = 35;
    }

    void pinTwoCorners() { match.clues.pairs = {truth.pair({0, 0, 8}), truth.pair({10, 0, 8})}; }

    const Box3 house{Vec3(0, 0, 0), Vec3(10, 7, 8)};
    const MatchedModel model{BoundingHull(std::array{house.min(), house.max()}), UpAxis::Y, 0};
    const Pinhole truth = Pinhole{.principalPoint = {540, 450}}.aim(house.center(), 24, 35, 20, 3);
    PhotoMatch match{"site.jpg", {truth.size}};
};

TEST_F(Matching, TheCameraIsAnOrdinaryViewThatPutsEachPointAtItsPixel) {
    pinTwoCorners();
    const View view = solve(match, model).camera.viewOf(model.hull);
    for (const Vec3& point : {house.min(), house.max(), Vec3(3, 1, 7)})
        EXPECT_CLOSE(project(pageFromModel(view, truth.size), point).head<2>(), truth.pixel(point), 1e-4);
    EXPECT_TRUE(match.camera.value().showsSameAs(view));
    View moved = view;
    moved.prp.x() += 0.01;
    EXPECT_FALSE(match.camera.value().showsSameAs(moved));
}

TEST_F(Matching, TheLastGoodCameraStays) {
    solve(match, model);
    match.clues.lines.resize(1);
    const PhotoMatch before = match;
    EXPECT_THROW(solve(match, model), ParameterError);
    EXPECT_EQ(match, before);
}

TEST_F(Matching, MeasuresOnTheGroundAndUpFromIt) {
    pinTwoCorners();
    const PhotoCamera camera = solve(match, model).camera;
    const PhotoGround ground = groundOf(match.clues, model);
    EXPECT_NEAR(measured({truth.pixel({1, 0, 2}), truth.pixel({4, 0, 6})}, camera, ground).value(), 5, 1e-6);
    EXPECT_NEAR(measured({truth.pixel({1, 0, 2}), truth.pixel({1, 3, 2}), true}, camera, ground).value(), 3,
                1e-6);
    EXPECT_FALSE(measured({{600, -500}, {600, 700}}, camera, ground));
}

TEST_F(Matching, AKnownLengthGivesTheScaleWithoutAnyPair) {
    match.clues.knownLength = {{truth.pixel({1, 0, 2}), truth.pixel({1, 3, 2}), true}, 3};
    const PhotoCamera camera = solve(match, model).camera;
    EXPECT_TRUE(match.hasScale());
    EXPECT_FALSE(match.isPlaced);
    EXPECT_NEAR(camera.eye.y(), truth.eye.y(), 1e-6);
}

TEST_F(Matching, WithoutAPlaceTheModelIsInSightEvenOfACameraThatLooksUp) {
    for (const double elevation : {50, 10, -5, -40}) {
        match.clues.lines = Pinhole().aim(house.center(), 24, 35, elevation).edgesOf(house, {Across, Deep});
        const PhotoCamera camera = solve(match, model).camera;
        EXPECT_TRUE(Box2(Vec2::Zero(), camera.size).contains(camera.pixelOf({5, 6, 4}).value())) << elevation;
        EXPECT_GT(camera.eye.y(), 0);
    }
}

TEST_F(Matching, LikelySlipsAreRemarkedOn) {
    const auto remarksOn = [&](const PointPair& pair, const Vec3& top, double length) {
        match.clues.pairs = {pair};
        match.clues.knownLength = {{truth.pixel({1, 0, 2}), truth.pixel(top), true}, length};
        return solve(match, model).remarks;
    };
    using testing::Contains;
    EXPECT_THAT(remarksOn(truth.pair({0, 0, 8}), {1, 3, 2}, 3), testing::IsEmpty());
    EXPECT_THAT(remarksOn(truth.pair({0, 0, 8}), {1, 3, 2}, 3000), Contains(HasSubstr("check its unit")));
    EXPECT_THAT(remarksOn(truth.pair({0, 0, 8}), {4, 3, 2}, 3), Contains(HasSubstr("one above the other")));
    EXPECT_THAT(remarksOn(truth.pair({0, -1, 8}), {1, 3, 2}, 3),
                Contains(HasSubstr("under the model's ground")));
    EXPECT_THAT(remarksOn({{4000, 4000}, {0, 0, 8}}, {1, 3, 2}, 3),
                Contains(HasSubstr("outside the picture")));
    EXPECT_EQ(refusedParameter([&] { remarksOn({{600, -300}, {0, 0, 8}}, {1, 3, 2}, 3); }), "pair");
}

TEST_F(Matching, AnotherModelKeepsTheOriginAndTheScaleInItsOwnUnitAndAxes) {
    pinTwoCorners();
    match.clues.pairs.push_back(truth.pair(Vec3::Zero()));
    match.clues.knownLength = {{truth.pixel({1, 0, 2}), truth.pixel({1, 3, 2}), true}, 3};
    solve(match, model);
    const PhotoMatch carried = carriedOver(
        match, 1000, {BoundingHull(std::array{Vec3(0, 0, 0), Vec3(5000, 5000, 3000)}), UpAxis::Z, 0});
    EXPECT_EQ(carried.clues.pairs.size(), 1U);
    EXPECT_CLOSE(carried.camera.value().eye, 1000 * Vec3(truth.eye.x(), -truth.eye.z(), truth.eye.y()), 1e-2);
}

TEST_F(Matching, ADocumentKeepsAllOfItAndFindsItsPhotographAfterAMove) {
    const Folder folder;
    pinTwoCorners();
    match.file = folder / "old/pictures/site.jpg";
    match.clues.knownLength = {{truth.pixel({1, 0, 2}), truth.pixel({1, 3, 2}), true}, 3};
    match.inFront = {{{1, 2}, {30, 4}, {5, 60}}};
    solve(match, model);
    SavedDocument saved{{}, folder.write("old/house.obj", "")};
    saved.document.photo = match;
    saved.document.showPhoto(model.hull);
    writeDocument(saved, folder / "old/site.epura");
    std::filesystem::rename(folder / "old", folder / "new");

    const Document read = readDocument(folder / "new/site.epura").document;
    saved.document.photo->file = std::filesystem::canonical(folder.path()) / "new/pictures/site.jpg";
    EXPECT_EQ(read, saved.document);
    EXPECT_TRUE(read.looksThroughPhoto());
}

TEST_F(Matching, NorthFollowsFromTheCompass) {
    // This camera looks along the model's -x, which is to the left in the top view, and its compass says
    // north.
    const Pinhole west = Pinhole().aim(Vec3::Zero(), 10, 90, 0);
    const Exif exif{.clock = SunClock{48, 16}, .bearing = 0};
    Sun sun =
        sunOfPhotograph(exif, {west.size, west.focal, west.principalPoint, west.rotation}, UpAxis::Y, {});
    EXPECT_TRUE(sun.on && sun.byClock);
    sun.byClock = false;
    sun.angles = {0, 45}; // Due north, and so straight ahead of the camera.
    EXPECT_CLOSE(daylightOf(sun, UpAxis::Y, house).value().toSun, Vec3(-1, 1, 0).normalized(), 1e-9);
}

TEST_F(Matching, TheSquareFrameIsFoundAmongStraySegmentsButNotInThemAlone) {
    std::mt19937 chance(3); // NOLINT(cert-msc32-c,cert-msc51-cpp): a test must repeat.
    const auto any = [&](double most) { return std::uniform_real_distribution<double>(0, most)(chance); };
    std::vector<GuideLine> segments;
    for (int i = 0; i < 80; ++i) {
        const Vec2 from{any(1200), any(800)};
        segments.push_back({Across, from, from + Eigen::Rotation2Dd(any(7)) * Vec2(20 + any(60), 0)});
    }
    EXPECT_FALSE(findSquareFrame(segments, truth.size, std::nullopt));

    const Pinhole centred = Pinhole().aim(house.center(), 20, 35, 20, 3);
    for (int i = 0; i < 90; ++i)
        segments.push_back(centred.line(i % 3, Vec3{any(10), any(7), any(8)}, 1 + any(3)));
    const SquareFrame frame = findSquareFrame(segments, centred.size, std::nullopt).value();
    EXPECT_NEAR(frame.camera.focal, centred.focal, 5);
    EXPECT_CLOSE(frame.camera.rotation, centred.rotation, 2e-3);
}

} // namespace
} // namespace epura::test
