#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/placing/occupancy.hpp"

namespace epura {

/// The places of some lengths, the longest first. Those that differ only by rounding keep their order.
std::vector<std::size_t> longestFirst(std::vector<double> lengths);

/// A building's length, width and height, each once. Takes the room that they need.
std::vector<Dimension> findOverallSizes(const SheetViews& sheet, const LengthFormat& format,
                                        Occupancy& occupancy);

} // namespace epura
