#include "core/still/film/convolution.hpp"

#include <unsupported/Eigen/FFT>

namespace epura {
namespace {

// In doubles, since the sun is a million times as bright as the shade beside it. Rows are the film's columns.
using Spectrum = Eigen::MatrixXcd;

/// The next size that has no prime factor over 5, for which the transform is quick.
int smoothSize(int least) {
    int rest = least;
    for (const int prime : {2, 3, 5})
        while (rest % prime == 0)
            rest /= prime;
    return rest == 1 ? least : smoothSize(least + 1);
}

enum class Way { Forward, Inverse };

/// Transforms the first `count` columns, and returns the transpose.
Spectrum transformColumns(Spectrum values, Eigen::Index count, Way way) {
    constexpr std::size_t columnsOfAJob = 64;
    parallelBlocks(static_cast<std::size_t>(count), columnsOfAJob, [&](Index begin, Index end) {
        Eigen::FFT<double> fft;
        Eigen::VectorXcd column(values.rows());
        for (Index i = begin; i < end; ++i) {
            column = values.col(i);
            if (way == Way::Forward)
                fft.fwd(values.col(i).data(), column.data(), values.rows());
            else
                fft.inv(values.col(i).data(), column.data(), values.rows());
        }
    });
    return values.transpose();
}

} // namespace

Convolved convolved(const Film& film, const FilmKernel& kernel, Progress& progress) {
    // Twice the size keeps light from wrapping round.
    const Pixels padded(smoothSize(2 * film.size.x()), smoothSize(2 * film.size.y()));
    std::array<Eigen::MatrixXf, 3> kernels;
    kernels.fill(Eigen::MatrixXf::Zero(padded.x(), padded.y()));
    forEachPixel({2 * film.size.x() - 1, film.size.y()}, [&](const Pixels& pixel) {
        const Pixels offset(pixel.x() - film.size.x() + 1, pixel.y());
        const Eigen::Array3f shares = kernel(offset).cast<float>();
        for (const int side : {1, -1})
            for (std::size_t channel = 0; channel < 3; ++channel)
                kernels[channel]((side * offset.x() + padded.x()) % padded.x(),
                                 (side * offset.y() + padded.y()) % padded.y()) =
                    shares[static_cast<int>(channel)];
    });

    Convolved result{Film(film.size), Film(film.size)};
    for (int channel = 0; channel < 3; ++channel) {
        progress.throwIfCancelled();
        const auto forward = [&](Spectrum values, int columnsInUse) {
            return transformColumns(transformColumns(std::move(values), columnsInUse, Way::Forward),
                                    padded.x(), Way::Forward);
        };
        // A real kernel keeps the real and the imaginary part apart, so one transform serves both films.
        Spectrum both = Spectrum::Zero(padded.x(), padded.y());
        forEachPixel(film.size, [&](const Pixels& pixel) {
            both(pixel.x(), pixel.y()) = {film.at(pixel)[channel], 1};
        });
        both = forward(std::move(both), film.size.y());
        both.array() *=
            forward(kernels[static_cast<std::size_t>(channel)].cast<std::complex<double>>(), padded.y())
                .array()
                .real();
        both = transformColumns(transformColumns(std::move(both), padded.y(), Way::Inverse), film.size.x(),
                                Way::Inverse);
        forEachPixel(film.size, [&](const Pixels& pixel) {
            result.ofFilm.at(pixel)[channel] = static_cast<float>(both(pixel.x(), pixel.y()).real());
            result.ofOnes.at(pixel)[channel] = static_cast<float>(both(pixel.x(), pixel.y()).imag());
        });
    }
    return result;
}

} // namespace epura
