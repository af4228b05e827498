#pragma once

#include "core/base/lazy.hpp"
#include "core/section/cut_faces.hpp"
#include "core/topology/prepared_mesh.hpp"

#include <memory>

namespace epura {

/// What a section has left on its plane.
struct Cut {
    Section section;
    PlaneFrame plane;
    CutFaces faces;
    std::vector<std::array<Vec3, 3>> standing; ///< Triangles of uncut parts, before the plane.
    /// For each triangle that is left, but for the caps, the first triangle of its polygon in the whole mesh.
    std::vector<Index> wholePolygons{};

    double area() const { return areaOf(faces.whole); }
};

/// Some of the parts of a larger mesh.
struct Excerpt {
    std::shared_ptr<const Mesh> source;
    std::vector<Index> triangles; ///< For each of its own, the source's.
};

// Recognition, a room above this one, defines these and fills them in: see edge_marks.hpp.
struct Faces;
struct EdgeMarks;

/// A model as it is drawn, whole or cut. Immutable; copies share everything.
struct ModelGeometry {
    std::shared_ptr<const Mesh> mesh;
    std::shared_ptr<const PreparedMesh> prepared;
    std::shared_ptr<const Cut> cut;    ///< Null if it is whole.
    std::shared_ptr<const Mesh> whole; ///< Before any cut. A reflected section has it mirrored.

    std::shared_ptr<Lazy<Faces>> faces = std::make_shared<Lazy<Faces>>();         ///< Of `whole`.
    std::shared_ptr<Lazy<EdgeMarks>> marks = std::make_shared<Lazy<EdgeMarks>>(); ///< Of `prepared`.
    /// Null unless `whole` is an excerpt, and shares the `faces` of its source.
    std::shared_ptr<const Excerpt> excerpt{};
    /// As `marks`, but only as much as lines without arcs need.
    std::shared_ptr<Lazy<EdgeMarks>> lineMarks = std::make_shared<Lazy<EdgeMarks>>();

    /// Whether a point lies before the section's plane, or beyond its depth.
    bool hasCutAway(const Vec3& point) const;

    /// Whether it has a section whose plane cuts nothing.
    bool planeMisses() const { return cut && prepared->edges.cuts.empty(); }
};

BoundingHull hullOf(const Mesh& mesh);

ModelGeometry geometryOf(const std::shared_ptr<const Mesh>& mesh, Progress& progress);

/// One side of a mesh, with its cut faces capped and their outlines as cut lines. It may be empty. Its
/// hull is that of the whole mesh, so that views hold still while the plane moves.
ModelGeometry cutGeometry(const std::shared_ptr<const Mesh>& whole, const Section& section,
                          double unitMillimetres, Progress& progress);

/// A section of the same whole mesh, which shares the faces that are found in it.
ModelGeometry cutGeometry(const ModelGeometry& other, const Section& section, double unitMillimetres,
                          Progress& progress);

} // namespace epura
