#include "ui/explorer/role_look.hpp"

#include "ui/widgets/colours.hpp"
#include "ui/widgets/look.hpp"

namespace epura {

QColor themed(QRgb light, QRgb dark) {
    return {isDarkTheme() ? dark : light};
}

RoleLook lookOf(Role role) {
    const Colours& colours = themeColours();
    switch (role) {
    case Role::AxisX:
        return {.colour = colours.axes[0], .width = 1.5, .onTop = true};
    case Role::AxisY:
        return {.colour = colours.axes[1], .width = 1.5, .onTop = true};
    case Role::AxisZ:
        return {.colour = colours.axes[2], .width = 1.5, .onTop = true};
    case Role::Frame:
        return {.colour = themed(0x7B3FB5, 0xC49BF5), .width = 1.7, .onTop = true};
    case Role::Plane:
        return {themed(0xE0B040, 0xC9A24A), 0.8};
    case Role::Window:
        return {themed(0x9A6100, 0xF2BC57), 1.8};
    case Role::Volume:
        return {themed(0x556880, 0xA3B4CA), 1.1};
    case Role::ClipPlane:
        return {themed(0x2F76A8, 0x6FB4E4), 1.2};
    case Role::Projector:
        return {.colour = colours.horizon, .width = look::thinWidth, .dashed = true};
    case Role::Picked:
        return {themed(0xD81B60, 0xFF7DAE), 1.6};
    case Role::Segment:
        return {.colour = themed(0x008070, 0x3FD0BA), .width = 1.8, .onTop = true};
    case Role::ModelEdge: // It lies on shaded faces, which are as pale in either theme.
        return {lightColours.ink, look::edgeWidth};
    case Role::Faint:
        return {themed(0xA5AFBC, 0x6B7686), look::thinWidth};
    case Role::Recall:
        return {lookOf(Role::Picked).colour, 0.7};
    case Role::Hinge:
        return {lookOf(Role::Window).colour, 2.4};
    case Role::HiddenLine:
        return {.colour = colours.hiddenInk, .width = look::thinWidth, .dashed = true};
    case Role::VisibleLine:
        return {colours.ink, look::drawingWidth};
    }
    unreachable();
}

} // namespace epura
