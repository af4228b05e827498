#pragma once

#include "core/sheet/arrangement.hpp"
#include "core/sheet/sheet_spec.hpp"

namespace epura {

/// Inside ISO 5457's margins, with ISO 7200's title block at the bottom right.
SheetRoom roomOn(const Paper& paper);

/// The frame, its centring marks, and the title block with the projection symbol.
std::vector<Layer> frameOf(const SheetSpec& sheet, const std::string& scale, std::string_view units);

} // namespace epura
