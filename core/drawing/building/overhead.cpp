#include "core/drawing/building/overhead.hpp"

#include "core/drawing/building/footprints.hpp"
#include "core/linework/merge.hpp"
#include "core/recognition/building/plan_shapes.hpp"
#include "core/section/cut_faces.hpp"

#include <map>

namespace epura {
namespace {

// In metres.
constexpr double overNextFloor = 0.1; ///< A slab's finish may lie so much higher than its floor.
constexpr double closedJoint = 0.02;  ///< Half of the widest joint between two pieces of one cover.
constexpr double widestJoist = 0.12;  ///< Joists and rafters are so many that they would bury the plan.
constexpr double smallestCover =
    0.25;                          ///< The half width of the smallest canopy or void: not a lamp or a duct.
constexpr double alongWall = 0.06; ///< An edge this near a wall's face says nothing.

/// What is drawn as one outline.
enum class Overhead { Cover, Beams, Flights, Nothing };

Overhead overheadOf(PartKind kind) {
    if (kind == PartKind::Slab || kind == PartKind::Roof || kind == PartKind::Other)
        return Overhead::Cover;
    if (kind == PartKind::Beam)
        return Overhead::Beams;
    return kind == PartKind::Stair ? Overhead::Flights : Overhead::Nothing;
}

/// The height of the lowest point of any roof. The beams above that are the roof's own.
double eavesOf(const Mesh& mesh) {
    const std::vector<PartExtent> extents = partExtentsOf(mesh);
    double lowest = HUGE_VAL;
    for (Index part = 0; part < mesh.parts.size(); ++part)
        if (kindOf(mesh, part) == PartKind::Roof && !extents[part].bounds.isEmpty())
            lowest = std::min(lowest, mesh.building->frame.heightOf(extents[part].bounds.min()));
    return lowest;
}

} // namespace

std::vector<Segment3> overheadOutlines(const Mesh& mesh, Index floor, double cutHeight) {
    const Building& building = *mesh.building;
    const double metre = building.metre;
    const Interval heights{cutHeight, floor + 1 < building.floors.size()
                                          ? building.floors[floor + 1].height + overNextFloor * metre
                                          : building.frame.heightOf(building.bounds.max())};
    const double highestBeam = floor + 1 < building.floors.size() ? HUGE_VAL : eavesOf(mesh);
    const RegionAlgebra algebra(planOf(boundsOf(mesh), building.frame));
    std::map<Overhead, Region> regions;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run)
        if (const Overhead what = overheadOf(kindOf(mesh, mesh.runs[run].part)); what != Overhead::Nothing)
            append(regions[what],
                   algebra.united(
                       footprintsOf(mesh, run,
                                    {heights.from, what == Overhead::Beams ? std::min(heights.to, highestBeam)
                                                                           : heights.to})));

    std::vector<Segment2> sides;
    for (auto& [what, region] : regions) {
        region = algebra.closed(algebra.united(region), 2 * closedJoint * metre);
        if (what == Overhead::Beams)
            region = algebra.opened(region, widestJoist * metre);
        if (what == Overhead::Cover)
            std::erase_if(region,
                          [&](const Ring& ring) { return thicknessOf({ring}) < smallestCover * metre; });
        std::vector<Segment2> own;
        addSides(region, own);
        append(sides, withoutOverlaps(own, sides, alongWall * metre));
    }
    std::vector<Segment3> lines;
    for (const auto& [from, to] :
         linesOutside(sides, algebra.grown(building.floors[floor].walls, alongWall * metre)))
        lines.push_back({building.frame.lifted(from, cutHeight), building.frame.lifted(to, cutHeight)});
    return lines;
}

std::vector<Region> voidsInSight(const Mesh& mesh, Index floor, double cutHeight) {
    const Building& building = *mesh.building;
    const Floor& own = building.floors[floor];
    if (own.voids.empty())
        return {};
    Region roofs;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run)
        if (kindOf(mesh, mesh.runs[run].part) == PartKind::Roof)
            append(roofs, footprintsOf(mesh, run, {own.height, cutHeight}));
    const RegionAlgebra algebra(planOf(building.bounds, building.frame).extend(boundsOf(own.voids)));
    return surveying::islandsOf(
        algebra.opened(algebra.without(own.voids, roofs), 2 * smallestCover * building.metre));
}

} // namespace epura
