#pragma once

#include "ui/window/action_table.hpp"

namespace epura {

/// The context menu of a pane. On a part, that part is selected, unless it is among the selection already,
/// and the menu leads with what can be done to it. Elsewhere it is the Projection menu.
void popUpPaneMenu(Session& session, ActionTable& table, const QPoint& globalPosition, Index part);

} // namespace epura
