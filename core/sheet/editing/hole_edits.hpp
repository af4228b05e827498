#pragma once

#include "core/sheet/editing/elements.hpp"

namespace epura {

/// The hole that has this element as one of its circles or sides. Of several in line, the nearest to the
/// viewer. Null if there is none.
const DrilledHole* holeShownBy(const ViewElement& element, const PlacedView& view,
                               const Definition& definition);

/// Those that have the same call-out, itself among them.
std::vector<const DrilledHole*> holesLike(const DrilledHole& hole, const Definition& definition);

/// Gives holes of the sheet's own definition a thread, in place of any that they have. With an empty size, it
/// takes theirs away.
void setThread(const std::vector<const DrilledHole*>& holes, const std::string& size,
               std::optional<double> depth, SheetSpec& sheet);

/// Takes away the threads whose holes the model no longer has.
void removeLostThreads(const Definition& definition, SheetSpec& sheet);

} // namespace epura
