#pragma once

#include "core/linework/paths.hpp"

#include <string>

namespace epura {

enum class LineClass { Visible, Hidden };

/// Paths drawn with one pen. All lengths are page millimetres.
struct Layer {
    LineClass lineClass = LineClass::Visible;
    double width = 0.5;
    std::vector<double> dashes; ///< Dash, gap, and so on; empty for a full line.
    Paths paths;
};

struct DrawnView {
    std::string name;
    std::vector<Layer> layers; ///< From the bottom up.
};

/// A display list in page millimetres, y down. Writers walk it and decide nothing.
struct Drawing {
    std::string title;
    Vec2 size = Vec2::Zero();
    std::vector<DrawnView> views;
};

constexpr std::string_view nameOf(LineClass lineClass) {
    return lineClass == LineClass::Visible ? "visible" : "hidden";
}

} // namespace epura
