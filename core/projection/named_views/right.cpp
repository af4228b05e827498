#include "core/projection/named_views.generated.hpp"

namespace epura {

NamedView named_views::right() {
    return {.name = "right",
            .title = "Right",
            .family = ViewFamily::Principal,
            .spec = {.azimuth = 90, .elevation = 0},
            .shortcut = "4"};
}

} // namespace epura
