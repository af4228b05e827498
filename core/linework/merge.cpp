#include "core/linework/merge.hpp"

#include "core/linework/remainder.hpp"

namespace epura {
namespace {

struct Ranked {
    Stroke stroke;
    float rank; ///< Lower wins. It serves the page tree as depth.
};

/// Visible before hidden, then far longer before shorter, then at random: in any steady order, each of
/// a band of lines closer than the tolerance would lose to the next, and the whole band would go.
float rankOf(const Stroke& stroke, Index number) {
    const int magnitude =
        std::clamp(std::ilogb((stroke.segment.to - stroke.segment.from).squaredNorm()) / 4, -31, 31);
    const Index scattered = number * 0x9E3779B1U >> 16U;
    return static_cast<float>((stroke.hidden ? 1U << 22U : 0U) | static_cast<Index>(31 - magnitude) << 16U |
                              scattered);
}

FloatBox boxOf(const Segment2& segment, float depth) {
    FloatBox box;
    box.extend(toFloats({segment.from.x(), segment.from.y(), depth}));
    box.extend(toFloats({segment.to.x(), segment.to.y(), depth}));
    return box;
}

/// The stretch of `own` along which `other` stays within the tolerance, from end to end of what they share.
std::optional<Interval> sharedStretch(const Segment2& own, double length, const Segment2& other,
                                      double tolerance) {
    const Vec2 along = (own.to - own.from) / length;
    Vec2 from(along.dot(other.from - own.from), cross(along, other.from - own.from));
    Vec2 to(along.dot(other.to - own.from), cross(along, other.to - own.from));
    if (from.x() > to.x())
        std::swap(from, to);
    const Interval shared{std::max(from.x(), 0.0), std::min(to.x(), length)};
    if (shared.to - shared.from <= std::min(tolerance, length / 2))
        return std::nullopt;
    const auto apart = [&](double x) {
        return std::abs(mix(from.y(), to.y(), (x - from.x()) / (to.x() - from.x())));
    };
    if (std::max(apart(shared.from), apart(shared.to)) > tolerance)
        return std::nullopt;
    return Interval{shared.from / length, shared.to / length};
}

PageTree fitStrokes(const BoxTree& shape, const std::vector<Ranked>& strokes, const Sight& sight,
                    Kernel kernel) {
    const auto margin = static_cast<float>(sight.pageTolerance + PageTree::roundingOn(sight.pageSize));
    const auto boxOfRange = [&](Index begin, Index end) {
        FloatBox box;
        for (Index i = begin; i < end; ++i)
            box.extend(boxOf(strokes[i].stroke.segment, strokes[i].rank));
        const Eigen::Array4f grow(margin, margin, 0, 0);
        return FloatBox{box.low - grow, box.high + grow};
    };
    const auto cornersOfRange = [&](Index begin, Index end, std::vector<Vec2>& corners) {
        for (Index i = begin; i < end; ++i) {
            const Segment2& segment = strokes[i].stroke.segment;
            corners.insert(corners.end(), {segment.from, segment.to, segment.to});
        }
        return margin;
    };
    return {shape, boxOfRange, cornersOfRange, kernel};
}

void coverByBetter(const std::vector<Ranked>& strokes, Index number, double tolerance, PageTree::Walk& walk,
                   Remainder& remainder) {
    const Segment2& segment = strokes[number].stroke.segment;
    const float rank = strokes[number].rank;
    const double length = (segment.to - segment.from).norm();
    remainder.reset(tolerance / length);
    Probe probe(segment, rank);
    walk.restart();
    for (auto leaf = walk.nextLeaf(probe); leaf.count > 0; leaf = walk.nextLeaf(probe)) {
        for (Index other = leaf.first; other < leaf.first + leaf.count; ++other) {
            if (std::pair(strokes[other].rank, other) >= std::pair(rank, number))
                continue;
            const auto shared = sharedStretch(segment, length, strokes[other].stroke.segment, tolerance);
            if (!shared || !remainder.cover(*shared))
                continue;
            if (remainder.empty())
                return;
            probe = Probe(partOf(segment, remainder.extent()), rank);
        }
    }
}

} // namespace

std::vector<Stroke> mergeStrokes(const std::vector<Stroke>& strokes, const Sight& sight, Kernel kernel,
                                 Progress& progress) {
    progress.begin(Phase::JoiningLines, strokes.size());
    std::vector<FloatBox> boxes(strokes.size());
    parallelFor(boxes.size(), [&](Index i) { boxes[i] = boxOf(strokes[i].segment, 0); });
    std::vector<Index> order;
    const BoxTree shape = buildBoxTree(std::move(boxes), order);
    std::vector<Ranked> ranked(strokes.size());
    parallelFor(ranked.size(), [&](Index i) {
        ranked[i] = {strokes[order[i]], rankOf(strokes[order[i]], order[i])};
    });
    const PageTree tree = fitStrokes(shape, ranked, sight, kernel);

    return parallelCollect<Stroke>(
        ranked.size(), 1024, [&](Index begin, Index end, std::vector<Stroke>& kept) {
            PageTree::Walk walk(tree);
            Remainder remainder;
            for (Index i = begin; i < end; ++i) {
                coverByBetter(ranked, i, sight.pageTolerance, walk, remainder);
                const Stroke& stroke = ranked[i].stroke;
                remainder.forEachStretch([&](const Interval& stretch, bool isLeft) {
                    if (isLeft)
                        kept.push_back({partOf(stroke.segment, stretch), stroke.hidden});
                });
            }
            progress.advance(end - begin);
        });
}

} // namespace epura
