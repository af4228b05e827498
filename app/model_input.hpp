#pragma once

#include "app/options.hpp"
#include "core/base/progress.hpp"
#include "core/mesh/mesh.hpp"

namespace epura {

/// Reads the command's model, with the units and up axis that the flags declare, and prints its
/// warnings. Under --strict, geometry that was left out is a FileError.
Mesh readModel(const Options& options, Progress& progress);

} // namespace epura
