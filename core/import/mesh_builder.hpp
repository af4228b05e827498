#pragma once

#include "core/import/flaws.hpp"

#include <span>

namespace epura {

/// Fills a mesh for the readers of formats other than OBJ, and leaves out, counted, what is damaged.
/// Normals and texture points belong to vertices. Polygons become fans.
class MeshBuilder {
public:
    explicit MeshBuilder(std::filesystem::path path) : path_(std::move(path)) {}

    Mesh mesh;
    Flaws flaws;
    std::size_t line = 0; ///< Of a text format, for the flaws.

    /// Returns its number, which it keeps even if it is damaged.
    Index addVertex(const Vec3& position);

    // These add to the last vertex.
    void setNormal(const Vec3& normal);
    void setUv(const Vec2& uv);
    void setColour(const Vec3& colour);

    /// Two corners make a line. Returns whether it was kept.
    bool addFace(std::span<const Index> corners);

    /// Gives the last face's corners texture points of their own.
    void setFaceUvs(std::span<const Vec2> uvs);

    // These hold for the faces that follow.
    void usePart(const std::string& name);
    void useMaterial(Index material);
    void useColour(const std::array<std::uint8_t, 4>& colour, const std::string& name = {});

    /// States the unit by its length. A model in a unit that Epura lacks is converted to millimetres.
    void setUnit(double millimetres) { unitMillimetres_ = millimetres; }

    Mesh finish();

private:
    std::filesystem::path path_;
    Run run_;
    std::vector<bool> damaged_;
    std::vector<Index> uvOfVertex_;
    std::map<std::string, Index> partNumbers_;
    std::map<std::pair<std::array<std::uint8_t, 4>, std::string>, Index> colourNumbers_;
    std::optional<double> unitMillimetres_;
};

} // namespace epura
