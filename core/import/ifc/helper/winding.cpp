#include "core/import/ifc/helper/winding.hpp"

#include <algorithm>
#include <numbers>

namespace epura::ifc {
namespace {

/// For each side, the other one on the same edge, where there is exactly one. The sides of triangle t are
/// numbered 3t, 3t + 1 and 3t + 2.
std::vector<Index> twinsOfSides(const std::vector<Triangle>& triangles) {
    std::vector<std::pair<std::uint64_t, Index>> sides;
    for (Index side = 0; side < 3 * triangles.size(); ++side) {
        const Index from = triangles[side / 3][side % 3];
        const Index to = triangles[side / 3][(side + 1) % 3];
        sides.emplace_back(std::uint64_t{std::min(from, to)} << 32U | std::max(from, to), side);
    }
    std::sort(sides.begin(), sides.end());
    std::vector<Index> twins(sides.size(), noIndex);
    for (std::size_t first = 0, end = 0; first < sides.size(); first = end) {
        while (end < sides.size() && sides[end].first == sides[first].first)
            ++end;
        if (end == first + 2) {
            twins[sides[first].second] = sides[first + 1].second;
            twins[sides[first + 1].second] = sides[first].second;
        }
    }
    return twins;
}

struct WoundShell {
    std::vector<Index> triangles;
    Box3 bounds{};
    double volume = 0; ///< Six times it, once its triangles are turned.
    bool isClosed = false;
};

/// Floods from a triangle, noting which others must be turned to agree with most of them.
WoundShell floodShell(const Solid& solid, const std::vector<Index>& twins, Index seed,
                      std::vector<bool>& seen, std::vector<bool>& turned) {
    const auto startOf = [&](Index side) { return solid.triangles[side / 3][side % 3]; };
    WoundShell shell{{seed}};
    seen[seed] = true;
    std::size_t turnedCount = 0;
    for (std::size_t next = 0; next < shell.triangles.size(); ++next) {
        const Index triangle = shell.triangles[next];
        for (Index side = 3 * triangle; side < 3 * triangle + 3; ++side) {
            const Index twin = twins[side];
            if (twin == noIndex || seen[twin / 3])
                continue;
            seen[twin / 3] = true;
            turned[twin / 3] = turned[triangle] != (startOf(side) == startOf(twin));
            turnedCount += turned[twin / 3] ? 1U : 0U;
            shell.triangles.push_back(twin / 3);
        }
    }
    if (2 * turnedCount > shell.triangles.size())
        for (const Index triangle : shell.triangles)
            turned[triangle] = !turned[triangle];
    return shell;
}

void measureShell(const Solid& solid, const std::vector<bool>& turned, WoundShell& shell) {
    constexpr double leastGap = 1e-6; // Of its area.
    const Vec3 origin = solid.points[solid.triangles[shell.triangles[0]][0]];
    Vec3 gap(0, 0, 0);
    double area = 0;
    for (const Index triangle : shell.triangles) {
        const auto& [a, b, c] = solid.triangles[triangle];
        const Vec3 normal =
            areaNormal(solid.points[a], solid.points[b], solid.points[c]) * (turned[triangle] ? -1 : 1);
        gap += normal;
        area += normal.norm();
        shell.volume += normal.dot(solid.points[a] - origin);
        shell.bounds.extend(solid.points[a]).extend(solid.points[b]).extend(solid.points[c]);
    }
    // The faces of a closed shell add up to nothing, even where corners lie on their neighbours' sides.
    shell.isClosed = gap.norm() <= leastGap * area;
}

} // namespace

void windOutwards(Solid& solid) {
    const std::vector<Index> twins = twinsOfSides(solid.triangles);
    std::vector<bool> seen(solid.triangles.size());
    std::vector<bool> turned(solid.triangles.size());
    std::vector<WoundShell> shells;
    for (Index triangle = 0; triangle < solid.triangles.size(); ++triangle) {
        if (!seen[triangle]) {
            shells.push_back(floodShell(solid, twins, triangle, seen, turned));
            measureShell(solid, turned, shells.back());
        }
    }
    for (const WoundShell& shell : shells) {
        const auto surrounds = [&](const WoundShell& other) {
            return other.volume > 0 && other.bounds.contains(shell.bounds);
        };
        const bool isInsideOut =
            shell.isClosed && shell.volume < 0 && std::none_of(shells.begin(), shells.end(), surrounds);
        for (const Index triangle : shell.triangles)
            if (turned[triangle] != isInsideOut)
                std::swap(solid.triangles[triangle][1], solid.triangles[triangle][2]);
    }
}

double lengthOfBorder(const Solid& solid) {
    std::vector<Edge> sides;
    std::vector<Edge> reversed;
    for (const Triangle& triangle : solid.triangles) {
        for (std::size_t i = 0; i < 3; ++i) {
            sides.push_back({triangle[i], triangle[(i + 1) % 3]});
            reversed.push_back({triangle[(i + 1) % 3], triangle[i]});
        }
    }
    std::sort(sides.begin(), sides.end());
    std::sort(reversed.begin(), reversed.end());
    std::vector<Edge> border;
    std::set_difference(sides.begin(), sides.end(), reversed.begin(), reversed.end(),
                        std::back_inserter(border));
    double length = 0;
    for (const Edge& side : border)
        length += (solid.points[side[1]] - solid.points[side[0]]).norm();
    return length;
}

bool encloses(const Solid& solid, const Vec3& point) {
    double halfAngles = 0;
    for (const Triangle& triangle : solid.triangles) {
        // Van Oosterom and Strackee's formula for a triangle's solid angle.
        const Vec3 a = solid.points[triangle[0]] - point;
        const Vec3 b = solid.points[triangle[1]] - point;
        const Vec3 c = solid.points[triangle[2]] - point;
        const double toA = a.norm();
        const double toB = b.norm();
        const double toC = c.norm();
        halfAngles +=
            std::atan2(a.dot(b.cross(c)), toA * toB * toC + a.dot(b) * toC + b.dot(c) * toA + c.dot(a) * toB);
    }
    return std::abs(halfAngles) > std::numbers::pi;
}

} // namespace epura::ifc
