#pragma once

#include "core/document/json_archive.hpp"

#include <optional>

namespace epura {

/// A vector as a list, and a matrix as a list of rows.
template <int Rows, int Columns>
Json toJson(const Eigen::Matrix<double, Rows, Columns>& matrix) {
    Json list = Json::array();
    for (int row = 0; row < Rows; ++row) {
        if constexpr (Columns == 1)
            list.push_back(matrix[row] + 0.0); // Adding zero turns -0 into 0.
        else
            list.push_back(toJson(Eigen::Matrix<double, Columns, 1>(matrix.row(row))));
    }
    return list;
}

template <int Rows>
Json toJson(const std::vector<Eigen::Matrix<double, Rows, 1>>& points) {
    Json list = Json::array();
    for (const auto& point : points)
        list.push_back(toJson(point));
    return list;
}

template <class Value>
Json toJson(const std::optional<Value>& value) {
    if constexpr (std::is_arithmetic_v<Value>)
        return value ? Json(*value) : Json();
    else
        return value ? toJson(*value) : Json();
}

inline std::string toText(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace epura
