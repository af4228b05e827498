#pragma once

#include "core/document/document.hpp"
#include "core/document/json_archive.hpp"

namespace epura {

/// The keys of format version 1, and the checks of their values. Each setting brings its own.
void serialize(JsonArchive& archive, Document& document);

} // namespace epura
