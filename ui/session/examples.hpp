#pragma once

#include "core/projection/view.hpp"

#include <span>

namespace epura {

/// A bundled model with a general camera, to walk through in the explorer.
struct Example {
    const char* name;
    const char* title;
    const char* sample;
    View view;
};

std::span<const Example> examples();

} // namespace epura
