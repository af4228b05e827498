#pragma once

class QMenu;

namespace epura {

class MainWindow;

/// Fills the menu bar and the toolbar from one table. Returns the menu for a click in a pane.
QMenu* installActions(MainWindow& window);

} // namespace epura
