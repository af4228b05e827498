#include "core/still/film/metering.hpp"

#include <algorithm>

namespace epura {
namespace {

/// In cd/m²: about starlight. No exposure makes less than this look lit.
constexpr float darkestMetered = 3e-4F;

/// A patch that shows no face counts as one of this albedo, and for less than one that shows the model.
constexpr float assumedAlbedo = 0.5F, backgroundWeight = 0.3F;

/// White is set by the light that this share of the picture does not exceed, so a window or a patch of sun
/// does not darken a room. Indoors the share is less, since light falls off so steeply from the windows.
constexpr float meteredOutdoors = 0.85F, meteredIndoors = 0.35F;

/// A white room would then have no tones left, so indoors white is at least this many times the room's
/// geometric mean.
constexpr float leastOverRoom = 2.3F;

/// A patch that is darker than this share of white counts as that dark in a geometric mean.
constexpr float darkestShare = 0.01F;

struct Weighted {
    float value, weight;
};

/// Of those that have any light.
float quantileOf(std::vector<Weighted> values, float share) {
    std::erase_if(values, [](const Weighted& each) { return !(each.value > 0); });
    std::sort(values.begin(), values.end(),
              [](const Weighted& a, const Weighted& b) { return a.value < b.value; });
    float left = 0;
    for (const Weighted& each : values)
        left += share * each.weight;
    for (const Weighted& each : values)
        if ((left -= each.weight) <= 0)
            return each.value;
    return 0;
}

float geometricMeanOf(const std::vector<Weighted>& values, float least) {
    float sum = 0, total = 0;
    for (const auto& [value, weight] : values) {
        sum += weight * std::log(std::max(value, least));
        total += weight;
    }
    return total > 0 ? std::exp(sum / total) : least;
}

} // namespace

Metering meter(std::span<const MeterReading> patches) {
    std::vector<Weighted> whites, luminances, ofModel, lamps;
    float modelShare = 0, enclosed = 0;
    for (const MeterReading& patch : patches) {
        modelShare += patch.modelShare;
        enclosed += patch.enclosedShare;
        const float weight = backgroundWeight + patch.modelShare;
        const float faceShare = patch.light.sum() > 0 ? patch.reflected.sum() / patch.light.sum() : 0;
        const float albedo = luminanceOf(patch.albedo) + (1 - faceShare) * assumedAlbedo;
        whites.push_back({luminanceOf(patch.light) / std::max(albedo, darkestShare), weight});
        luminances.push_back({luminanceOf(patch.light), 1});
        ofModel.push_back({luminanceOf(patch.light), patch.modelShare});
        lamps.push_back({luminanceOf(patch.emitted), 1});
    }
    const float indoors = enclosed / std::max(modelShare, darkestShare);
    float prevailing = quantileOf(whites, std::lerp(meteredOutdoors, meteredIndoors, indoors));
    if (prevailing == 0) // There are only lamps to see.
        prevailing = quantileOf(lamps, 1 - darkestShare);
    prevailing = std::max(prevailing, darkestMetered);

    const float darkest = darkestShare * prevailing;
    // Against the light, the sky is brighter than a white wall would be, and is to keep its colour.
    Metering metering{std::max({prevailing, indoors * leastOverRoom * geometricMeanOf(ofModel, darkest),
                                (1 - indoors) * quantileOf(luminances, meteredOutdoors)}),
                      geometricMeanOf(luminances, darkest)};
    // Brighter patches count for more, up to white, since the eye takes its white from them.
    Rgb reflected = Rgb::Zero(), albedo = Rgb::Zero();
    for (std::size_t i = 0; i < patches.size(); ++i) {
        const float weight = whites[i].weight / std::max(whites[i].value, metering.white);
        reflected += weight * patches[i].reflected;
        albedo += weight * whites[i].value * patches[i].albedo;
    }
    if ((albedo > 0).all() && reflected.sum() > 0)
        metering.illuminant = reflected / albedo / luminanceOf(reflected / albedo);
    return metering;
}

} // namespace epura
