#pragma once

#include "core/document/document.hpp"

#include <QDockWidget>

class QMenu;
class QTabWidget;

namespace epura {

class FileCommands;
class PhotoEditor;
class SheetEditor;

/// The dock of tabbed pages. A page is named as "view-page" or "sun-page".
class SettingsDock : public QDockWidget {
    Q_OBJECT

public:
    /// `copyMenu` has the commands that copy and paste a view.
    SettingsDock(SheetEditor& editor, PhotoEditor& photoEditor, FileCommands& files, QMenu& copyMenu);

    /// Opens the dock too, if it is closed.
    void showPage(const QString& name);
    QString page() const;

    /// Shows the page of something that has been turned on, and leaves it when that is turned off.
    void bringForward(const QString& name, bool isOn);

private:
    /// Brings forward the page that goes with a workspace.
    void turnTo(Workspace workspace);

    QTabWidget* pages_;
    Workspace workspace_ = Workspace::Panes;
};

} // namespace epura
