#pragma once

#include "core/import/step/helper/step_document.hpp"

namespace epura {

/// Each product is meshed once, and placed as a part wherever the tree has it. Throws FileError.
Mesh meshOf(const StepDocument& step);

} // namespace epura
