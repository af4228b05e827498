#pragma once

#include "core/recognition/part/faces.hpp"

namespace epura {

/// Text or a logo: small, shallow strokes of one depth on one face.
struct Lettering {
    std::vector<Index> faces;
    Vec3 point;   ///< On one of its strokes.
    double depth; ///< Below the face that carries it. Negative if it is raised.
};

std::vector<Lettering> findLettering(const Faces& faces);

} // namespace epura
