#pragma once

#include <QString>

namespace epura {

/// Call before the application object is made.
void requestOpenGl();

/// Why the panes cannot be drawn on this machine; empty if they can.
QString whyOpenGlIsUnusable();

} // namespace epura
