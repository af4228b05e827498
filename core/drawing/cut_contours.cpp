#include "core/drawing/cut_contours.hpp"

#include "core/drawing/fills/face_regions.hpp"
#include "core/drawing/pens.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/chain.hpp"
#include "core/linework/merge.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// In millimetres: an edge this near a contour is that contour, since no cutter's kerf is narrower.
constexpr double leastKerf = 0.05;

/// In millimetres: less of other edges than this is what rounding leaves at the contours' corners.
constexpr double leastEdgesLeftOut = 1;

Region cutFacesOnPage(const ModelGeometry& geometry, const ViewVolume& volume) {
    return RegionAlgebra(Box2(Vec2::Zero(), volume.pageSize))
        .united(cutRegionOnPage(geometry.cut->faces.whole, geometry, volume));
}

/// Whether the projectors are square to the page, and to some face or the section.
bool showsTrueShape(const ModelGeometry& geometry, const View& view, bool sliced) {
    const Vec3 toViewer = centreOfProjection(view).head<3>().normalized();
    const auto isSquare = [&](const Vec3& normal) {
        return std::abs(normal.normalized().dot(toViewer)) > cosDegrees(tolerance::flatDegrees);
    };
    if (!isSquare(view.vpn))
        return false;
    if (sliced)
        return isSquare(geometry.cut->plane.normal);
    const Surface& surface = geometry.prepared->surface;
    for (Index triangle = 0; triangle < surface.triangles.size(); ++triangle)
        if (isSquare(surface.areaNormalOf(triangle)))
            return true;
    return surface.triangles.empty();
}

/// One path at a time, so that no path is joined to another, or split where another's arc covers it.
void addAsCurves(Paths paths, const Vec2& margin, bool asArcs, std::vector<Curve>& curves) {
    paths.moveBy(margin);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        Paths one;
        one.add(paths[i]);
        const FittedLines fitted = asArcs ? fitArcs(one) : FittedLines();
        if (fitted.straight.empty() && fitted.curves.size() == 1)
            curves.push_back(fitted.curves.front());
        else
            curves.push_back(
                {{paths[i].begin(), paths[i].end()}, std::vector<double>(paths[i].size() - 1, 0)});
    }
}

/// What a contour encloses; 0 for an open line, which frees nothing and so may be cut at any time.
double enclosedArea(const Curve& curve) {
    if (!isClosed(curve.points))
        return 0;
    double area = areaOf(Ring(curve.points.begin(), curve.points.end() - 1));
    for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece)
        if (const Arc arc = curve.bulges[piece] == 0 ? Arc() : curve.arcOf(piece); arc.radius > 0)
            area += arc.radius * arc.radius * (arc.sweep - std::sin(arc.sweep)) / 2;
    return std::abs(area);
}

} // namespace

CutContours traceCutContours(const ModelGeometry& geometry, const PageLayout& layout,
                             const LineOptions& lines, bool asArcs, Progress& progress) {
    const ViewVolume volume(geometry.prepared->surface, layout.view, layout.size);
    const bool sliced = facesSection(geometry, volume);
    CutContours contours{{{}, sliced ? LineClass::Cut : LineClass::Visible, hairline}, {}};
    std::vector<Curve>& curves = contours.layer.curves;

    std::vector<Segment2> allSides;
    for (const Ring& ring :
         sliced ? cutFacesOnPage(geometry, volume) : silhouetteOf(*geometry.prepared, volume)) {
        std::vector<SourcedSegment2> sides;
        for (std::size_t i = 0; i < ring.size(); ++i)
            sides.push_back({{ring[i], ring[(i + 1) % ring.size()]}, {}});
        allSides.insert(allSides.end(), sides.begin(), sides.end());
        addAsCurves(chainSegments(sides, volume.pageTolerance), layout.margin, asArcs, curves);
    }

    const Linework seen = drawLines(*geometry.prepared, layout.view, layout.size,
                                    {!sliced, lines.creaseDegrees, lines.seams}, progress);
    std::vector<SourcedSegment2> ownLines;
    double leftOut = 0;
    std::vector<SourcedSegment2> edges = (sliced ? seen.cut : seen.visible).sourcedSegments();
    append(edges, seen.hidden.sourcedSegments()); // A pocket may lie underneath.
    for (const SourcedSegment2& edge : withoutOverlaps(edges, allSides, leastKerf)) {
        if (edge.source.kind == EdgeKind::Polyline)
            ownLines.push_back(edge);
        else
            leftOut += (edge.to - edge.from).norm();
    }
    addAsCurves(chainSegments(ownLines, volume.pageTolerance), layout.margin, asArcs, curves);

    // What lies inside a contour is smaller than it, so the order of size cuts no piece loose too early.
    std::stable_sort(curves.begin(), curves.end(), [](const Curve& one, const Curve& other) {
        return enclosedArea(one) < enclosedArea(other);
    });

    if (!showsTrueShape(geometry, layout.view, sliced))
        contours.warnings.emplace_back(
            "no face is square to this view, so the contours are not the model's true shape");
    if (leftOut > leastEdgesLeftOut)
        contours.warnings.push_back(fmt::format(
            "{:.0f} mm of edges bound no opening, and are left out: those of pockets, steps, chamfers or "
            "parts that touch. {}",
            leftOut, sliced ? "Choose one part with --only" : "A --section gives the contours at one depth"));
    return contours;
}

} // namespace epura
