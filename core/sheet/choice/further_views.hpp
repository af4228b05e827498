#pragma once

#include "core/sheet/page_fitting.hpp"

namespace epura {

/// The sheet as it is, and then with one more section or view each time, for as long as one shows what would
/// otherwise be measured on hidden lines, or not at all. A hollow turned part is cut from the first.
std::vector<SheetSpec> withFurtherViews(const Framer& framer, SheetSpec sheet, std::size_t most);

/// The sheet with a detail of the place where most is too small or too crowded, if there is one.
std::optional<SheetSpec> withDetail(SheetSpec sheet, const PageFit& fit);

} // namespace epura
