#pragma once

#include "core/sheet/arrangement.hpp"
#include "core/sheet/sheet_spec.hpp"
#include "core/sheet/text_field.hpp"

namespace epura {

/// Inside ISO 5457's margins, with ISO 7200's title block at the bottom right.
SheetRoom roomOn(const Paper& paper);

/// The frame, its centring marks, and the title block with the logo and, but for a building's, the projection
/// symbol. An entry wraps or shrinks to fit its cell, and adds a warning if that makes it hard to read.
std::vector<Layer> frameOf(const SheetSpec& sheet, const std::string& scale, std::string_view units,
                           std::vector<TextField>& fields, std::vector<std::string>& warnings);

} // namespace epura
