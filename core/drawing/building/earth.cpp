#include "core/drawing/building/earth.hpp"

#include "core/drawing/building/footprints.hpp"
#include "core/drawing/building/site.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/model/part_layout.hpp"

namespace epura {
namespace {

// In metres.
constexpr double groundBeside = 1; ///< How far the ground runs on beyond the building.
constexpr double earthDepth = 0.5; ///< How far the earth is shown under the lowest thing that is cut.
constexpr double beforeFacade = 0.02;
constexpr double highestFloorOnEarth = 0.6; ///< Over the ground. A higher one has air under it.
constexpr double underFloorLine = 0.03;     ///< So that the heavy line lies within the slab.
constexpr double leastCrumb = 0.02;         ///< Thinner slivers of earth are dropped.

/// Coordinates on an upright plane: along it, and the height.
struct UprightPlane {
    PlaneFrame plane;
    PlanFrame frame;
    Vec3 along;

    Vec2 flat(const Vec3& point) const { return {along.dot(point - plane.origin), frame.heightOf(point)}; }
    Vec3 lifted(const Vec2& point) const {
        return frame.lifted(frame.planOf(plane.origin + point.x() * along), point.y());
    }

    Rings3 lifted(const Region& region) const {
        Rings3 rings;
        for (const Ring& ring : region) {
            rings.emplace_back();
            for (const Vec2& corner : ring)
                rings.back().push_back(lifted(corner));
        }
        return rings;
    }

    /// Where it cuts the parts that are marked, each from left to right.
    std::vector<Segment2> cutOf(const Mesh& mesh, const std::vector<std::uint8_t>& parts) const {
        std::vector<Segment2> cut;
        for (const CutSegment& segment :
             clipMesh(onlyParts(mesh, parts), plane, 0, PartSet(mesh, {})).segments) {
            const Vec2 one = flat(plane.lifted(segment.from));
            const Vec2 other = flat(plane.lifted(segment.to));
            cut.push_back(one.x() < other.x() ? Segment2{one, other} : Segment2{other, one});
        }
        return cut;
    }
};

/// The stretches of the plane that lie within each floor's outline, just under its height, and those of its
/// stairs, which may lead down into a pit.
std::vector<Segment2> floorsIn(const UprightPlane& upright, const Mesh& mesh) {
    const Building& building = *mesh.building;
    std::vector<Segment2> stretches =
        upright.cutOf(mesh, partsOfKinds(mesh, [](PartKind kind) { return kind == PartKind::Stair; }));
    // A floor's outline may miss a hall that is open to the next level, but its slab does not.
    for (const auto& [from, to] :
         upright.cutOf(mesh, partsOfKinds(mesh, [](PartKind kind) { return kind == PartKind::Slab; })))
        for (const Floor& floor : building.floors)
            if (std::max(std::abs(from.y() - floor.height), std::abs(to.y() - floor.height)) <
                    underFloorLine * building.metre &&
                floor.height < building.ground - highestFloorOnEarth * building.metre)
                stretches.push_back({{from.x(), floor.height - underFloorLine * building.metre},
                                     {to.x(), floor.height - underFloorLine * building.metre}});
    const Vec2 origin = building.frame.planOf(upright.plane.origin);
    const Vec2 along = building.frame.planOf(upright.along);
    const Box2 bounds = planOf(building.bounds, building.frame);
    for (const Floor& floor : building.floors) {
        const double height = floor.height - underFloorLine * building.metre;
        for (const Interval& stretch :
             stretchesWithin(floor.outline.empty() ? Region{ringOf(bounds)} : floor.outline, origin, along))
            stretches.push_back({{stretch.from, height}, {stretch.to, height}});
    }
    return stretches;
}

/// Between each segment and a height.
Region trapezoidsTo(double height, const std::vector<Segment2>& segments) {
    Region rings;
    for (const auto& [from, to] : segments)
        rings.push_back(forwards({from, to, {to.x(), height}, {from.x(), height}}));
    return rings;
}

/// The terrain's segments within a span, and others that bridge its gaps and lead level to the span's ends.
std::vector<Segment2> unbrokenTerrain(const std::vector<Segment2>& terrain, const Interval& span,
                                      double ground) {
    std::vector<Segment2> within;
    for (const Segment2& segment : terrain)
        if (Interval kept; keepNonNegative(kept, segment.from.x() - span.from, segment.to.x() - span.from) &&
                           keepNonNegative(kept, span.to - segment.from.x(), span.to - segment.to.x()))
            within.push_back(
                {mix(segment.from, segment.to, kept.from), mix(segment.from, segment.to, kept.to)});
    if (within.empty())
        return {{{span.from, ground}, {span.to, ground}}};
    // The highest comes first where a solid terrain has both its top and its underside.
    std::sort(within.begin(), within.end(), [](const Segment2& a, const Segment2& b) {
        return std::pair(a.from.x(), -a.from.y()) < std::pair(b.from.x(), -b.from.y());
    });
    std::vector<Segment2> all = within;
    Vec2 reached(span.from, within.front().from.y());
    for (const auto& [from, to] : within) {
        if (from.x() > reached.x())
            all.push_back({reached, from});
        if (std::pair(to.x(), to.y()) > std::pair(reached.x(), reached.y()))
            reached = to;
    }
    all.push_back({reached, {span.to, reached.y()}});
    return all;
}

/// The top of a region whose sides and bottom are those of a box, from right to left.
Ring topOf(const Region& earth, const Box2& box, double slack) {
    Ring ring = *std::max_element(earth.begin(), earth.end(),
                                  [](const Ring& a, const Ring& b) { return areaOf(a) < areaOf(b); });
    const Vec2 bottomRight = box.corner(Box2::BottomRight);
    std::rotate(ring.begin(),
                std::min_element(ring.begin(), ring.end(),
                                 [&](const Vec2& a, const Vec2& b) {
                                     return (a - bottomRight).norm() < (b - bottomRight).norm();
                                 }),
                ring.end());
    std::erase_if(ring, [&](const Vec2& corner) { return corner.y() < box.min().y() + slack; });
    return ring;
}

} // namespace

void addGroundLine(const Mesh& mesh, const BoundingHull& own, const BuildingViewRequest& request,
                   BuildingView& view) {
    const Building& building = *mesh.building;
    const double metre = building.metre;
    const bool isCut = view.type == DrawingType::Section;
    const Vec3 normal = isCut ? request.section->normal : request.view.vpn.normalized();
    double facade = -HUGE_VAL;
    for (const Vec3& point : own.points())
        facade = std::max(facade, normal.dot(point) + beforeFacade * metre);
    const UprightPlane upright{{normal, isCut ? request.section->offset : facade, own.bounds().center()},
                               building.frame,
                               building.frame.lifted(Vec2::Zero(), 1).cross(normal).normalized()};
    Box2 box;
    for (const Vec3& point : own.points())
        box.extend(upright.flat(point));
    const Interval span{box.min().x() - groundBeside * metre, box.max().x() + groundBeside * metre};
    // High above its ground, a building stands on a block, and not on terrain.
    std::vector<Segment2> terrain = unbrokenTerrain(
        view.ground == building.ground ? upright.cutOf(mesh, terrainParts(mesh)) : std::vector<Segment2>(),
        span, view.ground);
    for (const auto& [from, to] : terrain)
        box.extend(from).extend(to);
    box.min().y() -= earthDepth * metre;

    const RegionAlgebra algebra(box);
    const double crumb = leastCrumb * metre;
    const auto closed = [&](const Region& rings) { return algebra.closed(algebra.united(rings), 2 * crumb); };
    // The earth comes up to a floor that lies on it. Few models dig their cellars out of the terrain, so all
    // that lies over any floor is taken away.
    const std::vector<Segment2> floors = isCut ? floorsIn(upright, mesh) : std::vector<Segment2>();
    std::copy_if(floors.begin(), floors.end(), std::back_inserter(terrain), [&](const Segment2& floor) {
        return floor.from.y() < view.ground + highestFloorOnEarth * metre;
    });
    const Region earth = algebra.without(closed(trapezoidsTo(box.min().y(), terrain)),
                                         closed(trapezoidsTo(box.max().y() + metre, floors)));
    if (earth.empty())
        return;
    const Ring line = topOf(earth, box, crumb);
    view.groundLine = upright.lifted(Region{line}).front();
    view.underground = upright.lifted(earth);
    if (!isCut)
        return;
    Box2 cut = boundsOf(line);
    for (const auto& [from, to] :
         upright.cutOf(mesh, partsOfKinds(mesh, [](PartKind kind) { return kind != PartKind::Site; })))
        cut.extend(from).extend(to);
    view.earth = upright.lifted(algebra.within(earth, {ringOf(grown(cut, earthDepth * metre))}));
}

Rings3 earthInPlan(const Mesh& mesh, Index floor, double cutHeight) {
    const Building& building = *mesh.building;
    const Region& outline = building.floors[floor].outline;
    const std::vector<std::uint8_t> terrain = terrainParts(mesh);
    const Box3 bounds = boundsOf(mesh);
    Region above;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run)
        if (terrain[slotOf(mesh, mesh.runs[run])] != 0)
            append(above, footprintsOf(mesh, run, {cutHeight, building.frame.heightOf(bounds.max())}));
    Rings3 rings;
    if (above.empty() || outline.empty())
        return rings;
    const RegionAlgebra algebra(planOf(bounds, building.frame));
    const Region band = algebra.without(algebra.grown(outline, groundBeside * building.metre), outline);
    for (const Ring& ring : algebra.within(band, above)) {
        rings.emplace_back();
        for (const Vec2& corner : ring)
            rings.back().push_back(building.frame.lifted(corner, cutHeight));
    }
    return rings;
}

} // namespace epura
