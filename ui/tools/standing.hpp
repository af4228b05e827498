#pragma once

#include "ui/session/session.hpp"

namespace epura {

// Where one stands in a building.

/// The floors of the open model, from the lowest up.
std::vector<double> floorsOf(const Session& session);

/// Whether the document's section is level, and removes what lies above it.
bool cutsPlan(const Document& document);

/// The perspective pane on show whose camera the plans mark.
std::optional<PaneId> cameraPane(const Document& document);

/// Of one who stands on the floor that the section cuts, or else on the lowest.
double eyeLevel(const Session& session);

} // namespace epura
