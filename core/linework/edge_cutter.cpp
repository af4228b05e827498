#include "core/linework/edge_cutter.hpp"

#include "core/geometry/float_lanes.hpp"

namespace epura {

std::optional<Segment2> EdgeCutter::placeOnPage(Segment3& edge) const {
    constexpr double endOnShare = 0.01; // Of the page's tolerance.
    const ViewVolume& volume = sight_.volume;
    if (!volume.clip(edge))
        return std::nullopt;
    const Segment2 drawn{project(volume.pageFromSurface, edge.from).head<2>(),
                         project(volume.pageFromSurface, edge.to).head<2>()};
    return (drawn.to - drawn.from).norm() < endOnShare * volume.pageTolerance ? std::nullopt
                                                                              : std::optional(drawn);
}

EPURA_ALSO_FOR_AVX2 const Remainder& EdgeCutter::remainderOf(const Segment3& edge, const Segment2& drawn) {
    remainder_.reset(sight_.volume.pageTolerance / (drawn.to - drawn.from).norm());
    const SightPlane plane(sight_.surface, sight_.volume, edge);
    hideByRecent(plane);
    if (!remainder_.empty())
        hideByTree(plane, edge, drawn);
    return remainder_;
}

void EdgeCutter::hideByTree(const SightPlane& plane, const Segment3& edge, const Segment2& drawn) {
    const Interval depths{valueAt(sight_.volume.depth, edge.from), valueAt(sight_.volume.depth, edge.to)};
    const auto deepestOf = [&](const Interval& rest) {
        const double deeperEnd = plane.inSpace(depths.to > depths.from ? rest.to : rest.from);
        return static_cast<float>(mix(depths.from, depths.to, deeperEnd));
    };
    ProbeStrip strip(partOf(drawn, remainder_.extent()), deepestOf(remainder_.extent()));
    sight_.forEachNear(strip, walk_, [&](Index triangle) {
        const Interval before = remainder_.extent();
        if (!occludes(sight_.facings[triangle]) || !hideBy(plane, triangle))
            return true;
        remember(triangle);
        if (remainder_.empty())
            return false;
        if (const Interval rest = remainder_.extent(); rest.from != before.from || rest.to != before.to)
            strip.shrinkTo(partOf(drawn, rest), deepestOf(rest));
        return true;
    });
    if (!remainder_.empty() && remainder_.extent().from == 0 && remainder_.extent().to == 1)
        recentCount_ = 0;
}

inline bool EdgeCutter::hideBy(const SightPlane& plane, Index triangle) {
    const Cover cover = plane.coverBy(triangle);
    return cover.sides != NoSide && remainder_.cover(cover.stretch, cover.sides);
}

void EdgeCutter::hideByRecent(const SightPlane& plane) {
    for (std::size_t i = 0; i < recentCount_ && !remainder_.empty(); ++i)
        if (hideBy(plane, recent_[i]))
            std::swap(recent_[i], recent_[0]);
}

void EdgeCutter::remember(Index triangle) {
    recentCount_ = std::min(recentCount_ + 1, recent_.size());
    for (std::size_t i = recent_.size() - 1; i > 0; --i)
        recent_[i] = recent_[i - 1];
    recent_[0] = triangle;
}

} // namespace epura
