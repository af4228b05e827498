#include "core/drawing/fills/fill_edges.hpp"

namespace epura {
namespace {

/// Runs `body(number, add)` for each number below a count. `add(edge)` keeps what is seen of an edge.
template <class Body>
std::vector<Segment2> gatherWhatShows(const PageSight& sight, std::size_t count, Progress& progress,
                                      const Body& body) {
    constexpr std::size_t blockSize = 1024;
    return parallelCollect<Segment2>(count, blockSize, [&](Index begin, Index end, auto& segments) {
        EdgeCutter cutter(sight);
        for (Index number = begin; number < end; ++number) {
            body(number, [&](const Segment3& edge) {
                progress.throwIfCancelled();
                addWhatShows(edge, cutter, segments);
            });
        }
    });
}

/// Where a triangle crosses a plane, or has a side within `slack` of it.
std::optional<Segment3> traceOf(const std::array<Vec3, 3>& corners, const Vec4& plane, double slack) {
    std::array<double, 3> heights{};
    for (std::size_t i = 0; i < 3; ++i)
        if (const double height = valueAt(plane, corners[i]); std::abs(height) > slack)
            heights[i] = height;
    std::array<Vec3, 3> ends;
    std::size_t count = 0;
    for (std::size_t i = 0, j = 2; i < 3; j = i++) {
        if (heights[i] == 0)
            ends[count++] = corners[i];
        else if (heights[i] * heights[j] < 0)
            ends[count++] = mix(corners[i], corners[j], heights[i] / (heights[i] - heights[j]));
    }
    return count == 2 ? std::optional(Segment3{ends[0], ends[1]}) : std::nullopt;
}

/// Whether some of the surface may lie beyond a plane.
bool mayReachBeyond(const Surface& surface, const Vec4& plane) {
    return std::any_of(surface.points.begin(), surface.points.end(),
                       [&](const Vec3& point) { return valueAt(plane, point) < 0; });
}

} // namespace

bool isOutline(const PageSight& sight, Index side) {
    const Surface& surface = sight.surface;
    const Index twin = surface.twins[side];
    if (twin == noIndex || !occludes(sight.facings[twin / 3]))
        return true;
    const bool areOpposed = surface.triangles[side / 3][side % 3] == surface.triangles[twin / 3][twin % 3];
    return side < twin && (sight.facings[side / 3] != sight.facings[twin / 3]) != areOpposed;
}

Segment3 segmentOfSide(const Surface& surface, Index side) {
    const Triangle& corners = surface.triangles[side / 3];
    return {surface.points[corners[side % 3]], surface.points[corners[(side + 1) % 3]]};
}

void addWhatShows(Segment3 edge, EdgeCutter& cutter, std::vector<Segment2>& segments) {
    const std::optional<Segment2> drawn = cutter.placeOnPage(edge);
    if (!drawn)
        return;
    cutter.remainderOf(edge, *drawn).forEachStretch([&](const Interval& stretch, Remainder::Fate fate) {
        if (fate == Remainder::Left)
            segments.push_back(partOf(*drawn, stretch));
    });
}

std::vector<Segment2> outlinesInSight(const PageSight& sight, const std::vector<FacePaint>& paints,
                                      Progress& progress) {
    const Surface& surface = sight.surface;
    const auto changesPaint = [&](Index side) {
        const Index twin = surface.twins[side];
        return !paints.empty() && side < twin && paints[side / 3] != paints[twin / 3];
    };
    std::vector<Segment2> segments =
        gatherWhatShows(sight, surface.triangles.size(), progress, [&](Index triangle, const auto& add) {
            if (!occludes(sight.facings[triangle]))
                return;
            for (Index side = 3 * triangle; side < 3 * triangle + 3; ++side)
                if (isOutline(sight, side) || changesPaint(side))
                    add(segmentOfSide(surface, side));
        });
    for (Vec4 wall : {sight.volume.walls[0], sight.volume.walls[1]}) {
        // A hair inside the view volume, or rounding would clip the trace away.
        wall.w() -= tolerance::least * surface.size;
        if (mayReachBeyond(surface, wall))
            append(segments, traceInSight(sight, wall, 0, progress));
    }
    return segments;
}

std::vector<Segment2> contactsInSight(const PageSight& sight, const CandidateEdges& edges,
                                      Progress& progress) {
    std::vector<Segment3> contacts = edges.undrawn;
    for (const SourcedSegment3& line : edges.lines)
        if (line.source.kind == EdgeKind::Junction || line.source.kind == EdgeKind::Crossing)
            contacts.push_back(line);
    for (const Seam& seam : edges.seams)
        contacts.push_back(seam.segment);
    for (const auto& [hinge, along] : edges.partHinges) {
        const Vec3& from = sight.surface.points[hinge.ends[0]];
        const Vec3& to = sight.surface.points[hinge.ends[1]];
        contacts.push_back({mix(from, to, along.from), mix(from, to, along.to)});
    }
    return gatherWhatShows(sight, contacts.size(), progress,
                           [&](Index number, const auto& add) { add(contacts[number]); });
}

std::vector<Segment2> traceInSight(const PageSight& sight, const Vec4& plane, double slack,
                                   Progress& progress) {
    return gatherWhatShows(sight, sight.facings.size(), progress, [&](Index triangle, const auto& add) {
        if (sight.facings[triangle] == Facing::Covered)
            return;
        if (const auto trace = traceOf(sight.surface.cornersOf(triangle), plane, slack))
            add(*trace);
    });
}

} // namespace epura
