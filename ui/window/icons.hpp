#pragma once

#include "core/document/document.hpp"

#include <QIcon>

namespace epura {

// Drawn in the palette's text colour, so that they suit light and dark desktops alike.

QIcon iconOf(Layout layout);
QIcon iconOf(Style style);
QIcon fitIcon();
QIcon explorerIcon();

} // namespace epura
