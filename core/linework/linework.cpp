#include "core/linework/linework.hpp"

#include "core/linework/chain.hpp"
#include "core/linework/merge.hpp"
#include "core/linework/view_edges.hpp"

namespace epura {

Linework drawLines(const PreparedMesh& mesh, const View& view, const Vec2& pageSize,
                   const LineOptions& options, Progress& progress, Kernel kernel) {
    validate(options);
    const Sight sight(mesh.surface, view, pageSize);
    const std::vector<Stroke> strokes =
        mergeStrokes(findStrokes(mesh, sight, options, kernel, progress), sight, kernel, progress);

    Linework linework;
    parallelJobs(options.hidden ? 2 : 1, [&](std::size_t job) {
        const bool hidden = job == 1;
        std::vector<Segment2> segments;
        segments.reserve(strokes.size());
        for (const Stroke& stroke : strokes)
            if (stroke.hidden == hidden)
                segments.push_back(stroke.segment);
        (hidden ? linework.hidden : linework.visible) = chainSegments(segments, sight.pageTolerance);
    });
    return linework;
}

} // namespace epura
