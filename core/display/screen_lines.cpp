#include "core/display/screen_lines.hpp"

#include "core/linework/view_edges.hpp"
#include "core/projection/classification.hpp"

namespace epura {
namespace {

LineEnd flatEnd(const Vec2& point, double travelled = 0) {
    return {static_cast<float>(point.x()), static_cast<float>(point.y()), 0, static_cast<float>(travelled)};
}

/// Adds what lies in the picture of a segment between homogeneous points (x, y, w).
void addClipped(const Vec3& from, const Vec3& to, ScreenLines& lines) {
    Interval kept;
    for (const Vec3& wall : {Vec3(1, 0, 1), Vec3(-1, 0, 1), Vec3(0, 1, 1), Vec3(0, -1, 1)})
        if (!keepNonNegative(kept, wall.dot(from), wall.dot(to)))
            return;
    const Vec3 first = mix(from, to, kept.from);
    const Vec3 last = mix(from, to, kept.to);
    if (first.z() > 0 && last.z() > 0)
        lines.insert(lines.end(), {flatEnd(first.hnormalized()), flatEnd(last.hnormalized())});
}

Vec3 withoutDepth(const Vec4& point) {
    return {point.x(), point.y(), point.w()};
}

} // namespace

ScreenEdges screenEdges(const MarkedMesh& marked, const View& view, const LineOptions& options) {
    const PreparedMesh& mesh = marked.prepared;
    const ViewVolume volume(mesh.surface, view, Vec2::Ones());
    const Mat4 clipFromSurface = clipFromModel(relativeTo(view, mesh.surface.origin));
    const std::vector<Facing> facings = findFacings(mesh, volume);
    const ViewEdges viewEdges(marked, volume, facings, options);
    const auto pickBlock = [&](Index begin, Index end, std::vector<ScreenEdges>& blocks) {
        ScreenEdges& block = blocks.emplace_back();
        std::vector<ViewEdge> edges;
        viewEdges.pick(begin, end, edges);
        for (ViewEdge& edge : edges) {
            if (!volume.clip(edge.segment))
                continue;
            for (const Vec3& point : {edge.segment.from, edge.segment.to}) {
                const Vec3f place = project(clipFromSurface, point).cast<float>();
                (edge.kind == ViewEdge::Tangent ? block.tangent : block.wide)
                    .push_back({place.x(), place.y(), place.z(), 0});
            }
        }
    };
    ScreenEdges all;
    for (const ScreenEdges& block :
         parallelCollect<ScreenEdges>(viewEdges.candidateCount(), 8192, pickBlock)) {
        append(all.wide, block.wide);
        append(all.tangent, block.tangent);
    }
    return all;
}

ScreenLines screenSegments(const std::vector<Segment3>& segments, const Vec3& origin, const View& view) {
    const Mat4 matrix = clipFromModel(relativeTo(view, origin));
    ScreenLines lines;
    for (const auto& [from, to] : segments)
        addClipped(withoutDepth(matrix * homogeneous(from)), withoutDepth(matrix * homogeneous(to)), lines);
    return lines;
}

std::vector<Segment3> gridUnder(const Box3& box, const Eigen::Matrix3d& axes, double step) {
    const Vec3 middle = axes.transpose() * box.center();
    const Vec3 half = axes.transpose().cwiseAbs() * box.sizes() / 2;
    const Vec3 first = ((middle - half) / step).array().floor() - 2;
    const Vec3 count = ((middle + half) / step - first).array().ceil() + 2;
    const auto at = [&](double x, double z) -> Vec3 {
        return axes * Vec3((first.x() + x) * step, middle.y() - half.y(), (first.z() + z) * step);
    };
    std::vector<Segment3> lines;
    for (int line = 0; line <= count.x(); ++line)
        lines.push_back({at(line, 0), at(line, count.z())});
    for (int line = 0; line <= count.z(); ++line)
        lines.push_back({at(0, line), at(count.x(), line)});
    return lines;
}

ScreenLines screenPaths(const Paths& paths, const Vec2& pageSize) {
    const auto onScreen = [&](const Vec2& point) {
        return Vec2(2 * point.x() / pageSize.x() - 1, 1 - 2 * point.y() / pageSize.y());
    };
    ScreenLines lines;
    lines.reserve(2 * paths.pointCount());
    for (std::size_t number = 0; number < paths.size(); ++number) {
        const std::span<const Vec2> path = paths[number];
        double travelled = 0;
        for (std::size_t i = 1; i < path.size(); ++i) {
            lines.insert(lines.end(),
                         {flatEnd(onScreen(path[i - 1]), travelled), flatEnd(onScreen(path[i]), travelled)});
            travelled += (path[i] - path[i - 1]).norm();
        }
    }
    return lines;
}

ScreenLines screenGuides(const Box3& box, const View& view, int axis) {
    const Mat4 matrix = clipFromModel(view);
    ScreenLines lines;
    if (!vanishingPoints(matrix)[static_cast<std::size_t>(axis)])
        return lines;
    const bool growsAway = matrix(3, axis) > 0;
    const Vec3 vanishing = withoutDepth(matrix.col(axis)) * (growsAway ? 1 : -1) * box.diagonal().norm();
    for (int corner = 0; corner < 8; ++corner)
        if (((corner >> axis & 1) == 0) == growsAway) // The near end of each of the four edges.
            addClipped(withoutDepth(matrix * homogeneous(box.corner(static_cast<Box3::CornerType>(corner)))),
                       vanishing, lines);
    return lines;
}

ScreenLines screenHorizon(const View& view, UpAxis up) {
    ScreenLines lines;
    if (const auto line = horizon(clipFromModel(view), up)) {
        const Vec2 foot = -line->z() * line->head<2>();
        const Vec2 along(-2 * line->y(), 2 * line->x());
        addClipped((foot - along).homogeneous(), (foot + along).homogeneous(), lines);
    }
    return lines;
}

} // namespace epura
