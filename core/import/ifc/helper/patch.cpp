#include "core/import/ifc/helper/patch.hpp"

#include "core/geometry/angles.hpp"

#include <map>

namespace epura::ifc {
namespace {

class Patch {
public:
    Patch(const ParametricSurface& surface, std::vector<PatchPoint> points,
          const std::vector<Triangle>& triangles)
        : surface_(surface), points_(std::move(points)) {
        for (const Triangle& triangle : triangles)
            add(triangle[0], triangle[1], triangle[2]);
        for (const PatchPoint& point : points_)
            scale_ += Vec2(surface.slopeAt(point.parameters, 0).norm(),
                           surface.slopeAt(point.parameters, 1).norm());
        // Where it is straight, long triangles cost nothing.
        constexpr double ruledShare = 1e-3;
        scale_.y() *= surface.isRuled ? ruledShare : 1;
    }

    void makeDelaunay() {
        std::vector<Edge> doubtful = innerSides();
        // Rounding could make flips go round in a circle, and n² of them are enough.
        for (std::size_t flips = 0; !doubtful.empty() && flips < points_.size() * points_.size();) {
            const Index a = doubtful.back()[0];
            const Index b = doubtful.back()[1];
            doubtful.pop_back();
            const Index c = apexOf(a, b);
            const Index d = apexOf(b, a);
            if (c == noIndex || d == noIndex || c == d || !shouldFlip(a, b, c, d))
                continue;
            apexes_.erase({a, b});
            apexes_.erase({b, a});
            add(a, d, c);
            add(d, b, c);
            doubtful.insert(doubtful.end(), {{a, d}, {d, b}, {b, c}, {c, a}});
            ++flips;
        }
    }

    /// Returns whether it halved any.
    bool halveBentSides() {
        bool halved = false;
        for (const Edge& side : innerSides()) {
            const Index a = side[0];
            const Index b = side[1];
            if (!isBent(points_[a].parameters, points_[b].parameters))
                continue;
            const Index c = apexOf(a, b);
            const Index d = apexOf(b, a);
            const Index middle = countOf(points_);
            const Vec2 parameters = (points_[a].parameters + points_[b].parameters) / 2;
            points_.push_back({parameters, surface_.at(parameters)});
            apexes_.erase({a, b});
            apexes_.erase({b, a});
            add(a, middle, c);
            add(middle, b, c);
            add(b, middle, d);
            add(middle, a, d);
            halved = true;
        }
        return halved;
    }

    std::vector<Points> triangles() const {
        std::vector<Points> all;
        for (const auto& [side, apex] : apexes_)
            if (side[0] < side[1] && side[0] < apex)
                all.push_back({points_[side[0]].position, points_[side[1]].position, points_[apex].position});
        return all;
    }

private:
    void add(Index a, Index b, Index c) {
        apexes_[{a, b}] = c;
        apexes_[{b, c}] = a;
        apexes_[{c, a}] = b;
    }

    Index apexOf(Index from, Index to) const {
        const auto found = apexes_.find({from, to});
        return found == apexes_.end() ? noIndex : found->second;
    }

    std::vector<Edge> innerSides() const {
        std::vector<Edge> sides;
        for (const auto& entry : apexes_)
            if (entry.first[0] < entry.first[1] && apexOf(entry.first[1], entry.first[0]) != noIndex)
                sides.push_back(entry.first);
        return sides;
    }

    /// Whether the angles at c and d, which face the side from a to b, add up to more than a half turn.
    bool shouldFlip(Index a, Index b, Index c, Index d) const {
        constexpr double margin = 1e-9;
        const auto angleAt = [&](Index apex) {
            const Vec2 toA = scale_.cwiseProduct(points_[a].parameters - points_[apex].parameters);
            const Vec2 toB = scale_.cwiseProduct(points_[b].parameters - points_[apex].parameters);
            return std::atan2(std::abs(cross(toA, toB)), toA.dot(toB));
        };
        return angleAt(c) + angleAt(d) > std::numbers::pi + margin && apexOf(c, d) == noIndex &&
               apexOf(d, c) == noIndex;
    }

    bool isBent(const Vec2& from, const Vec2& to) const {
        constexpr double mostDegrees = 11; // Over each half. The diagonal of a mesh of 15° passes.
        constexpr double inset = 0.01;     // A pole has no normal.
        const Vec3 middle = surface_.normalAt(mix(from, to, 0.5));
        return middle.dot(surface_.normalAt(mix(from, to, inset))) +
                   middle.dot(surface_.normalAt(mix(to, from, inset))) <
               2 * cosDegrees(mostDegrees);
    }

    const ParametricSurface& surface_;
    std::vector<PatchPoint> points_;
    std::map<Edge, Index> apexes_; ///< For each directed side, the third corner of the triangle on its left.
    Vec2 scale_{0, 0};             ///< Makes the two parameters comparable.
};

} // namespace

std::vector<Points> refinedPatch(const ParametricSurface& surface, std::vector<PatchPoint> points,
                                 const std::vector<Triangle>& triangles) {
    constexpr int mostRounds = 6; // Enough for a full turn. A crease would go on being halved for ever.
    Patch patch(surface, std::move(points), triangles);
    patch.makeDelaunay();
    for (int round = 0; round < mostRounds && patch.halveBentSides(); ++round)
        patch.makeDelaunay();
    return patch.triangles();
}

} // namespace epura::ifc
