#pragma once

namespace epura {

struct LineOptions {
    bool hidden = false;       ///< Whether to keep hidden lines too.
    double creaseDegrees = 30; ///< Faces whose normals differ by more meet in a line.
    bool seams = true;         ///< Whether to draw where solids meet flush.

    bool operator==(const LineOptions&) const = default;
};

} // namespace epura
