#include "core/projection/named_views.generated.hpp"

namespace epura {

NamedView named_views::top() {
    return {.name = "top",
            .title = "Top",
            .family = ViewFamily::Principal,
            .spec = {.azimuth = 0, .elevation = 90},
            .shortcut = "5"};
}

} // namespace epura
