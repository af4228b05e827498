#pragma once

#include "core/display/diagram.hpp"
#include "core/display/shaded_mesh.hpp"
#include "core/linework/line_options.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {

/// About `most` triangles that look like the mesh from afar, in one batch.
ShadedMesh lightened(const ShadedMesh& mesh, std::size_t most);

/// Up to eight outermost vertices, in the file's coordinates.
std::vector<Vec3> outstandingVertices(const Surface& surface);

/// Sets the model's edges and drawing; to none if there are too many to redraw in every frame.
void findDiagramLines(const MarkedMesh& marked, const View& view, LineOptions options, DiagramModel& model);

} // namespace epura
