#include "core/projection/named_views.generated.hpp"

namespace epura {

/// The front in its true shape, and depth at half its length.
NamedView named_views::cabinet() {
    return {.name = "cabinet",
            .title = "Cabinet oblique",
            .family = ViewFamily::Oblique,
            .spec = {.kind = ViewKind::ElevationOblique, .depthRatio = 0.5}};
}

} // namespace epura
