#include "core/drawing/face_regions.hpp"

#include "core/display/shaded_mesh.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/facing.hpp"

#include <map>

namespace epura {
namespace {

using Polygon = std::vector<Vec3>;

/// In page millimetres, and their squares: a corner that two faces share lies on their side, to within this.
constexpr double sharedSide = 1e-9;

/// In page millimetres: a thinner ring is left by Clipper's grid, and is nothing that shows.
constexpr double hairline = 1e-5;

/// The sine under which the sun runs along a face, and leaves it in shade.
constexpr double grazingSun = 1e-6;

/// In ε: a shorter side, which clipping leaves, has no direction to give a wall.
constexpr double shortestBeamSide = 1e-3;

/// Joins neighbours first, so that no step has many sides to sweep.
Region unionOf(std::vector<Region> pieces, const RegionAlgebra& algebra) {
    for (std::size_t group = 32; pieces.size() > 1; group = 4) {
        pieces = parallelCollect<Region>(pieces.size(), group, [&](Index begin, Index end, auto& joined) {
            Region rings;
            for (Index i = begin; i < end; ++i)
                append(rings, pieces[i]);
            joined.push_back(algebra.united(rings));
        });
    }
    return pieces.empty() ? Region() : algebra.united(pieces[0]);
}

/// Morphological closing and opening. Closes the hairlines that rounding leaves between pieces, and drops
/// those that it makes.
Region welded(std::vector<Region> pieces, const RegionAlgebra& algebra, double tolerance) {
    Region region = unionOf(std::move(pieces), algebra);
    for (const double step : {-0.05, 1.05, -1.0})
        region = algebra.grown(region, step * tolerance);
    std::erase_if(region, [&](const Ring& ring) { return thicknessOf({ring}) < tolerance; });
    return region;
}

/// The separating axis test: whether a side of one convex ring has all of another outside it. Both run
/// forwards.
bool separates(const Ring& one, const Ring& other) {
    for (std::size_t i = 0; i < one.size(); ++i) {
        const Vec2 side = one[(i + 1) % one.size()] - one[i];
        if (!side.isZero(sharedSide) && std::all_of(other.begin(), other.end(), [&](const Vec2& point) {
                return cross(side, point - one[i]) <= sharedSide;
            }))
            return true;
    }
    return false;
}

struct PaintedFace {
    Polygon corners; ///< Within the view volume.
    Ring ring;       ///< The same on the page.
    Vec4 plane;      ///< The distance from it, on the viewer's side.
    Index triangle;  ///< noIndex for the ground.
};

PaintedFace faceOf(std::span<const Vec3> corners, Index triangle, const ViewVolume& volume) {
    Vec3 normal = areaNormal(corners[0], corners[1], corners[2]).normalized();
    normal *= normal.dot(volume.toViewer(corners[0])) < 0 ? -1 : 1;
    PaintedFace face{
        volume.clip(corners), {}, {normal.x(), normal.y(), normal.z(), -normal.dot(corners[0])}, triangle};
    face.ring = forwards(volume.onPage(face.corners));
    return face;
}

std::vector<PaintedFace> facesOf(const PreparedMesh& mesh, const ViewVolume& volume) {
    const std::vector<Facing> facings = findFacings(mesh, volume);
    return parallelCollect<PaintedFace>(facings.size(), 4096, [&](Index begin, Index end, auto& faces) {
        for (Index triangle = begin; triangle < end; ++triangle)
            if (occludes(facings[triangle]))
                if (PaintedFace face = faceOf(mesh.surface.cornersOf(triangle), triangle, volume);
                    areaOf(face.ring) > 0)
                    faces.push_back(std::move(face));
    });
}

const Material& materialOf(const ModelGeometry& geometry, Index triangle) {
    static const Material none;
    const Index number = runOf(*geometry.mesh, geometry.prepared->surface.polygons[triangle]).material;
    return number == noIndex ? none : geometry.mesh->materials[number];
}

/// Takes rings from a region, the largest first, so that a face that is wholly covered is soon done with.
Region without(Region region, Region rings, const RegionAlgebra& algebra) {
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t i = 0; i < rings.size(); ++i)
        order.emplace_back(-areaOf(rings[i]), i);
    std::sort(order.begin(), order.end());
    for (std::size_t next = 0, count = 6; next < order.size() && !region.empty();
         count = std::min<std::size_t>(2 * count, 256)) {
        const Box2 left = boundsOf(region);
        Region batch;
        for (; next < order.size() && batch.size() < count; ++next)
            if (Ring& ring = rings[order[next].second]; boundsOf(ring).intersects(left))
                batch.push_back(std::move(ring));
        region = algebra.without(region, batch);
        std::erase_if(region, [](const Ring& ring) { return thicknessOf({ring}) < hairline; });
    }
    return region;
}

/// What hides each face from the viewer.
class Viewer {
public:
    Viewer(const std::vector<PaintedFace>& faces, const ViewVolume& volume, double epsilon)
        : faces_(faces), volume_(volume), epsilon_(epsilon), grid_(boxesOf(faces)) {}

    /// Of faces in one plane, the first hides the others.
    Region coversOf(const PaintedFace& face) const {
        Region covers;
        for (const Index number : grid_.meeting(boundsOf(face.ring))) {
            const PaintedFace& other = faces_[number];
            Interval heights{HUGE_VAL, -HUGE_VAL};
            for (const Vec3& corner : other.corners)
                heights = {std::min(heights.from, valueAt(face.plane, corner)),
                           std::max(heights.to, valueAt(face.plane, corner))};
            const bool flush = heights.from >= -epsilon_ && heights.to <= epsilon_;
            if ((flush ? other.triangle >= face.triangle : heights.to <= epsilon_) ||
                separates(face.ring, other.ring) || separates(other.ring, face.ring))
                continue;
            covers.push_back(heights.from >= -epsilon_
                                 ? other.ring
                                 : forwards(volume_.onPage(clipPolygon(other.corners, face.plane))));
        }
        return covers;
    }

private:
    static std::vector<Box2> boxesOf(const std::vector<PaintedFace>& faces) {
        std::vector<Box2> boxes;
        boxes.reserve(faces.size());
        for (const PaintedFace& face : faces)
            boxes.push_back(face.triangle == noIndex ? Box2() : boundsOf(face.ring));
        return boxes;
    }

    const std::vector<PaintedFace>& faces_;
    const ViewVolume& volume_;
    double epsilon_;
    BoxGrid grid_;
};

/// What hides each face from the sun. Glass hides nothing.
class Casters {
public:
    Casters(const ModelGeometry& geometry, const ViewVolume& volume, const Vec3& toSun)
        : surface_(geometry.prepared->surface), volume_(volume), sun_(toSun, 0, Vec3::Zero()),
          grid_(boxesOf(geometry)) {}

    Region shadowsOn(const PaintedFace& face) const {
        const double rise = face.plane.head<3>().dot(sun_.normal);
        if (rise < grazingSun)
            return {face.ring};
        const std::vector<Vec4> walls = wallsOfBeam(face);
        Region shadows;
        for (const Index triangle : grid_.meeting(boxOf(face.corners))) {
            const std::array<Vec3, 3> corners = surface_.cornersOf(triangle);
            if (std::all_of(corners.begin(), corners.end(), [&](const Vec3& corner) {
                    return valueAt(face.plane, corner) <= surface_.epsilon;
                }))
                continue;
            Polygon caster(corners.begin(), corners.end());
            for (const Vec4& wall : walls)
                caster = clipPolygon(caster, wall);
            for (Vec3& corner : caster)
                corner -= valueAt(face.plane, corner) / rise * sun_.normal;
            if (caster.size() > 2)
                shadows.push_back(forwards(volume_.onPage(caster)));
        }
        return shadows;
    }

private:
    /// Of the light that falls on a face.
    std::vector<Vec4> wallsOfBeam(const PaintedFace& face) const {
        const double way = areaOf(flat(face.corners)) > 0 ? 1 : -1;
        std::vector<Vec4> walls;
        for (std::size_t i = 0; i < face.corners.size(); ++i) {
            const Vec3 side = face.corners[(i + 1) % face.corners.size()] - face.corners[i];
            const Vec3 inwards = way * sun_.normal.cross(side);
            if (side.norm() > shortestBeamSide * surface_.epsilon)
                walls.emplace_back(inwards.x(), inwards.y(), inwards.z(), -inwards.dot(face.corners[i]));
        }
        walls.push_back(face.plane);
        return walls;
    }

    Ring flat(std::span<const Vec3> corners) const {
        Ring ring;
        for (const Vec3& corner : corners)
            ring.push_back(sun_.flat(corner));
        return ring;
    }

    Box2 boxOf(std::span<const Vec3> corners) const { return boundsOf(flat(corners)); }

    std::vector<Box2> boxesOf(const ModelGeometry& geometry) const {
        std::vector<Box2> boxes(surface_.triangles.size());
        parallelFor(boxes.size(), [&](Index triangle) {
            if (materialOf(geometry, triangle).opacity >= clearestCaster)
                boxes[triangle] = boxOf(surface_.cornersOf(triangle));
        });
        return boxes;
    }

    const Surface& surface_;
    const ViewVolume& volume_;
    PlaneFrame sun_;
    BoxGrid grid_;
};

/// In tiles, so that none has all of the model over it.
void addGround(const ModelGeometry& geometry, const Daylight& daylight, const ViewVolume& volume,
               std::vector<PaintedFace>& faces) {
    const BoundingHull& hull = geometry.prepared->hull;
    Box3 box = hull.bounds();
    for (const Vec3& tip : daylight.shadowsOf(hull.points(), longestShadow * hull.size()))
        box.extend(tip);
    const int up = daylight.upAxis;
    box.min()[up] = daylight.ground.value();
    box.translate(-geometry.prepared->surface.origin);
    constexpr int tiles = 8;
    const auto corner = [&](int column, int row) {
        Vec3 point = box.min();
        point[0] += box.sizes()[0] * column / tiles;
        point[3 - up] += box.sizes()[3 - up] * row / tiles;
        return point;
    };
    for (int tile = 0; tile < tiles * tiles && volume.toViewer(box.min())[up] > tolerance::direction;
         ++tile) {
        const int column = tile % tiles;
        const int row = tile / tiles;
        const std::array corners{corner(column, row), corner(column + 1, row), corner(column + 1, row + 1),
                                 corner(column, row + 1)};
        if (PaintedFace face = faceOf(corners, noIndex, volume); areaOf(face.ring) > 0)
            faces.push_back(std::move(face));
    }
}

Colour colourOf(const ModelGeometry& geometry, const PaintedFace& face, const Vec3& toLight, FaceFill fill) {
    const Material& material = materialOf(geometry, face.triangle);
    // In steps, so that the facets of a curved surface join into bands.
    const double lit =
        fill == FaceFill::Shaded ? std::round(12 * std::max(face.plane.head<3>().dot(toLight), 0.0)) / 12 : 1;
    const Vec3 colour =
        mix<Vec3>(Vec3::Ones(), material.colour.value_or(Vec3f::Constant(0.98F)).cast<double>(),
                  std::max(material.opacity, 0.3F)) *
        (0.76 + 0.24 * std::sqrt(lit));
    const auto byte = [&](int i) {
        return static_cast<std::uint8_t>(std::lround(255 * std::clamp(colour[i], 0.0, 1.0)));
    };
    return {byte(0), byte(1), byte(2)};
}

/// The sun, or else a light over the viewer's left shoulder.
Vec3 lightOf(const ViewVolume& volume, const std::optional<Daylight>& daylight) {
    const auto gradient = [&](int row) -> Vec3 {
        return volume.pageFromSurface.block<1, 3>(row, 0).normalized();
    };
    return daylight
               ? daylight->toSun
               : (0.7 * volume.toViewer(Vec3::Zero()).normalized() - 0.35 * gradient(0) - 0.65 * gradient(1))
                     .normalized();
}

} // namespace

FaceRegions findFaceRegions(const ModelGeometry& geometry, const ViewVolume& volume, FaceFill fill,
                            const std::optional<Daylight>& daylight, Progress& progress) {
    std::vector<PaintedFace> faces = facesOf(*geometry.prepared, volume);
    if (daylight && daylight->ground)
        addGround(geometry, *daylight, volume, faces);
    progress.begin(Phase::Filling, faces.size());
    const RegionAlgebra algebra(Box2(Vec2::Zero(), volume.pageSize));
    const Viewer viewer(faces, volume, geometry.prepared->surface.epsilon);
    const auto casters =
        daylight ? std::make_optional<Casters>(geometry, volume, daylight->toSun) : std::nullopt;

    std::vector<Region> seen(faces.size());
    std::vector<Region> shadows(faces.size());
    parallelBlocks(faces.size(), 8, [&](Index begin, Index end) {
        for (Index i = begin; i < end; ++i) {
            seen[i] = without({faces[i].ring}, viewer.coversOf(faces[i]), algebra);
            if (casters && !seen[i].empty())
                shadows[i] =
                    algebra.without(seen[i], without(seen[i], casters->shadowsOn(faces[i]), algebra));
        }
        progress.advance(end - begin);
    });

    const Vec3 toLight = lightOf(volume, daylight);
    std::map<Colour, std::vector<Region>> byColour;
    for (std::size_t i = 0; i < faces.size() && fill != FaceFill::None; ++i)
        if (faces[i].triangle != noIndex && !seen[i].empty())
            byColour[colourOf(geometry, faces[i], toLight, fill)].push_back(std::move(seen[i]));
    std::erase_if(shadows, [](const Region& region) { return region.empty(); });
    FaceRegions regions{{}, welded(std::move(shadows), algebra, volume.pageTolerance)};
    for (auto& [colour, pieces] : byColour)
        if (Region region = welded(std::move(pieces), algebra, volume.pageTolerance); !region.empty())
            regions.fills.push_back({std::move(region), colour});
    return regions;
}

Region silhouetteOf(const PreparedMesh& mesh, const ViewVolume& volume) {
    std::vector<Region> pieces;
    for (PaintedFace& face : facesOf(mesh, volume))
        pieces.push_back({std::move(face.ring)});
    return welded(std::move(pieces), RegionAlgebra(Box2(Vec2::Zero(), volume.pageSize)),
                  volume.pageTolerance);
}

bool facesSection(const ModelGeometry& geometry, const ViewVolume& volume) {
    if (!geometry.cut)
        return false;
    const PlaneFrame& plane = geometry.cut->plane;
    const Vec3 toViewer = volume.toViewer(plane.origin - geometry.prepared->surface.origin);
    return plane.normal.dot(toViewer.normalized()) > tolerance::direction;
}

Region cutRegionOnPage(const Region& region, const ModelGeometry& geometry, const ViewVolume& volume) {
    Region rings;
    for (const Ring& ring : region) {
        std::vector<Vec3> corners;
        for (const Vec2& corner : ring)
            corners.emplace_back(geometry.cut->plane.lifted(corner) - geometry.prepared->surface.origin);
        rings.push_back(volume.onPage(volume.clip(corners)));
    }
    return rings;
}

} // namespace epura
