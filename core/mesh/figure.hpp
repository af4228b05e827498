#pragma once

#include "core/mesh/cut_faces.hpp"
#include "core/mesh/prepared_mesh.hpp"

#include <memory>

namespace epura {

/// What a section has left on its plane.
struct Cut {
    Section section;
    PlaneFrame plane;
    CutFaces faces;
    std::vector<std::array<Vec3, 3>> standing; ///< Triangles of uncut parts, before the plane.

    double area() const { return areaOf(faces.whole); }
};

/// A model as it is drawn, whole or cut. Immutable; copies share everything.
struct Figure {
    std::shared_ptr<const Mesh> mesh;
    std::shared_ptr<const PreparedMesh> prepared;
    std::shared_ptr<const Cut> cut;    ///< Null if it is whole.
    std::shared_ptr<const Mesh> whole; ///< Before any cut.
};

Subject subjectOf(const Mesh& mesh);

Figure figureOf(const std::shared_ptr<const Mesh>& mesh, Progress& progress);

/// One side of a mesh, with its cut faces capped and their outlines as cut lines. It may be empty. Its
/// subject is that of the whole mesh, so that views hold still while the plane moves.
Figure cutFigure(const std::shared_ptr<const Mesh>& whole, const Section& section, double unitMillimetres,
                 Progress& progress);

} // namespace epura
