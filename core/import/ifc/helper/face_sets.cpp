#include "core/import/ifc/helper/face_sets.hpp"

#include "core/import/ifc/helper/curved_faces.hpp"
#include "core/import/ifc/helper/curves.hpp"
#include "core/import/ifc/helper/winding.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

/// Both faces at an edge get the same points, since it is always cut in its own direction.
Points pointsOfEdge(const Value& edge, const Measures& measures) {
    const Nesting nesting(edge);
    if (edge.is("IFCORIENTEDEDGE")) {
        Points points = pointsOfEdge(edge[2], measures);
        if (edge[3].isFalse())
            std::reverse(points.begin(), points.end());
        return points;
    }
    if (edge.is("IFCEDGECURVE"))
        return pointsBetween(edge[2], pointOf(edge[0]), pointOf(edge[1]), !edge[3].isFalse(), measures);
    return {pointOf(edge[0]), pointOf(edge[1])};
}

Points ringOfBound(const Value& bound, const Measures& measures) {
    const Value loop = bound[0];
    Points points;
    if (loop.is("IFCPOLYLOOP")) {
        for (const Value& point : loop[0].items())
            points.push_back(pointOf(point));
    } else if (loop.is("IFCEDGELOOP")) {
        for (const Value& edge : loop[0].items())
            for (const Vec3& point : pointsOfEdge(edge, measures))
                points.push_back(point);
        points = ringOf(points, measures);
    } else if (!loop.is("IFCVERTEXLOOP")) {
        loop.failAsUnread();
    }
    if (bound[1].isFalse())
        std::reverse(points.begin(), points.end());
    return points;
}

std::vector<Face> facesOfFace(const Value& face, const Measures& measures) {
    std::vector<Points> rings;
    for (const Value& bound : face[0].items())
        rings.push_back(ringOfBound(bound, measures));
    if (!face[1] || face[1].is("IFCPLANE"))
        return {{std::move(rings)}};
    std::vector<Face> faces =
        facesOnSurface(surfaceOf(face[1], measures), rings, !face[2].isFalse(), measures.tolerance());
    if (faces.empty())
        face.fail("a curved face cannot be cut into triangles");
    return faces;
}

void addShell(const Value& shell, const Measures& measures, Styles& styles, std::vector<Face>& faces) {
    const Index ofShell = styles.ofItem(shell);
    for (const Value& face : shell[0].items()) {
        const Index own = styles.ofItem(face);
        for (Face& piece : facesOfFace(face, measures))
            faces.push_back({std::move(piece.rings), own != noIndex ? own : ofShell});
    }
}

std::vector<Face> facesOfTessellation(const Value& item, Styles& styles) {
    const bool isPolygonal = item.is("IFCPOLYGONALFACESET");
    const std::size_t first = isPolygonal ? 2 : 3;
    const Value renumbering = item[first + 1];
    Points points = pointsOfList(item[0]);
    // The first release of IFC4 had triples for the normals in that place.
    if (renumbering.isList() && !renumbering[0].isList() && renumbering[0]) {
        Points renumbered;
        for (const Value& index : renumbering.items())
            renumbered.push_back(points[placeOf(index, points.size())]);
        points = std::move(renumbered);
    }
    const auto ringAt = [&](const Value& indices) {
        Points ring;
        for (const Value& index : indices.items())
            ring.push_back(points[placeOf(index, points.size())]);
        return ring;
    };
    const std::vector<Index> colours = styles.ofFaces(item);
    std::vector<Face> faces;
    for (const Value& listed : item[first].items()) {
        Face face{{ringAt(isPolygonal ? listed[0] : listed)},
                  faces.size() < colours.size() ? colours[faces.size()] : noIndex};
        for (const Value& hole : isPolygonal ? listed[1].items() : std::vector<Value>())
            face.rings.push_back(ringAt(hole));
        faces.push_back(std::move(face));
    }
    // A terrain flags the triangles that are holes in it with negative numbers.
    const std::vector<Value> flags = item[5].items();
    for (std::size_t i = 0; i < std::min(flags.size(), faces.size()); ++i)
        if (flags[i].number() < 0)
            faces[i].rings.clear();
    return faces;
}

Face boundedPlane(const Value& item, const Measures& measures) {
    Face face{{pointsOfCurve(item[1], measures)}};
    for (const Value& hole : item[2].items())
        face.rings.push_back(pointsOfCurve(hole, measures));
    for (Points& ring : face.rings)
        ring = placed(matrixOf(item[0][0]), ring);
    return face;
}

} // namespace

std::vector<Solid> solidsOfSurfaceModel(const Value& model, const Measures& measures, Styles& styles) {
    std::vector<Solid> solids;
    std::vector<Face> loose;
    for (const Value& shell : model[0].items()) {
        std::vector<Face> faces;
        addShell(shell, measures, styles, faces);
        if (Solid solid = solidOf(faces, measures.tolerance()); lengthOfBorder(solid) == 0)
            solids.push_back(std::move(solid));
        else
            std::move(faces.begin(), faces.end(), std::back_inserter(loose));
    }
    solids.push_back(solidOf(loose, measures.tolerance()));
    return solids;
}

std::optional<Solid> listedSolidOf(const Value& item, const Measures& measures, Styles& styles) {
    const std::string_view type = item.type();
    std::vector<Face> faces;
    if (type.starts_with("IFCFACETEDBREP") || type.starts_with("IFCADVANCEDBREP")) {
        addShell(item[0], measures, styles, faces);
    } else if (type == "IFCCLOSEDSHELL" || type == "IFCOPENSHELL" || type == "IFCCONNECTEDFACESET") {
        addShell(item, measures, styles, faces);

    } else if (type == "IFCPOLYGONALFACESET" || type.starts_with("IFCTRIANGULATED")) {
        faces = facesOfTessellation(item, styles);
    } else if (type == "IFCFACE" || type == "IFCFACESURFACE" || type == "IFCADVANCEDFACE") {
        faces = facesOfFace(item, measures);
    } else if (type == "IFCCURVEBOUNDEDPLANE") {
        faces = {boundedPlane(item, measures)};
    } else {
        return std::nullopt;
    }
    return solidOf(faces, measures.tolerance());
}

} // namespace epura::ifc
