#include "core/sheet/building/room_table.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"
#include "core/sheet/building/room_labels.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

// In millimetres.
constexpr double roomRowDepth = 4.6;
constexpr double roomTextHeight = 2.2;
constexpr double roomCellGap = 3;
constexpr double betweenRoomColumns = 8;

struct RoomRow {
    std::string number, name, area;
    bool isHeading = false; ///< Its name starts at the left edge.
    bool isRuledAbove = false, isRuledBelow = false;
};

std::vector<RoomRow> roomRowsOf(const Building& building, const std::vector<Index>& floors,
                                double unitMillimetres, const LengthFormat& format) {
    std::vector<RoomRow> rows;
    for (const Index floor : floors) {
        std::vector<RoomRow> own;
        double sum = 0;
        for (const Room& room : building.rooms) {
            if (room.floor != floor)
                continue;
            own.push_back(
                {printable(room.number), printable(room.name), areaText(room.area, unitMillimetres, format)});
            sum += room.area;
        }
        if (own.empty())
            continue;
        // The shorter first, so that 9 comes before 10.
        std::stable_sort(own.begin(), own.end(), [](const RoomRow& a, const RoomRow& b) {
            return std::pair(a.number.size(), a.number) < std::pair(b.number.size(), b.number);
        });
        if (!rows.empty())
            rows.emplace_back();
        rows.push_back({"", "Rooms: " + nameOfFloor(building, floor), "Net area", true, false, true});
        rows.insert(rows.end(), own.begin(), own.end());
        rows.push_back({"", "Total", areaText(sum, unitMillimetres, format), false, true});
    }
    return rows;
}

} // namespace

std::string nameOfFloor(const Building& building, Index floor) {
    if (const std::string& name = building.floors[floor].name; !name.empty())
        return (parseNumber(name) ? "Level " : "") + printable(name);
    if (floor == building.entrance)
        return "Ground floor";
    if (floor > building.entrance)
        return fmt::format("Upper floor {}", floor - building.entrance);
    return building.entrance == 1 ? "Basement" : fmt::format("Basement {}", building.entrance - floor);
}

Ink drawRoomTable(const Building& building, const std::vector<Index>& floors, double depth,
                  double unitMillimetres, const LengthFormat& format) {
    const std::vector<RoomRow> rows = roomRowsOf(building, floors, unitMillimetres, format);
    double indent = 0;
    for (const RoomRow& row : rows)
        indent = std::max(indent, widthOf(row.number, roomTextHeight) + roomCellGap);
    double width = 0;
    for (const RoomRow& row : rows)
        width = std::max(width, (row.isHeading ? 0 : indent) + widthOf(row.name, roomTextHeight) +
                                    2 * roomCellGap + widthOf(row.area, roomTextHeight));
    const auto mostRows = std::max<std::size_t>(1, static_cast<std::size_t>(depth / roomRowDepth));
    const std::size_t columns = (rows.size() + mostRows - 1) / mostRows;
    Ink ink;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const RoomRow& row = rows[i];
        const std::size_t rowsInColumn = (rows.size() + columns - 1) / columns;
        const std::size_t column = i / rowsInColumn;
        const Vec2 corner(static_cast<double>(column) * (width + betweenRoomColumns),
                          static_cast<double>(i % rowsInColumn) * roomRowDepth);
        const Vec2 baseline = corner + Vec2(0, (roomRowDepth + roomTextHeight) / 2);
        for (const Text& text :
             {Text{row.number, baseline, roomTextHeight},
              Text{row.name, baseline + Vec2(row.isHeading ? 0 : indent, 0), roomTextHeight},
              Text{row.area, baseline + Vec2(width, 0), roomTextHeight, Text::Right}})
            if (!text.text.empty())
                ink.texts.push_back(text);
        if (row.isRuledAbove || row.isRuledBelow) {
            const Vec2 start = corner + Vec2(0, row.isRuledBelow ? roomRowDepth : 0);
            ink.paths.add({start, start + Vec2(width, 0)});
        }
    }
    return ink;
}

} // namespace epura
