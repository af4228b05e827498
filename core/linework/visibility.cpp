#include "core/linework/visibility.hpp"

#include "core/linework/edge_cutter.hpp"
#include "core/linework/view_edges.hpp"

namespace epura {
namespace {

Stroke::Kind strokeInSight(ViewEdge::Kind kind) {
    if (kind == ViewEdge::Tangent)
        return Stroke::Tangent;
    return kind == ViewEdge::Cut ? Stroke::Cut : Stroke::Visible;
}

void addStrokes(ViewEdge edge, bool keepHidden, EdgeCutter& cutter, std::vector<Stroke>& strokes) {
    const std::optional<Segment2> drawn = cutter.placeOnPage(edge.segment);
    if (!drawn)
        return;
    if (edge.kind == ViewEdge::Covered) {
        strokes.push_back({*drawn, Stroke::Hidden, edge.segment.source});
        return;
    }
    cutter.remainderOf(edge.segment, *drawn)
        .forEachStretch([&](const Interval& stretch, Remainder::Fate fate) {
            if (fate == Remainder::Left)
                strokes.push_back({partOf(*drawn, stretch), strokeInSight(edge.kind), edge.segment.source});
            else if (keepHidden && edge.kind != ViewEdge::NeverDashed && edge.kind != ViewEdge::Tangent)
                strokes.push_back({partOf(*drawn, stretch), Stroke::Hidden, edge.segment.source});
        });
}

} // namespace

std::vector<Stroke> findStrokes(const MarkedMesh& marked, const ViewVolume& volume,
                                const LineOptions& options, Kernel kernel, Progress& progress) {
    const PageSight sight(marked.prepared, volume, kernel);
    const ViewEdges viewEdges(marked, volume, sight.facings, options);
    progress.begin(Phase::HidingLines, viewEdges.candidateCount());
    return parallelCollect<Stroke>(viewEdges.candidateCount(), 2048,
                                   [&](Index begin, Index end, auto& strokes) {
                                       std::vector<ViewEdge> edges;
                                       viewEdges.pick(begin, end, edges);
                                       EdgeCutter cutter(sight);
                                       for (const ViewEdge& edge : edges) {
                                           progress.throwIfCancelled();
                                           addStrokes(edge, options.hidden, cutter, strokes);
                                       }
                                       progress.advance(end - begin);
                                   });
}

} // namespace epura
