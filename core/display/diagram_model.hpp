#pragma once

#include "core/display/camera_diagram.hpp"
#include "core/display/shaded_mesh.hpp"
#include "core/linework/linework.hpp"

namespace epura {

/// About `most` triangles that look like the mesh from afar, in one batch.
ShadedMesh lightened(const ShadedMesh& mesh, std::size_t most);

/// Up to eight outermost vertices, in the file's coordinates.
std::vector<Vec3> outstandingVertices(const Surface& surface);

/// The edges that a view draws, uncut, in the file's coordinates; none if there are too many to redraw in
/// every frame.
std::optional<std::vector<Segment3>> diagramEdges(const MarkedMesh& marked, const View& view,
                                                  LineOptions options);

/// None for the same reason.
std::optional<CameraLines> cameraLines(const MarkedMesh& marked, const View& view, LineOptions options);

/// Adds the lines of a page to a list, through a matrix from the page's plane.
void addPaths(const Paths& paths, const Mat4& fromPage, std::vector<Segment3>& lines);

} // namespace epura
