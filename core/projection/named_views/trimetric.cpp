#include "core/projection/named_views.generated.hpp"

namespace epura {

/// Each axis at a scale of its own.
NamedView named_views::trimetric() {
    return {.name = "trimetric",
            .title = "Trimetric",
            .family = ViewFamily::Axonometric,
            .spec = {.azimuth = 30, .elevation = 20}};
}

} // namespace epura
