#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// What a sheet draws of a model: all of it, or one component. Throws ParameterError if that is gone.
ModelGeometry subjectOf(const ModelGeometry& model, const SheetSpec& sheet, Progress& progress);

/// Adds a sheet for each item of an assembly that has none, in the style of the assembly's own, which is the
/// one at `ofAssembly`. They are yet to be settled. All are numbered as its parts list now is.
void completeSet(const Components& assembly, std::size_t ofAssembly, std::vector<SheetSpec>& sheets);

/// After an assembly's sheet has changed from `before`: its parts' sheets follow, in all that they had in
/// common with it. So do the sheets of a building's set follow each other.
void carryToSet(const SheetSpec& before, std::size_t ofAssembly, std::vector<SheetSpec>& sheets);

} // namespace epura
