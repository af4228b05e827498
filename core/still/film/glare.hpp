#pragma once

#include "core/base/progress.hpp"
#include "core/still/film/film.hpp"

namespace epura {

// How the eye scatters light, after Spencer, Shirley, Zimmerman and Greenberg, "Physically-Based Glare
// Effects for Digital Images" (1995). Angles are in degrees from the source, and wavelengths in nanometres.

/// Per steradian: the sharp core, the near and the far bloom, and the halo that the lens's fibres diffract.
/// At 568 nm each adds up to 1.
Eigen::Array4d glareTerms(double angle, double wavelength);

/// The share of each term. The halo comes in as the pupil opens past the clear middle of the lens.
Eigen::Array4d glareWeights(double adaptation);

/// The light on the retina. Glare moves light within the picture, and adds none.
Film withGlare(const Film& film, double degreesPerPixel, double adaptation, Progress& progress);

} // namespace epura
