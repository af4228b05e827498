#include "core/import/ifc/helper/sweeps.hpp"

#include "core/geometry/angles.hpp"
#include "core/import/ifc/helper/curves.hpp"
#include "core/import/ifc/helper/surfaces.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

Area placedArea(const Mat4& matrix, Area area) {
    for (Points& ring : area)
        ring = placed(matrix, std::move(ring));
    return area;
}

/// Joins sections that have the same numbers of points, and caps the ends unless they meet.
Solid loft(const std::vector<Area>& sections, double tolerance) {
    std::vector<Face> faces;
    bool endsMeet = true;
    for (std::size_t ring = 0; ring < sections[0].size(); ++ring) {
        for (std::size_t i = 0, count = sections[0][ring].size(); i < count; ++i) {
            endsMeet = endsMeet && (sections.front()[ring][i] - sections.back()[ring][i]).norm() <= tolerance;
            for (std::size_t next = 1; next < sections.size(); ++next) {
                const Points& from = sections[next - 1][ring];
                const Points& to = sections[next][ring];
                faces.push_back({{{from[i], from[(i + 1) % count], to[(i + 1) % count], to[i]}}});
            }
        }
    }
    if (!endsMeet || sections.size() == 2)
        faces.push_back({sections.back()});
    if (!endsMeet) {
        faces.push_back({sections.front()});
        for (Points& ring : faces.back().rings)
            std::reverse(ring.begin(), ring.end());
    }
    return solidOf(faces, tolerance);
}

/// The profile at the far end of a tapered solid, which must match the near one point for point.
Area endOfTaper(const Value& item, const Area& start, std::size_t number, const Measures& measures) {
    if (!item.type().ends_with("TAPERED"))
        return start;
    const std::vector<Area> ends = areasOfProfile(item[4], measures);
    if (number >= ends.size() || ends[number].size() != start.size())
        item.fail("the two profiles of a tapered solid do not match");
    return ends[number];
}

/// Arcs of different radii have different numbers of chords, so the poorer ring repeats some points.
void matchRings(Area& one, Area& other) {
    for (std::size_t ring = 0; ring < one.size(); ++ring) {
        const std::size_t count = std::max(one[ring].size(), other[ring].size());
        for (Points* points : {&one[ring], &other[ring]}) {
            Points spread;
            for (std::size_t i = 0; i < count; ++i)
                spread.push_back((*points)[(i * points->size() + count / 2) / count % points->size()]);
            *points = std::move(spread);
        }
    }
}

Solid revolution(const Area& start, const Area& end, const Mat4& axis, double angle,
                 const Measures& measures) {
    const Area from = placedArea(inverseOf(axis), start);
    const Area to = placedArea(inverseOf(axis), end);
    double radius = 0;
    for (const Vec3& point : from[0])
        radius = std::max(radius, std::hypot(point.x(), point.y()));
    std::vector<Area> sections;
    for (int step = 0, steps = measures.chordsOfArc(radius, angle); step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        Area section = from;
        for (std::size_t ring = 0; ring < section.size(); ++ring)
            for (std::size_t i = 0; i < section[ring].size(); ++i)
                section[ring][i] = mix(from[ring][i], to[ring][i], share);
        const Mat4 turn =
            frameAt({0, 0, 0}, {0, 0, 1}, {std::cos(share * angle), std::sin(share * angle), 0});
        sections.push_back(placedArea(axis * turn, std::move(section)));
    }
    return loft(sections, measures.tolerance());
}

double angleOfRevolution(const Value& angle, const Measures& measures) {
    constexpr double margin = 1e-3;
    double turn = angle.number() * measures.radians;
    if (std::abs(turn) > fullTurn + margin && measures.radians == 1)
        turn = radians(turn); // No solid turns more than once, so the file means degrees.
    return std::abs(turn) > fullTurn - margin ? fullTurn : turn;
}

/// The direction of the profile's x axis at a point of the path, given the one that has been carried there.
using Steering = std::function<Vec3(const Vec3& point, const Vec3& carried)>;

/// Each section lies in the plane that halves its corner of the path, as a mitre does.
Solid sweepAlong(const Area& area, const Points& path, const Steering& steer, double tolerance) {
    if (path.size() < 2)
        throw Unbuildable("a swept solid's path has no length", nullptr);
    const std::size_t chords = path.size() - 1;
    const bool isClosed = (path.front() - path.back()).norm() <= tolerance;
    const auto chord = [&](std::size_t i) -> Vec3 { return (path[i + 1] - path[i]).normalized(); };
    std::vector<Area> sections;
    Vec3 carried(0, 0, 1);
    for (std::size_t i = 0; i <= chords; ++i) {
        const Vec3 in = chord(i > 0 ? i - 1 : (isClosed ? chords - 1 : 0));
        const Vec3 out = chord(i < chords ? i : (isClosed ? 0 : chords - 1));
        constexpr double leastSum = 0.1; // A path that doubles back would have an endless mitre.
        const Vec3 mitre = (in + out).norm() < leastSum ? in : (in + out).normalized();
        const Mat4 frame = frameAt(path[i], in, steer(path[i], carried));
        sections.push_back(placedArea(frame, area));
        for (Points& ring : sections.back())
            for (Vec3& point : ring)
                point -= (point - path[i]).dot(mitre) / in.dot(mitre) * in;
        carried = axisOf(frame, 0) - 2 * axisOf(frame, 0).dot(mitre) * mitre;
    }
    return loft(sections, tolerance);
}

Points circleOf(double radius, const Measures& measures) {
    return ringOf(pointsOfArc({radius, radius}, 0, fullTurn, measures), measures);
}

Solid sweptDisk(const Value& item, const Measures& measures) {
    Points path = pointsOfDirectrix(item[0], item[3], item[4], measures);
    if (item[5] && path.size() > 2) {
        Points bent{path[0]};
        for (std::size_t i = 1; i + 1 < path.size(); ++i)
            for (const Vec3& point : filletAt(bent.back(), path[i], path[i + 1], item[5].number(), measures))
                bent.push_back(point);
        bent.push_back(path.back());
        path = withoutRepeats(bent, measures.tolerance());
    }
    Area disk{circleOf(item[1].number(), measures)};
    if (item[2].numberOr(0) > 0)
        disk.push_back(circleOf(item[2].number(), measures));
    return sweepAlong(
        wound(disk), path, [](const Vec3&, const Vec3& carried) { return carried; }, measures.tolerance());
}

Steering steeringOf(const Value& item, const Measures& measures) {
    if (item[5].is("IFCDIRECTION"))
        return [fixed = directionOf(item[5], {1, 0, 0})](const Vec3&, const Vec3&) { return fixed; };
    return [surface = surfaceOf(item[5], measures)](const Vec3& point, const Vec3&) {
        return surface.normalAt(surface.parametersOf(point));
    };
}

Solid sweptArea(const Value& item, Area start, std::size_t number, const Measures& measures) {
    Area end = endOfTaper(item, start, number, measures);
    matchRings(start, end);
    if (item.type().starts_with("IFCEXTRUDED"))
        return loft({start, placedArea(translation(directionOf(item[2], {0, 0, 1}) * item[3].number()), end)},
                    measures.tolerance());
    if (item.type().starts_with("IFCREVOLVED"))
        return revolution(start, end, matrixOf(item[2]), angleOfRevolution(item[3], measures), measures);
    return sweepAlong(start, pointsOfDirectrix(item[2], item[3], item[4], measures),
                      steeringOf(item, measures), measures.tolerance());
}

std::optional<Solid> csgPrimitive(const Value& item, const Measures& measures) {
    const double tolerance = measures.tolerance();
    if (item.is("IFCBLOCK") || item.is("IFCRECTANGULARPYRAMID")) {
        const Vec3 size(item[1].number(), item[2].number(), item[3].number());
        const Area base{{{0, 0, 0}, {size.x(), 0, 0}, {size.x(), size.y(), 0}, {0, size.y(), 0}}};
        return item.is("IFCBLOCK")
                   ? prismOf(base, {0, 0, size.z()}, tolerance)
                   : loft({base, {Points(4, {size.x() / 2, size.y() / 2, size.z()})}}, tolerance);
    }
    if (item.is("IFCRIGHTCIRCULARCYLINDER"))
        return prismOf({circleOf(item[2].number(), measures)}, {0, 0, item[1].number()}, tolerance);
    if (item.is("IFCRIGHTCIRCULARCONE")) {
        const Points base = circleOf(item[2].number(), measures);
        return loft({{base}, {Points(base.size(), {0, 0, item[1].number()})}}, tolerance);
    }
    if (!item.is("IFCSPHERE"))
        return std::nullopt;
    const Area half{pointsOfArc(Vec2::Constant(item[1].number()), 0, fullTurn / 2, measures)};
    return revolution(half, half, frameAt({0, 0, 0}, {1, 0, 0}, {0, 1, 0}), fullTurn, measures);
}

} // namespace

std::optional<std::vector<Solid>> sweptSolidsOf(const Value& item, const Measures& measures) {
    if (item.type().find("AREASOLID") != std::string_view::npos) {
        std::vector<Solid> solids;
        for (Area& area : areasOfProfile(item[0], measures))
            solids.push_back(
                placed(matrixOf(item[1]), sweptArea(item, std::move(area), solids.size(), measures)));
        return solids;
    }
    if (item.type().starts_with("IFCSWEPTDISKSOLID"))
        return {{sweptDisk(item, measures)}};
    if (std::optional<Solid> primitive = csgPrimitive(item, measures))
        return {{placed(matrixOf(item[0]), std::move(*primitive))}};
    return std::nullopt;
}

Solid prismOf(const Area& area, const Vec3& along, double tolerance) {
    return loft({area, placedArea(translation(along), area)}, tolerance);
}

} // namespace epura::ifc
