#include "core/drawing/typeface.hpp"
#include "core/sheet/placing/lanes.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double textStep = 1.5;
constexpr double clearOfExtension = 0.8;
constexpr double furthestBeside = 22;
constexpr double sameEnd = 0.01;

class RowLayer {
public:
    RowLayer(Board& board, const Lane& lane, std::vector<LaneEntry> entries)
        : board_(board), lane_(lane), view_(board.sheet.views[lane.view]), entries_(std::move(entries)) {
        std::stable_sort(entries_.begin(), entries_.end(), [](const LaneEntry& a, const LaneEntry& b) {
            return std::lround(a.length() / sameEnd) < std::lround(b.length() / sameEnd);
        });
    }

    void run() {
        for (std::size_t i = 0; i < entries_.size(); ++i)
            lay(i);
    }

private:
    /// Where its text's middle may lie, the best first: between its ends, and then beyond either.
    std::vector<double> textPlacesOf(const LaneEntry& entry, double width) const {
        const auto [low, high] = std::minmax(entry.at[0], entry.at[1]);
        const double middle = (low + high) / 2;
        std::vector<double> places;
        const double play = (high - low - width) / 2 - 1.4;
        for (int step = 0; step * textStep <= play; ++step)
            places.insert(places.end(), {middle + step * textStep, middle - step * textStep});
        const double arrow = high - low < arrowRoom ? 4.5 : 1.5;
        const double outwards = middle < view_.box.center()[lane_.axis] ? -1 : 1;
        for (int step = 0; step * textStep <= furthestBeside; ++step)
            for (const double way : {outwards, -outwards})
                places.push_back(middle + way * ((high - low + width) / 2 + arrow + step * textStep));
        return places;
    }

    void lay(std::size_t number) {
        const LaneEntry& entry = entries_[number];
        const auto [low, high] = std::minmax(entry.at[0], entry.at[1]);
        int row = 0;
        for (const auto& [span, itsRow] : laid_)
            if (span.from < high - sameEnd && span.to > low + sameEnd)
                row = std::max(row, itsRow + 1);
        const DimensionKind* kind = lengthKindAlong(lane_.axis);
        PlacedStatement placed = board_.draft(entry.statement, lane_.view, kind,
                                              {entry.points[0], entry.points[1]}, view_.box.center());
        const double width = widthOf(placed.drawn.words, letteringHeight);
        std::vector<double> places = textPlacesOf(entry, width);
        // The extension lines of the longer ones will run past it.
        std::erase_if(places, [&](double place) {
            return std::any_of(entries_.begin() + static_cast<std::ptrdiff_t>(number) + 1, entries_.end(),
                               [&](const LaneEntry& later) {
                                   return std::min(std::abs(later.at[0] - place),
                                                   std::abs(later.at[1] - place)) <
                                          width / 2 + clearOfExtension;
                               });
        });
        for (; row < mostRows; ++row) {
            if (!layIn(lane_.start + rowPitch * row, entry, places, placed))
                continue;
            laid_.push_back({{low, high}, row});
            placed.showing = entry.showing;
            placed.isCramped = entry.length() < crampedLength;
            placed.span = entry.span;
            board_.add(std::move(placed));
            return;
        }
    }

    bool isRowFree(double from, double to, double out) const {
        constexpr double halfWidth = 1;
        constexpr double abutting = 0.3;
        const double inset = std::min(abutting, std::abs(to - from) / 2);
        const Box2 row = Box2(lane_.pointAt(view_.box, std::min(from, to) + inset, out - halfWidth))
                             .extend(lane_.pointAt(view_.box, std::max(from, to) - inset, out + halfWidth));
        return board_.occupancy.isFree(row, Occupancy::Measure) && !board_.isAmongOthers(row, lane_.view);
    }

    bool layIn(double out, const LaneEntry& entry, const std::vector<double>& places,
               PlacedStatement& placed) const {
        const auto hasExtension = [&](const Vec3& point) {
            const Vec2 start = view_.onPaper(point);
            return board_.occupancy.hasRoomFor(
                Segment2{start, lane_.pointAt(view_.box, start[lane_.axis], out + 2)}, view_);
        };
        if (!isRowFree(entry.at[0], entry.at[1], out) || !hasExtension(entry.points[0]) ||
            !hasExtension(entry.points[1]))
            return false;
        for (const double place : places) {
            moveLabel(placed.dimension, view_, lane_.pointAt(view_.box, place, out));
            board_.redraw(placed);
            const std::span<const Vec2> line = placed.drawn.ink.paths[0];
            if (isRowFree(line[0][lane_.axis], line[1][lane_.axis], out) &&
                board_.occupancy.hasRoomFor(placed.drawn.ink, view_))
                return true;
        }
        return false;
    }

    Board& board_;
    const Lane& lane_;
    const PlacedView& view_;
    std::vector<LaneEntry> entries_;
    std::vector<std::pair<Interval, int>> laid_; ///< Each with its row.
};

} // namespace

void layRows(Board& board, const Lane& lane) {
    const auto weightOf = [&](const LaneEntry& entry) {
        return board.definition.statements[entry.statement].weight;
    };
    const auto isOverall = [&](const LaneEntry& entry) {
        const Statement& statement = board.definition.statements[entry.statement];
        return statement.isOverall && !statement.isAuxiliary;
    };
    // An overall size lies outermost, so it is the first to lack room. Lighter ones then give way to it.
    for (std::vector<LaneEntry> entries = lane.rows; !entries.empty();) {
        const Board::Mark before = board.mark();
        RowLayer(board, lane, entries).run();
        const auto overall = std::find_if(entries.begin(), entries.end(), isOverall);
        if (overall == entries.end() || board.result.isStated[overall->statement] != 0 || entries.size() == 1)
            return;
        board.rollBack(before);
        entries.erase(
            std::min_element(entries.begin(), entries.end(), [&](const LaneEntry& a, const LaneEntry& b) {
                return weightOf(a) < weightOf(b);
            }));
    }
}

} // namespace epura
