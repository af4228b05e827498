#include "core/drawing/building/site.hpp"

#include "core/model/part_layout.hpp"
#include "core/projection/camera.hpp"
#include "core/section/mesh_clip.hpp"

namespace epura {
namespace {

/// Terrain covers at least this share of the building's footprint, and is no higher than this share of its
/// own width, as a wood is.
constexpr double leastTerrainCover = 0.3;
constexpr double steepestTerrain = 0.5;

/// The site is kept for this share of the building's width on every side, and for at least so many metres.
constexpr double siteMarginShare = 0.1;
constexpr double leastSiteMargin = 1.5;

/// The top and the underside of a solid cover the same ground, to within this share.
constexpr double sameCover = 1e-3;

/// Cropping opens the sides of a solid terrain, and its underside would show as a second ground. Either way
/// of winding may be the top, so it is the lower of the two that goes.
Mesh withoutUndersides(const Mesh& mesh, const std::vector<std::uint8_t>& terrain) {
    const PlanFrame& frame = mesh.building->frame;
    const auto coverOf = [&](Index triangle) {
        const auto [a, b, c] = mesh.triangles[triangle];
        return frame.heightOf(areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]));
    };
    struct Side {
        double cover = 0, volume = 0;
    };
    std::vector<std::array<Side, 2>> sides(terrain.size()); // Of each part: facing up, and facing down.
    for (Index i = 0; i < mesh.triangles.size(); ++i) {
        Side& side = sides[slotOf(mesh, runOf(mesh, i))][coverOf(i) > 0 ? 0 : 1];
        side.cover += std::abs(coverOf(i));
        side.volume += std::abs(coverOf(i)) * frame.heightOf(mesh.positions[mesh.triangles[i][0]]);
    }
    Mesh topped = withoutFaces(mesh);
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const std::size_t slot = slotOf(mesh, mesh.runs[run]);
        const auto [up, down] = sides[slot];
        const bool isSolid = terrain[slot] != 0 && std::abs(up.cover - down.cover) < sameCover * up.cover;
        const double underside = up.volume * down.cover > down.volume * up.cover ? -1 : 1;
        beginRun(topped, mesh.runs[run]);
        for (Index i = mesh.runs[run].firstTriangle; i < mesh.endOfRun(run); ++i)
            if (!isSolid || underside * coverOf(i) <= 0)
                copyTriangle(mesh, i, topped);
        topped.lines.insert(topped.lines.end(), mesh.lines.begin() + mesh.runs[run].firstLine,
                            mesh.lines.begin() + endOfLines(mesh, run));
    }
    return topped;
}

} // namespace

std::vector<std::uint8_t> terrainParts(const Mesh& mesh) {
    const PlanFrame& frame = mesh.building->frame;
    std::vector<double> covers(mesh.parts.size() + 1, 0);
    std::vector<Box3> boxes(covers.size());
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const Index part = mesh.runs[run].part;
        for (Index i = mesh.runs[run].firstTriangle;
             kindOf(mesh, part) == PartKind::Site && i < mesh.endOfRun(run); ++i) {
            const auto [a, b, c] = mesh.triangles[i];
            covers[part] += std::abs(frame.heightOf(
                                areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]))) /
                            2;
            boxes[part].extend(mesh.positions[a]).extend(mesh.positions[b]).extend(mesh.positions[c]);
        }
    }
    const double footprint = std::abs(frame.planOf(mesh.building->bounds.sizes()).prod());
    std::vector<std::uint8_t> terrain(covers.size(), 0);
    for (std::size_t part = 0; part < covers.size(); ++part)
        if (const Vec3 size = boxes[part].sizes(); covers[part] > leastTerrainCover * footprint)
            terrain[part] = frame.heightOf(size) < steepestTerrain * frame.planOf(size).cwiseAbs().maxCoeff();
    return terrain;
}

std::shared_ptr<const Mesh> withSiteCropped(const std::shared_ptr<const Mesh>& mesh,
                                            const BoundingHull& own) {
    const Building& building = *mesh->building;
    const double margin =
        std::max(leastSiteMargin * building.metre,
                 siteMarginShare * building.frame.planOf(own.bounds().sizes()).cwiseAbs().maxCoeff());
    const Eigen::Matrix3d axes = standingAxes(building.frame.up, building.turn);
    const std::vector<std::uint8_t> terrain = terrainParts(*mesh);
    std::shared_ptr<const Mesh> cropped = mesh;
    for (const Vec3& outwards :
         {Vec3(axes.col(0)), Vec3(-axes.col(0)), Vec3(axes.col(2)), Vec3(-axes.col(2))}) {
        double limit = -HUGE_VAL;
        for (const Vec3& point : own.points())
            limit = std::max(limit, outwards.dot(point) + margin);
        // Half a tree is worse than none, so only the terrain is cut.
        std::vector<std::uint8_t> kept(terrain.size(), 1);
        bool reachesOut = false;
        for (std::size_t run = 0; run < cropped->runs.size(); ++run) {
            const std::size_t slot = slotOf(*cropped, cropped->runs[run]);
            for (Index i = cropped->runs[run].firstTriangle; i < cropped->endOfRun(run); ++i) {
                for (const Index corner : cropped->triangles[i]) {
                    if (outwards.dot(cropped->positions[corner]) > limit) {
                        reachesOut = true;
                        kept[slot] = terrain[slot];
                    }
                }
            }
        }
        if (reachesOut)
            cropped = std::make_shared<Mesh>(clipMesh(onlyParts(*cropped, kept),
                                                      {outwards, limit, own.bounds().center()}, 0,
                                                      PartSet(*mesh, {}))
                                                 .mesh);
    }
    return cropped == mesh ? mesh : std::make_shared<Mesh>(withoutUndersides(*cropped, terrain));
}

} // namespace epura
