#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// How far the vertices of one shell may lie off its true faces.
struct Precision {
    double rounding = 0; ///< By the file's digits alone.
    double loosest = 0;  ///< By the CAD program's own tolerance too, which its edges are only as exact as.
};

/// Times the loosest precision: how far the roughest exporters leave a corner where two curved faces cross.
inline constexpr double roughness = 4;

/// What a file kept of its coordinates, judged from the coordinates themselves.
class Digits {
public:
    explicit Digits(const Mesh& mesh);

    /// For a shell with these bounds, in the model's coordinates.
    Precision precisionWithin(const Box3& bounds) const;

private:
    bool areFloats_ = true;
    int decimals_ = 0;    ///< The most that any coordinate has after its point.
    int significant_ = 0; ///< The most that any has in all.
};

} // namespace epura
