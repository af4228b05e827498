#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// The sheets of a building, in the style of `lead`: every floor's plan with its rooms, two sections, four
/// elevations and a cutaway, all at one scale. The lead's own upright sections take the place of those that
/// Epura would choose. Its scale holds if it has one, and its paper unless that is automatic. Throws
/// ParameterError if a view does not fit.
std::vector<SheetSpec> buildingSetOf(const ModelGeometry& model, const SheetSpec& lead,
                                     const SheetContext& context, Progress& progress);

/// A new sheet with as many further plans, sections and elevations as it has room for at its scale.
SheetSpec settledBuildingSheet(const ModelGeometry& model, SheetSpec sheet, const SheetContext& context,
                               Progress& progress);

/// The cut of a floor's plan.
Section planSectionOf(const Building& building, Index floor);

} // namespace epura
