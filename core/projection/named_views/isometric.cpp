#include "core/geometry/angles.hpp"
#include "core/projection/named_views.generated.hpp"

namespace epura {

/// Along a cube's diagonal, so that all three axes have one scale.
NamedView named_views::isometric() {
    return {.name = "isometric",
            .title = "Isometric",
            .family = ViewFamily::Axonometric,
            .spec = {.azimuth = 45, .elevation = degrees(std::asin(std::sqrt(1.0 / 3)))},
            .shortcut = "7"};
}

} // namespace epura
