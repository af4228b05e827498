#pragma once

#include "core/sheet/framing.hpp"
#include "core/sheet/placing/annotation.hpp"

namespace epura {

/// Views at their scale and in their places, with no lines yet.
struct PageFit {
    SheetViews views;
    Annotation trial{};       ///< Of a part with automatic dimensions, as they would lie.
    std::size_t unstated = 0; ///< How many statements that leaves out, but for auxiliary ones.
    double unclear = 0;       ///< The share that is stated on hidden lines, or too small to make out.
    double merit = 0;         ///< How well it defines the part, and how large it shows it.
};

/// Chooses the scale, unless the sheet has one, and gives each view the room that its dimensions need, as far
/// as there is any. Throws ParameterError if the views do not fit, and that is refused. A layout by hand is
/// taken as it is.
PageFit fitPage(Framer& framer, const SheetSpec& sheet, const Progress& progress,
                Overflow overflow = Overflow::Refuse);

/// Of a building's sheet that has a scale. None unless its views, tables and notes all fit.
std::optional<SheetViews> fitAtOwnScale(Framer& framer, const SheetSpec& sheet);

/// The column and row of a principal view, where the front's are 0.
std::optional<Eigen::Vector2i> cellOf(std::string_view name, Method method);

} // namespace epura
