#include "core/linework/visibility.hpp"

#include "core/linework/occluders.hpp"
#include "core/linework/sight_plane.hpp"
#include "core/linework/view_edges.hpp"

namespace epura {
namespace {

Stroke::Kind strokeInSight(ViewEdge::Kind kind) {
    if (kind == ViewEdge::Tangent)
        return Stroke::Tangent;
    return kind == ViewEdge::Cut ? Stroke::Cut : Stroke::Visible;
}

/// Cuts edges one after another. Neighbours tend to be hidden by the same triangles, so those that hid
/// the last edges are tried first, and the tree is searched only for what they leave.
class EdgeCutter {
public:
    EdgeCutter(const Surface& surface, const ViewVolume& volume, const std::vector<Facing>& facings,
               const PageTree& occluders)
        : surface_(surface), volume_(volume), facings_(facings), occluders_(occluders) {}

    void cut(ViewEdge edge, bool keepHidden, std::vector<Stroke>& strokes) {
        if (!volume_.clip(edge.segment))
            return;
        const Segment2 drawn{project(volume_.pageFromSurface, edge.segment.from).head<2>(),
                             project(volume_.pageFromSurface, edge.segment.to).head<2>()};
        const double length = (drawn.to - drawn.from).norm();
        if (length < volume_.pageTolerance / 100) // Seen end-on.
            return;
        if (edge.kind == ViewEdge::Covered) {
            strokes.push_back({drawn, Stroke::Hidden, edge.segment.source});
            return;
        }
        remainder_.reset(volume_.pageTolerance / length);
        hide(edge.segment, drawn);
        remainder_.forEachStretch([&](const Interval& stretch, Remainder::Fate fate) {
            if (fate == Remainder::Left)
                strokes.push_back({partOf(drawn, stretch), strokeInSight(edge.kind), edge.segment.source});
            else if (keepHidden && edge.kind != ViewEdge::NeverDashed && edge.kind != ViewEdge::Tangent)
                strokes.push_back({partOf(drawn, stretch), Stroke::Hidden, edge.segment.source});
        });
    }

private:
    void hide(const Segment3& edge, const Segment2& drawn) {
        const SightPlane plane(surface_, volume_, edge);
        if (hideByRecent(plane))
            return;
        const Interval depths{valueAt(volume_.depth, edge.from), valueAt(volume_.depth, edge.to)};
        const auto probeOfRest = [&] {
            const Interval rest = remainder_.extent();
            const double deeperEnd = plane.inSpace(depths.to > depths.from ? rest.to : rest.from);
            return Probe(partOf(drawn, rest), static_cast<float>(mix(depths.from, depths.to, deeperEnd)));
        };
        Probe probe = probeOfRest();
        walk_.restart(occluders_);
        for (auto leaf = walk_.nextLeaf(probe); leaf.count > 0; leaf = walk_.nextLeaf(probe)) {
            bool changed = false;
            for (Index triangle = leaf.first; triangle < leaf.first + leaf.count; ++triangle) {
                if (!occludes(facings_[triangle]) || !hideBy(plane, triangle))
                    continue;
                remember(triangle);
                if (remainder_.empty())
                    return;
                changed = true;
            }
            if (changed)
                probe = probeOfRest();
        }
        if (const Interval rest = remainder_.extent(); rest.from == 0 && rest.to == 1)
            recentCount_ = 0;
    }

    bool hideBy(const SightPlane& plane, Index triangle) {
        const Cover cover = plane.coverBy(triangle);
        return cover.sides != NoSide && remainder_.cover(cover.stretch, cover.sides);
    }

    /// Returns whether they hid all of it.
    bool hideByRecent(const SightPlane& plane) {
        for (std::size_t i = 0; i < recentCount_ && !remainder_.empty(); ++i)
            if (hideBy(plane, recent_[i]))
                std::swap(recent_[i], recent_[0]);
        return remainder_.empty();
    }

    void remember(Index triangle) {
        recentCount_ = std::min(recentCount_ + 1, recent_.size());
        for (std::size_t i = recent_.size() - 1; i > 0; --i)
            recent_[i] = recent_[i - 1];
        recent_[0] = triangle;
    }

    const Surface& surface_;
    const ViewVolume& volume_;
    const std::vector<Facing>& facings_;
    const PageTree& occluders_;
    PageTree::Walk walk_;
    Remainder remainder_;
    std::array<Index, 4> recent_{};
    std::size_t recentCount_ = 0;
};

} // namespace

std::vector<Stroke> findStrokes(const MarkedMesh& marked, const ViewVolume& volume,
                                const LineOptions& options, Kernel kernel, Progress& progress) {
    const PreparedMesh& mesh = marked.prepared;
    const std::vector<Facing> facings = findFacings(mesh, volume);
    const ViewEdges viewEdges(marked, volume, facings, options);
    progress.begin(Phase::HidingLines, viewEdges.candidateCount());
    const PageTree occluders = fitOccluders(mesh.surface, volume, facings, kernel);
    return parallelCollect<Stroke>(viewEdges.candidateCount(), 2048,
                                   [&](Index begin, Index end, auto& strokes) {
                                       std::vector<ViewEdge> edges;
                                       viewEdges.pick(begin, end, edges);
                                       EdgeCutter cutter(mesh.surface, volume, facings, occluders);
                                       for (const ViewEdge& edge : edges) {
                                           progress.throwIfCancelled();
                                           cutter.cut(edge, options.hidden, strokes);
                                       }
                                       progress.advance(end - begin);
                                   });
}

} // namespace epura
