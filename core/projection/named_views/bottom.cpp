#include "core/projection/named_views.generated.hpp"

namespace epura {

NamedView named_views::bottom() {
    return {.name = "bottom",
            .title = "Bottom",
            .family = ViewFamily::Principal,
            .spec = {.azimuth = 0, .elevation = -90},
            .shortcut = "6"};
}

} // namespace epura
