#pragma once

class QMenu;

namespace epura {

class MainWindow;

struct Menus {
    QMenu* projection; ///< Also for a click in a pane.
    QMenu* camera;     ///< Also for the dock.
};

/// Fills the menu bar and the toolbar from one table.
Menus installActions(MainWindow& window);

} // namespace epura
