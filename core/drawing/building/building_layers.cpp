#include "core/drawing/building/building_layers.hpp"

#include "core/drawing/building/footprints.hpp"
#include "core/drawing/building/line_weights.hpp"
#include "core/drawing/building/plan_symbols.hpp"
#include "core/drawing/fills/face_regions.hpp"
#include "core/drawing/pens.hpp"
#include "core/linework/chain.hpp"
#include "core/linework/merge.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr std::array overheadDashes{2.0, 1.0};
constexpr double shortestOverhead = 1.5; ///< Less would read as a stray tick.
constexpr double nearLine = 0.1;

Ring pictureOf(const std::vector<Vec3>& points, const PageLayout& layout) {
    const Mat4 matrix = pageFromModel(layout.view, layout.size);
    Ring ring;
    for (const Vec3& point : points)
        ring.emplace_back(project(matrix, point).head<2>());
    return ring;
}

Layer layerOf(Ink ink, LineClass lineClass, double width, PartKind kind, const Vec2& paperSize) {
    Layer layer = layerFor(lineClass, paperSize);
    static_cast<Ink&>(layer) = std::move(ink);
    layer.width = width;
    layer.kind = kind == PartKind::Other ? "" : nameOf(kind);
    return layer;
}

/// What runs along a line of the plan, or within a wall, is said already.
Paths overheadOnPage(const BuildingView& plan, const Linework& lines, const PageLayout& layout,
                     const ViewVolume& volume) {
    std::vector<SourcedSegment2> sides;
    for (const auto& [from, to] : plan.overhead) {
        const Ring ends = pictureOf({from, to}, layout);
        sides.push_back({{ends[0], ends[1]}});
    }
    const RegionAlgebra algebra(Box2(Vec2::Zero(), layout.size));
    sides = linesOutside(
        sides, algebra.united(cutRegionOnPage(plan.geometry.cut->faces.whole, plan.geometry, volume)));
    std::vector<Segment2> drawn = lines.visible.segments();
    for (const SourcedSegment2& line : lines.cut.sourcedSegments())
        if (!isBrokenOff(line, plan))
            drawn.push_back(line);
    sides = withoutOverlaps(sides, drawn, nearLine);
    const Paths all = chainSegments(sides, volume.pageTolerance);
    Paths paths;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (lengthOf(all[i]) >= shortestOverhead)
            paths.add(all[i]);
    return paths;
}

void buryLines(Linework& lines, const Region& earth, const Paths& ground, double tolerance) {
    for (Paths* paths : {&lines.visible, &lines.tangent})
        *paths = chainSegments(
            linesOutside(withoutOverlaps(paths->sourcedSegments(), ground.segments(), 2 * tolerance), earth),
            tolerance);
    lines.cut = chainSegments(withoutOverlaps(lines.cut.sourcedSegments(), ground.segments(), 2 * tolerance),
                              tolerance);
}

} // namespace

Region regionOnPage(const Rings3& region, const PageLayout& layout) {
    Region rings;
    for (const std::vector<Vec3>& ring : region)
        rings.push_back(pictureOf(ring, layout));
    const Box2 page(Vec2::Zero(), layout.size);
    return rings.empty() ? rings : RegionAlgebra(boundsOf(rings).extend(page)).within(rings, {ringOf(page)});
}

BuildingLayers layersOfBuilding(const BuildingView& view, Linework lines, const PageLayout& layout,
                                const Vec2& paperSize) {
    const ModelGeometry& geometry = view.geometry;
    const ViewVolume volume(geometry.prepared->surface, layout.view, layout.size);
    BuildingLayers layers;
    const auto addSymbols = [&](Ink ink, LineClass lineClass, double width, PartKind kind) {
        if (ink.hasLines() || !ink.areas.empty())
            layers.symbols.push_back(layerOf(std::move(ink), lineClass, width, kind, paperSize));
    };
    Paths ground;
    if (view.groundLine.size() > 1)
        ground.add(pictureOf(view.groundLine, layout));
    if (!view.underground.empty())
        buryLines(lines, regionOnPage(view.underground, layout), ground, volume.pageTolerance);
    addSymbols({ground}, LineClass::Outline, heaviestWeightOf(view.style), PartKind::Site);

    std::optional<DepthProbe> probe;
    if (layout.view.projection == Projection::Parallel)
        probe.emplace(*geometry.mesh, geometry.prepared->hull, layout);
    for (WeightedLines& pen : weighLines(lines, view, volume, probe ? &*probe : nullptr))
        layers.edges.push_back(
            layerOf({std::move(pen.paths)}, pen.lineClass, pen.width, pen.kind, paperSize));

    if (view.type != DrawingType::FloorPlan || !probe)
        return layers;
    const double thin = thinWeightOf(view.style);
    addSymbols(doorSwingsOf(view, *probe), LineClass::Visible, thin, PartKind::Door);
    addSymbols(entranceMarksOf(view, *probe), LineClass::Visible, thin, PartKind::Door);
    addSymbols(voidCrossesOf(view, *probe), LineClass::Visible, thin, PartKind::Space);
    addSymbols(stairSymbolsOf(view, *probe), LineClass::Visible, thin, PartKind::Stair);
    addSymbols({overheadOnPage(view, lines, layout, volume)}, LineClass::Hidden, thin, PartKind::Other);
    for (Layer& layer : layers.symbols) {
        if (layer.lineClass == LineClass::Hidden) {
            layer.kind = "overhead";
            layer.dashes.assign(overheadDashes.begin(), overheadDashes.end());
        }
    }
    return layers;
}

} // namespace epura
