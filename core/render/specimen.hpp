#pragma once

#include "core/linework/line_options.hpp"
#include "core/mesh/prepared_mesh.hpp"
#include "core/render/diagram.hpp"
#include "core/render/shaded_mesh.hpp"

namespace epura {

/// About `most` triangles that look like the mesh from afar, in one batch.
ShadedMesh lightened(const ShadedMesh& mesh, std::size_t most);

/// Up to eight outermost vertices, in the file's coordinates.
std::vector<Vec3> outstandingVertices(const Surface& surface);

/// Sets the specimen's edges and drawing; to none if there are too many to redraw in every frame.
void findSpecimenLines(const PreparedMesh& mesh, const View& view, LineOptions options, Specimen& specimen);

} // namespace epura
