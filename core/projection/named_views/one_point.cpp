#include "core/projection/named_views.generated.hpp"

namespace epura {

/// The view plane is parallel to the front, so only depth converges.
NamedView named_views::onePoint() {
    return {.name = "one-point",
            .title = "One-point perspective",
            .family = ViewFamily::Perspective,
            .spec = {.kind = ViewKind::OnePoint, .azimuth = 0, .elevation = 14}};
}

} // namespace epura
