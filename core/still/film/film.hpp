#pragma once

#include "core/base/parallel.hpp"
#include "core/still/rgb.hpp"

namespace epura {

using Pixels = Eigen::Vector2i;

/// A picture of linear light, in cd/m², with the top row first.
struct Film {
    Film() = default;

    /// Black and clear.
    explicit Film(const Pixels& ownSize)
        : size(ownSize),
          pixels(static_cast<std::size_t>(size.x()) * static_cast<std::size_t>(size.y()), Rgba::Zero()) {}

    std::size_t placeOf(const Pixels& pixel) const {
        return static_cast<std::size_t>(std::ptrdiff_t{pixel.y()} * size.x() + pixel.x());
    }
    Rgba& at(const Pixels& pixel) { return pixels[placeOf(pixel)]; }
    const Rgba& at(const Pixels& pixel) const { return pixels[placeOf(pixel)]; }

    /// At a pixel of a film that is `factor` times as large, by bilinear interpolation.
    Rgba enlargedAt(const Pixels& pixel, int factor) const;

    Pixels size = Pixels::Zero();
    std::vector<Rgba> pixels;
};

/// Runs `visit(pixel)` on all threads.
template <class Visit>
void forEachPixel(const Pixels& size, const Visit& visit) {
    parallelJobs(static_cast<std::size_t>(size.y()), [&](std::size_t row) {
        for (int column = 0; column < size.x(); ++column)
            visit(Pixels(column, static_cast<int>(row)));
    });
}

/// The least whole factor that brings a size down to `longestSide`.
inline int reductionFor(const Pixels& size, int longestSide) {
    return (size.maxCoeff() + longestSide - 1) / longestSide;
}

inline Pixels reducedSize(const Pixels& size, int factor) {
    return (size.array() + factor - 1) / factor;
}

/// Each pixel is the mean of a square of them.
Film reduced(const Film& film, int factor);

/// By a Gaussian with this standard deviation in pixels.
Film blurred(Film film, double deviation);

} // namespace epura
