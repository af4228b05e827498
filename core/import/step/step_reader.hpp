#pragma once

#include "core/import/import_format.hpp"

namespace epura {

/// Through the helper program, which holds Open CASCADE.
Mesh readStep(const Input& input, Progress& progress);

} // namespace epura
