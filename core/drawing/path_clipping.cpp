#include "core/drawing/path_clipping.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/linework/chain.hpp"

namespace epura {

Paths pathsWithinCircle(const Paths& paths, const Vec2& centre, double tolerance) {
    std::vector<SourcedSegment2> kept;
    for (const SourcedSegment2& segment : paths.sourcedSegments()) {
        const auto& [from, to] = static_cast<const Segment2&>(segment);
        const Vec2 run = to - from;
        const double middle = run.dot(centre - from) / run.squaredNorm();
        const double half = std::sqrt(std::max(0.0, centre.x() * centre.x() -
                                                        (mix(from, to, middle) - centre).squaredNorm())) /
                            run.norm();
        if (const Interval inside{std::max(0.0, middle - half), std::min(1.0, middle + half)};
            inside.from < inside.to)
            kept.push_back({{mix(from, to, inside.from), mix(from, to, inside.to)}, segment.source});
    }
    return chainSegments(kept, tolerance);
}

/// Cyrus–Beck clipping.
Paths pathsWithinWindow(const Paths& paths, const Ring& window, double tolerance) {
    const Ring ring = forwards(window);
    std::vector<SourcedSegment2> kept;
    for (const SourcedSegment2& segment : paths.sourcedSegments()) {
        Interval inside;
        bool isLeft = true;
        for (std::size_t i = 0; i < ring.size() && isLeft; ++i) {
            const Vec2 side = (ring[(i + 1) % ring.size()] - ring[i]).normalized();
            isLeft = keepNonNegative(inside, cross(side, segment.from - ring[i]) + tolerance,
                                     cross(side, segment.to - ring[i]) + tolerance);
        }
        if (isLeft)
            kept.push_back(
                {{mix(segment.from, segment.to, inside.from), mix(segment.from, segment.to, inside.to)},
                 segment.source});
    }
    return chainSegments(kept, tolerance);
}

} // namespace epura
