#include "core/import/gltf/gltf_materials.hpp"

#include "core/base/srgb.hpp"
#include "core/base/text.hpp"
#include "core/import/named_files.hpp"

namespace epura {
namespace {

struct BaseColour {
    std::vector<double> factor; ///< RGBA.
    int texture, uvSet;
    tinygltf::Value transform;
};

/// The older specular-glossiness model calls it the diffuse colour.
BaseColour baseColourOf(const tinygltf::Material& material) {
    const auto& older = extensionOf(material.extensions, "KHR_materials_pbrSpecularGlossiness");
    if (older.IsObject()) {
        const tinygltf::Value& texture = memberOf(older, "diffuseTexture");
        return {numbersIn(older, "diffuseFactor"), wholeIn(texture, "index"), wholeIn(texture, "texCoord", 0),
                memberOf(memberOf(texture, "extensions"), "KHR_texture_transform")};
    }
    // Without a picture of its colour, another of its pictures says how they all lie.
    const tinygltf::PbrMetallicRoughness& pbr = material.pbrMetallicRoughness;
    const tinygltf::TextureInfo* placed = &pbr.baseColorTexture;
    for (const tinygltf::TextureInfo* other : {&pbr.metallicRoughnessTexture, &material.emissiveTexture})
        placed = placed->index < 0 ? other : placed;
    return {pbr.baseColorFactor, pbr.baseColorTexture.index, placed->texCoord,
            extensionOf(placed->extensions, "KHR_texture_transform")};
}

float factorIn(const tinygltf::Value& extension, const char* name, double byDefault,
               const Interval& range = {}) {
    const tinygltf::Value& value = memberOf(extension, name);
    return static_cast<float>(
        std::clamp(value.IsNumber() ? value.GetNumberAsDouble() : byDefault, range.from, range.to));
}

Finish finishOfGltf(const tinygltf::Material& material) {
    constexpr Interval refractiveIndices{1, 4};
    constexpr Interval strengths{0, 1e9};
    const auto extension = [&](const char* name) -> const tinygltf::Value& {
        return extensionOf(material.extensions, name);
    };
    const auto share = [](double value) { return static_cast<float>(std::clamp(value, 0.0, 1.0)); };
    Finish finish;
    if (extension("KHR_materials_unlit").IsObject())
        return finish;
    if (const tinygltf::Value& older = extension("KHR_materials_pbrSpecularGlossiness"); older.IsObject()) {
        finish.roughness = 1 - factorIn(older, "glossinessFactor", 1);
    } else {
        finish.roughness = share(material.pbrMetallicRoughness.roughnessFactor);
        finish.metalness = share(material.pbrMetallicRoughness.metallicFactor);
    }
    finish.refractiveIndex = factorIn(extension("KHR_materials_ior"), "ior", 1.5, refractiveIndices);
    finish.gloss = reflectanceHeadOn(finish.refractiveIndex) *
                   factorIn(extension("KHR_materials_specular"), "specularFactor", 1);
    finish.isGlass = factorIn(extension("KHR_materials_transmission"), "transmissionFactor", 0) >= 0.5F;
    finish.isSolid = finish.isGlass && factorIn(extension("KHR_materials_volume"), "thicknessFactor", 0) > 0;
    if (material.emissiveFactor.size() == 3)
        finish.emission =
            Vec3(material.emissiveFactor.data()).unaryExpr(share) *
            factorIn(extension("KHR_materials_emissive_strength"), "emissiveStrength", 1, strengths);
    return finish;
}

/// KHR_texture_transform scales, then turns, then shifts. It turns anticlockwise as seen, and v runs down.
Eigen::Affine2d textureTransformOf(const tinygltf::Value& transform) {
    std::vector<double> offset = numbersIn(transform, "offset");
    std::vector<double> scale = numbersIn(transform, "scale");
    offset.resize(2, 0);
    scale.resize(2, 1);
    return Eigen::Translation2d(offset[0], offset[1]) *
           Eigen::Rotation2Dd(-memberOf(transform, "rotation").GetNumberAsDouble()) *
           Eigen::Scaling(scale[0], scale[1]);
}

} // namespace

const GltfLook& GltfMaterials::lookOf(int material) {
    const auto [look, isNew] = looks_.try_emplace(material);
    if (isNew && material >= 0)
        look->second = add(file_.at(file_.model().materials, material, "material"));
    return look->second;
}

GltfLook GltfMaterials::add(const tinygltf::Material& source) {
    BaseColour base = baseColourOf(source);
    base.factor.resize(4, 1);
    GltfLook look{countOf(builder_.mesh.materials), Vec3(base.factor.data()),
                  wholeIn(base.transform, "texCoord", base.uvSet)};
    look.uvFromAttribute = look.uvFromAttribute * textureTransformOf(base.transform);

    Material material{toUtf8(source.name),
                      srgbOfGltfColour(look.factor).cast<float>(),
                      1,
                      textureOf(base.texture),
                      finishOfGltf(source),
                      textureOf(source.pbrMetallicRoughness.metallicRoughnessTexture.index),
                      textureOf(source.emissiveTexture.index)};
    // Nobody models what cannot be seen, so a clear material is taken for a slip of its exporter.
    if (source.alphaMode == "BLEND" && base.factor[3] > 0)
        material.opacity = static_cast<float>(std::min(base.factor[3], 1.0));
    if (material.texture) {
        material.texture->multipliesColour = true;
        material.texture->ignoresAlpha = source.alphaMode == "OPAQUE";
    }
    builder_.mesh.materials.push_back(std::move(material));
    return look;
}

std::optional<Texture> GltfMaterials::textureOf(int number) {
    if (number < 0)
        return std::nullopt;
    const tinygltf::Texture& texture = file_.at(file_.model().textures, number, "texture");
    const int source = texture.source >= 0
                           ? texture.source
                           : wholeIn(extensionOf(texture.extensions, "EXT_texture_webp"), "source");
    if (source < 0) {
        builder_.flaws.add(Flaw::UnreadTexture, 0,
                           texture.extensions.empty() ? "it has no image"
                                                      : texture.extensions.begin()->first);
        return std::nullopt;
    }
    const GltfFile::Image& image = file_.image(source);
    const std::string name = "image " + std::to_string(source);
    if (image.bufferView >= 0)
        return Texture{name, std::string(accessors_.bytesOfView(image.bufferView))};
    if (std::optional<std::string> bytes = bytesOfDataUri(image.uri))
        return Texture{name, std::move(*bytes)};
    if (const auto found = findNamedFile(file_.path().parent_path(), image.uri))
        return Texture{*found, {}};
    builder_.flaws.add(Flaw::MissingTexture, 0, image.uri);
    return std::nullopt;
}

Vec3 srgbOfGltfColour(const Vec3& linear) {
    return linear.unaryExpr(
        [](double share) { return srgbFromLinear(share > 0 ? std::min(share, 1.0) : 0); });
}

} // namespace epura
