#pragma once

#include "core/display/diagram.hpp"
#include "ui/widgets/look.hpp"

namespace epura {

struct RoleLook {
    QColor colour;
    double width; ///< Of its lines, in logical pixels.
    bool dashed = false;
    bool onTop = false; ///< Drawn through the model.
};

inline RoleLook lookOf(Role role) {
    switch (role) {
    case Role::AxisX:
        return {look::axes[0], 1.5};
    case Role::AxisY:
        return {look::axes[1], 1.5};
    case Role::AxisZ:
        return {look::axes[2], 1.5};
    case Role::Frame:
        return {.colour = QColor(0x7B, 0x3F, 0xB5), .width = 1.7, .onTop = true};
    case Role::Plane:
        return {QColor(0xE0, 0xB0, 0x40), 0.8};
    case Role::Window:
        return {QColor(0xA8, 0x6A, 0x00), 1.8};
    case Role::Volume:
        return {QColor(0x55, 0x68, 0x80), 1.1};
    case Role::ClipPlane:
        return {QColor(0x3F, 0x86, 0xB8), 1.2};
    case Role::Projector:
        return {.colour = QColor(0x8A, 0x94, 0xA3), .width = 0.9, .dashed = true};
    case Role::Picked:
        return {QColor(0xD8, 0x1B, 0x60), 1.6};
    case Role::Segment:
        return {.colour = QColor(0x00, 0x80, 0x70), .width = 1.8, .onTop = true};
    case Role::ModelEdge:
        return {look::ink, look::edgeWidth};
    }
    unreachable();
}

} // namespace epura
