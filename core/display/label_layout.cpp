#include "core/display/label_layout.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

constexpr int labelDirections = 16;

/// Between an anchor and the nearest point of its label. The first needs no leader.
constexpr std::array labelGaps{6.0, 14.0, 24.0, 36.0, 52.0, 72.0, 96.0, 128.0, 168.0, 220.0, 300.0, 400.0};
constexpr double leastLeader = 11;

/// Around a dot or an anchor, and between labels.
constexpr double dotClearance = 4, labelClearance = 1;

/// What a place costs or gains, as a length of leader.
constexpr double leaderThroughLabel = 90, crossedLeaders = 30, stayingPut = 14;

/// Up and to the right is the first, as on maps.
const std::array<Vec2, labelDirections>& compass() {
    static const auto all = [] {
        std::array<Vec2, labelDirections> directions;
        for (std::size_t i = 0; i < directions.size(); ++i) {
            const double angle = 360.0 * static_cast<double>(i) / labelDirections - 45;
            directions[i] = {cosDegrees(angle), sinDegrees(angle)};
        }
        return directions;
    }();
    return all;
}

Box2 widened(const Box2& box, double by) {
    return {box.min() - Vec2::Constant(by), box.max() + Vec2::Constant(by)};
}

/// An area by how far it reaches in each direction of the compass, which is a little more than its hull.
class AreaReach {
public:
    explicit AreaReach(const LabelProblem::Area& area) : detour_(area.detour) {
        reach_.fill(-std::numeric_limits<double>::infinity());
        for (const Vec2& point : area.points)
            for (std::size_t i = 0; i < reach_.size(); ++i)
                reach_[i] = std::max(reach_[i], compass()[i].dot(point));
    }

    double costOf(const Box2& box) const {
        for (std::size_t i = 0; i < reach_.size(); ++i)
            if (compass()[i].dot(box.center()) - compass()[i].cwiseAbs().dot(box.sizes() / 2) >= reach_[i])
                return 0;
        return detour_;
    }

private:
    std::array<double, labelDirections> reach_{};
    double detour_;
};

bool runsThrough(const std::optional<Segment2>& leader, const Box2& box) {
    Interval kept;
    bool any = leader.has_value();
    for (int axis = 0; axis < 2 && any; ++axis)
        any =
            keepNonNegative(kept, leader->from[axis] - box.min()[axis], leader->to[axis] - box.min()[axis]) &&
            keepNonNegative(kept, box.max()[axis] - leader->from[axis], box.max()[axis] - leader->to[axis]);
    return any;
}

bool leadersCross(const std::optional<Segment2>& one, const std::optional<Segment2>& other) {
    const auto parts = [](const Segment2& line, const Segment2& ends) {
        return cross(line.to - line.from, ends.from - line.from) *
                   cross(line.to - line.from, ends.to - line.from) <
               0;
    };
    return one && other && parts(*one, *other) && parts(*other, *one);
}

class LabelLayout {
public:
    explicit LabelLayout(const LabelProblem& problem)
        : problem_(problem), areas_(problem.areas.begin(), problem.areas.end()), points_(problem.dots),
          places_(problem.labels.size()) {
        for (const LabelProblem::Label& label : problem.labels)
            if (!label.isCaption)
                points_.push_back(label.anchor);
    }

    std::vector<std::optional<LabelPlace>> run() {
        // In the second round the first labels see the leaders of the last.
        for (int round = 0; round < 2; ++round)
            for (std::size_t label = 0; label < places_.size(); ++label)
                place(label);
        return std::move(places_);
    }

private:
    static constexpr double forbidden = std::numeric_limits<double>::infinity();

    void place(std::size_t number) {
        const LabelProblem::Label& label = problem_.labels[number];
        places_[number].reset();
        std::optional<LabelPlace> best;
        double least = forbidden;
        const auto consider = [&](const Vec2& offset, double gain) {
            const Box2 box(label.anchor + offset - label.size / 2, label.anchor + offset + label.size / 2);
            const Vec2 nearest = label.anchor.cwiseMax(box.min()).cwiseMin(box.max());
            const double gap = (nearest - label.anchor).norm();
            if (gap - gain >= least)
                return;
            const LabelPlace place{box, gap < leastLeader ? std::nullopt
                                                          : std::optional(Segment2{label.anchor, nearest})};
            if (const double cost = gap - gain + costOf(place); cost < least - labelClearance) {
                least = cost;
                best = place;
            }
        };
        if (label.isCaption)
            consider(Vec2::Zero(), 2 * stayingPut);
        if (label.lastOffset)
            consider(*label.lastOffset, stayingPut);
        for (const double gap : labelGaps)
            for (const Vec2& direction : compass())
                consider(gap * direction +
                             (3 * direction).cwiseMax(-1).cwiseMin(1).cwiseProduct(label.size / 2),
                         0);
        places_[number] = best;
    }

    double costOf(const LabelPlace& place) const {
        const Box2 clear = widened(place.box, dotClearance);
        if (!problem_.room.contains(place.box) ||
            std::any_of(points_.begin(), points_.end(),
                        [&](const Vec2& point) { return clear.contains(point); }))
            return forbidden;
        double cost = 0;
        for (const std::optional<LabelPlace>& other : places_) {
            if (!other)
                continue;
            if (widened(other->box, labelClearance).intersects(place.box))
                return forbidden;
            if (runsThrough(place.leader, other->box) || runsThrough(other->leader, place.box))
                cost += leaderThroughLabel;
            if (leadersCross(place.leader, other->leader))
                cost += crossedLeaders;
        }
        for (const AreaReach& area : areas_)
            cost += area.costOf(place.box);
        return cost;
    }

    const LabelProblem& problem_;
    std::vector<AreaReach> areas_;
    std::vector<Vec2> points_;
    std::vector<std::optional<LabelPlace>> places_;
};

} // namespace

std::vector<std::optional<LabelPlace>> layOutLabels(const LabelProblem& problem) {
    return LabelLayout(problem).run();
}

} // namespace epura
