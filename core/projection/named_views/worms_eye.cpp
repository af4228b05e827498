#include "core/projection/named_views.generated.hpp"

namespace epura {

/// A plan oblique from underneath, as Choisy drew vaults.
NamedView named_views::wormsEye() {
    return {.name = "worms-eye",
            .title = "Worm's-eye (plan oblique from below)",
            .family = ViewFamily::Oblique,
            .spec = {.kind = ViewKind::PlanOblique, .depthRatio = 1, .fromBelow = true}};
}

} // namespace epura
