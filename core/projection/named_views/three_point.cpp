#include "core/projection/named_views.generated.hpp"

namespace epura {

/// The view plane cuts all three axes.
NamedView named_views::threePoint() {
    return {.name = "three-point",
            .title = "Three-point perspective",
            .family = ViewFamily::Perspective,
            .spec = {.kind = ViewKind::ThreePoint, .azimuth = 35, .elevation = 30},
            .shortcut = "9"};
}

} // namespace epura
