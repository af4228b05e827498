#pragma once

#include "core/recognition/part/features/coaxial.hpp"

namespace epura {

/// All that one drilling makes, from its mouth inwards. Depths are from the mouth, and angles in degrees.
struct Hole {
    struct Counterbore {
        double diameter, depth;
    };

    struct Countersink {
        double diameter, angle;
    };

    /// One cylinder of the wall.
    struct Stage {
        double diameter;
        Interval depths;
    };

    double diameter = 0; ///< Of the bore, which is its narrowest cylinder.
    Vec3 mouth, direction;
    double depth = 0; ///< To the far side, or to the floor or the shoulder of the drill's point.
    bool through = false;
    std::optional<Counterbore> counterbore{};
    std::optional<Countersink> countersink{};
    std::optional<double> pointAngle{};
    std::vector<Stage> stages{}; ///< They also tell of further steps, and of a counterbore on the far side.

    Index part = noIndex;
    std::vector<Index> faces{};
    double precision = 0;
};

/// Whether two holes are made alike, wherever they are.
bool areAlike(const Hole& one, const Hole& other);

/// By part, then by size, then by place.
std::vector<Hole> findHoles(const Faces& faces, const std::vector<Coaxial>& coaxials);

} // namespace epura
