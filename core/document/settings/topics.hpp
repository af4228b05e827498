#pragma once

#include "core/document/document.hpp"
#include "core/document/settings/setting.hpp"

namespace epura::settings {

// Every setting is in one of these. Each command takes the flags of some, and each dock shows the rows of
// some.

const Topic<Document>& model(); ///< What the file means.
const Topic<Document>& turn();
const Topic<Document>& parts();
const Topic<Document>& lines();
const Topic<Document>& workspace();
const Topic<Document>& sun();
const Topic<Document>& preset();
const Topic<Document>& paper(); ///< Of a single view.
const Topic<Document>& drawing();
const Topic<Document>& picture();
const Topic<Document>& still();
const Topic<Document>& optics();
const Topic<Document>& flare();
const Topic<Document>& development();
const Topic<Document>& building(); ///< What is said of one, in place of guesses.
const Topic<Document>& buildingStyle();
const Topic<Document>& buildingPage(); ///< Of a single view.

inline constexpr std::array ofDocument{model,  turn,        parts,    lines,         workspace,   sun,
                                       preset, paper,       drawing,  picture,       still,       optics,
                                       flare,  development, building, buildingStyle, buildingPage};

/// What --focus takes in place of a distance.
inline constexpr std::string_view focusAtInfinity = "inf";

/// In millimetres, behind a lens of glass.
inline constexpr Bounds sensorSides = Bounds::closed(0.01, 10'000);

const Topic<SheetSpec>& sheetPaper();
const Topic<SheetSpec>& assembly();
const Topic<SheetSpec>& dimensions();
const Topic<SheetSpec>& titleBlock();

inline constexpr std::array ofSheet{sheetPaper, assembly, dimensions, titleBlock};

const Topic<PaneState>& paneStyle();
const Topic<PaneState>& paneGuides();
const Topic<PaneState>& paneCut();

inline constexpr std::array ofPane{paneStyle, paneGuides, paneCut};

const Topic<Section>& section();

/// Beside the numbers of viewParameters().
const Topic<ViewSpec>& view();

} // namespace epura::settings
