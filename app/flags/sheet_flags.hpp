#pragma once

#include "app/flags/options.hpp"
#include "core/document/document.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Applies the flags to the document's active sheet, which is made if there is none.
void applySheetFlags(const Options& options, const Mesh& mesh, const std::filesystem::path& model,
                     Document& document);

} // namespace epura
