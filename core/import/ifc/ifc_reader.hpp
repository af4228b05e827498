#pragma once

#include "core/import/import_format.hpp"

namespace epura {

/// Whether a file in the notation that IFC shares with STEP is IFC, by its name or its schema.
bool isIfcText(const FileSample& file);

/// Through the helper program, zipped or not.
Mesh readIfc(const Input& input, Progress& progress);

} // namespace epura
