#pragma once

#include "core/geometry/geometry.hpp"

#include <vector>

namespace epura {

/// A uniform grid, which finds which of many boxes on a plane meet a given one.
class BoxGrid {
public:
    explicit BoxGrid(std::vector<Box2> boxes);

    /// Their numbers, in order.
    std::vector<Index> meeting(const Box2& box) const;

private:
    template <class Visit>
    void forEachCell(const Box2& box, const Visit& visit) const;

    std::vector<Box2> boxes_;
    Box2 bounds_;
    int across_ = 1;
    std::vector<std::vector<Index>> cells_;
};

inline Box2 grown(const Box2& box, double by) {
    return {box.min() - Vec2::Constant(by), box.max() + Vec2::Constant(by)};
}

inline Box2 boxAround(const Vec2& point, double reach) {
    return grown(Box2(point), reach);
}

inline Box2 boxOf(const Segment2& segment) {
    return Box2(segment.from).extend(segment.to);
}

inline Vec2 nearestOn(const Segment2& segment, const Vec2& point) {
    const Vec2 run = segment.to - segment.from;
    return run.isZero(0) ? segment.from
                         : mix(segment.from, segment.to,
                               std::clamp(run.dot(point - segment.from) / run.squaredNorm(), 0.0, 1.0));
}

/// Turned a quarter, from x towards y.
inline Vec2 quarterTurned(const Vec2& direction) {
    return {-direction.y(), direction.x()};
}

} // namespace epura
