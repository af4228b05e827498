#pragma once

#include "core/still/film/film.hpp"

#include <span>

namespace epura {

/// The means of one pixel's paths: see PathResult.
struct TracedPixel {
    Rgba sharp, soft;
    Rgb albedo;
    float variance; ///< Of the mean of `soft`, as levelOf measures that. Negative if it is unknown.
    Vec3f normal, place;
    float spread; ///< The variance of the place.

    Rgba light() const { return combined(soft); }

    /// Noise may take an estimate out of range.
    Rgba combined(const Rgba& ownSoft) const {
        const Rgba sum = (sharp + ownSoft).max(0);
        return {sum[0], sum[1], sum[2], std::min(sum[3], 1.0F)};
    }
};

/// One number for soft light, or for the shade of a cut-out shadow.
inline float levelOf(const Rgba& soft) {
    return (soft * Rgba(luminanceOfRed, luminanceOfGreen, luminanceOfBlue, 1)).sum();
}

/// A filtered pixel depends on no row that is farther away.
inline constexpr int filterReach = 96;

/// Smooths the soft light of some whole rows, and writes `out`, which stands for the rows from `firstRow` of
/// them on.
///
/// It works on the light that arrives, before the albedo multiplies it, so textures stay sharp. That is split
/// into levels of detail by the edge-avoiding à-trous wavelet transform (Dammertz and others, 2010), which
/// mixes only pixels of like normal and albedo that lie in one plane. Each level's detail is then kept where
/// it stands out from its noise, as that of a shadow does.
void filterNoise(std::span<const TracedPixel> rows, int width, int firstRow, std::span<Rgba> out);

} // namespace epura
