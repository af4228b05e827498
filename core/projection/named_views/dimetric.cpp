#include "core/geometry/angles.hpp"
#include "core/projection/named_views.generated.hpp"

namespace epura {

/// Width and height at one scale, and depth at half of it.
NamedView named_views::dimetric() {
    return {.name = "dimetric",
            .title = "Dimetric",
            .family = ViewFamily::Axonometric,
            .spec = {.azimuth = degrees(std::asin(std::sqrt(1.0 / 8))),
                     .elevation = degrees(std::asin(1.0 / 3))}};
}

} // namespace epura
