#include "core/import/obj/mtl_finish.hpp"

#include <algorithm>

namespace epura {
namespace {

/// Ns of a perfect mirror. Blender writes Ns as this times (1 - roughness)², and Ks as its specular level.
constexpr float mirrorShininess = 1000;
constexpr float glossOfFullSpecular = 0.08F;

/// A reflecting material with a darker Kd is a mirror in the old manner, whose colour is its Ks.
constexpr float darkDiffuse = 0.2F;

/// Exporters write Ni 1 for a material that has none.
constexpr float leastStatedIndex = 1.01F;
constexpr float mostStatedIndex = 4;

} // namespace

Finish finishOf(const MtlFinish& stated, const Material& material) {
    const auto isModel = [&](std::initializer_list<float> models) {
        return std::find(models.begin(), models.end(), stated.illumination) != models.end();
    };
    const float specular = stated.specular && !isModel({0, 1}) ? stated.specular->maxCoeff() : 0;
    const bool reflects = isModel({3, 5, 8}) && specular > 0;
    const float shininess = stated.shininess.value_or(reflects ? mirrorShininess : 0);

    Finish finish;
    finish.roughness =
        stated.roughness.value_or(1 - std::sqrt(std::clamp(shininess / mirrorShininess, 0.0F, 1.0F)));
    finish.metalness = stated.metalness.value_or(reflects ? 1 : 0);
    if (stated.refractiveIndex > leastStatedIndex)
        finish.refractiveIndex = std::min(*stated.refractiveIndex, mostStatedIndex);
    if (stated.roughness && !stated.specular)
        finish.gloss = reflectanceHeadOn(finish.refractiveIndex);
    else if (finish.roughness < 1)
        finish.gloss = glossOfFullSpecular * specular;
    if (reflects && !material.texture && material.colour.value_or(Vec3f::Zero()).maxCoeff() < darkDiffuse)
        finish.mirrorColour = stated.specular;
    finish.isGlass = finish.isSolid = isModel({6, 7});
    finish.emission = stated.emission.value_or(Vec3f::Constant(material.emissionTexture ? 1 : 0));
    return finish;
}

} // namespace epura
