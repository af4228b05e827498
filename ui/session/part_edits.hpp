#pragma once

#include "ui/session/session.hpp"

namespace epura {

// What can be done with the selected parts.

std::vector<std::string> selectedNames(const Session& session);
Mesh selectedMesh(const Session& session);

// `parts` are numbers in the mesh.
void showParts(Session& session, const std::vector<Index>& parts);
void hideParts(Session& session, const std::vector<Index>& parts);

/// Overrules what the selected parts are taken for. None leaves that to Epura again.
void setKindOfSelected(Session& session, std::optional<PartKind> kind);

void hideSelected(Session& session);
void isolateSelected(Session& session);
void showAllParts(Session& session);
void zoomToSelected(Session& session);

} // namespace epura
