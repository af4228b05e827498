#include "core/drawing/pens.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"
#include "core/sheet/placing/board.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double shortestLeader = 7;
constexpr double clearOfView = 3;
constexpr double sameTip = 1e-3; ///< Nearer tips are the two ends of a line that is seen end-on.
constexpr std::array beyondView{0.0, 3.0, 6.0, 10.0, 15.0, 21.0, 28.0, 36.0, 46.0, 58.0};
constexpr std::array withinView{8.0, 13.0, 20.0, 30.0};

// What a leader costs, besides its length.
constexpr double ofDegreeOffDiagonal = 0.2;
constexpr double ofTextWithinView = 50;
constexpr double ofRunningThroughCentre = 3;
constexpr double ofCrossingViewLine = 2.5;
constexpr double ofCrossingExtension = 9;
constexpr double ofPassingRound = 18;
constexpr double ofGrowth = 0.45;
constexpr double ofCrowding = 40;

/// Across and up: a call-out that is nearer to other text reads as one with it.
const Vec2 elbowRoom(6, 3);

/// A leader from a tip in one direction, of any length.
struct Aim {
    std::size_t view;
    const Target* target;
    Vec3 tip;
    Vec2 way;
    Showing showing;
    double cost; ///< At least.
};

/// How far from a point inside a box its side is, along a direction.
double distanceOut(const Box2& box, const Vec2& from, const Vec2& way) {
    double distance = HUGE_VAL;
    for (int axis = 0; axis < 2; ++axis)
        if (way[axis] != 0)
            distance =
                std::min(distance, ((way[axis] > 0 ? box.max() : box.min())[axis] - from[axis]) / way[axis]);
    return std::max(distance, 0.0);
}

class LeaderPlacer {
public:
    LeaderPlacer(Board& board, Index statement) : board_(board), number_(statement) {}

    void run() {
        for (const std::size_t view : board_.squareViews)
            for (const Target& target : board_.definition.statements[number_].targets)
                addAims(view, target);
        std::stable_sort(aims_.begin(), aims_.end(), [](const Aim& a, const Aim& b) {
            return static_cast<float>(a.cost) < static_cast<float>(b.cost);
        });
        for (const Aim& aim : aims_)
            if (aim.cost < leastCost_)
                tryLengths(aim);
        if (best_)
            board_.add(std::move(*best_));
    }

private:
    double sizeOf(std::size_t view, const Target& target) const {
        return target.size() * board_.sheet.views[view].pagePerUnit;
    }

    void addAims(std::size_t number, const Target& target) {
        const PlacedView& view = board_.sheet.views[number];
        const Sighting& sighting = board_.sightingOf(number, target.place);
        const Showing showing = showingOf(target, sighting.showing);
        const double cost = board_.costOf(number, showing, sizeOf(number, target));
        const auto add = [&](const Vec3& tip, const Vec2& way, double more) {
            const double slope = degrees(std::atan2(std::abs(way.y()), std::abs(way.x())));
            aims_.push_back({number, &target, tip, way, showing,
                             cost + more + ofDegreeOffDiagonal * std::abs(slope - 50)});
        };
        Vec2 last = Vec2::Constant(HUGE_VAL);
        for (const Vec3& tip : cost < HUGE_VAL ? sighting.points : std::vector<Vec3>()) {
            const Vec2 place = view.onPaper(tip);
            if ((std::exchange(last, place) - place).norm() < sameTip)
                continue;
            if (target.kind == Target::Words && target.isSecondBest) {
                for (int angle = 30; angle < 360; angle += 30)
                    if (angle % 90 != 0)
                        add(tip, pageDirection(angle), 0);
                continue;
            }
            const Vec2 spoke = (place - view.onPaper(target.centre)).normalized();
            add(tip, spoke, 0);
            if (target.kind == Target::Radius)
                add(tip, -spoke, ofRunningThroughCentre);
            for (const double turn :
                 target.kind == Target::Words ? std::vector{-30.0, -15.0, 15.0, 30.0} : std::vector<double>())
                add(tip, Eigen::Rotation2Dd(radians(turn)) * spoke, ofRunningThroughCentre);
        }
    }

    PlacedStatement draftOf(const Aim& aim, const Vec2& knee) const {
        const Target& target = *aim.target;
        const Vec3 toViewer = board_.sheet.views[aim.view].toViewer();
        const Vec3 centre = target.centre + toViewer * toViewer.dot(aim.tip - target.centre);
        switch (target.kind) {
        case Target::Diameter:
            return board_.draft(number_, aim.view, dimension_kinds::diameter(), {centre, aim.tip}, knee);
        case Target::Radius:
            return board_.draft(number_, aim.view, dimension_kinds::radius(), {centre, aim.tip}, knee);
        case Target::Words:
            return board_.draft(number_, aim.view, dimension_kinds::note(), {aim.tip}, knee);
        case Target::Hole:
            break;
        }
        PlacedStatement placed =
            board_.draft(number_, aim.view, dimension_kinds::hole(),
                         {centre, centre + target.radius * (aim.tip - centre).normalized(), aim.tip}, knee);
        if (target.isSecondBest) {
            placed.dimension.remark += fromFarSide;
            board_.redraw(placed);
        }
        return placed;
    }

    double clutterAlong(const Segment2& leader, const PlacedView& view) const {
        const auto rounds = std::count_if(view.rounds.begin(), view.rounds.end(), [&](const Round& round) {
            return round.isCircle() && (leader.from - round.centre).norm() > round.radius + 0.1 &&
                   (nearestOn(leader, round.centre) - round.centre).norm() < round.radius + 1;
        });
        return ofCrossingViewLine * std::min(12, board_.occupancy.clutterAlong(leader)) +
               ofPassingRound * static_cast<double>(rounds) +
               ofCrossingExtension * board_.occupancy.crossingsOf(leader, Occupancy::Extension);
    }

    void tryLengths(const Aim& aim) {
        const PlacedView& view = board_.sheet.views[aim.view];
        const Vec2 tip = view.onPaper(aim.tip);
        const double toCentre = std::max(0.0, aim.way.dot(view.onPaper(aim.target->centre) - tip));
        const double shortest =
            std::max(shortestLeader, aim.target->kind == Target::Radius ? toCentre + 1 : 0);
        const double out = distanceOut(grown(view.box, clearOfView), tip, aim.way);
        // Only the lines of a view tell where there is room within it.
        for (const double length : withinView)
            if (view.isTraced() && length >= shortest && length < out)
                tryLeader(aim, {tip, tip + length * aim.way}, ofTextWithinView);
        for (const double beyond : beyondView)
            if (!tryLeader(aim, {tip, tip + (std::max(out, shortest) + beyond) * aim.way}, 0))
                return;
    }

    /// Returns whether a longer one might do better.
    bool tryLeader(const Aim& aim, const Segment2& leader, double more) {
        const PlacedView& view = board_.sheet.views[aim.view];
        const Occupancy& occupancy = board_.occupancy;
        double cost = aim.cost + more + (leader.to - leader.from).norm();
        if (cost >= leastCost_ || occupancy.crossingsOf(leader, Occupancy::Measure) > 0 ||
            !occupancy.hasRoomFor(leader, view))
            return false;
        PlacedStatement placed = draftOf(aim, leader.to);
        const Ink& ink = placed.drawn.ink;
        if (ink.paths.empty() || (placed.drawn.linePlace - leader.to).norm() > 0.01)
            return false;
        const Segment2 shelf{ink.paths[0][1], ink.paths[0][2]};
        Box2 words = grown(boxOf(shelf), 0.6);
        for (const Text& text : ink.texts)
            words.extend(boundsOf(text));
        const bool isOutside = occupancy.isFree(words);
        if (!isOutside &&
            (!view.isTraced() || !grown(view.box, clearOfView).intersects(words) ||
             occupancy.clutterAlong(shelf) + occupancy.crossingsOf(shelf, Occupancy::Extension) > 0))
            return true;
        if (!occupancy.hasRoomFor(ink, view) ||
            std::any_of(ink.texts.begin(), ink.texts.end(),
                        [&](const Text& text) { return touches(leader, text, 0.3); }))
            return true;
        cost += clutterAlong(leader, view) + ofGrowth * board_.growthBy(placed) +
                (isOutside || more > 0 ? 0 : ofTextWithinView / 2);
        const bool isCrowded = occupancy.hasTextIn({words.min() - elbowRoom, words.max() + elbowRoom});
        cost += isCrowded ? ofCrowding : 0;
        if (cost < leastCost_) {
            leastCost_ = cost - sameCost;
            placed.showing = aim.showing;
            placed.isCramped = sizeOf(aim.view, *aim.target) < crampedLength;
            best_ = std::move(placed);
        }
        return !isOutside || isCrowded;
    }

    Board& board_;
    Index number_;
    std::vector<Aim> aims_;
    std::optional<PlacedStatement> best_;
    double leastCost_ = HUGE_VAL;
};

} // namespace

void placeLeader(Board& board, Index statement) {
    LeaderPlacer(board, statement).run();
}

} // namespace epura
