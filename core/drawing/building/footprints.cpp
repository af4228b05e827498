#include "core/drawing/building/footprints.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/linework/view_volume.hpp"
#include "core/section/cut_faces.hpp"

namespace epura {
namespace {

/// The fractions of a line at which it crosses any of some sides, in order, with 0 and 1.
std::vector<double> crossingsAlong(const Segment2& line, const std::vector<Segment2>& sides,
                                   const BoxGrid& grid) {
    std::vector<double> stops{0, 1};
    const Vec2 run = line.to - line.from;
    for (const Index near : grid.meeting(boxOf(line))) {
        const double from = cross(run, sides[near].from - line.from);
        const double to = cross(run, sides[near].to - line.from);
        if ((from > 0) == (to > 0))
            continue;
        const Vec2 crossing = mix(sides[near].from, sides[near].to, from / (from - to));
        if (const double stop = run.dot(crossing - line.from) / run.squaredNorm(); stop > 0 && stop < 1)
            stops.push_back(stop);
    }
    std::sort(stops.begin(), stops.end());
    return stops;
}

} // namespace

Region footprintsOf(const Mesh& mesh, std::size_t run, const Interval& heights) {
    const PlanFrame& frame = mesh.building->frame;
    const Vec3 up = frame.lifted(Vec2::Zero(), 1);
    Region rings;
    for (Index i = mesh.runs[run].firstTriangle; i < mesh.endOfRun(run); ++i) {
        const auto [a, b, c] = mesh.triangles[i];
        std::vector<Vec3> corners{mesh.positions[a], mesh.positions[b], mesh.positions[c]};
        corners = clipPolygon(corners, {up.x(), up.y(), up.z(), -heights.from});
        corners = clipPolygon(corners, {-up.x(), -up.y(), -up.z(), heights.to});
        Ring ring;
        for (const Vec3& corner : corners)
            ring.push_back(frame.planOf(corner));
        if (ring.size() > 2 && areaOf(ring) != 0)
            rings.push_back(forwards(std::move(ring)));
    }
    return rings;
}

Box2 planOf(const Box3& box, const PlanFrame& frame) {
    return Box2(frame.planOf(box.min())).extend(frame.planOf(box.max()));
}

std::vector<Interval> stretchesWithin(const Region& region, const Vec2& origin, const Vec2& along) {
    std::vector<Segment2> sides;
    addSides(region, sides);
    std::vector<double> places;
    for (const auto& [from, to] : sides)
        if (const double before = cross(along, from - origin), after = cross(along, to - origin);
            (before > 0) != (after > 0))
            places.push_back(along.dot(mix(from, to, before / (before - after)) - origin));
    std::sort(places.begin(), places.end());
    std::vector<Interval> stretches;
    for (std::size_t i = 1; i < places.size(); i += 2)
        stretches.push_back({places[i - 1], places[i]});
    return stretches;
}

template <class Own>
std::vector<Own> linesOutside(const std::vector<Own>& lines, const Region& region) {
    std::vector<Segment2> sides;
    addSides(region, sides);
    std::vector<Box2> boxes(sides.size());
    std::transform(sides.begin(), sides.end(), boxes.begin(), boxOf);
    const BoxGrid grid(std::move(boxes));
    const Box2 bounds = boundsOf(region);
    std::vector<Own> kept;
    for (const Own& line : lines) {
        if (!bounds.intersects(boxOf(line))) {
            kept.push_back(line);
            continue;
        }
        const std::vector<double> stops = crossingsAlong(line, sides, grid);
        for (std::size_t i = 1; i < stops.size(); ++i) {
            if (stops[i] == stops[i - 1] ||
                windingAbout(region, mix(line.from, line.to, (stops[i - 1] + stops[i]) / 2)) != 0)
                continue;
            Own& piece = kept.emplace_back(line);
            piece.from = mix(line.from, line.to, stops[i - 1]);
            piece.to = mix(line.from, line.to, stops[i]);
        }
    }
    return kept;
}

template std::vector<Segment2> linesOutside(const std::vector<Segment2>&, const Region&);
template std::vector<SourcedSegment2> linesOutside(const std::vector<SourcedSegment2>&, const Region&);

} // namespace epura
