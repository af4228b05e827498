#pragma once

#include "ui/session/preferences.hpp"

namespace epura {

/// And remembers it.
void applyTheme(Theme theme);

} // namespace epura
