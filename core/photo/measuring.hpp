#pragma once

#include "core/photo/clues.hpp"
#include "core/photo/photo_camera.hpp"

namespace epura {

/// The level ground of a photograph.
struct PhotoGround {
    int upAxis = 1;
    double height = 0;
};

/// Where a span's ends lie in the model. An upright one ends where its vertical comes nearest to the upper
/// pixel's ray. None if an end that should lie on the ground cannot.
std::optional<Segment3> endsOf(const PhotoSpan& span, const PhotoCamera& camera, const PhotoGround& ground);

std::optional<double> measured(const PhotoSpan& span, const PhotoCamera& camera, const PhotoGround& ground);

} // namespace epura
