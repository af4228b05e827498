#pragma once

#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Of faces for which the file states none.
inline const Vec3f plainColour(0.76F, 0.79F, 0.83F);

/// A material with less opacity is glass, and casts no shadow.
inline constexpr float clearestCaster = 0.9F;

/// By its opacity, or else by its name, since many files give their glass none.
bool isWindowGlass(const Material& material);

struct ShadedVertex {
    Vec3f position;                     ///< Relative to the middle of the model's bounds.
    Vec3f normal;                       ///< On the side from which its triangles run anticlockwise.
    std::array<std::uint8_t, 4> colour; ///< sRGB and opacity.

    bool operator==(const ShadedVertex&) const = default;
};

/// Triangles that are drawn alike.
struct Batch {
    Index firstTriangle = 0;
    Index triangleCount = 0;
    Index texturedMaterial = noIndex;
    bool seeThrough = false;
    bool textureMultiplies = false; ///< See Texture::multipliesColour.
};

struct PartRange {
    Index part, firstTriangle, triangleCount;
    Index run; ///< The mesh's run that these triangles are.
};

/// A mesh as a renderer wants it: in floats, with one normal and one colour for each vertex.
struct ShadedMesh {
    std::vector<ShadedVertex> vertices;
    std::vector<Triangle> triangles;
    std::vector<Batch> batches; ///< The opaque ones first.
    std::vector<PartRange> parts;
    std::vector<Vec2f> uvs{}; ///< One for each vertex, or none if no material has a texture.
};

/// Normals come from the file where it has them, else from its smoothing groups, else from the faces
/// that meet at less than the crease angle.
ShadedMesh shade(const Mesh& mesh, double creaseDegrees, Progress& progress);

/// For a first look, without welding: the file's own vertices, with no textures and no true normals.
ShadedMesh sketchOf(const Mesh& mesh);

} // namespace epura
