#include "core/linework/merge.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/remainder.hpp"

#include <numbers>

namespace epura {
namespace {

struct Ranked {
    Stroke stroke;
    float rank; ///< Lower wins. It serves the page tree as depth.
    Index number;
};

/// Where strokes coincide, the lowest stays.
Index precedenceOf(Stroke::Kind kind) {
    switch (kind) {
    case Stroke::Cut:
        return 0;
    case Stroke::Visible:
        return 1;
    case Stroke::Tangent:
        return 2;
    case Stroke::Hidden:
        return 3;
    }
    unreachable();
}

/// By kind, then far longer before shorter, then at random: in any steady order, each of
/// a band of lines closer than the tolerance would lose to the next, and the whole band would go.
float rankOf(const Stroke& stroke, Index number) {
    const int magnitude =
        std::clamp(std::ilogb((stroke.segment.to - stroke.segment.from).squaredNorm()) / 4, -31, 31);
    const Index scattered = number * 0x9E3779B1U >> 16U; // Fibonacci hashing.
    return static_cast<float>(precedenceOf(stroke.kind) << 22U | static_cast<Index>(31 - magnitude) << 16U |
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

/// Strokes are kept apart by direction, in bands centred on 0°, 15° and so on. Otherwise each of a
/// thousand that coincide would look through a thousand that cross them.
constexpr std::size_t bandCount = 12;

/// From 0 to bandCount over half a turn.
double bandPlaceOf(const Segment2& segment) {
    const Vec2 run = segment.to - segment.from;
    const float halfTurns =
        std::atan2(static_cast<float>(run.y()), static_cast<float>(run.x())) / std::numbers::pi_v<float>;
    const double place = (halfTurns + 2.0) * bandCount + 0.5;
    return place - bandCount * std::floor(place / bandCount);
}

/// The strokes of one band of directions, in the order of a tree over them.
class Band {
public:
    Band(const std::vector<Stroke>& all, std::span<const Index> members, const ViewVolume& volume,
         Kernel kernel)
        : margin_(static_cast<float>(volume.pageTolerance + PageTree::roundingOn(volume.pageSize))),
          tree_(
              sort(all, members), [this](Index begin, Index end) { return boxOfRange(begin, end); },
              [this](Index begin, Index end, std::vector<Vec2>& corners) {
                  return cornersOfRange(begin, end, corners);
              },
              kernel) {}

    const std::vector<Ranked>& strokes() const { return strokes_; }
    const PageTree& tree() const { return tree_; }

private:
    BoxTree sort(const std::vector<Stroke>& all, std::span<const Index> members) {
        std::vector<FloatBox> boxes(members.size());
        for (std::size_t i = 0; i < members.size(); ++i)
            boxes[i] = boxOf(all[members[i]].segment, 0);
        std::vector<Index> order;
        BoxTree shape = buildBoxTree(std::move(boxes), order);
        strokes_.reserve(order.size());
        for (const Index place : order)
            strokes_.push_back(
                {all[members[place]], rankOf(all[members[place]], members[place]), members[place]});
        return shape;
    }

    FloatBox boxOfRange(Index begin, Index end) const {
        FloatBox box;
        for (Index i = begin; i < end; ++i)
            box.extend(boxOf(strokes_[i].stroke.segment, strokes_[i].rank));
        const Eigen::Array4f grow = fourFloats(margin_, margin_, 0, 0);
        return {box.low - grow, box.high + grow};
    }

    double cornersOfRange(Index begin, Index end, std::vector<Vec2>& corners) const {
        for (Index i = begin; i < end; ++i) {
            const Segment2& segment = strokes_[i].stroke.segment;
            corners.insert(corners.end(), {segment.from, segment.to, segment.to});
        }
        return margin_;
    }

    float margin_;
    std::vector<Ranked> strokes_;
    PageTree tree_;
};

using Bands = std::array<std::optional<Band>, bandCount>;

void coverByBetter(const Ranked& own, const Band& band, double tolerance, PageTree::Walk& walk,
                   Remainder& remainder) {
    const Segment2& segment = own.stroke.segment;
    const double length = (segment.to - segment.from).norm();
    Probe probe(segment, own.rank);
    walk.restart(band.tree());
    for (auto leaf = walk.nextLeaf(probe); leaf.count > 0; leaf = walk.nextLeaf(probe)) {
        for (const Ranked& other : std::span(band.strokes()).subspan(leaf.first, leaf.count)) {
            if (std::pair(other.rank, other.number) >= std::pair(own.rank, own.number))
                continue;
            const auto shared = sharedStretch(segment, length, other.stroke.segment, tolerance);
            if (!shared || !remainder.cover(*shared))
                continue;
            if (remainder.empty())
                return;
            probe = Probe(partOf(segment, remainder.extent()), own.rank);
        }
    }
}

std::vector<Stroke> mergeBand(const Bands& bands, std::size_t band, const std::vector<double>& places,
                              double tolerance, Progress& progress) {
    constexpr double nearBorder = tolerance::flatDegrees * bandCount / 180;
    const std::vector<Ranked>& strokes = bands[band]->strokes();
    return parallelCollect<Stroke>(
        strokes.size(), 1024, [&](Index begin, Index end, std::vector<Stroke>& kept) {
            PageTree::Walk walk;
            Remainder remainder;
            for (const Ranked& own : std::span(strokes).subspan(begin, end - begin)) {
                const Segment2& segment = own.stroke.segment;
                remainder.reset(tolerance / (segment.to - segment.from).norm());
                coverByBetter(own, *bands[band], tolerance, walk, remainder);
                const double offCentre = places[own.number] - static_cast<double>(band) - 0.5;
                if (!remainder.empty() && std::abs(offCentre) > 0.5 - nearBorder)
                    coverByBetter(own, *bands[(band + (offCentre > 0 ? 1 : bandCount - 1)) % bandCount],
                                  tolerance, walk, remainder);
                remainder.forEachStretch([&](const Interval& stretch, Remainder::Fate fate) {
                    if (fate == Remainder::Left)
                        kept.push_back({partOf(segment, stretch), own.stroke.kind, own.stroke.source});
                });
            }
            progress.advance(end - begin);
        });
}

} // namespace

template <class Own>
std::vector<Own> withoutOverlaps(const std::vector<Own>& segments, const std::vector<Segment2>& over,
                                 double tolerance) {
    std::vector<Box2> boxes;
    boxes.reserve(over.size());
    for (const Segment2& segment : over)
        boxes.push_back(boxOf(segment));
    const BoxGrid grid(std::move(boxes));
    std::vector<Own> kept;
    Remainder remainder;
    for (const Own& segment : segments) {
        const double length = (segment.to - segment.from).norm();
        remainder.reset(tolerance / length);
        for (const Index other : grid.meeting(grown(boxOf(segment), tolerance)))
            if (const auto shared = sharedStretch(segment, length, over[other], tolerance))
                remainder.cover(*shared);
        remainder.forEachStretch([&](const Interval& stretch, Remainder::Fate fate) {
            if (fate == Remainder::Left)
                static_cast<Segment2&>(kept.emplace_back(segment)) = partOf(segment, stretch);
        });
    }
    return kept;
}

template std::vector<Segment2> withoutOverlaps(const std::vector<Segment2>&, const std::vector<Segment2>&,
                                               double);
template std::vector<SourcedSegment2> withoutOverlaps(const std::vector<SourcedSegment2>&,
                                                      const std::vector<Segment2>&, double);

std::vector<Stroke> mergeStrokes(const std::vector<Stroke>& strokes, const ViewVolume& volume, Kernel kernel,
                                 Progress& progress) {
    progress.begin(Phase::JoiningLines, strokes.size());
    std::vector<double> places(strokes.size());
    parallelFor(places.size(), [&](Index i) { places[i] = bandPlaceOf(strokes[i].segment); });
    const Buckets<Index> members(bandCount, [&](const auto& put) {
        for (Index i = 0; i < places.size(); ++i)
            put(static_cast<std::size_t>(places[i]), i);
    });
    Bands bands;
    parallelJobs(bandCount,
                 [&](std::size_t band) { bands[band].emplace(strokes, members[band], volume, kernel); });
    std::vector<std::vector<Stroke>> kept(bandCount);
    parallelJobs(bandCount, [&](std::size_t band) {
        kept[band] = mergeBand(bands, band, places, volume.pageTolerance, progress);
    });
    return concatenate(std::move(kept));
}

} // namespace epura
