#include "core/projection/named_views.generated.hpp"

namespace epura {

NamedView named_views::back() {
    return {.name = "back",
            .title = "Back",
            .family = ViewFamily::Principal,
            .spec = {.azimuth = 180, .elevation = 0},
            .shortcut = "2"};
}

} // namespace epura
