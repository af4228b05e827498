#pragma once

#include <QSettings>

namespace epura {

enum class MouseConvention { Epura, Cad, Blender };
enum class Theme { System, Light, Dark };

/// What is kept from one run to the next, whatever the document.
inline QSettings preferences() {
    return QSettings("epura", "epura");
}

inline MouseConvention mouseConvention() {
    return static_cast<MouseConvention>(std::clamp(preferences().value("mouse").toInt(), 0, 2));
}

inline Theme chosenTheme() {
    return static_cast<Theme>(std::clamp(preferences().value("theme").toInt(), 0, 2));
}

} // namespace epura
