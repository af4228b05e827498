#include "core/section/model_geometry.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/geometry/tessellator.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/mesh_triangles.hpp"
#include "core/section/building_cut.hpp"
#include "core/section/reflection.hpp"

#include <map>

namespace epura {
namespace {

CutGaps gapsOf(double size, double epsilon, double unitMillimetres) {
    const double wall = std::min(tolerance::wallOfSize * size, tolerance::wallMillimetres / unitMillimetres);
    return {epsilon, std::min(tolerance::gapOfSize * size, wall / 4), wall};
}

void addCaps(const Cut& cut, Mesh& mesh) {
    const bool poche = cut.section.fill == CutFill::Solid;
    mesh.materials.push_back({"cut", poche ? Vec3f(0.1F, 0.1F, 0.11F) : Vec3f(0.86F, 0.5F, 0.38F), 1, {}});
    const bool hasNormals = !mesh.normalCorners.empty();
    const bool hasUvs = !mesh.uvCorners.empty();
    Tessellator tessellator;
    const auto addCap = [&](const CutFace& face) {
        beginRun(mesh,
                 {.part = face.part, .material = countOf(mesh.materials) - 1, .smoothing = Smoothing::Off});
        const Index first = countOf(mesh.positions);
        for (const Ring& ring : face.region)
            for (const Vec2& corner : ring)
                mesh.positions.push_back(cut.plane.lifted(corner));
        for (const auto& [a, b, c] : tessellator.cut(face.region))
            mesh.triangles.push_back({first + a, first + b, first + c});
    };
    const std::vector<CutFace> asOne{{noIndex, poche ? cut.faces.whole : Region()}};
    for (const CutFace& face : poche ? asOne : cut.faces.faces)
        addCap(face);
    if (!cut.faces.unfilled.empty())
        mesh.materials.push_back({"unfilled cut", Vec3f::Ones(), 1, {}});
    std::for_each(cut.faces.unfilled.begin(), cut.faces.unfilled.end(), addCap);
    mesh.continuesFace.resize(mesh.triangles.size(), 0);
    mesh.normalCorners.resize(hasNormals ? mesh.triangles.size() : 0, noCorners);
    mesh.uvCorners.resize(hasUvs ? mesh.triangles.size() : 0, noCorners);
    mesh.colours.resize(mesh.colours.empty() ? 0 : mesh.positions.size(), Vec3f::Constant(-1));
}

std::vector<std::array<Vec3, 3>> standingTriangles(const Mesh& mesh, const PlaneFrame& plane,
                                                   const PartSet& uncut) {
    std::vector<std::array<Vec3, 3>> standing;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        for (Index i = mesh.runs[run].firstTriangle; uncut.has(mesh.runs[run].part) && i < mesh.endOfRun(run);
             ++i) {
            const std::array<Vec3, 3> corners = cornersAt(mesh, i);
            if (std::any_of(corners.begin(), corners.end(),
                            [&](const Vec3& corner) { return plane.normal.dot(corner - plane.origin) > 0; }))
                standing.push_back(corners);
        }
    }
    return standing;
}

/// Drops the lines that clipping made in a plane, inside the cut faces or around them.
void dropLinesIn(const PlaneFrame& plane, const Mesh& mesh, const PartSet& uncut, PreparedMesh& prepared) {
    const Surface& surface = prepared.surface;
    const auto inPlane = [&](const Segment3& line) {
        const auto height = [&](const Vec3& point) {
            return std::abs(plane.normal.dot(point + (surface.origin - plane.origin)));
        };
        return std::max(height(line.from), height(line.to)) <= 2 * surface.epsilon;
    };
    const auto isMade = [&](const Hinge& hinge) {
        const auto isUncut = [&](Index face) { return uncut.has(runOf(mesh, surface.polygons[face]).part); };
        return inPlane({surface.points[hinge.ends[0]], surface.points[hinge.ends[1]]}) &&
               !isUncut(hinge.faces[0]) && !isUncut(hinge.faces[1]);
    };
    CandidateEdges& edges = prepared.edges;
    for (const Seam& seam : edges.seams)
        if (inPlane(seam.segment))
            edges.undrawn.push_back(seam.segment);
    std::copy_if(edges.lines.begin(), edges.lines.end(), std::back_inserter(edges.undrawn), inPlane);
    std::erase_if(edges.hinges, isMade);
    std::erase_if(edges.partHinges, [&](const PartHinge& part) { return isMade(part.hinge); });
    std::erase_if(edges.seams, [&](const Seam& seam) { return inPlane(seam.segment); });
    std::erase_if(edges.lines, inPlane);
}

/// The sides of the union of the cut faces, each cut where the part along it changes.
std::vector<SourcedSegment2> sidesByPart(const Region& whole, const std::vector<SourcedSegment2>& ofParts,
                                         double epsilon) {
    std::vector<Box2> boxes;
    boxes.reserve(ofParts.size());
    for (const Segment2& side : ofParts)
        boxes.push_back(boxOf(side));
    const BoxGrid grid(std::move(boxes));
    std::vector<Segment2> sides;
    addSides(whole, sides);
    std::vector<SourcedSegment2> found;
    for (const Segment2& side : sides) {
        const double length = (side.to - side.from).norm();
        const Vec2 along = (side.to - side.from) / length;
        std::map<double, LineSource> starts; // By distance along the side.
        for (const Index near : grid.meeting(grown(boxOf(side), epsilon))) {
            const Vec2 from = ofParts[near].from - side.from;
            const Vec2 to = ofParts[near].to - side.from;
            const auto [low, high] = std::minmax({along.dot(from), along.dot(to)});
            if (std::max(std::abs(cross(along, from)), std::abs(cross(along, to))) <= epsilon &&
                high > epsilon && low < length - epsilon)
                starts.try_emplace(std::max(low, 0.0), ofParts[near].source);
        }
        found.push_back({side, starts.empty() ? LineSource() : starts.begin()->second});
        for (const auto& [distance, source] : starts) {
            if (source != found.back().source) {
                found.back().to = side.from + distance * along;
                found.push_back({{found.back().to, side.to}, source});
            }
        }
    }
    return found;
}

void addCutLines(const Cut& cut, PreparedMesh& prepared) {
    const auto add = [&](const SourcedSegment2& line) {
        const Vec3& origin = prepared.surface.origin;
        prepared.edges.cuts.push_back(
            {{cut.plane.lifted(line.from) - origin, cut.plane.lifted(line.to) - origin}, line.source});
    };
    for (const SourcedSegment2& line : cut.faces.open)
        add(line);
    std::vector<SourcedSegment2> unfilled;
    for (const CutFace& face : cut.faces.unfilled)
        addCutSides(face.region, face.part, unfilled);
    std::for_each(unfilled.begin(), unfilled.end(), add);
    std::vector<SourcedSegment2> ofParts;
    for (const CutFace& face : cut.faces.faces)
        addCutSides(face.region, face.part, ofParts);
    // Only hatched faces have lines between parts.
    for (const SourcedSegment2& side : cut.section.fill == CutFill::Hatch
                                           ? ofParts
                                           : sidesByPart(cut.faces.whole, ofParts, prepared.surface.epsilon))
        add(side);
}

} // namespace

bool ModelGeometry::hasCutAway(const Vec3& point) const {
    if (!cut)
        return false;
    const double height = cut->plane.normal.dot(point - cut->plane.origin);
    const double slack = 2 * prepared->surface.epsilon;
    return height > slack || -height > cut->section.depth.value_or(HUGE_VAL) + slack;
}

BoundingHull hullOf(const Mesh& mesh) {
    const std::vector<std::uint8_t> used = positionsInUse(mesh);
    std::vector<Vec3> points;
    for (std::size_t i = 0; i < used.size(); ++i)
        if (used[i] != 0)
            points.push_back(mesh.positions[i]);
    return points.empty() ? BoundingHull() : BoundingHull(points);
}

ModelGeometry geometryOf(const std::shared_ptr<const Mesh>& mesh, Progress& progress) {
    auto prepared = std::make_shared<PreparedMesh>(prepare(*mesh, progress));
    return {mesh, std::move(prepared), nullptr, mesh};
}

ModelGeometry cutGeometry(const std::shared_ptr<const Mesh>& whole, const Section& section,
                          double unitMillimetres, Progress& progress) {
    const auto shown = section.reflected ? std::make_shared<Mesh>(reflectedIn(section, *whole)) : whole;
    const Mesh& mesh = *shown;
    progress.begin(Phase::Cutting, 3);
    const BoundingHull hull = hullOf(mesh);
    const double epsilon = epsilonOf(mesh, hull.size());
    const PlaneFrame plane(section.normal, section.offset, hull.bounds().center());
    const PartSet uncut(mesh, section.uncut);
    Clipped kept = clipMesh(mesh, plane, epsilon, uncut);
    progress.advance();

    const CutGaps gaps = gapsOf(hull.size(), epsilon, unitMillimetres);
    // A hatched section is an engineer's, and takes every part alike.
    CutFaces faces = mesh.building && section.fill != CutFill::Hatch
                         ? findBuildingCutFaces(kept.segments, gaps, mesh, plane)
                         : findCutFaces(findLoops(std::move(kept.segments), gaps), gaps, mesh, plane);
    const auto cut =
        std::make_shared<Cut>(Cut{section, plane, std::move(faces), standingTriangles(mesh, plane, uncut)});
    progress.advance();

    const PlaneFrame far(-section.normal, section.depth.value_or(0) - section.offset, plane.origin);
    cut->wholePolygons = std::move(kept.polygons);
    if (section.depth) {
        kept = clipMesh(kept.mesh, far, epsilon, PartSet(mesh, {}));
        for (Index& polygon : kept.polygons)
            polygon = cut->wholePolygons[polygon];
        cut->wholePolygons = std::move(kept.polygons);
    }
    addCaps(*cut, kept.mesh);
    auto prepared = std::make_shared<PreparedMesh>(prepare(kept.mesh, progress));
    dropLinesIn(plane, kept.mesh, uncut, *prepared);
    if (section.depth)
        dropLinesIn(far, kept.mesh, PartSet(mesh, {}), *prepared);
    addCutLines(*cut, *prepared);
    prepared->hull = hull;
    return {std::make_shared<Mesh>(std::move(kept.mesh)), std::move(prepared), cut, shown};
}

ModelGeometry cutGeometry(const ModelGeometry& other, const Section& section, double unitMillimetres,
                          Progress& progress) {
    ModelGeometry geometry = cutGeometry(other.whole, section, unitMillimetres, progress);
    if (!section.reflected) {
        geometry.faces = other.faces;
        geometry.excerpt = other.excerpt;
    }
    return geometry;
}

} // namespace epura
