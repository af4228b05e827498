#include "core/recognition/building/wall_cut.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/point_welder.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

constexpr double endWeld = 1e-4;

/// A corner that lies less far off the line between its neighbours is left out.
constexpr double straightness = 2e-4;

constexpr double thickestMasonry = 1.6;

void extendLine(Ring& line, const Vec2& point) {
    while (line.size() > 1 &&
           (nearestOn({line[line.size() - 2], point}, line.back()) - line.back()).norm() < straightness)
        line.pop_back();
    line.push_back(point);
}

/// Joins segments end to end, and appends each line as a ring that runs along it and back.
void addStrokes(const std::vector<Segment2>& segments, Region& strokes) {
    PointWelder<2> welder(endWeld, 2 * segments.size());
    std::vector<Edge> edges;
    edges.reserve(segments.size());
    const Vec2 origin = segments.front().from;
    for (const Segment2& segment : segments)
        edges.push_back({welder.add(segment.from - origin), welder.add(segment.to - origin)});
    const std::vector<Vec2> points = welder.takePoints();
    const Buckets<Index> edgesAt(points.size(), [&](const auto& put) {
        for (Index edge = 0; edge < edges.size(); ++edge)
            for (const Index end : edges[edge])
                put(end, edge);
    });
    std::vector<bool> used(edges.size(), false);
    for (Index first = 0; first < edges.size(); ++first) {
        if (used[first])
            continue;
        // Starting in the middle of a segment leaves no corner of a loop without its mitre.
        const Vec2 middle = origin + (points[edges[first][0]] + points[edges[first][1]]) / 2;
        used[first] = true;
        for (Index at : edges[first]) {
            Ring line{middle, origin + points[at]};
            for (;;) {
                const std::span<const Index> meeting = edgesAt[at];
                const auto next =
                    std::find_if(meeting.begin(), meeting.end(), [&](Index edge) { return !used[edge]; });
                if (next == meeting.end())
                    break;
                used[*next] = true;
                at = edges[*next][0] + edges[*next][1] - at;
                extendLine(line, origin + points[at]);
            }
            if (at == edges[first][1] && line.size() > 2)
                extendLine(line, middle);
            Ring& stroke = strokes.emplace_back(line);
            stroke.insert(stroke.end(), line.rbegin() + 1, line.rend() - 1);
            // Clipper takes no ring of two corners.
            if (line.size() == 2)
                stroke.emplace_back((line[0] + line[1]) / 2);
        }
    }
}

template <class IsFilled>
Region withHolesFilled(const RegionAlgebra& algebra, const Region& region, const IsFilled& isFilled) {
    Region fillings;
    for (const Region& hole : enclosuresOf(region))
        if (isFilled(hole))
            fillings.insert(fillings.end(), hole.begin(), hole.end());
    return fillings.empty() ? region : unionOf(algebra, std::move(fillings), region);
}

} // namespace

std::vector<Segment2> cutOf(const Survey& survey, const Body& body, double height, Faces faces) {
    constexpr double steepest = 0.35; // The sine of 20°: a wall may lean so far, and a roof leans further.
    std::vector<Segment2> cut;
    if (height < body.bottom() || height > body.top())
        return cut;
    for (const Index triangle : body.triangles) {
        const Corners corners = survey.cornersOf(triangle);
        Segment2 segment{Vec2::Zero(), Vec2::Zero()};
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec3& from = corners[i];
            const Vec3& to = corners[(i + 1) % 3];
            if ((from.z() > height) != (to.z() > height))
                ((from.z() > height) == (body.volume >= 0) ? segment.from : segment.to) =
                    mix(from, to, (height - from.z()) / (to.z() - from.z())).head<2>();
        }
        if (segment.from == segment.to)
            continue;
        if (const Vec3 normal = normalOf(corners);
            faces == Faces::All || std::abs(normal.z()) < steepest * normal.norm())
            cut.push_back(segment);
    }
    return cut;
}

double lengthOfCut(const std::vector<Segment2>& cut) {
    double length = 0;
    for (const Segment2& segment : cut)
        length += (segment.to - segment.from).norm();
    return length;
}

WallCut::WallCut(const Survey& survey, const std::vector<Index>& bodies, double height, LimitsPassed& passed,
                 Faces faces) {
    std::size_t corners = 0;
    for (const Index body : bodies) {
        const std::vector<Segment2> cut = cutOf(survey, survey.bodies[body], height, faces);
        if (cut.empty() || corners > mostCutCorners)
            continue;
        const std::size_t before = strokes_.size();
        addStrokes(cut, strokes_);
        for (std::size_t i = before; i < strokes_.size(); ++i)
            corners += strokes_[i].size() / 2;
        if (corners > mostCutCorners)
            strokes_.resize(before);
        else if (survey.bodies[body].isSolid())
            ofSolids_.insert(ofSolids_.end(), cut.begin(), cut.end());
    }
    if (corners > mostCutCorners)
        passed.insert(Limit::CutCorners);
}

Region WallCut::padded(const RegionAlgebra& algebra) const {
    return withHolesFilled(algebra, algebra.grown(strokes_, padding), [&](const Region& hole) {
        return isNarrowerThan(algebra, hole, narrowestRoom) ||
               (isNarrowerThan(algebra, hole, thickestMasonry) && isInSolid(innerPointOf(hole)));
    });
}

bool WallCut::isInSolid(const Vec2& point) const {
    int winding = 0;
    for (const Segment2& segment : ofSolids_) {
        const Vec2 from = segment.from - point;
        const Vec2 to = segment.to - point;
        if ((from.y() > 0) != (to.y() > 0) && (cross(from, to) > 0) == (to.y() > 0))
            winding += to.y() > 0 ? 1 : -1;
    }
    return winding != 0;
}

Region withoutCavities(const RegionAlgebra& algebra, const Region& padded) {
    return withHolesFilled(algebra, padded,
                           [&](const Region& hole) { return isNarrowerThan(algebra, hole, narrowestRoom); });
}

std::vector<Region> enclosuresOf(const Region& tidy) {
    Region inverse = tidy;
    for (Ring& ring : inverse)
        std::reverse(ring.begin(), ring.end());
    return islandsOf(inverse);
}

} // namespace epura::surveying
