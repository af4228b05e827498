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

/// One that finds no clear place stays where it is, since its view must not go without it.
void placeLetters(Board& board) {
    for (std::size_t view = 0; view < board.sheet.views.size(); ++view) {
        for (Text& text : board.result.marks[view].ink.texts) {
            const Box2 bounds = grown(boundsOf(text), 1);
            const auto move = std::find_if(letterMoves().begin(), letterMoves().end(), [&](const Vec2& by) {
                return board.occupancy.isFree(bounds.translated(by));
            });
            text.place += move == letterMoves().end() ? Vec2::Zero() : *move;
            board.occupancy.take({.texts = {text}}, Occupancy::Extension);
            board.result.extents[view].extend(boundsOf(text));
        }
    }
}

std::vector<Index> waitingSpans(const Board& board, bool withLeadersFirst) {
    std::vector<Index> spans = board.waiting();
    std::erase_if(spans, [&](Index number) {
        const Statement& statement = board.definition.statements[number];
        return statement.spans.empty() || statement.prefersLeader != withLeadersFirst;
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
