#pragma once

#include "core/model/mesh.hpp"
#include "core/still/materials/bitmap.hpp"
#include "core/still/materials/spot.hpp"

namespace epura {

/// A material, made ready for tracing.
class SceneMaterial {
public:
    SceneMaterial(const Material& material, const MaterialBitmaps& bitmaps);

    const Finish& finish() const { return finish_; }
    bool isGlass() const { return isGlass_; }
    bool emits() const { return !isGlass_ && finish_.emission.maxCoeff() > 0; }
    bool isTextured() const;

    /// Textures aside.
    bool looksLike(const SceneMaterial& other) const {
        return finish_ == other.finish_ && (colour_ == other.colour_).all() && opacity_ == other.opacity_ &&
               isGlass_ == other.isGlass_;
    }

    /// Gives a spot all but its place and normals. `painted` is the colour of its vertices, if they have one.
    void dress(Spot& spot, const std::optional<Rgb>& painted, const std::optional<Vec2f>& uv,
               bool clay) const;

    Rgb emissionAt(const std::optional<Vec2f>& uv) const;

private:
    Rgb colourAt(Rgb colour, const std::optional<Vec2f>& uv) const;

    Finish finish_;
    MaterialBitmaps bitmaps_;
    Rgb colour_;
    float opacity_;
    bool isGlass_, textureMultiplies_;
};

} // namespace epura
