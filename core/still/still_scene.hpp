#pragma once

#include "core/display/shaded_mesh.hpp"
#include "core/model/ray_caster.hpp"
#include "core/section/model_geometry.hpp"
#include "core/still/materials/scene_material.hpp"

namespace epura {

/// A model's faces and materials, as rays meet them. It knows no light and no camera, so it serves any
/// number of pictures. Coordinates are relative to `origin()`, and rays have unit directions. Threads may
/// share one.
class StillScene {
public:
    StillScene(const ModelGeometry& geometry, std::shared_ptr<const ShadedMesh> shaded,
               const SceneBitmaps& bitmaps);

    const Vec3& origin() const { return origin_; }
    float size() const { return size_; }
    const Eigen::AlignedBox3f& bounds() const { return bounds_; }

    /// How far along a ray two faces may lie apart, at this cosine to their normal, and still be flush.
    float flushDistance(float distance, float cosine) const;

    /// The point from which rays go on after `ray` has met a face at `place`, `distance` along it.
    Vec3f shortOf(const Vec3f& place, const Ray& ray, float distance, const Vec3f& faceNormal) const;

    /// Of faces that are flush, it meets one whose front it sees, then a lamp, and then the first in the
    /// file.
    std::optional<Hit> firstOpaque(const Ray& ray) const;

    struct Meeting {
        std::optional<Hit> opaque;
        bool hasGlassBefore = false;
    };

    /// The same, and quicker where there is glass. Unless `isExact`, any of several flush faces that show
    /// their front may win.
    Meeting meet(const Ray& ray, bool isExact) const;

    std::optional<Hit> firstGlass(const Ray& ray) const;
    bool hasGlass() const { return !glass_.triangles.empty(); }
    bool isBlocked(const Ray& ray) const;

    /// The share of light that the glass along a ray lets through.
    Rgb throughGlass(Ray ray, bool clay) const;

    Spot spotAt(const Hit& hit, const Ray& ray, bool clay) const;
    GlassSpot glassAt(const Hit& hit, const Ray& ray, bool clay) const;

    /// The way from a hit's facet out to the smooth surface that its normals describe (Hanika, 2021).
    Vec3f bulgeAt(const Hit& hit, const Vec3f& normal) const;

    /// The share of light that its opaque faces reflect, roughly, as a mean over their area.
    float lightness() const;

    /// The triangles that emit light.
    const std::vector<Index>& lamps() const { return lamps_; }
    std::array<Vec3f, 3> cornersOf(Index triangle) const;
    const SceneMaterial& materialOf(Index triangle) const { return materials_[runOf(triangle).material]; }
    Rgb emissionAt(const Hit& hit) const;

private:
    struct RunLook {
        Index material; ///< Of `materials_`.
        bool isMapped;  ///< Whether it has textures, and texture points for them.
    };

    /// Some of the triangles, with a tree of their own.
    struct Subset {
        std::vector<Index> triangles;
        std::optional<RayCaster> caster;

        std::optional<Hit> first(const Ray& ray) const;
    };

    void readMaterials(const Mesh& mesh, const SceneBitmaps& bitmaps);
    void buildTrees();
    const RunLook& runOf(Index triangle) const { return runs_[runOfTriangle_[triangle]]; }
    bool missesBounds(const Ray& ray) const;
    Hit bestAmongFlush(const Subset& subset, const Ray& ray, const Hit& nearest) const;
    std::optional<Vec2f> uvAt(const Hit& hit) const;

    std::shared_ptr<const ShadedMesh> mesh_;
    Vec3 origin_;
    float size_, flush_;
    Eigen::AlignedBox3f bounds_;
    bool isPainted_;
    bool looksDiffer_ = false; ///< Whether it can matter which of two flush faces a ray meets.
    std::vector<SceneMaterial> materials_;
    std::vector<RunLook> runs_;
    std::vector<Index> runOfTriangle_, lamps_;
    std::vector<Vec3f> faceNormals_; ///< Of unit length, or zero where a sliver's area rounds away.
    Subset opaque_, glass_;
    std::optional<RayCaster> all_; ///< Only if there is glass.
};

} // namespace epura
