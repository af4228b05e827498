#pragma once

#include "core/still/rgb.hpp"

#include <map>

namespace epura {

/// A decoded texture: RGBA bytes, the bottom row first. Whoever makes a scene keeps them alive.
struct Bitmap {
    int width = 0, height = 0;
    const std::uint8_t* pixels = nullptr; ///< Null if there is none.
};

/// The textures of a Material.
struct MaterialBitmaps {
    Bitmap colour{}, roughness{}, emission{};
};

/// By the materials' numbers.
using SceneBitmaps = std::map<Index, MaterialBitmaps>;

enum class Coding { Srgb, Linear };

/// From four bytes. Alpha is always linear.
Rgba decodedColour(const std::uint8_t* rgba, Coding coding);

/// Bilinear filtering, with the picture repeated.
Rgba texel(const Bitmap& bitmap, const Vec2f& uv, Coding coding);

} // namespace epura
