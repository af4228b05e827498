#include "core/linework/linework.hpp"

#include "core/linework/chain.hpp"
#include "core/linework/merge.hpp"

namespace epura {

MarkedMesh markedFor(const ModelGeometry& geometry, const LineOptions& options, Progress& progress) {
    return options.faceEdges ? markedForLinesOf(geometry, progress) : MarkedMesh(*geometry.prepared);
}

Linework drawLines(const MarkedMesh& mesh, const View& view, const Vec2& pageSize, const LineOptions& options,
                   Progress& progress, Kernel kernel) {
    const ViewVolume volume(mesh.prepared.surface, view, pageSize);
    const std::vector<Stroke> strokes =
        mergeStrokes(findStrokes(mesh, volume, options, kernel, progress), volume, kernel, progress);

    Linework linework;
    const std::array byKind{
        std::pair(Stroke::Cut, &linework.cut), std::pair(Stroke::Visible, &linework.visible),
        std::pair(Stroke::Tangent, &linework.tangent), std::pair(Stroke::Hidden, &linework.hidden)};
    parallelJobs(byKind.size(), [&](std::size_t job) {
        const auto [kind, paths] = byKind[job];
        std::vector<SourcedSegment2> segments;
        for (const Stroke& stroke : strokes)
            if (stroke.kind == kind)
                segments.push_back({stroke.segment, stroke.source});
        *paths = chainSegments(segments, volume.pageTolerance);
    });
    return linework;
}

} // namespace epura
