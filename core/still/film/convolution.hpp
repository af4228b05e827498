#pragma once

#include "core/base/progress.hpp"
#include "core/still/film/film.hpp"

namespace epura {

/// Their alpha is 0.
struct Convolved {
    Film ofFilm;
    Film ofOnes; ///< Of a white film of the same size.
};

/// For red, green and blue, by the offset between two pixels. It must be the same at the opposite offset.
using FilmKernel = std::function<Eigen::Array3d(const Pixels& offset)>;

/// With a kernel as wide as the film, by the fast Fourier transform. All is black outside the film.
Convolved convolved(const Film& film, const FilmKernel& kernel, Progress& progress);

} // namespace epura
