#include "core/display/glass_diagram.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {
namespace {

const Vec3 halfBlock(2, 1, 1.5);
constexpr double flatSheet = glassStages.size() - 1;
constexpr std::array bothQuadrants{Quadrant::First, Quadrant::Third};

Vec3 pictureOn(const GlassFace& face, const Vec3& point) {
    return project(face.turn * face.projection(), point);
}

double totalLength(const std::vector<Segment3>& lines) {
    double length = 0;
    for (const Segment3& line : lines)
        length += (line.to - line.from).norm();
    return length;
}

GlassViews glassViewsOf(const PreparedMesh& mesh, UpAxis up, double turn = 0, std::size_t mostHidden = 1000) {
    GlassViews views({mesh.hull, up, 1, turn});
    Progress progress;
    drawGlassViews(mesh, {}, views, progress, mostHidden);
    return views;
}

TEST(GlassBox, HasEachViewBehindTheModelInFirstAngleAndBeforeItInThird) {
    for (const GlassFace& face : glassFaces(halfBlock, Quadrant::First, 0))
        EXPECT_LT(face.centre.dot(face.toViewer), -halfBlock.dot(face.toViewer.cwiseAbs())) << face.view;
    for (const GlassFace& face : glassFaces(halfBlock, Quadrant::Third, 0))
        EXPECT_GT(face.centre.dot(face.toViewer), halfBlock.dot(face.toViewer.cwiseAbs())) << face.view;
}

TEST(GlassBox, UnfoldsIntoTheArrangementOfIso5456) {
    using Cells = std::map<std::string_view, Vec2>; // To the right, and up.
    const Cells first{{"front", {0, 0}},  {"top", {0, -1}}, {"bottom", {0, 1}},
                      {"right", {-1, 0}}, {"left", {1, 0}}, {"back", {2, 0}}};
    const Cells third{{"front", {0, 0}}, {"top", {0, 1}},   {"bottom", {0, -1}},
                      {"right", {1, 0}}, {"left", {-1, 0}}, {"back", {2, 0}}};
    for (const Quadrant quadrant : bothQuadrants) {
        const GlassFaces faces = glassFaces(Vec3::Ones(), quadrant, flatSheet);
        const double side = 2 * faces[FrontFace].halfSize.x();
        for (const GlassFace& face : faces) {
            const Vec2 cell = (quadrant == Quadrant::First ? first : third).at(face.view);
            EXPECT_CLOSE(project(face.turn, face.centre) - faces[FrontFace].centre,
                         side * Vec3(cell.x(), cell.y(), 0), 1e-12);
        }
    }
}

TEST(GlassBox, ShowsEveryViewUprightAndUnmirroredOnTheSheet) {
    // Where a step of (1, 2, 3) leads in each view, with y up and the front seen from +z.
    const std::map<std::string_view, Vec3> steps{{"front", {1, 2, 0}},  {"back", {-1, 2, 0}},
                                                 {"right", {-3, 2, 0}}, {"left", {3, 2, 0}},
                                                 {"top", {1, -3, 0}},   {"bottom", {1, 3, 0}}};
    for (const Quadrant quadrant : bothQuadrants)
        for (const GlassFace& face : glassFaces(halfBlock, quadrant, flatSheet))
            EXPECT_CLOSE(pictureOn(face, {1, 2, 3}) - pictureOn(face, Vec3::Zero()), steps.at(face.view),
                         1e-12);
}

TEST(GlassBox, NeverTearsAHingeNorSwingsThroughTheModel) {
    for (int step = 0; step < 2 * 41; ++step) {
        const GlassFaces faces = glassFaces(halfBlock, bothQuadrants.at(step % 2), step * flatSheet / 81);
        for (const GlassFace& face : faces) {
            const Vec3 normal = face.turn.topLeftCorner<3, 3>() * face.toViewer;
            ASSERT_GT(std::abs(normal.dot(project(face.turn, face.centre))),
                      normal.cwiseAbs().dot(halfBlock));
            if (!face.hinge)
                continue;
            for (const Vec3& end : {face.hinge->from, face.hinge->to}) {
                EXPECT_CLOSE(project(face.projection(), end), end, 1e-12);
                EXPECT_CLOSE(project(face.turn, end), project(faces[face.parent].turn, end), 1e-12);
            }
        }
    }
}

TEST(GlassViews, AreExactWithTheirHiddenLinesHoweverTheModelStands) {
    // A block of 4 × 2 × 3, and before it a loose cube of 1, which the back view has behind the block.
    const Soup upright = box({-2, -1, -2}, {2, 1, 1}) + box({0, -0.5, 1.5}, {1, 0.5, 2.5});
    for (const auto& [up, turn] : {std::pair(UpAxis::Y, 0.0), {UpAxis::Z, 30.0}}) {
        Mat4 stand = translation({1e5, 0, 7});
        stand.topLeftCorner<3, 3>() = standingAxes(up, turn);
        const GlassViews views = glassViewsOf(prepared(transformed(upright, stand)), up, turn);
        const GlassFaces faces = glassFaces(views.halfModel, Quadrant::First, 0);
        EXPECT_NEAR(totalLength(views.lines[FrontFace].visible), 12 + 4, 1e-3);
        EXPECT_NEAR(totalLength(views.lines[FrontFace].hidden), 0, 1e-3);
        EXPECT_NEAR(totalLength(views.lines[BackFace].visible), 12, 1e-3);
        EXPECT_NEAR(totalLength(views.lines[BackFace].hidden), 4, 1e-3);
        EXPECT_NEAR(totalLength(views.lines[TopFace].visible), 14 + 4, 1e-3);
        EXPECT_NEAR(totalLength(views.lines[LeftFace].visible), 10 + 4, 1e-3);

        // A corner of the cube projects onto a corner of its picture on every face.
        const Vec3 corner = project(views.boxFromModel * stand, {1, 0.5, 2.5});
        for (std::size_t number = 0; number < faces.size(); ++number) {
            const GlassViews::Lines& lines = views.lines[number];
            double nearest = 1;
            for (const Segment3& line : number == BackFace ? lines.hidden : lines.visible)
                for (const Vec3& end : {line.from, line.to})
                    nearest = std::min(
                        nearest, (pictureOn(faces[number], end) - pictureOn(faces[number], corner)).norm());
            EXPECT_LT(nearest, 1e-3) << faces[number].view;
        }
    }
}

TEST(GlassViews, SayWhenTheyLeaveOutTheirHiddenLines) {
    const PreparedMesh mesh = prepared(tube(2, 1, 3, 24));
    EXPECT_FALSE(glassViewsOf(mesh, UpAxis::Y).lacksHiddenLines);
    const GlassViews views = glassViewsOf(mesh, UpAxis::Y, 0, 3);
    EXPECT_TRUE(views.lacksHiddenLines);
    for (const GlassViews::Lines& lines : views.lines)
        EXPECT_TRUE(lines.hidden.empty() && !lines.visible.empty());
}

class GlassDiagramOfBlock : public testing::Test {
protected:
    Diagram at(Quadrant quadrant, double position, const Vec3& toWatcher,
               const Diagram::Kinds& off = {}) const {
        return glassDiagram(views, quadrant, position, model, toWatcher, off);
    }

    const GlassViews views = glassViewsOf(prepared(box(-halfBlock, halfBlock)), UpAxis::Y);
    const DiagramModel model{{-halfBlock, halfBlock}, UpAxis::Y, {halfBlock, -halfBlock}, halfBlock};
};

TEST_F(GlassDiagramOfBlock, NamesTheViewsThatFaceTheWatcherAndProjectsSquareToThem) {
    for (const Quadrant quadrant : bothQuadrants) {
        const Diagram diagram = at(quadrant, 0, {1, 1, 1});
        std::vector<std::string> names;
        for (const Diagram::Mark& mark : diagram.marks)
            if (mark.kind == Diagram::Kind::Views)
                names.push_back(mark.label);
        EXPECT_THAT(names, testing::UnorderedElementsAre("front", "top", "right"));
        EXPECT_EQ(diagram.lines.at(Role::Hinge).size(), 5);
        EXPECT_EQ(diagram.lines.at(Role::ClipPlane).size(), 6 * 4 - 2 * 5);
        Vec3 directions = Vec3::Zero();
        for (const Segment3& projector : diagram.lines.at(Role::Picked)) {
            EXPECT_CLOSE(projector.from, diagram.placeOf(model.picked).value(), 1e-12);
            directions += (projector.to - projector.from).normalized();
        }
        EXPECT_CLOSE(directions, Vec3::Constant(quadrant == Quadrant::Third ? 1 : -1), 1e-12);
    }
}

TEST_F(GlassDiagramOfBlock, EndsAsOneFlatSheetWithoutTheModel) {
    for (const Quadrant quadrant : bothQuadrants) {
        const Diagram sheet = at(quadrant, flatSheet, Vec3::UnitZ());
        EXPECT_FALSE(sheet.model);
        const double scale = at(quadrant, 0, Vec3::UnitZ()).model->sceneFromModel(0, 0);
        EXPECT_NEAR(totalLength(sheet.lines.at(Role::VisibleLine)) / scale, 2 * (12 + 14 + 10), 1e-3);
        for (const auto& [role, lines] : sheet.lines)
            for (const Segment3& line : lines)
                ASSERT_NEAR(line.to.z(), sheet.framed[0].z(), 1e-12);

        // All that joins the pictures of P runs level or plumb, but for one quarter circle.
        const GlassFaces faces = glassFaces(halfBlock, quadrant, flatSheet);
        std::vector<Segment3> arc;
        for (const Segment3& line : sheet.lines.at(Role::Recall))
            if ((line.to - line.from).head<2>().cwiseAbs().minCoeff() > 1e-9)
                arc.push_back(line);
        const double depth = std::abs(model.picked.z() - faces[FrontFace].centre.z());
        EXPECT_NEAR(totalLength(arc) / scale, std::numbers::pi / 2 * depth, 0.01);
    }
}

TEST_F(GlassDiagramOfBlock, IsBareGlassWithEveryKindTurnedOff) {
    using enum Diagram::Kind;
    const Diagram bare = at(Quadrant::First, 2, {1, 1, 1}, {Views, HiddenLines, Projectors, Hinges, Point});
    EXPECT_TRUE(bare.marks.empty());
    for (const auto& [role, lines] : bare.lines)
        EXPECT_EQ(lines.empty(), role != Role::ClipPlane && role != Role::ModelEdge);
}

} // namespace
} // namespace epura::test
