#pragma once

#include <QPoint>

#include <cmath>

/// The panes' line widths and feel. Widths are in logical pixels. The colours are in colours.hpp.
namespace epura::look {

inline constexpr double edgeWidth = 1.1;
inline constexpr double drawingWidth = 1.4;
inline constexpr double thinWidth = 0.9;
inline constexpr double dashPeriod = 8;

/// Of other edges' ink. A screen cannot draw a line much thinner than they are, so it is paler too.
inline constexpr double tangentOpacity = 0.6;

/// Of the accent, over what the pointer is on. A selected part has about twice as much.
inline constexpr double hoverOpacity = 0.22;

inline constexpr double zoomPerNotch = 1.2;
inline constexpr double snapPixels = 9;

/// For a wheel event's `angleDelta`, which counts 120 to the notch.
inline double zoomOfWheel(const QPoint& angleDelta) {
    return std::pow(zoomPerNotch, angleDelta.y() / 120.0);
}

/// A click that slips by less is still a click, and must not turn a front view into a trimetric one.
inline constexpr double slipPixels = 4;

/// A pane's exact linework is drawn on a page with this many millimetres to the logical pixel.
inline constexpr double millimetresPerPixel = 0.25;

} // namespace epura::look
