#pragma once

#include "core/document/document.hpp"

#include <QIcon>

namespace epura {

enum class Symbol { Fit, Explorer, Sheet, Photo, Export, Render, Parts, Section, Sun, Measure };

// Drawn in the palette's text colour of the moment, so that they suit every theme.

QIcon iconOf(Layout layout);
QIcon iconOf(Style style);
QIcon iconOf(Symbol symbol);

} // namespace epura
