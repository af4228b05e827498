#include "core/sheet/placing/hole_table.hpp"

#include "core/base/text.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/symbols.hpp"
#include "core/drawing/typeface.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double tableLettering = 2.5;
constexpr double tableRow = 4.8;
constexpr double tableIndent = 1.5;
constexpr double originRadius = 1.8;

/// A circle with two quarters filled.
void addOriginMark(const Vec2& centre, Ink& ink) {
    ink.curves.push_back(Curve::circle(centre, originRadius));
    for (const int start : {0, 180}) {
        Ring quarter{centre};
        for (int angle = start; angle <= start + 90; angle += 15)
            quarter.emplace_back(centre + originRadius * pageDirection(angle));
        ink.areas.push_back({{quarter}});
    }
}

/// The one that shows most of its holes from their mouths.
std::optional<std::size_t> viewOfTable(const Board& board, Index table) {
    std::optional<std::size_t> best;
    double most = 0;
    for (const std::size_t view : board.squareViews) {
        double shown = 0;
        for (const Statement& statement : board.definition.statements)
            for (const Target& target : statement.table == table ? statement.targets : std::vector<Target>())
                if (const Showing showing = board.sightingOf(view, target.place).showing;
                    showing != Showing::Not)
                    shown += showing == Showing::Hidden || target.isSecondBest ? 0.1 : 1;
        if (shown > most && !board.sheet.views[view].spec.radius()) {
            most = shown;
            best = view;
        }
    }
    return best;
}

/// Beside its hole, and nearer to it than to any other. A hole without room for one is still known by its
/// place.
void addTag(Board& board, std::size_t number, const HoleTable& table, const HoleTable::Row& row) {
    const PlacedView& view = board.sheet.views[number];
    const Vec2 centre = view.onPaper(row.mouth);
    const Vec2 half(widthOf(row.tag, tableLettering) / 2, tableLettering / 2);
    for (const double gap : {0.4, 1.2, 2.4, 4.0}) {
        for (const int angle : {45, 135, 315, 225, 25, 155, 335, 205, 65, 115, 295, 245, 0, 180, 90, 270}) {
            const Vec2 way = pageDirection(angle);
            const Vec2 middle =
                centre + (row.radius * view.pagePerUnit + gap + way.cwiseAbs().dot(half)) * way;
            const auto gapTo = [&](const HoleTable::Row& other) {
                return (view.onPaper(other.mouth) - middle).norm() - other.radius * view.pagePerUnit;
            };
            const Text tag{row.tag, middle + Vec2(0, half.y()), tableLettering, Text::Middle};
            if (board.occupancy.hasRoomFor(tag, view) &&
                std::none_of(table.rows.begin(), table.rows.end(),
                             [&](const HoleTable::Row& other) { return gapTo(other) < gapTo(row); })) {
                board.occupancy.take({.texts = {tag}}, Occupancy::Extension);
                board.result.marks[number].ink.texts.push_back(tag);
                return;
            }
        }
    }
}

/// The cells of one line of a table. A hole's size may run on over several.
struct TableLine {
    std::array<std::string, 4> cells;
    bool startsGroup = false;
};

/// Holes of one size share the lines of their call-out, which each column repeats.
std::vector<std::vector<TableLine>> columnsOf(const HoleTable& table, const std::vector<TableLine>& holes,
                                              std::size_t mostLines) {
    std::vector<std::vector<TableLine>> columns(1);
    for (std::size_t first = 0; first < holes.size();) {
        const std::vector<std::string_view> size = split(table.rows[first].size, '\n');
        if (!columns.back().empty() && columns.back().size() + size.size() > mostLines)
            columns.emplace_back();
        std::vector<TableLine>& column = columns.back();
        const std::size_t start = column.size();
        const std::string& own = table.rows[first].size;
        do
            column.push_back(holes[first++]);
        while (first < holes.size() && table.rows[first].size == own && column.size() < mostLines);
        column[start].startsGroup = true;
        column.resize(std::max(column.size(), start + size.size()));
        for (std::size_t i = 0; i < size.size(); ++i)
            column[start + i].cells[3] = size[i];
    }
    return columns;
}

/// Returns its width.
double addColumn(std::vector<TableLine> lines, const Vec2& corner, Ink& ink) {
    lines.insert(lines.begin(), {{"Hole", "X →", "Y ↑", "Size"}, true});
    std::array<double, 5> edges{corner.x()};
    for (std::size_t cell = 0; cell < 4; ++cell) {
        double width = 0;
        for (const TableLine& line : lines)
            width = std::max(width, widthOf(line.cells[cell], tableLettering));
        edges[cell + 1] = edges[cell] + width + 2 * tableIndent;
    }
    double y = corner.y();
    for (const TableLine& line : lines) {
        ink.paths.add({{edges[0], y}, {edges[line.startsGroup ? 4 : 3], y}});
        y += tableRow;
        for (std::size_t cell = 0; cell < 4; ++cell) {
            const bool isNumber = cell == 1 || cell == 2;
            if (!line.cells[cell].empty())
                addLettering({line.cells[cell],
                              {isNumber ? edges[cell + 1] - tableIndent : edges[cell] + tableIndent,
                               y - (tableRow - tableLettering) / 2},
                              tableLettering,
                              isNumber ? Text::Right : Text::Left},
                             ink);
        }
    }
    ink.paths.add({{edges[0], y}, {edges[4], y}});
    for (const double x : edges)
        ink.paths.add({{x, corner.y()}, {x, y}});
    return edges[4] - edges[0];
}

} // namespace

void placeHoleTables(Board& board) {
    const Definition& definition = board.definition;
    for (Index number = 0; number < definition.tables.size(); ++number) {
        const bool hasRoom =
            number < board.sheet.tableBoxes.size() && !board.sheet.tableBoxes[number].isEmpty();
        const std::optional<std::size_t> view =
            board.result.tableViews.emplace_back(hasRoom ? viewOfTable(board, number) : std::nullopt);
        if (!view)
            continue;
        for (std::size_t i = 0; i < definition.statements.size(); ++i)
            if (definition.statements[i].table == number)
                board.result.isStated[i] = 1;
        const HoleTable& table = definition.tables[number];
        Ink origin;
        addOriginMark(board.sheet.views[*view].onPaper(table.origin), origin);
        board.occupancy.take(origin, Occupancy::Extension);
        board.result.extents[*view].extend(boundsOf(origin));
        append(board.result.marks[*view].ink.curves, origin.curves);
        append(board.result.marks[*view].ink.areas, origin.areas);
        for (const HoleTable::Row& row : table.rows)
            if (board.sheet.views[*view].isTraced())
                addTag(board, *view, table, row);
    }
}

DrawnTable drawHoleTable(const HoleTable& table, const PlacedView& view, const SheetViews& sheet,
                         const LengthFormat& format, const Vec2& corner) {
    DrawnTable drawn;
    std::vector<TableLine> holes;
    for (const HoleTable::Row& row : table.rows) {
        const Vec2 place = (view.onPaper(row.mouth) - view.onPaper(table.origin)) *
                           sheet.context.unitMillimetres() / view.pagePerUnit;
        holes.push_back({{row.tag, format.textOf(place.x()), format.textOf(-place.y())}});
        drawn.rows.push_back(row.tag + " " + holes.back().cells[1] + " " + holes.back().cells[2] + " " +
                             row.size);
    }
    const bool isFromBehind = table.entry.dot(view.toViewer()) < 0;
    const std::string heading =
        "Holes of " +
        (view.spec.letter.empty() ? "the " + view.spec.name + " view" : "view " + view.spec.letter) +
        (isFromBehind ? ", drilled from its far side" : "") + ", measured from";
    drawn.ink.texts.push_back({heading, corner + Vec2(0, tableRow - 1.5), tableLettering});
    addOriginMark(corner + Vec2(widthOf(heading, tableLettering) + 2 * originRadius,
                                tableRow - 1.5 - tableLettering / 2),
                  drawn.ink);

    constexpr double roomForRest = 30; // Its heading, its margins and the notes.
    const double height = sheet.room.frame.sizes().y() - sheet.room.taken.sizes().y() - roomForRest;
    const auto mostLines = static_cast<std::size_t>(std::max(4.0, height / tableRow - 1));
    const std::size_t count = (holes.size() + mostLines - 1) / mostLines;
    Vec2 pen = corner + Vec2(0, tableRow + 1);
    // Columns are of much one length, with some lines to spare for call-outs.
    for (const std::vector<TableLine>& column :
         columnsOf(table, holes, std::min(mostLines, holes.size() / count + (count > 1 ? 4 : mostLines))))
        pen.x() += addColumn(column, pen, drawn.ink) + 2 * tableIndent;
    return drawn;
}

} // namespace epura
