#include "core/drawing/typeface.hpp"
#include "core/sheet/placing/board.hpp"
#include "core/sheet/placing/hole_table.hpp"

namespace epura {
namespace {

/// Once this many leaders in a row have found no room, the sheet is full.
constexpr std::size_t mostMisses = 25;

/// In millimetres: a caption that lies further from its place may be taken for another view's.
constexpr double furthestCaption = 32;

/// The moves that a letter or a caption may make to get clear, the shortest first.
const std::vector<Vec2>& letterMoves() {
    static const std::vector<Vec2> moves = [] {
        constexpr int steps = 30;
        constexpr double stepMillimetres = 2;
        std::vector<Vec2> all;
        for (int down = -steps; down <= steps; ++down)
            for (int across = -steps; across <= steps; ++across)
                all.emplace_back(stepMillimetres * across, stepMillimetres * down);
        std::stable_sort(all.begin(), all.end(),
                         [](const Vec2& a, const Vec2& b) { return a.squaredNorm() < b.squaredNorm(); });
        return all;
    }();
    return moves;
}

/// A caption keeps off its view, and a letter may stand wherever that has no lines. One that finds no clear
/// place stays where it is, since its view must not go without it. Returns whether it found one near by.
bool placeLetter(Board& board, std::size_t number, std::size_t letter) {
    const PlacedView& view = board.sheet.views[number];
    Text& text = board.result.marks[number].ink.texts[letter];
    const bool isCaption = letter == board.result.marks[number].caption;
    const Box2 bounds = grown(boundsOf(text), isCaption ? 1.5 : 0.7);
    const auto move = std::find_if(letterMoves().begin(), letterMoves().end(), [&](const Vec2& by) {
        Text moved = text;
        moved.place += by;
        return ((!isCaption && view.sightings) || board.occupancy.isFree(bounds.translated(by))) &&
               board.occupancy.hasRoomFor(moved, view);
    });
    text.place += move == letterMoves().end() ? Vec2::Zero() : *move;
    board.occupancy.take({.texts = {text}}, Occupancy::Extension);
    board.result.extents[number].extend(boundsOf(text));
    return move != letterMoves().end() &&
           (isCaption ? move->norm() < furthestCaption : move->norm() < furthestCaption / 2);
}

/// A view and a text among its marks.
using Letter = std::pair<std::size_t, std::size_t>;

/// All but some that have their places. Returns those that had to go far.
std::vector<Letter> placeLetters(Board& board, const std::vector<Letter>& placed = {}) {
    std::vector<Letter> astray;
    for (std::size_t view = 0; view < board.sheet.views.size(); ++view)
        for (std::size_t i = board.result.marks[view].ink.texts.size(); i-- > 0;)
            if (std::count(placed.begin(), placed.end(), Letter(view, i)) == 0 &&
                !placeLetter(board, view, i))
                astray.emplace_back(view, i);
    return astray;
}

/// Of a statement that can be made either way. Its own preference counts unless that way is hidden.
bool takesLeader(const Board& board, const Statement& statement) {
    bool showsTarget = false;
    bool showsSpan = false;
    for (const std::size_t view : board.squareViews) {
        const auto shows = [&](Index place) {
            return board.sightingOf(view, place).showing < Showing::Hidden;
        };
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

/// Letters make way for rows. If that drives some far off, those go first, and the rows make way for them.
void placeSpansAndLetters(Board& board) {
    const Board::Mark before = board.mark();
    const std::vector<ViewMarks> marks = board.result.marks;
    placeSpans(board, waitingSpans(board, false));
    const std::vector<Letter> astray = placeLetters(board);
    if (astray.empty())
        return;
    board.rollBack(before);
    board.result.marks = marks;
    for (const auto& [view, letter] : astray)
        placeLetter(board, view, letter);
    placeSpans(board, waitingSpans(board, false));
    placeLetters(board, astray);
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
        occupancy.take({.paths = board.result.marks[view].cuttingLines, .curves = ink.curves},
                       Occupancy::Extension);
        board.result.extents[view].extend(boundsOf(arrows));
    }
    if (!spec.automaticDimensions) {
        placeLetters(board);
        return std::move(board.result);
    }
    // Rows have the least freedom, and leaders the most.
    placeSpansAndLetters(board);
    placeHoleTables(board);
    std::size_t misses = 0;
    for (const Index statement : board.waiting()) {
        const Statement& own = board.definition.statements[statement];
        if (misses == mostMisses || (own.targets.empty() && own.corners.empty()))
            continue;
        placeLeader(board, statement);
        placeAngle(board, statement);
        misses = board.result.isStated[statement] != 0 ? 0 : misses + 1;
    }
    placeSpans(board, waitingSpans(board, true));
    return std::move(board.result);
}

} // namespace epura
