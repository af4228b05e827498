#include "core/recognition/building/body_finding.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/point_welder.hpp"

#include <algorithm>
#include <map>
#include <numbers>

namespace epura::surveying {
namespace {

constexpr double cornerWeld = 5e-5;

/// A triangle's side, filed under the lesser of its ends.
struct Side {
    Index end = 0, triangle = 0;
    bool isForwards = false, isPaired = false;
};

std::vector<Index> weldedCorners(const Survey& survey) {
    const std::vector<std::uint8_t> used = positionsInUse(survey.mesh);
    const Vec3 origin = survey.cornersOf(0)[0];
    PointWelder<3> welder(cornerWeld, survey.points.size());
    std::vector<Index> numbers(used.size(), 0);
    for (std::size_t i = 0; i < used.size(); ++i)
        if (used[i] != 0)
            numbers[i] = welder.add(survey.points[i] - origin);
    return numbers;
}

/// The triangles of each group, in the order of the file.
std::vector<std::vector<Index>> membersOf(DisjointSets& sets, Index count) {
    std::vector<std::vector<Index>> groups;
    std::vector<Index> numberOf(count, noIndex);
    for (Index triangle = 0; triangle < count; ++triangle) {
        Index& number = numberOf[sets.groupOf(triangle)];
        if (number == noIndex) {
            number = countOf(groups);
            groups.emplace_back();
        }
        groups[number].push_back(triangle);
    }
    return groups;
}

/// Triangles joined into bodies; and their fronts and backs, numbered 2n and 2n + 1, joined into skins.
struct Joints {
    DisjointSets bodies, skins;

    void windAlike(const Side& one, const Side& other) {
        const Index turned = one.isForwards == other.isForwards ? 1 : 0;
        skins.join(2 * one.triangle, 2 * other.triangle + turned);
        skins.join(2 * one.triangle + 1, 2 * other.triangle + 1 - turned);
    }
};

void joinPair(const Survey& survey, Side& one, Side& other, Joints& joints) {
    if (!one.isPaired && !other.isPaired && survey.partOf[one.triangle] == survey.partOf[other.triangle]) {
        joints.bodies.join(one.triangle, other.triangle);
        joints.windAlike(one, other);
        one.isPaired = other.isPaired = true;
    }
}

/// Weiler's radial order: going round an edge, a solid lies between a triangle that runs against the edge and
/// the next one, which runs with it.
void pairRadially(const Survey& survey, const std::vector<Index>& welded, std::span<Side> sides,
                  Joints& joints) {
    constexpr double tieBreak = 1e-3; // In radians. Where two solids touch, one ends before the other begins.
    std::vector<std::pair<double, Side*>> around;
    Vec3 along = Vec3::Zero(), first = Vec3::Zero();
    for (Side& side : sides) {
        const Triangle& triangle = survey.mesh.triangles[side.triangle];
        std::size_t end = 0;
        while (welded[triangle[end]] != side.end)
            ++end;
        const Vec3& origin = survey.points[triangle[end]];
        const Vec3 outwards = survey.points[triangle[(end + (side.isForwards ? 1 : 2)) % 3]] - origin;
        if (around.empty()) {
            along = (origin - survey.points[triangle[(end + (side.isForwards ? 2 : 1)) % 3]]).normalized();
            first = outwards - along.dot(outwards) * along;
        }
        const double angle = std::atan2(along.cross(first).dot(outwards), first.dot(outwards));
        around.emplace_back(
            std::remainder(angle + (side.isForwards ? -tieBreak : tieBreak), 2 * std::numbers::pi), &side);
    }
    std::sort(around.begin(), around.end());
    for (std::size_t i = 0; i < around.size(); ++i)
        if (Side& next = *around[(i + 1) % around.size()].second;
            !around[i].second->isForwards && next.isForwards)
            joinPair(survey, *around[i].second, next, joints);
}

/// Whether the file lists triangles that share an edge far apart, as a tool that reorders them leaves it.
bool isShuffled(const Buckets<Side>& sides, std::size_t triangles) {
    constexpr double farShare = 0.1, leastTriangles = 200;
    double near = 0, far = 0;
    for (std::size_t start = 0; start < sides.keyCount(); ++start)
        for (std::size_t i = 1; i < sides[start].size(); ++i)
            if (const Side& one = sides[start][i - 1], &other = sides[start][i]; one.end == other.end)
                ++(other.triangle - one.triangle > farShare * static_cast<double>(triangles) ? far : near);
    return static_cast<double>(triangles) > leastTriangles && far > near;
}

/// Joins the triangles of one edge in pairs. Where solids touch there are more than two, and since a file
/// lists one solid after another, those that follow each other most closely belong together.
void pairSides(const Survey& survey, std::span<Side> sides, Joints& joints) {
    if (sides.size() == 2) // In whatever parts they lie.
        joints.windAlike(sides[0], sides[1]);
    std::vector<std::pair<Index, std::size_t>> gaps;
    const auto pair = [&](Side& one, Side& other) { joinPair(survey, one, other, joints); };
    // If each neighbour in the list runs against the next, the solids are whole and in order.
    bool isInOrder = sides.size() % 2 == 0;
    for (std::size_t i = 0; isInOrder && i < sides.size(); i += 2)
        isInOrder = sides.size() == 2 || sides[i].isForwards != sides[i + 1].isForwards;
    for (std::size_t i = 0; isInOrder && i < sides.size(); i += 2)
        pair(sides[i], sides[i + 1]);
    for (std::size_t i = 1; i < sides.size(); ++i)
        if (!sides[i].isPaired)
            gaps.emplace_back(sides[i].triangle - sides[i - 1].triangle, i);
    std::sort(gaps.begin(), gaps.end());
    for (const auto& [gap, i] : gaps)
        pair(sides[i - 1], sides[i]);
}

/// Also finds the triangles that are wound against their neighbours.
DisjointSets joinedByEdges(Survey& survey, const std::vector<Index>& welded) {
    const std::vector<Triangle>& triangles = survey.mesh.triangles;
    const auto isCollapsed = [&](Index triangle) {
        const auto [a, b, c] = triangles[triangle];
        return welded[a] == welded[b] || welded[b] == welded[c] || welded[c] == welded[a];
    };
    Buckets<Side> sides(welded.size(), [&](const auto& put) {
        for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
            for (std::size_t corner = 0; corner < 3; ++corner) {
                const Index from = welded[triangles[triangle][corner]];
                const Index to = welded[triangles[triangle][(corner + 1) % 3]];
                if (!isCollapsed(triangle))
                    put(std::min(from, to), Side{std::max(from, to), triangle, from < to});
            }
        }
    });
    Joints joints{DisjointSets(triangles.size()), DisjointSets(2 * triangles.size())};
    for (std::size_t start = 0; start < sides.keyCount(); ++start)
        std::sort(sides[start].begin(), sides[start].end(), [](const Side& a, const Side& b) {
            return std::pair(a.end, a.triangle) < std::pair(b.end, b.triangle);
        });
    const bool isInNoOrder = isShuffled(sides, triangles.size());
    for (std::size_t start = 0; start < sides.keyCount(); ++start) {
        forEachRun(
            sides[start], [](const Side& a, const Side& b) { return a.end == b.end; },
            [&](std::span<Side> edge) {
                if (isInNoOrder && edge.size() > 2)
                    pairRadially(survey, welded, edge, joints);
                pairSides(survey, edge, joints);
            });
    }
    for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
        survey.isTurned[triangle] = joints.skins.groupOf(2 * triangle) % 2 == 1;
        // A triangle with no area has no sides to go by, and stays with its neighbour in the file.
        const Index neighbour = triangle == 0 ? std::min<Index>(1, countOf(triangles) - 1) : triangle - 1;
        if (isCollapsed(triangle) && survey.partOf[neighbour] == survey.partOf[triangle])
            joints.bodies.join(triangle, neighbour);
    }
    return std::move(joints.bodies);
}

/// Joins the sheets that share a corner and have one key, which is noIndex for those that stay apart. The
/// result is kept if `accepts` it.
template <class KeyOf, class Accepts>
void joinSheets(Survey& survey, const std::vector<Index>& welded, const KeyOf& keyOf,
                const Accepts& accepts) {
    std::vector<Body>& bodies = survey.bodies;
    std::vector<std::array<Index, 3>> uses; // Corner, key and body.
    for (Index body = 0; body < bodies.size(); ++body)
        if (const Index key = bodies[body].isSolid() ? noIndex : keyOf(bodies[body]); key != noIndex)
            for (const Index triangle : bodies[body].triangles)
                for (const Index corner : survey.mesh.triangles[triangle])
                    uses.push_back({welded[corner], key, body});
    std::sort(uses.begin(), uses.end());
    DisjointSets sets(bodies.size());
    for (std::size_t i = 1; i < uses.size(); ++i)
        if (uses[i][0] == uses[i - 1][0] && uses[i][1] == uses[i - 1][1])
            sets.join(uses[i][2], uses[i - 1][2]);
    for (const std::vector<Index>& group : membersOf(sets, countOf(bodies))) {
        if (group.size() == 1)
            continue;
        std::vector<Index> triangles;
        for (const Index body : group)
            triangles.insert(triangles.end(), bodies[body].triangles.begin(), bodies[body].triangles.end());
        if (Body joined = bodyOf(survey, std::move(triangles)); accepts(joined)) {
            for (const Index body : group)
                bodies[body].triangles.clear();
            bodies[group.front()] = std::move(joined);
        }
    }
    std::erase_if(bodies, [](const Body& body) { return body.triangles.empty(); });
}

} // namespace

void takePartsAsBodies(Survey& survey) {
    std::map<Index, std::vector<Index>> byPart;
    for (Index triangle = 0; triangle < survey.partOf.size(); ++triangle)
        byPart[survey.partOf[triangle]].push_back(triangle);
    for (auto& [part, triangles] : byPart)
        survey.bodies.push_back(bodyOf(survey, std::move(triangles)));
}

void findBodies(Survey& survey, const std::vector<Index>& familyOf) {
    if (survey.mesh.triangles.empty())
        return;
    const std::vector<Index> welded = weldedCorners(survey);
    DisjointSets sets = joinedByEdges(survey, welded);
    for (std::vector<Index>& triangles : membersOf(sets, countOf(survey.mesh.triangles)))
        survey.bodies.push_back(bodyOf(survey, std::move(triangles)));

    // Faces that close up are one solid, whatever parts they lie in. Of the rest, floors, ceilings, the
    // ground and glass stay apart from the walls that they touch.
    const auto part = [](const Body& body) { return body.part; };
    const auto family = [&](const Body& body) { return body.part == noIndex ? 0 : familyOf[body.part]; };
    const auto closes = [](const Body& body) { return body.isSolid(); };
    joinSheets(survey, welded, part, closes);
    joinSheets(survey, welded, family, closes);
    joinSheets(
        survey, welded,
        [&](const Body& body) {
            return body.isGlass || (body.isLying() && body.plan.width > narrowestRoom) ? noIndex
                                                                                       : family(body);
        },
        [](const Body&) { return true; });
}

} // namespace epura::surveying
