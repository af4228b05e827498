#include "core/drawing/typeface.hpp"
#include "core/sheet/placing/board.hpp"
#include "core/sheet/placing/hole_table.hpp"

namespace epura {
namespace {

/// The moves that a letter or a caption may make to get clear, the shortest first.
const std::vector<Vec2>& letterMoves() {
    static const std::vector<Vec2> moves = [] {
        constexpr int steps = 30;
        constexpr double stepMillimetres = 2;
        std::vector<Vec2> all;
        for (int down = -steps; down <= steps; ++down)
            for (int across = -steps; across <= steps; ++across)
                all.emplace_back(stepMillimetres * across, stepMillimetres * down);
        std::stable_sort(all.begin(), all.end(), [](const Vec2& a, const Vec2& b) { return a.squaredNorm() < b.squaredNorm(); });
        return all;
    }();
    return moves;
}

/// A caption keeps off its view, and a letter may stand wherever that has no lines. One that finds no clear place
/// stays where it is, since its view must not go without it.
void placeLetters(Board& board) {
    for (std::size_t number = 0; number < board.sheet.views.size(); ++number) {
        const PlacedView& view = board.sheet.views[number];
        ViewMarks& marks = board.result.marks[number];
        for (std::size_t i = marks.ink.texts.size(); i-- > 0;) {
            Text& text = marks.ink.texts[i];
            const Box2 bounds = grown(boundsOf(text), i == marks.caption ? 1.5 : 0.7);
            const auto move = std::find_if(letterMoves().begin(), letterMoves().end(), [&](const Vec2& by) {
                Text moved = text;
                moved.place += by;
                return i != marks.caption && view.sightings ? board.occupancy.hasRoomFor(moved, view)
                                                            : board.occupancy.isFree(bounds.translated(by));
            });
            text.place += move == letterMoves().end() ? Vec2::Zero() : *move;
            board.occupancy.take({.texts = {text}}, Occupancy::Extension);
            board.result.extents[number].extend(boundsOf(text));
        }
    }
}

/// Of a statement that can be made either way. Its own preference counts unless that way is hidden.
bool takesLeader(const Board& board, const Statement& statement) {
    bool showsTarget = false;
    bool showsSpan = false;
    for (const std::size_t view : board.squareViews) {
        const auto shows = [&](Index place) { return board.sightingOf(view, place).showing < Showing::Hidden; };
        for (const Target& target : statement.targets)
            showsTarget = showsTarget || shows(target.place);
        for (const Span& span : statement.spans)
            showsSpan = showsSpan || (shows(span.from) && shows(span.to));
    }
    return showsTarget == showsSpan ? statement.prefersLeader : showsTarget;
}

std::vector<Index> waitingSpans(const Board& board, bool withLeadersFirst) {
    std::vector<Index> spans = board.waiting();
    std::erase_if(spans, [&](Index number) {
        const Statement& statement = board.definition.statements[number];
        return statement.spans.empty() || takesLeader(board, statement) != withLeadersFirst;
    });
    return spans;
}

} // namespace

Annotation annotate(const SheetViews& views, const SheetSpec& spec, Occupancy& occupancy) {
    Board board(views, spec, occupancy);
    board.result.marks = findViewMarks(views, spec);
    for (std::size_t view = 0; view < views.views.size(); ++view) {
        // Circles may be crossed, and arrows may not.
        const Ink& ink = board.result.marks[view].ink;
        const Ink arrows{.paths = ink.paths, .areas = ink.areas};
        occupancy.take(arrows, Occupancy::Leader);
        occupancy.take({.paths = board.result.marks[view].cuttingLines, .curves = ink.curves}, Occupancy::Extension);
        board.result.extents[view].extend(boundsOf(arrows));
    }
    if (!spec.automaticDimensions) {
        placeLetters(board);
        return std::move(board.result);
    }
    // Rows have the least freedom, and leaders the most.
    placeSpans(board, waitingSpans(board, false));
    placeLetters(board);
    placeHoleTables(board);
    for (const Index statement : board.waiting()) {
        placeLeader(board, statement);
        placeAngle(board, statement);
    }
    placeSpans(board, waitingSpans(board, true));
    return std::move(board.result);
}

} // namespace epura
