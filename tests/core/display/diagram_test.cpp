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
    const DiagramModel model{{inside, behind}, UpAxis::Z, {{inside, behind}}, {}, {inside, behind}, inside};
    Vec3 last = *makeDiagram(walk, 0, model).placeOf(inside);
    for (int step = 1; step <= 200 * walk.end(); ++step) {
        const Diagram diagram = makeDiagram(walk, step / 200.0, model);
        const Vec3 place = *diagram.placeOf(inside);
        ASSERT_LT((place - std::exchange(last, place)).norm(), 0.05) << step;
        ASSERT_TRUE(walk.doneOf("perspective", step / 200.0) < 1 || !diagram.placeOf(behind));
        for (const auto& [role, lines] : diagram.lines)
            for (const Segment3& line : lines)
                ASSERT_TRUE(line.from.allFinite() && line.to.allFinite());
    }
}

} // namespace
} // namespace epura::test
