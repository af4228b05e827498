#include "core/drawing/view_drawing.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/shapes.hpp"

#include <gtest/gtest.h>
#include <map>

namespace epura::test {
namespace {

using Lengths = std::map<std::pair<Index, EdgeKind>, double>;

/// A view at 1:1.
std::vector<Layer> traced(const ModelGeometry& geometry, const char* view, const ViewStyle& style = {}) {
    Progress progress;
    PageRequest request;
    request.scale = 1;
    const PageLayout layout = layOut(*geometry.prepared, namedView(view), request);
    return traceView(geometry, layout, layout.size, style, progress).layers;
}

ModelGeometry geometryFrom(const std::vector<Soup>& parts) {
    Progress progress;
    return geometryOf(meshOf(parts), progress);
}

/// Of the straight lines, by part and kind, rounded to the micrometre.
Lengths lengthsOf(const std::vector<Layer>& layers) {
    Lengths lengths;
    for (const Layer& layer : layers)
        if (layer.lineClass != LineClass::Hatch)
            for (const SourcedSegment2& line : layer.paths.sourcedSegments())
                lengths[{line.source.part, line.source.kind}] += (line.to - line.from).norm();
    for (auto& [source, length] : lengths)
        length = std::round(1000 * length) / 1000;
    return lengths;
}

/// The second lies 5 behind the first, so from the front their tops and their bottoms are one line each.
const std::vector<Soup> inLine{box({0, 0, 10}, {30, 20, 15}), box({25, 0, 0}, {80, 20, 5})};

TEST(LineSources, OneStraightLineRemembersEachPartAlongIt) {
    for (const ViewStyle& style : {ViewStyle(), ViewStyle{.lines = {}, .arcs = ArcFit::All}})
        EXPECT_EQ(lengthsOf(traced(geometryFrom(inLine), "front", style)),
                  (Lengths{{{0, EdgeKind::Crease}, 2 * 30 + 2 * 20}, {{1, EdgeKind::Crease}, 2 * 50 + 20}}));
    // Remembering costs the drawing no points: an outline of four corners, and one line across it.
    EXPECT_EQ(traced(geometryFrom(inLine), "front").back().paths.segments().size(), 5);
}

TEST(LineSources, TellTheKindsOfEdge) {
    const Soup sheet{{{100, 0, 0}, {110, 0, 0}, {110, 10, 0}, {100, 10, 0}}};
    EXPECT_EQ(lengthsOf(traced(geometryFrom({tube(10, 0, 30, 48), sheet}), "front")),
              (Lengths{{{0, EdgeKind::Crease}, 2 * 20},
                       {{0, EdgeKind::Silhouette}, 2 * 30},
                       {{1, EdgeKind::Border}, 40}}));

    const auto lengthOfKind = [](const std::vector<Soup>& parts, EdgeKind kind) {
        Lengths lengths = lengthsOf(traced(geometryFrom(parts), "front"));
        return lengths[{0, kind}] + lengths[{1, kind}];
    };
    const Soup block = box({0, 0, 0}, {20, 20, 20});
    EXPECT_EQ(lengthOfKind({block, box({20, 0, 0}, {40, 20, 20})}, EdgeKind::Seam), 20);
    const Soup slope{{{5, 5, 15}, {15, 5, 15}, {15, 15, 25}, {5, 15, 25}}};
    EXPECT_EQ(lengthOfKind({block, slope}, EdgeKind::Crossing), 10);

    Progress progress;
    const auto wire =
        std::make_shared<Mesh>(readObjText("v 0 0 0\nv 30 40 0\nv 30 0 0\no a\nl 1 2\no b\nl 2 3\n"));
    EXPECT_EQ(lengthsOf(traced(geometryOf(wire, progress), "front")),
              (Lengths{{{0, EdgeKind::Polyline}, 50}, {{1, EdgeKind::Polyline}, 40}}));
}

TEST(LineSources, TheOutlineOfASolidCutKnowsItsParts) {
    Progress progress;
    const auto walls = meshOf({box({0, 0, 0}, {30, 20, 10}), box({30, 0, 0}, {80, 20, 10})});
    const ModelGeometry cut = cutGeometry(walls, {Vec3::UnitZ(), 5, CutFill::Solid}, 1, progress);
    EXPECT_EQ(lengthsOf(traced(cut, "front")),
              (Lengths{{{0, EdgeKind::Cut}, 2 * 30 + 20}, {{1, EdgeKind::Cut}, 2 * 50 + 20}}));
}

TEST(LineSources, AFittedCircleKnowsItsPart) {
    const std::vector<Layer> layers =
        traced(geometryFrom({tube(10, 0, 5, 48), moved(tube(4, 0, 5, 48), {30, 0, 0})}), "top",
               {.lines = {}, .arcs = ArcFit::All});
    ASSERT_EQ(layers.back().curves.size(), 2);
    for (const Curve& circle : layers.back().curves) {
        ASSERT_EQ(circle.sources.size(), 1);
        EXPECT_EQ(circle.sources[0].source.part, circle.asArc().value().radius > 7 ? 0U : 1U);
        EXPECT_EQ(circle.sources[0].source.kind, EdgeKind::Crease);
    }
}

} // namespace

} // namespace epura::test
