#include "core/sheet/placing/lanes.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double ordinatePitch = letteringHeight + 1.3;
constexpr double longestJog = 14;
constexpr double crampedOrdinates = 0.4; ///< Leaders that are nearer run together.

/// With the zero, in order along their lane.
std::vector<LaneEntry> withZero(std::vector<LaneEntry> entries) {
    LaneEntry zero = entries[0];
    zero.statement = noIndex;
    zero.points[1] = zero.points[0];
    zero.at[1] = zero.at[0];
    entries.push_back(zero);
    std::stable_sort(entries.begin(), entries.end(),
                     [](const LaneEntry& a, const LaneEntry& b) { return a.at[1] < b.at[1]; });
    return entries;
}

std::vector<double> textPlacesOf(const std::vector<LaneEntry>& entries) {
    std::vector<double> wished(entries.size());
    std::transform(entries.begin(), entries.end(), wished.begin(),
                   [](const LaneEntry& entry) { return entry.at[1]; });
    return spreadOut(wished, ordinatePitch);
}

double widestJogOf(const std::vector<LaneEntry>& entries, const std::vector<double>& places) {
    double widest = 0;
    for (std::size_t i = 0; i < entries.size(); ++i)
        widest = std::max(widest, std::abs(places[i] - entries[i].at[1]));
    return widest;
}

/// Returns how many found room. None counts without the zero.
std::size_t layOrdinatesAt(Board& board, const Lane& lane, double further) {
    const PlacedView& view = board.sheet.views[lane.view];
    const std::vector<LaneEntry> entries = withZero(lane.ordinates);
    const std::vector<double> places = textPlacesOf(entries);
    const double out =
        ordinateLead + std::max(2.0, 0.7 * widestJogOf(entries, places)) + ordinateTail + further;
    const Board::Mark before = board.mark();
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const LaneEntry& entry = entries[i];
        PlacedStatement placed =
            board.draft(entry.statement, lane.view, ordinateKindAlong(lane.axis),
                        {entry.points[0], entry.points[1]}, lane.pointAt(view.box, places[i], out));
        const std::vector<Segment2> leader = placed.drawn.ink.paths.segments();
        const bool isClear = board.occupancy.hasRoomFor(placed.drawn.ink, view) &&
                             board.occupancy.crossingsOf(leader.back(), Occupancy::Measure) == 0;
        if (!isClear && entry.statement == noIndex) {
            board.rollBack(before);
            return 0;
        }
        placed.showing = entry.showing;
        placed.span = entry.span;
        placed.isCramped = i > 0 && entry.at[1] - entries[i - 1].at[1] < crampedOrdinates;
        if (isClear)
            board.add(std::move(placed));
    }
    return board.result.placed.size() - before.placed;
}

} // namespace

std::vector<double> spreadOut(const std::vector<double>& wished, double pitch) {
    // Least squares, by pooling adjacent violators: a run that would overlap the last one joins it.
    struct Pool {
        double sumOfStarts;
        double count;

        double start() const { return sumOfStarts / count; }
    };

    std::vector<Pool> runs;
    for (const double place : wished) {
        Pool run{place, 1};
        for (; !runs.empty() && runs.back().start() + pitch * runs.back().count > run.start();
             runs.pop_back())
            run = {runs.back().sumOfStarts + run.sumOfStarts - pitch * runs.back().count * run.count,
                   runs.back().count + run.count};
        runs.push_back(run);
    }
    std::vector<double> places;
    for (const Pool& run : runs)
        for (int i = 0; i < static_cast<int>(run.count); ++i)
            places.push_back(run.start() + pitch * i);
    return places;
}

bool canSpread(const std::vector<LaneEntry>& ordinates) {
    const std::vector<LaneEntry> entries = withZero(ordinates);
    return widestJogOf(entries, textPlacesOf(entries)) <= longestJog;
}

void layOrdinates(Board& board, const Lane& lane) {
    if (lane.ordinates.empty())
        return;
    // Further out, they clear the arrows of a section or a view.
    std::pair<std::size_t, double> best{1, 0};
    for (const double further : {0.0, 3.0, 6.0, 10.0}) {
        const Board::Mark before = board.mark();
        const std::size_t count = layOrdinatesAt(board, lane, further);
        if (count > lane.ordinates.size())
            return;
        best = count > best.first ? std::pair(count, further) : best;
        board.rollBack(before);
    }
    if (best.first > 1)
        layOrdinatesAt(board, lane, best.second);
}

} // namespace epura
