#include "core/display/diagram_model.hpp"
#include "core/display/playback.hpp"
#include "core/projection/stated_view.hpp"
#include "tests/core/projection/worked_example.hpp"

namespace epura::test {
namespace {

TEST(StageWalk, EndsEachStageWhereTheTraceDoes) {
    for (const Projection projection : {Projection::Parallel, Projection::Perspective}) {
        const View view = worked({-2, 0, -2}, projection);
        const StageWalk walk(view, {400, 600});
        const Vec3 point(-4, 1, -5);
        for (std::size_t stage = 0; stage + 3 < walk.stages().size(); ++stage)
            EXPECT_CLOSE(project(walk.productAt(static_cast<double>(stage)), point),
                         after(walk.stages()[stage].name, view, point), 1e-12);
        EXPECT_CLOSE(project(walk.productAt(walk.end()), point),
                     after("viewport", view, point) - Vec3(10, 20, 0), 1e-9);
    }
}

TEST(Diagram, MovesWithoutJumpsAndNeverFoldsInWhatIsBehindTheEye) {
    const StageWalk walk(worked({-2, 0, -2}, Projection::Perspective), {400, 600});
    const Vec3 inside(-4, 0, -5);
    const Vec3 behind(6, 0, 6);
    const DiagramModel model{{inside, behind}, UpAxis::Z, {inside, behind}, inside};
    const CameraLines edge{{{inside, behind}}, {}};
    Vec3 last = *cameraDiagram(walk, 0, model, edge).placeOf(inside);
    for (int step = 1; step <= 200 * walk.end(); ++step) {
        const Diagram diagram = cameraDiagram(walk, step / 200.0, model, edge);
        const Vec3 place = *diagram.placeOf(inside);
        ASSERT_LT((place - std::exchange(last, place)).norm(), 0.05) << step;
        ASSERT_TRUE(walk.doneOf("perspective", step / 200.0) < 1 || !diagram.placeOf(behind));
        for (const auto& [role, lines] : diagram.lines)
            for (const Segment3& line : lines)
                ASSERT_TRUE(line.from.allFinite() && line.to.allFinite());
    }
}

TEST(StageWalk, GivesThePanesMatrixOnceDepthIsTurnedAndTheWindowWidened) {
    for (const Projection projection : {Projection::Parallel, Projection::Perspective}) {
        const View view = worked({-2, 0, -2}, projection); // Its window is 4 by 6.
        const View inPane = makeView(generalSpec(view, ClipPlanes::AsStated), {.hull = cube, .aspect = 2});
        const StageWalk walk(view, {400, 600});
        EXPECT_CLOSE(walk.factorsTo(inPane), Vec2(4.0 / 12, 1), 1e-12);
        Mat4 product = walk.productAt(walk.end() - 2);
        product.row(0) *= 4.0 / 12;
        product.row(2) = -2 * product.row(2) - product.row(3);
        EXPECT_CLOSE(product, clipFromModel(inPane), 1e-12);
    }
}

TEST(Playback, RestsAtEachStageAndGoesOnFromWhereItWas) {
    using namespace playback;
    for (const int stage : {1, 2, 9}) {
        const double arrival = stage * moving + (stage - 1) * resting;
        EXPECT_NEAR(positionAt(arrival - moving / 2), stage - 0.5, 1e-12);
        EXPECT_EQ(positionAt(arrival + 0.01), stage);
        EXPECT_EQ(positionAt(arrival + resting - 0.01), stage);
        EXPECT_NEAR(timeOfLeaving(stage), arrival + resting, 1e-12);
        EXPECT_NEAR(positionAt(timeOfLeaving(stage + 0.3)), stage + 0.3, 1e-12);
    }
}

/// A cube about the origin, seen level from the diagonal of x and z through a plane 2 before the eye.
class TwoPointDiagram : public testing::Test {
protected:
    Diagram with(const Diagram::Kinds& off) const { return cameraDiagram(walk, 0, model, {}, off); }

    static std::optional<Vec3> markOf(const Diagram& diagram, std::string_view label) {
        for (const Diagram::Mark& mark : diagram.marks)
            if (mark.label == label)
                return project(diagram.model->sceneFromModel.inverse(), mark.place);
        return std::nullopt;
    }

    const double step = std::sqrt(2.0);
    const StageWalk walk{
        {Projection::Perspective, {4 - step, 0, 4 - step}, {1, 0, 1}, {0, 1, 0}, {4, 0, 4}, {}, -1, -6},
        {400, 400}};
    const DiagramModel model{{-Vec3::Ones(), Vec3::Ones()}, UpAxis::Y, {{1, 1, 1}, {-1, -1, -1}}, {1, 1, 1}};
};

TEST_F(TwoPointDiagram, HasItsVanishingPointsWhereTheAxesThroughTheEyeMeetThePlane) {
    const Diagram diagram = with({});
    EXPECT_CLOSE(markOf(diagram, "VP x").value(), Vec3(4 - 2 * step, 0, 4), 1e-9);
    EXPECT_CLOSE(markOf(diagram, "VP z").value(), Vec3(4, 0, 4 - 2 * step), 1e-9);
    EXPECT_FALSE(markOf(diagram, "VP y") || markOf(diagram, "to VP y"));
    EXPECT_NEAR(markOf(diagram, "horizon").value().y(), 0, 1e-9);
}

TEST_F(TwoPointDiagram, LosesJustTheKindThatIsTurnedOff) {
    using enum Diagram::Kind;
    const Diagram whole = with({});
    for (const auto& [kind, label] : {std::pair(Axes, "x"),
                                      {Camera, "PRP, the eye"},
                                      {ViewPlane, "view plane"},
                                      {Volume, "back plane"},
                                      {VanishingPoints, "VP x"},
                                      {Point, "P"},
                                      {Midpoint, "M"}}) {
        const Diagram rest = with({kind});
        EXPECT_FALSE(markOf(rest, label));
        for (const Diagram::Mark& mark : whole.marks) // P′ needs the plane to lie on.
            EXPECT_TRUE(mark.kind == kind || mark.label == "P′" || markOf(rest, mark.label)) << mark.label;
    }
    const Diagram bare =
        with({Axes, Camera, ViewPlane, Volume, VanishingPoints, Projectors, Point, Midpoint});
    for (const auto& [role, lines] : bare.lines)
        EXPECT_TRUE(lines.empty());
}

} // namespace
} // namespace epura::test
