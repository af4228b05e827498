#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace epura {

template <auto Row>
struct ListedOnce {};

/// The rows of a table, in the order given. Each row has a file of its own; see cmake/tables.cmake. A file
/// that has no row, a row that has no file, and a row that is listed twice do not compile.
template <class Row, std::size_t FileCount, Row (*... Rows)()>
std::span<const Row> tableOf() {
    static_assert(sizeof...(Rows) == FileCount, "each file of this table needs one row");
    struct AllDiffer : ListedOnce<Rows>... {};
    static const std::array<Row, FileCount> rows{Rows()...};
    return rows;
}

/// A table holds its rows, or pointers to them where a row is told by its address.
template <class Row>
const auto& rowAt(const Row& row) {
    if constexpr (std::is_pointer_v<Row>)
        return *row;
    else
        return row;
}

/// Null if no row has the name.
template <class Row>
const auto* findRow(std::span<const Row> table, std::string_view name) {
    const auto found =
        std::find_if(table.begin(), table.end(), [&](const Row& row) { return rowAt(row).name == name; });
    return found == table.end() ? nullptr : &rowAt(*found);
}

template <class Row>
std::vector<std::string> namesOf(std::span<const Row> table) {
    std::vector<std::string> names;
    names.reserve(table.size());
    for (const Row& row : table)
        names.emplace_back(rowAt(row).name);
    return names;
}

} // namespace epura
