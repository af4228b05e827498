#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"

namespace epura {

struct SheetDimension {
    Dimension dimension;
    DrawnDimension drawn;
    std::optional<std::size_t> own; ///< Its place among the spec's; none if it is automatic.
    bool attached = true;           ///< If not, the model no longer has its points, and it reads so.
};

/// A finished sheet.
struct Sheet {
    Drawing drawing;
    std::vector<SheetDimension> dimensions;
    /// What is wrong with it, such as a section or a note that the model no longer fits.
    std::vector<std::string> warnings{};
};

/// Adds centre lines, marks, dimensions and the frame. Quick, beside placeViews.
Sheet finishSheet(const SheetViews& views, const SheetSpec& spec);

Dimensioner dimensionerFor(const PlacedView& view, const SheetViews& views, const SheetSpec& spec);

/// Makes the automatic dimensions the user's own, so that none moves when one is edited. Returns the place
/// that `sheet.dimensions[wanted]` then has in the spec.
std::size_t adoptDimension(const Sheet& sheet, std::size_t wanted, SheetSpec& spec);

} // namespace epura
