#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/drawing.hpp"
#include "core/sheet/dimensions/length_text.hpp"

namespace epura {

/// In square metres, or in square feet where lengths are in feet or inches. `area` is in the model's unit.
std::string areaText(double area, double unitMillimetres, const LengthFormat& format);

/// The name and net area of each room of a plan, in the clearest place inside it. `layers` are the plan's.
/// A room that is too small on the page has only its name, or else its number, and adds to `tooSmall` if even
/// that would not fit.
/// A void says that it is one. A section has only the names of the rooms that it cuts, where they find a
/// clear place.
Layer roomLabelsOf(const BuildingView& view, const Mat4& paperFromModel, const std::vector<Layer>& layers,
                   double unitMillimetres, const LengthFormat& format, std::vector<std::string>& tooSmall);

/// What to tell of rooms whose labels found no room; none if there are none.
std::vector<std::string> warningsOfUnlabelled(const std::vector<std::string>& rooms);

} // namespace epura
