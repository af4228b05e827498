#include "core/still/light/above_ground.hpp"

#include "core/base/parallel.hpp"
#include "core/drawing/building/footprints.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/chain.hpp"
#include "core/linework/view_volume.hpp"
#include "core/section/mesh_clip.hpp"

namespace epura {
namespace {

/// In the surface's epsilons: the model is cut so far under the ground, which keeps a floor that lies in it.
constexpr double underGround = 4;

Region dugAwayOnPage(const Site& site, const Surface& surface, const ViewVolume& volume) {
    Region rings;
    for (const Ring& ring : site.dugAway) {
        std::vector<Vec3> corners;
        corners.reserve(ring.size());
        for (const Vec2& corner : ring)
            corners.emplace_back(site.frame.lifted(corner, site.ground) - surface.origin);
        rings.push_back(volume.onPage(volume.clip(corners)));
    }
    return RegionAlgebra(Box2(Vec2::Zero(), volume.pageSize)).united(rings);
}

} // namespace

bool isSeenFromAbove(const View& view, const Site& site) {
    const Vec4 centre = centreOfProjection(view);
    return centre[axisIndex(site.frame.up)] - centre.w() * site.ground > tolerance::direction;
}

std::optional<ModelGeometry> geometryAbove(const ModelGeometry& geometry, UpAxis up, double ground,
                                           double unitMillimetres, Progress& progress) {
    const Box3& bounds = geometry.prepared->hull.bounds();
    const int axis = axisIndex(up);
    const double epsilon = geometry.prepared->surface.epsilon;
    const double level = ground - underGround * epsilon;
    if (bounds.min()[axis] >= level || bounds.max()[axis] <= ground)
        return std::nullopt;
    const PlaneFrame plane(-Vec3::Unit(axis), -level, bounds.center());
    const auto upper =
        std::make_shared<Mesh>(clipMesh(*geometry.whole, plane, epsilon, PartSet(*geometry.whole, {})).mesh);
    if (geometry.cut) {
        Section section = geometry.cut->section;
        section.reflected = false; // The whole mesh is mirrored already.
        return cutGeometry(upper, section, unitMillimetres, progress);
    }
    const auto prepared = std::make_shared<PreparedMesh>(prepare(*upper, progress));
    prepared->hull = geometry.prepared->hull;
    return ModelGeometry{upper, prepared, nullptr, upper};
}

Linework linesOnSite(const ModelGeometry& geometry, const ModelGeometry& above, const Site& site,
                     const View& view, const Vec2& pageSize, const LineOptions& options, Progress& progress) {
    Linework lines = drawLines(markedFor(above, options, progress), view, pageSize, options, progress);
    const Surface& surface = geometry.prepared->surface;
    const ViewVolume volume(surface, view, pageSize);
    const Region dug = dugAwayOnPage(site, surface, volume);
    if (dug.empty())
        return lines;

    // Through the picture of a pit, all of the model is seen as if there were no ground.
    const Linework whole =
        drawLines(markedFor(geometry, options, progress), view, pageSize, options, progress);
    const Box2 field(-pageSize, 2 * pageSize);
    const RegionAlgebra algebra(field);
    const Region pit = algebra.grown(dug, volume.pageTolerance);
    const Region around = algebra.without({ringOf(field)}, pit);
    for (Paths Linework::*kind : {&Linework::visible, &Linework::tangent, &Linework::cut})
        lines.*kind = chainSegments(
            concatenate<SourcedSegment2>({linesOutside((lines.*kind).sourcedSegments(), pit),
                                          linesOutside((whole.*kind).sourcedSegments(), around)}),
            volume.pageTolerance);
    return lines;
}

} // namespace epura
