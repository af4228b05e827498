#pragma once

#include "core/projection/sun.hpp"
#include "core/projection/view.hpp"
#include "core/still/film/film.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

struct StillRequest {
    View view; ///< In the model's coordinates, with the picture's proportions.
    Pixels size{1920, 1080};
    StillSettings settings{};
    Sun sun{};
    UpAxis up = UpAxis::Y;
    double unitMillimetres = 1;

    bool operator==(const StillRequest&) const = default;
};

} // namespace epura
