#include "core/projection/named_views.generated.hpp"

namespace epura {

/// The view plane is upright, so verticals stay parallel.
NamedView named_views::twoPoint() {
    return {.name = "two-point",
            .title = "Two-point perspective",
            .family = ViewFamily::Perspective,
            .spec = {.kind = ViewKind::TwoPoint, .azimuth = 35, .elevation = 12},
            .shortcut = "8"};
}

} // namespace epura
