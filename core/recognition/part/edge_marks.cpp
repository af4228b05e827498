#include "core/recognition/part/edge_marks.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/aslant.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/even_shells.hpp"

namespace epura {
namespace {

/// Finds the faces that a segment lies on by where they are, for lines that remember no triangle.
class FaceLocator {
public:
    explicit FaceLocator(const Faces& faces) : faces_(faces), grid_(picturesOf(faces)) {}

    EdgeMarks::FacePair facesUnder(const Segment3& segment) const {
        EdgeMarks::FacePair found{noIndex, noIndex};
        double nearest = HUGE_VAL;
        for (const Index number : grid_.meeting(Box2(seenAslant((segment.from + segment.to) / 2)))) {
            const Face& face = faces_.faces[number];
            if (std::max(face.bounds.exteriorDistance(segment.from),
                         face.bounds.exteriorDistance(segment.to)) > face.precision)
                continue;
            const double off = std::max(std::abs(face.primitive.distanceTo(segment.from)),
                                        std::abs(face.primitive.distanceTo(segment.to)));
            if (face.primitive.kind == Primitive::Plane && off <= face.precision) {
                found[1] = number;
            } else if (face.primitive.isCurved() && off < nearest &&
                       off <= face.precision + coarsestSagitta * face.primitive.bendRadiusAt(segment.from)) {
                nearest = off;
                found[0] = number;
            }
        }
        return found[0] == noIndex ? EdgeMarks::FacePair{noIndex, noIndex} : found;
    }

private:
    static std::vector<Box2> picturesOf(const Faces& faces) {
        std::vector<Box2> boxes;
        boxes.reserve(faces.faces.size());
        for (const Face& face : faces.faces)
            boxes.push_back(
                grown({seenAslant(face.bounds.min()), seenAslant(face.bounds.max())}, 2 * face.precision));
        return boxes;
    }

    /// Of the radius: how far the widest facet lies inside its circle.
    const double coarsestSagitta = 1 - cosDegrees(tolerance::facetDegrees / 2);

    const Faces& faces_;
    BoxGrid grid_;
};

class Marker {
public:
    Marker(const ModelGeometry& geometry, const Faces& faces)
        : geometry_(geometry), surface_(geometry.prepared->surface), faces_(faces) {}

    EdgeMarks run() {
        marks_.faceOf.resize(surface_.triangles.size());
        parallelFor(marks_.faceOf.size(), [&](Index triangle) {
            const Index polygon = polygonOf(triangle);
            marks_.faceOf[triangle] = polygon == noIndex ? noIndex : faces_.faceOfPolygon[polygon];
        });
        for (const Face& face : faces_.faces)
            marks_.isPlane.push_back(face.primitive.kind == Primitive::Plane ? 1 : 0);

        const CandidateEdges& edges = geometry_.prepared->edges;
        marks_.hinges.resize(edges.hinges.size());
        parallelFor(edges.hinges.size(), [&](Index i) { marks_.hinges[i] = roleOf(edges.hinges[i]); });
        for (const PartHinge& part : edges.partHinges)
            marks_.partHinges.push_back(roleOf(part.hinge));
        return std::move(marks_);
    }

private:
    /// Of the whole mesh.
    Index polygonOf(Index triangle) const {
        const Index own = surface_.polygons[triangle];
        const std::vector<Index>* ofCut = geometry_.cut ? &geometry_.cut->wholePolygons : nullptr;
        if (ofCut != nullptr && own >= ofCut->size()) // A cap.
            return noIndex;
        const Index polygon = ofCut != nullptr ? (*ofCut)[own] : own;
        return geometry_.excerpt ? geometry_.excerpt->triangles[polygon] : polygon;
    }

    HingeRole roleOf(const Hinge& hinge) const {
        const Index one = marks_.faceOf[hinge.faces[0]];
        const Index other = marks_.faceOf[hinge.faces[1]];
        if (one == noIndex || other == noIndex || polygonOf(hinge.faces[0]) == polygonOf(hinge.faces[1]))
            return HingeRole::Unknown;
        if (one == other)
            return faces_.areStated || faces_.faces[one].primitive.kind != Primitive::FreeForm
                       ? HingeRole::Facet
                       : HingeRole::Unknown;
        const Index edge = faces_.edgeBetween(polygonOf(hinge.faces[0]), polygonOf(hinge.faces[1]));
        switch (edge == noIndex ? FaceEdge::Open : faces_.edges[edge].join) {
        case FaceEdge::Convex:
        case FaceEdge::Concave:
            return HingeRole::Sharp;
        case FaceEdge::Tangent:
            return HingeRole::Tangent;
        case FaceEdge::Flush:
        case FaceEdge::Open:
            return HingeRole::Unknown;
        }
        unreachable();
    }

    const ModelGeometry& geometry_;
    const Surface& surface_;
    const Faces& faces_;
    EdgeMarks marks_;
};

void locateLines(const PreparedMesh& mesh, const Faces& faces, EdgeMarks& marks) {
    const CandidateEdges& edges = mesh.edges;
    std::optional<FaceLocator> locator;
    if (edges.seams.size() + edges.lines.size() + edges.cuts.size() > 0 &&
        std::any_of(faces.faces.begin(), faces.faces.end(),
                    [](const Face& face) { return face.primitive.isCurved(); }))
        locator.emplace(faces);
    const auto locate = [&](std::size_t count, const auto& segmentAt) {
        std::vector<EdgeMarks::FacePair> pairs(count, {noIndex, noIndex});
        parallelFor(locator ? count : 0, [&](Index i) {
            pairs[i] = locator->facesUnder(
                {segmentAt(i).from + mesh.surface.origin, segmentAt(i).to + mesh.surface.origin});
        });
        return pairs;
    };
    marks.seams =
        locate(edges.seams.size(), [&](Index i) -> const Segment3& { return edges.seams[i].segment; });
    marks.lines = locate(edges.lines.size(), [&](Index i) -> const Segment3& { return edges.lines[i]; });
    marks.cuts = locate(edges.cuts.size(), [&](Index i) -> const Segment3& { return edges.cuts[i]; });
}

/// Whether it may lie between the facets of a curved face.
bool isGentle(const Hinge& hinge) {
    static const double limit = cosDegrees(tolerance::facetDegrees);
    return hinge.bendCosine >= limit;
}

/// If no hinge is gentle, all faces are planes.
bool mayHaveCurves(const ModelGeometry& geometry) {
    const std::vector<Hinge>& hinges = geometry.prepared->edges.hinges;
    return std::any_of(hinges.begin(), hinges.end(), isGentle);
}

/// The marks of a polyhedron, which need no search for faces.
EdgeMarks allSharp(const CandidateEdges& edges) {
    EdgeMarks marks;
    marks.hinges.assign(edges.hinges.size(), HingeRole::Sharp);
    marks.partHinges.assign(edges.partHinges.size(), HingeRole::Unknown);
    return marks;
}

/// Of a whole mesh, in which faces are sought only where its shells do not bend evenly.
EdgeMarks marksOfUnevenShells(const ModelGeometry& geometry, const std::vector<std::uint8_t>& isEven,
                              Progress& progress) {
    const Surface& surface = geometry.prepared->surface;
    const std::vector<Hinge>& hinges = geometry.prepared->edges.hinges;
    EdgeMarks marks = allSharp(geometry.prepared->edges);
    if (std::count(isEven.begin(), isEven.end(), 0) > 0) {
        EdgeMarks found = Marker(geometry, findFaces(*geometry.mesh, surface, progress, isEven)).run();
        marks = {std::move(found.hinges), std::move(found.partHinges), {}, {}, {}, {}, {}};
    }
    parallelFor(hinges.size(), [&](Index i) {
        if (isEven[surface.shellOf[hinges[i].faces[0]]] != 0)
            marks.hinges[i] = isGentle(hinges[i]) ? HingeRole::Facet : HingeRole::Sharp;
    });
    return marks;
}

} // namespace

const Faces& facesOf(const ModelGeometry& geometry, Progress& progress) {
    return geometry.faces->get(progress, [&] {
        if (!geometry.cut && !geometry.excerpt)
            return findFaces(*geometry.mesh, geometry.prepared->surface, progress);
        const Mesh& mesh = geometry.excerpt ? *geometry.excerpt->source : *geometry.whole;
        Surface whole = makeSurface(mesh, progress);
        windShells(whole);
        return findFaces(mesh, whole, progress);
    });
}

MarkedMesh markedMeshOf(const ModelGeometry& geometry, Progress& progress) {
    const auto mark = [&] {
        if (!mayHaveCurves(geometry))
            return allSharp(geometry.prepared->edges);
        const Faces& faces = facesOf(geometry, progress);
        EdgeMarks marks = Marker(geometry, faces).run();
        locateLines(*geometry.prepared, faces, marks);
        return marks;
    };
    return {*geometry.prepared, &geometry.marks->get(progress, mark)};
}

MarkedMesh markedForLinesOf(const ModelGeometry& geometry, Progress& progress) {
    // A section shares the faces of the whole, and stated ones cost little.
    if (geometry.cut || geometry.excerpt || !geometry.mesh->faceOf.empty())
        return markedMeshOf(geometry, progress);
    const auto mark = [&] {
        if (!mayHaveCurves(geometry))
            return allSharp(geometry.prepared->edges);
        const std::vector<std::uint8_t> isEven = findEvenShells(geometry.prepared->surface);
        const std::vector<Index>& shellOf = geometry.prepared->surface.shellOf;
        const auto spared =
            std::count_if(shellOf.begin(), shellOf.end(), [&](Index shell) { return isEven[shell]; });
        // Where little would be spared, all faces are found, and are kept for whoever wants them next.
        return 2 * spared < std::ssize(shellOf) ? *markedMeshOf(geometry, progress).marks
                                                : marksOfUnevenShells(geometry, isEven, progress);
    };
    return {*geometry.prepared, &geometry.lineMarks->get(progress, mark)};
}

MarkedMesh markedSoFar(const ModelGeometry& geometry) {
    const EdgeMarks* forLines = geometry.lineMarks->ifMade();
    return {*geometry.prepared, forLines != nullptr ? forLines : geometry.marks->ifMade()};
}

} // namespace epura
