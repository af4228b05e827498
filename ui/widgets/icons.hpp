#pragma once

#include "core/document/document.hpp"

#include <QIcon>

namespace epura {

enum class Symbol {
    // The main toolbar.
    Open,
    Save,
    Export,
    Render,
    Undo,
    Redo,
    Sheet,
    Photo,
    Explorer,
    Fit,
    Parts,
    Section,
    Sun,
    Measure,
    Search,
    // The tools of a sheet.
    Select,
    Dimension,
    Ordinates,
    Note,
    Thread,
    Datum,
    ToleranceFrame,
    Finish,
    CuttingLine,
    HalfSection,
    OffsetSection,
    Detail,
    Auxiliary,
    Break,
    // The tools of a photograph.
    FindLines,
    Pin,
    Mask,
    Height,
    Guides,
    // Others.
    Home,
    Back,
    Forward,
    Play,
    Pause,
    Close
};

// One family: outlines in the text's colour, with the part that matters in the accent. Both are taken from
// the theme when the icon is painted.

QIcon iconOf(Layout layout);
QIcon iconOf(Style style);
QIcon iconOf(Symbol symbol);

/// A plain stroke in a colour that stands for something, such as an axis.
QIcon strokeIcon(const QColor& colour);

} // namespace epura
