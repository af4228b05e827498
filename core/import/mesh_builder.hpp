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

    /// The parts that are placed from here until it is closed lie in an assembly. One that gets none is
    /// dropped.
    void openAssembly(const std::string& name);
    void closeAssembly() { open_.pop_back(); }

    /// Returns its number, for the parts that are copies of it.
    Index addDefinition(const std::string& name);

    /// Begins a new part, which the faces that follow belong to. They come with `transform` applied.
    Part& placePart(const std::string& name, Index definition, const Mat4& transform);

    // These hold for the faces that follow.

    /// For a format without copies, where a name that comes again continues its part. Empty for none.
    void usePart(const std::string& name);
    void useMaterial(Index material);
    void useColour(const std::array<std::uint8_t, 4>& colour, const std::string& name = {});

    /// States the unit by its length. A model in a unit that Epura lacks is converted to millimetres.
    void setUnit(double millimetres) { unitMillimetres_ = millimetres; }

    Mesh finish();

private:
    void addUv(const Vec2& uv);
    struct OpenAssembly {
        std::string name;
        Index number = noIndex; ///< Until it has a part.
    };

    std::filesystem::path path_;
    std::vector<OpenAssembly> open_; ///< From the top of the tree down.
    Run run_;
    std::size_t partBytes_ = 0;
    std::vector<bool> damaged_;
    std::vector<Index> uvOfVertex_;
    std::map<std::string, Index> partNumbers_;
    std::map<std::pair<std::array<std::uint8_t, 4>, std::string>, Index> colourNumbers_;
    std::optional<double> unitMillimetres_;
};

} // namespace epura
