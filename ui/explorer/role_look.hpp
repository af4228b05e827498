#pragma once

#include "core/display/diagram.hpp"

#include <QColor>

namespace epura {

struct RoleLook {
    QColor colour;
    double width; ///< Of its lines, in logical pixels.
    bool dashed = false;
    bool onTop = false; ///< Drawn through the model.
};

/// In the present theme. Only the colour depends on that.
RoleLook lookOf(Role role);

/// One of the explorer's own colours, for the present theme.
QColor themed(QRgb light, QRgb dark);

} // namespace epura
