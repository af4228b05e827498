#include "core/projection/named_views.generated.hpp"

namespace epura {

NamedView named_views::left() {
    return {.name = "left",
            .title = "Left",
            .family = ViewFamily::Principal,
            .spec = {.azimuth = -90, .elevation = 0},
            .shortcut = "3"};
}

} // namespace epura
