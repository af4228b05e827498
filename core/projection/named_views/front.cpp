#include "core/projection/named_views.generated.hpp"

namespace epura {

NamedView named_views::front() {
    return {.name = "front",
            .title = "Front",
            .family = ViewFamily::Principal,
            .spec = {.azimuth = 0, .elevation = 0},
            .shortcut = "1"};
}

} // namespace epura
