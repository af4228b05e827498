#pragma once

#include "core/base/units.hpp"
#include "core/geometry/primitive.hpp"
#include "core/model/part_kind.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace epura {

/// A picture in a file beside the model, or inside the model's file.
struct Texture {
    std::filesystem::path path;
    std::string embedded; ///< The bytes of an image file; if empty, `path` holds them.
    Vec2f scale = Vec2f::Ones();
    Vec2f offset = Vec2f::Zero();
    bool multipliesColour = false; ///< As in glTF. Otherwise it covers the face's colour.
    bool ignoresAlpha = false;     ///< Otherwise the face's colour shows where the picture is clear.
};

/// How a material meets light, in the terms of glTF's metallic-roughness model. Only stills read it.
struct Finish {
    float roughness = 1; ///< From 0, a mirror, to 1.
    float metalness = 0;
    float gloss = 0; ///< What the clear surface of a non-metal reflects head on. At 0 it is matt.
    float refractiveIndex = 1.5F;
    bool isGlass = false;                ///< Whatever its opacity.
    bool isSolid = false;                ///< Its glass is a body that bends rays, and no thin pane.
    std::optional<Vec3f> mirrorColour{}; ///< sRGB: what a metal reflects, if not its own colour.
    Vec3f emission = Vec3f::Zero();      ///< Linear, in cd/m².

    bool operator==(const Finish&) const = default;
};

/// What uncoated glass in air reflects of light that meets it squarely, by Fresnel's equations.
constexpr float reflectanceHeadOn(float refractiveIndex) {
    const float amplitude = (refractiveIndex - 1) / (refractiveIndex + 1);
    return amplitude * amplitude;
}

struct Material {
    std::string name;
    std::optional<Vec3f> colour; ///< sRGB, from 0 to 1.
    float opacity = 1;
    std::optional<Texture> texture;
    Finish finish{};
    /// These multiply the finish: the first's green its roughness and blue its metalness, the second its
    /// emission. They lie on a face as `texture` does.
    std::optional<Texture> roughnessTexture{}, emissionTexture{};

    /// The one whose scale and offset place them all.
    const std::optional<Texture>& leadingTexture() const {
        if (texture)
            return texture;
        return roughnessTexture ? roughnessTexture : emissionTexture;
    }
};

/// A branch of the tree of parts.
struct Assembly {
    std::string name;
    Index parent = noIndex; ///< An earlier assembly; none at the top.
    std::string id{};       ///< As a part's.
};

/// What can be selected, hidden and moved as one: a placed copy of a definition.
struct Part {
    std::string name;       ///< Of its group, or else of its object. Copies share it.
    std::string object;     ///< The object that holds it; may be empty.
    Index parent = noIndex; ///< The assembly that holds it; none at the top.
    Index definition = noIndex;
    /// From its definition's coordinates to the model's. The mesh's positions have it applied already.
    Mat4 transform = Mat4::Identity();
    /// Its path through the tree, as "/Frame/Bolt#2", or else its GlobalId. No other part or assembly has
    /// it, as an id or as a name.
    std::string id{};
    /// Further names that choose it, such as those of a glTF mesh's primitives.
    std::vector<std::string> aliases{};
    PartKind kind = PartKind::Other; ///< As the file states it, until the building is recognised.
};

enum class Smoothing : std::uint8_t { Unstated, Off, Group };

/// Triangles and lines that share their attributes, up to the start of the next run.
struct Run {
    Index firstTriangle = 0;
    Index firstLine = 0;
    Index part = noIndex;
    Index material = noIndex;
    Smoothing smoothing = Smoothing::Unstated;
    Index smoothingGroup = 0;
};

/// One kind of flaw in a file, however often it occurs.
struct Warning {
    std::string message;
    std::size_t count = 1;
    std::optional<std::size_t> line{}; ///< Of the first case.
    bool geometryLeftOut = false;
};

inline constexpr Triangle noCorners{noIndex, noIndex, noIndex};

struct StatedBuilding;
struct Building;

/// A model as its file states it: a soup of triangles and lines, nothing welded or cleaned.
/// Every index is in range, and every position in use is finite.
struct Mesh {
    std::vector<Vec3> positions;
    std::vector<Triangle> triangles;
    /// For each triangle, whether it belongs to the same polygon as the one before it.
    std::vector<std::uint8_t> continuesFace;
    std::vector<Edge> lines;

    std::vector<Vec3f> normals; ///< Of any length; zero where the file's was not a number.
    std::vector<Vec2f> uvs;
    /// Empty, or one for each triangle, with noIndex where a corner has none.
    std::vector<Triangle> normalCorners, uvCorners;
    /// Empty, or one for each position: sRGB, negative where a position has none.
    std::vector<Vec3f> colours;

    /// The surfaces of the faces that the file states, each in the coordinates of its parts' definition.
    std::vector<Primitive> faces;
    /// Empty, or for each triangle its face. Every corner then has the true normal of that face.
    std::vector<Index> faceOf;

    std::vector<Run> runs; ///< In order, the first one starting at 0.
    std::vector<Part> parts;
    std::vector<Assembly> assemblies;
    std::vector<std::string> definitions; ///< The name of each, which no other has.
    std::vector<Material> materials;

    std::shared_ptr<const StatedBuilding> stated; ///< Null unless the file says that it holds a building.
    std::shared_ptr<const Building> building;     ///< Null until it is recognised as one.

    Unit units = Unit::Millimetre;
    UpAxis up = UpAxis::Y;
    bool unitsStated = false;
    bool upStated = false;
    std::vector<Warning> warnings;

    /// One past the last triangle of a run.
    Index endOfRun(std::size_t run) const {
        return run + 1 < runs.size() ? runs[run + 1].firstTriangle : countOf(triangles);
    }
};

/// Whether it keeps the promises that Mesh and its members make.
bool isWellFormed(const Mesh& mesh);

/// For each position, whether a triangle or a line uses it.
std::vector<std::uint8_t> positionsInUse(const Mesh& mesh);

/// Of the positions in use.
Box3 boundsOf(const Mesh& mesh);

double areaOf(const Mesh& mesh);

/// One without a name or a colour if the run has none.
const Material& materialOf(const Mesh& mesh, const Run& run);

bool hasTexturePoints(const Mesh& mesh, const Run& run);

} // namespace epura
