#pragma once

#include "core/document/document.hpp"
#include "core/document/flags/options.hpp"
#include "core/sheet/assembly/drawing_set.hpp"

namespace epura {

/// None unless the sheet is an assembly's.
std::optional<Components> assemblyOn(const SheetSpec& sheet, const Mesh& mesh, Progress& progress);

/// Adds the sheets that --set asks for, to go with the active one. The document had `savedSheets` before any
/// flag was applied. Returns warnings.
std::vector<std::string> applySetFlag(const Options& options, const ModelGeometry& model,
                                      std::size_t savedSheets, Document& document, Progress& progress);

} // namespace epura
