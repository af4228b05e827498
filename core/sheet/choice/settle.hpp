#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// Makes the choices that a new sheet leaves open: its front, its sections and further views, and its paper.
/// They are then the sheet's own, and a document keeps them. Slow, unless it is settled already.
SheetSpec settled(const ModelGeometry& model, SheetSpec sheet, const SheetContext& context,
                  Progress& progress);

} // namespace epura
