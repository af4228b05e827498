#pragma once

#include "core/model/mesh.hpp"

#include <functional>

namespace epura::fuzzing {

/// Does what follows every reader, and holds the mesh to its promises.
Mesh finished(Mesh mesh);

/// The same for a reader that the program runs in a process of its own, where it may run out of memory.
void finishedAsInChild(const std::function<Mesh()>& read);

} // namespace epura::fuzzing
