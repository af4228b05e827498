#include "tests/core/projection/worked_example.hpp"

namespace epura::test {
namespace {

TEST(WorkedExample, Cube) {
    const View parallel = worked({-2, 0, -2}, Projection::Parallel);
    const View perspective = worked({-2, 0, -2}, Projection::Perspective);
    for (const auto& [vertex, inFrame, normalised, scaled, divided] : std::vector<std::array<Vec3, 5>>{
             {{{-1, 2, -1}, {0, 2, 1.4142}, {0, 0.9167, 0.1414}, {0, 0.3312, -0.2710}, {0, 1.2222, 0.5219}}},
             {{{1, 2, -1},
               {1.4142, 2, 2.8284},
               {0.7071, 0.8333, 0.2828},
               {0.2555, 0.3011, -0.1807},
               {1.4142, 1.6667, 1.5657}}},
             {{{-1, 0, -1}, {0, 0, 1.4142}, {0, 0.25, 0.1414}, {0, 0.0903, -0.2710}, {0, 0.3333, 0.5219}}},
             {{{1, 0, -1},
               {1.4142, 0, 2.8284},
               {0.7071, 0.1667, 0.2828},
               {0.2555, 0.0602, -0.1807},
               {1.4142, 0.3333, 1.5657}}},
             {{{-1, 2, 1},
               {-1.4142, 2, 2.8284},
               {-0.7071, 0.8333, 0.2828},
               {-0.2555, 0.3011, -0.1807},
               {-1.4142, 1.6667, 1.5657}}},
             {{{1, 2, 1}, {0, 2, 4.2426}, {0, 0.75, 0.4243}, {0, 0.2710, -0.0903}, {0, 3, 4.6971}}},
             {{{-1, 0, 1},
               {-1.4142, 0, 2.8284},
               {-0.7071, 0.1667, 0.2828},
               {-0.2555, 0.0602, -0.1807},
               {-1.4142, 0.3333, 1.5657}}},
             {{{1, 0, 1}, {0, 0, 4.2426}, {0, 0.0833, 0.4243}, {0, 0.0301, -0.0903}, {0, 0.3333, 4.6971}}}}) {
        EXPECT_CLOSE(after("rotate", parallel, vertex), inFrame, printed);
        EXPECT_CLOSE(project(normalization(parallel), vertex), normalised, printed);
        EXPECT_CLOSE(after("scale", perspective, vertex), scaled, printed);
        EXPECT_CLOSE(project(normalization(perspective), vertex), divided, printed);
        EXPECT_TRUE(trace(perspective, viewport, vertex).back().clipped);
    }
    for (const View& view : {parallel, perspective})
        EXPECT_EQ(whyNothingIsSeen(prepared(box({-1, 0, -1}, {1, 2, 1})).surface, view),
                  "the model lies in front of the front clipping plane");
}

TEST(WorkedExample, Pyramid) {
    for (const auto& [vertex, parallel, perspective] : std::vector<std::array<Vec3, 3>>{
             {{{0, 0, 0}, {-0.8485, 0.0889, 0.2475}, {-1.5910, 0.1667, 1.3390}}},
             {{{1, 0, 0}, {-0.2828, 0.0667, 0.3182}, {-0.7071, 0.1667, 2.2955}}},
             {{{1, 1, 0}, {-0.2828, 0.4, 0.3182}, {-0.7071, 1, 2.2955}}},
             {{{0, 1, 0}, {-0.8485, 0.4222, 0.2475}, {-1.5910, 0.7917, 1.3390}}},
             {{{0.5, 0.5, 1}, {-0.7071, 0.2222, 0.3536}, {-2.1213, 0.6667, 3.0607}}}}) {
        EXPECT_CLOSE(project(normalization(worked({0.5, 0.5, -4}, Projection::Parallel)), vertex), parallel,
                     printed);
        EXPECT_CLOSE(project(normalization(worked({0.5, 0.5, -4}, Projection::Perspective)), vertex),
                     perspective, printed);
    }
}

TEST(Warp, OpensThePyramidIntoTheBox) {
    const View half{Projection::Perspective, {0, 0, -1}, {0, 0, 1}, {0, 1, 0}, {0, 0, 0}, {}, 0.5, 0};
    const Mat4 warp = normalizationStages(half).back().matrix;
    EXPECT_CLOSE(project(warp, {-0.5, 0.5, -0.5}), Vec3(-1, 1, 0), 1e-15);
    EXPECT_CLOSE(project(warp, {1, -1, -1}), Vec3(1, -1, -1), 1e-15);
}

TEST(Trace, APointBehindTheEyeIsClippedAndNeverDivided) {
    const std::vector<TracedPoint> traced =
        trace(worked({-2, 0, -2}, Projection::Perspective), viewport, {5, 0, 5});
    EXPECT_EQ(traced.back().stage, "clip");
    EXPECT_TRUE(traced.back().clipped);
}

TEST(RandomCameras, AgreeWithProjectorsMetWithThePlane) {
    std::mt19937 random(5);
    const auto number = [&] { return std::uniform_real_distribution<>(-1, 1)(random); };
    const auto vector = [&] { return Vec3{number(), number(), number()}; };
    for (int trial = 0; trial < 1000; ++trial) {
        View view{trial % 2 == 0 ? Projection::Parallel : Projection::Perspective, 5 * vector(), vector(),
                  vector()};
        const Vec3 n = view.vpn.normalized();
        const Vec3 u = view.vup.cross(n).normalized();
        const Vec3 v = n.cross(u);
        view.prp = view.vrp + vector() + 4 * n;
        view.window = {number() - 2, number() + 2, number() - 2, number() + 2};
        view.front = number();
        view.back = number() - 5;

        const Vec3 point = view.vrp + vector() - 3 * n;
        const Vec3 windowCentre = view.vrp + view.window.centre().x() * u + view.window.centre().y() * v;
        const Vec3 along = (view.projection == Projection::Parallel ? windowCentre : point) - view.prp;
        const Vec3 met = point + along * n.dot(view.vrp - point) / n.dot(along) - view.vrp;
        const Vec2 share((u.dot(met) - view.window.uMin) / view.window.size().x(),
                         (v.dot(met) - view.window.vMin) / view.window.size().y());
        EXPECT_CLOSE(after("viewport", view, point), Vec3(10 + 400 * share.x(), 20 + 600 * share.y(), 0),
                     1e-9);
        EXPECT_NEAR(after("cube", view, view.vrp + view.front * n + number() * u).z(), -1, 1e-9);
        EXPECT_NEAR(after("cube", view, view.vrp + view.back * n + number() * v).z(), 1, 1e-9);
    }
}

TEST(ViewsThatDoNotExist, EachNamesItsParameter) {
    const double nan = std::nan("");
    for (const auto& [parameter, change] : std::vector<std::pair<const char*, std::function<void(View&)>>>{
             {"vpn", [](View& view) { view.vpn.setZero(); }},
             {"vup", [](View& view) { view.vup = -3 * view.vpn; }},
             {"window", [](View& view) { view.window.uMax = view.window.uMin; }},
             {"clip", [](View& view) { view.back = view.front; }},
             {"prp", [](View& view) { view.prp = view.vrp + Vec3(0, 3, 0); }},
             {"clip", [](View& view) { view.front = 6; }},
             {"vrp", [=](View& view) { view.vrp.x() = nan; }},
             {"window", [](View& view) { view.window.vMax = HUGE_VAL; }},
             {"clip", [=](View& view) { view.back = nan; }}}) {
        View view = worked({-2, 0, -2}, Projection::Perspective);
        change(view);
        EXPECT_EQ(refusedParameter([&] { normalization(view); }), parameter);
    }
}

} // namespace
} // namespace epura::test
