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

inline const RoleLook& lookOf(Role role) {
    static constexpr std::array<RoleLook, roleCount> looks{{{look::axes[0], 1.5},
                                                            {look::axes[1], 1.5},
                                                            {look::axes[2], 1.5},
                                                            {QColor(0x7B, 0x3F, 0xB5), 1.7, false, true},
                                                            {QColor(0xE0, 0xB0, 0x40), 0.8},
                                                            {QColor(0xA8, 0x6A, 0x00), 1.8},
                                                            {QColor(0x55, 0x68, 0x80), 1.1},
                                                            {QColor(0x3F, 0x86, 0xB8), 1.2},
                                                            {QColor(0x8A, 0x94, 0xA3), 0.9, true},
                                                            {QColor(0xD8, 0x1B, 0x60), 1.6},
                                                            {QColor(0x00, 0x80, 0x70), 1.8, false, true},
                                                            {look::ink, look::edgeWidth}}};
    return looks[static_cast<std::size_t>(role)];
}

} // namespace epura
