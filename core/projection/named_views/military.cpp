#include "core/projection/named_views.generated.hpp"

namespace epura {

/// The plan in its true shape, and heights at full length.
NamedView named_views::military() {
    return {.name = "military",
            .title = "Military (plan oblique)",
            .family = ViewFamily::Oblique,
            .spec = {.kind = ViewKind::PlanOblique, .depthRatio = 1}};
}

} // namespace epura
