#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "tests/support/sheets.hpp"

#include <Eigen/LU>

#include <map>

namespace epura::test {
namespace {

bool intersect(const Segment2& one, const Segment2& other) {
    Eigen::Matrix2d runs;
    runs << one.to - one.from, other.from - other.to;
    if (std::abs(runs.determinant()) < 1e-9)
        return false;
    const Vec2 shares = runs.inverse() * (other.from - one.from);
    return shares.minCoeff() > 1e-6 && shares.maxCoeff() < 1 - 1e-6;
}

void addLinesOf(const Ink& ink, std::vector<Segment2>& lines) {
    constexpr int chords = 48;
    append(lines, ink.paths.segments());
    for (const Curve& curve : ink.curves) {
        for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece) {
            if (curve.bulges[piece] == 0) {
                lines.push_back({curve.points[piece], curve.points[piece + 1]});
                continue;
            }
            const Arc arc = curve.arcOf(piece);
            for (int i = 0; i < chords; ++i)
                lines.push_back({arc.at(arc.start + arc.sweep * i / chords),
                                 arc.at(arc.start + arc.sweep * (i + 1) / chords)});
        }
    }
}

void expectClearOf(const std::vector<Segment2>& lines, const BoxGrid& grid, const Text& text) {
    Text level = text;
    level.degrees = 0;
    const Box2 ink = letteringOf(level).ink;
    const Eigen::Rotation2Dd back(radians(text.degrees));
    const Ring corners = ringOf(ink);
    for (const Index number : grid.meeting(letteringOf(text).ink)) {
        const Segment2 line{text.place + back * (lines[number].from - text.place),
                            text.place + back * (lines[number].to - text.place)};
        bool touches = ink.contains(line.from);
        for (std::size_t i = 0; i < corners.size(); ++i)
            touches = touches || intersect(line, {corners[i], corners[(i + 1) % corners.size()]});
        EXPECT_FALSE(touches) << "a line touches " << text.text;
    }
}

void expectNoLeadersCross(const Sheet& sheet) {
    std::vector<std::pair<Segment2, std::string>> leaders;
    for (const SheetDimension& dimension : sheet.dimensions) {
        const DrawnDimension& drawn = dimension.drawn;
        if (drawn.entity == DrawnDimension::Note || drawn.entity == DrawnDimension::Diametric ||
            drawn.entity == DrawnDimension::Radial)
            for (const std::size_t piece : {0U, 1U})
                leaders.push_back({{drawn.ink.paths[0][piece], drawn.ink.paths[0][piece + 1]}, drawn.words});
    }
    for (const auto& [leader, words] : leaders) {
        for (const auto& [other, otherWords] : leaders)
            EXPECT_FALSE(intersect(leader, other)) << words << " crosses " << otherWords;
        for (const SheetDimension& dimension : sheet.dimensions)
            if (const DrawnDimension& drawn = dimension.drawn; drawn.entity == DrawnDimension::Rotated)
                EXPECT_FALSE(intersect(leader, drawn.ink.paths.segments()[0]))
                    << words << " crosses " << drawn.words;
    }
}

} // namespace

void expectClean(const Made& made) {
    std::vector<Segment2> lines;
    std::vector<Text> texts;
    forEachLayer(made.sheet.drawing, [&](const Layer& layer) {
        addLinesOf(layer, lines);
        if (layer.lineClass == LineClass::Dimension)
            append(texts, layer.texts);
        for (const DrawnDimension& dimension : layer.dimensions) {
            addLinesOf(dimension.ink, lines);
            append(texts, dimension.ink.texts);
        }
    });
    std::erase_if(texts, [](const Text& text) { return text.isStroked; });
    std::vector<Box2> boxes(lines.size());
    std::transform(lines.begin(), lines.end(), boxes.begin(),
                   [](const Segment2& line) { return boxOf(line); });
    const BoxGrid grid(boxes);
    boxes.clear();
    for (const Text& text : texts) {
        expectClearOf(lines, grid, text);
        const Box2 own = letteringOf(text).ink;
        EXPECT_TRUE(made.views.room.frame.contains(own) && !made.views.room.taken.intersects(own))
            << text.text;
        for (std::size_t other = 0; other < boxes.size(); ++other)
            EXPECT_FALSE(own.intersects(boxes[other])) << text.text << " touches " << texts[other].text;
        boxes.push_back(own);
    }
    for (const PlacedView& view : made.views.views) {
        EXPECT_TRUE(made.views.room.frame.contains(view.box) && !made.views.room.taken.intersects(view.box));
        for (const PlacedView& other : made.views.views)
            EXPECT_TRUE(&view == &other || !view.box.intersects(other.box))
                << view.spec.name << " on " << other.spec.name;
    }
    expectNoLeadersCross(made.sheet);
}

void expectTrees(const Made& made) {
    for (int axis = 0; axis < 3; ++axis) {
        std::map<long, Index> places; // In hundredths.
        DisjointSets tied(3 * made.sheet.facts.size());
        const auto placeOf = [&](const Vec3& point) {
            return tied.groupOf(
                places.try_emplace(std::lround(100 * point[axis]), countOf(places)).first->second);
        };
        for (const auto& [view, kind, text, tie] : made.sheet.facts) {
            if (kind != "linear" || tie.along.empty() || std::abs(tie.along[0][axis]) < 0.99)
                continue;
            EXPECT_NEAR(std::abs(tie.points[1][axis] - tie.points[0][axis]), std::stod(text), 0.006);
            EXPECT_NE(placeOf(tie.points[0]), placeOf(tie.points[1])) << text << " closes a chain";
            for (const Vec3& point : tie.points)
                tied.join(placeOf(tie.points[0]), placeOf(point));
        }
        for (const auto& [place, number] : places)
            EXPECT_EQ(tied.groupOf(number), 0) << place << " is not tied along axis " << axis;
    }
}

} // namespace epura::test
