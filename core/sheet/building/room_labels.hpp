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
Layer roomLabelsOf(const BuildingView& plan, const Mat4& paperFromModel, const std::vector<Layer>& layers,
                   double unitMillimetres, const LengthFormat& format, std::vector<std::string>& tooSmall);

/// Its own, or else its place among the building's rooms.
std::string numberOfRoom(const Building& building, const Room& room);

/// What to tell of rooms whose labels found no room; none if there are none.
std::vector<std::string> warningsOfUnlabelled(const std::vector<std::string>& rooms);

} // namespace epura
