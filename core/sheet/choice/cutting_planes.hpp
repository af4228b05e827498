#pragma once

#include "core/sheet/choice/sight.hpp"

namespace epura {

/// A plane square to one of a definition's axes.
struct CuttingPlane {
    double offset;
    double preference; ///< A little over 1 for one through centre lines.
};

/// The few that are worth trying: through the middles of what is hidden, and best through centre lines.
/// `present` tells how each statement shows so far.
std::vector<CuttingPlane> promisingPlanes(const Definition& definition, int axis,
                                          const std::vector<Showing>& present);

/// How many sizes of blind or stepped hole a plane cuts along their axes. None counts if it also cuts a hole
/// off its axis, which would then look narrower than it is.
std::size_t kindsOfFloorsIn(const Definition& definition, const Section& section);

} // namespace epura
