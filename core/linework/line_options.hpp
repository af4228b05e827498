#pragma once

namespace epura {

struct LineOptions {
    bool hidden = false;       ///< Whether to keep hidden lines too.
    double creaseDegrees = 30; ///< Faces whose normals differ by more meet in a line.
    bool seams = true;         ///< Whether to draw where solids meet flush.
    bool faceEdges = true;     ///< Whether to draw every edge between recognised faces, whatever its angle.
    bool tangent = true;       ///< Whether those include the edges where faces meet smoothly.

    bool operator==(const LineOptions&) const = default;
};

} // namespace epura
