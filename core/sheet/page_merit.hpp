#pragma once

#include "core/sheet/page_fitting.hpp"

namespace epura {

/// Annotates a part's views on trial, and weighs how well they define it.
PageFit judged(SheetViews views, const SheetSpec& sheet);

/// Of a sheet at this scale that states everything, and all of it in sight.
double highestMeritAt(double scale, const Definition& definition);

} // namespace epura
