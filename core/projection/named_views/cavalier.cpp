#include "core/projection/named_views.generated.hpp"

namespace epura {

/// The front in its true shape, and depth at full length.
NamedView named_views::cavalier() {
    return {.name = "cavalier",
            .title = "Cavalier oblique",
            .family = ViewFamily::Oblique,
            .spec = {.kind = ViewKind::ElevationOblique, .depthRatio = 1}};
}

} // namespace epura
