#include "core/still/materials/scene_material.hpp"

#include "core/base/srgb.hpp"
#include "core/display/shaded_mesh.hpp"

namespace epura {
namespace {

constexpr float clayColour = 0.8F;

/// A darker face is poché, which stays black in clay.
constexpr float darkestClay = 0.02F;

/// Of its file's colour, glass keeps at most this share in its tint. Modellers colour glass strongly so that
/// it shows in a viewport, and a room behind such a pane would be lit blue.
constexpr float strongestTint = 0.5F;

Rgb linearColourOf(const Material& material) {
    const std::optional<Vec3f>& colour =
        material.finish.mirrorColour ? material.finish.mirrorColour : material.colour;
    if (!colour)
        return Rgb::Constant(clayColour);
    return colour->unaryExpr([](float coded) { return linearFromSrgb(coded); });
}

} // namespace

SceneMaterial::SceneMaterial(const Material& material, const MaterialBitmaps& bitmaps)
    : finish_(material.finish), bitmaps_(bitmaps), colour_(linearColourOf(material)),
      opacity_(material.opacity), isGlass_(material.finish.isGlass || isWindowGlass(material)),
      textureMultiplies_(material.texture && material.texture->multipliesColour) {}

bool SceneMaterial::isTextured() const {
    return bitmaps_.colour.pixels != nullptr || bitmaps_.roughness.pixels != nullptr ||
           bitmaps_.emission.pixels != nullptr;
}

Rgb SceneMaterial::colourAt(Rgb colour, const std::optional<Vec2f>& uv) const {
    if (!uv || bitmaps_.colour.pixels == nullptr)
        return colour;
    const Rgba picture = texel(bitmaps_.colour, *uv, Coding::Srgb);
    const Rgb shown = textureMultiplies_ ? Rgb(colour * picture.head<3>()) : Rgb(picture.head<3>());
    return colour + picture[3] * (shown - colour);
}

Rgb SceneMaterial::emissionAt(const std::optional<Vec2f>& uv) const {
    if (!uv || bitmaps_.emission.pixels == nullptr)
        return finish_.emission;
    return finish_.emission.array() * texel(bitmaps_.emission, *uv, Coding::Srgb).head<3>();
}

void SceneMaterial::dress(Spot& spot, const std::optional<Rgb>& painted, const std::optional<Vec2f>& uv,
                          bool clay) const {
    spot.colour = painted.value_or(colour_);
    if (isGlass_) {
        // A pane has two faces, and each takes the square root of its tint.
        const float strength = finish_.isGlass && opacity_ >= clearestCaster ? 1 : strongestTint * opacity_;
        spot.colour = clay ? Rgb::Ones() : Rgb((1 + strength * (colourAt(spot.colour, uv) - 1)).sqrt());
        return;
    }
    spot.emission = emissionAt(uv);
    if (clay) {
        if (spot.colour.maxCoeff() > darkestClay)
            spot.colour.setConstant(clayColour);
        return;
    }
    spot.colour = colourAt(spot.colour, uv);
    spot.roughness = finish_.roughness;
    spot.metalness = finish_.metalness;
    spot.gloss = finish_.gloss;
    if (uv && bitmaps_.roughness.pixels != nullptr) {
        const Rgba picture = texel(bitmaps_.roughness, *uv, Coding::Linear);
        spot.roughness *= picture[1];
        spot.metalness *= picture[2];
    }
}

} // namespace epura
