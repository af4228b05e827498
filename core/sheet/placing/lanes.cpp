#include "core/sheet/placing/lanes.hpp"

#include <set>

namespace epura {
namespace {

// What a choice of lane costs.
constexpr double ofExtension = 0.16; ///< For each millimetre of extension line within the view.
constexpr double ofRow = 1.5;        ///< For each that the lane has already.
constexpr double overallShare = 0.3; ///< Of that, for an overall size, whose lines run outside the part.
constexpr double ofOrdinate = 0.1;
constexpr double ofNewLane = 4;
constexpr double ofNewOrdinateLane = 14;
constexpr double ofMixing = 40; ///< Rows beyond ordinates lie far out, and their lines run between texts.
constexpr double ofTopSide = 7; ///< Of a view with leaders, which need a side without dimension lines.
constexpr double ofLastFreeSide = 25; ///< The same.
constexpr double ofNearSide = 1;

/// Those that find no room in one lane try others.
constexpr int mostTries = 4;

class LaneChooser {
public:
    explicit LaneChooser(Board& board) : board_(board) {
        for (const std::size_t view : board.squareViews)
            for (const int axis : {0, 1})
                for (const double side : {1.0, -1.0})
                    lanes_.push_back({{view, axis, side}, hasLeaders(view)});
        for (State& lane : lanes_) {
            lane.start = startOf(lane);
            lane.room = roomOf(lane);
        }
    }

    void run(std::vector<Index> statements) {
        for (int round = 0; round < mostTries && !statements.empty(); ++round) {
            // Ordinates choose first, since they need a side to themselves.
            std::stable_partition(statements.begin(), statements.end(),
                                  [&](Index i) { return board_.definition.statements[i].isOrdinate; });
            for (const Index statement : statements)
                assign(statement);
            for (State& lane : lanes_) {
                layOrdinates(board_, lane);
                lane.isClosedToOrdinates |= !lane.ordinates.empty() || !lane.rows.empty();
                lane.ordinates.clear();
            }
            for (State& lane : lanes_) {
                layRows(board_, lane);
                lane.rows.clear();
            }
            std::erase_if(statements, [&](Index i) { return board_.result.isStated[i] != 0; });
        }
    }

private:
    struct State : Lane {
        bool viewHasLeaders = false;
        int room = 0; ///< In rows.
        int rowCount = 0, ordinateCount = 0;
        bool isClosedToOrdinates = false;
        std::set<Index> tried{};
    };

    bool hasLeaders(std::size_t view) const {
        const std::vector<Statement>& all = board_.definition.statements;
        return std::any_of(all.begin(), all.end(), [&](const Statement& statement) {
            return (statement.spans.empty() || statement.prefersLeader) && !statement.table &&
                   std::any_of(statement.targets.begin(), statement.targets.end(), [&](const Target& target) {
                       return board_.sightingOf(view, target.place).showing < Showing::Hidden;
                   });
        });
    }

    /// Beyond the arrows of sections and views, with room for their letters.
    double startOf(const Lane& lane) const {
        const Box2& view = board_.sheet.views[lane.view].box;
        const Ink& ink = board_.result.marks[lane.view].ink;
        const Box2 marks = view.merged(boundsOf({.paths = ink.paths, .areas = ink.areas}));
        const double reach =
            (lane.side < 0 ? view.min() - marks.min() : marks.max() - view.max())[1 - lane.axis];
        constexpr double leastReach = 4;
        return reach < leastReach ? firstRow : reach + (lane.side < 0 ? 4 : rowPitch);
    }

    /// As far as the frame or the next view.
    int roomOf(const Lane& lane) const {
        const PlacedView& view = board_.sheet.views[lane.view];
        int rows = 0;
        for (; rows < mostRows; ++rows) {
            const double out = lane.start + rowPitch * rows + (lane.side < 0 ? letteringHeight + 1.5 : 1);
            if (!board_.occupancy.isBetweenViews(
                    Box2(lane.pointAt(view.box, view.box.min()[lane.axis], firstRow))
                        .extend(lane.pointAt(view.box, view.box.max()[lane.axis], out))))
                break;
        }
        return rows;
    }

    std::optional<LaneEntry> entryFor(Index statement, const Span& span, const Lane& lane,
                                      double& extension) const {
        const PlacedView& view = board_.sheet.views[lane.view];
        const Sighting& from = board_.sightingOf(lane.view, span.from);
        const Sighting& to = board_.sightingOf(lane.view, span.to);
        constexpr double sameAxisSine = 2e-3;
        if (std::max(from.showing, to.showing) == Showing::Not ||
            view.pageAxis(lane.axis).cross(span.along).norm() > sameAxisSine)
            return std::nullopt;
        LaneEntry entry{statement, span, {}, {}, std::max(from.showing, to.showing)};
        const Vec3 outwards = lane.side * view.paperFromModel.block<1, 3>(1 - lane.axis, 0).transpose();
        const double edge = lane.pointAt(view.box, 0, 0)[1 - lane.axis];
        std::array<double, 2> reaches{};
        for (const std::size_t end : {0U, 1U}) {
            const std::vector<Vec3>& points = (end == 0 ? from : to).points;
            entry.points[end] =
                *std::max_element(points.begin(), points.end(),
                                  [&](const Vec3& a, const Vec3& b) { return outwards.dot(a - b) < 0; });
            entry.at[end] = view.onPaper(entry.points[end])[lane.axis];
            reaches[end] = std::abs(edge - view.onPaper(entry.points[end])[1 - lane.axis]);
        }
        extension =
            board_.definition.statements[statement].isOrdinate ? reaches[1] : (reaches[0] + reaches[1]) / 2;
        return entry;
    }

    double costOfSide(const State& lane, bool isOrdinate) const {
        double cost = ofRow * lane.rowCount + ofOrdinate * lane.ordinateCount;
        cost += (isOrdinate ? lane.rowCount : lane.ordinateCount) > 0 ? ofMixing : 0;
        cost += !isOrdinate && lane.rowCount >= lane.room ? ofMixing : 0;
        if (lane.rowCount + lane.ordinateCount > 0)
            return cost;
        cost += (isOrdinate ? ofNewOrdinateLane : ofNewLane) + (lane.side < 0 ? ofNearSide : 0) +
                (lane.start - firstRow);
        if (!lane.viewHasLeaders)
            return cost;
        const auto used = std::count_if(lanes_.begin(), lanes_.end(), [&](const State& other) {
            return other.view == lane.view && other.rowCount + other.ordinateCount > 0;
        });
        return cost + (lane.axis == 0 && lane.side < 0 ? ofTopSide : 0) + (used == 3 ? ofLastFreeSide : 0);
    }

    bool admits(const State& lane, const LaneEntry& entry) const {
        if (!board_.definition.statements[entry.statement].isOrdinate)
            return lane.room > 0;
        return lane.room > 1 && !lane.isClosedToOrdinates &&
               canSpread(concatenate<LaneEntry>({lane.ordinates, {entry}}));
    }

    void assign(Index number) {
        const Statement& statement = board_.definition.statements[number];
        double least = HUGE_VAL;
        std::optional<std::pair<State*, LaneEntry>> best;
        for (State& lane : lanes_) {
            for (const Span& span : statement.spans) {
                double extension = 0;
                const std::optional<LaneEntry> entry =
                    lane.tried.contains(number) ? std::nullopt : entryFor(number, span, lane, extension);
                if (!entry)
                    continue;
                const double cost = board_.costOf(lane.view, entry->showing, entry->length()) +
                                    ofExtension * extension * (statement.isOverall ? overallShare : 1) +
                                    costOfSide(lane, statement.isOrdinate);
                if (cost < least - sameCost && admits(lane, *entry)) {
                    least = cost;
                    best.emplace(&lane, *entry);
                }
            }
        }
        if (!best)
            return;
        State& lane = *best->first;
        lane.tried.insert(number);
        (statement.isOrdinate ? lane.ordinates : lane.rows).push_back(best->second);
        ++(statement.isOrdinate ? lane.ordinateCount : lane.rowCount);
    }

    Board& board_;
    std::vector<State> lanes_;
};

} // namespace

void placeSpans(Board& board, std::vector<Index> statements) {
    if (!statements.empty())
        LaneChooser(board).run(std::move(statements));
}

} // namespace epura
