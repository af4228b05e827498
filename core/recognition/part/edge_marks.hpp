#pragma once

#include "core/recognition/part/faces.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// What a hinge is to the faces.
enum class HingeRole : std::uint8_t {
    Unknown, ///< Only its angle can tell.
    Facet,   ///< It lies within one face.
    Sharp,
    Tangent
};

/// What the faces make of the candidate edges of one geometry, whole or cut. Each list runs beside the
/// candidates' list of the same name. A polyhedron has only those of the hinges.
struct EdgeMarks {
    using FacePair = std::array<Index, 2>;

    std::vector<HingeRole> hinges, partHinges;
    std::vector<FacePair> seams, lines, cuts; ///< A curved face that it lies on, and a plane one.
    std::vector<Index> faceOf;                ///< For each triangle. A section's caps have none.
    std::vector<std::uint8_t> isPlane;        ///< For each face.
};

/// The faces of the whole model, which its sections share. They are found at the first call, which is slow.
const Faces& facesOf(const ModelGeometry& geometry, Progress& progress);

/// A prepared mesh, with its marks if it has any. It owns neither.
struct MarkedMesh {
    MarkedMesh(const PreparedMesh& mesh, const EdgeMarks* edgeMarks = nullptr)
        : prepared(mesh), marks(edgeMarks) {}

    const PreparedMesh& prepared;
    const EdgeMarks* marks;
};

/// Finds the faces and the marks if that has not been done.
MarkedMesh markedMeshOf(const ModelGeometry& geometry, Progress& progress);

/// The same for lines that are not to become arcs. They need no faces of a shell that bends evenly, so it is
/// often far quicker.
MarkedMesh markedForLinesOf(const ModelGeometry& geometry, Progress& progress);

/// With the marks that have been found so far. It never waits, so the window's own thread may call it.
MarkedMesh markedSoFar(const ModelGeometry& geometry);

} // namespace epura
