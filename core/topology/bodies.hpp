#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// Makes the separate bodies of a mesh that has no parts its parts: "Body 1", "Body 2" and so on, in the
/// order of the file. A cavity belongs to the body around it, and all loose faces and lines are one part.
/// Nothing but the runs and the parts changes.
void splitIntoBodies(Mesh& mesh);

} // namespace epura
