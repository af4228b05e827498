#pragma once

#include "ui/session/session.hpp"

#include <QIcon>
#include <QKeySequence>

class QMainWindow;
class QMenu;
class QAction;
class QToolBar;

namespace epura {

/// Each appears in its parent when it is first used.
enum class Menu {
    File,
    Recent,
    Samples,
    Edit,
    View,
    SavedViews,
    Mouse,
    Themes,
    Units,
    Projection,
    Camera,
    CopyView,
    Styles,
    Tools,
    Drawing,
    Help,
    Examples
};

struct ActionEntry {
    Menu menu;
    QString name; ///< For tests. An entry without one is a separator.
    QString text{};
    QKeySequence shortcut{};
    std::function<void()> run{};
    std::function<bool(const Document&)> isChecked{};
    QIcon icon{}; ///< An entry with one is on the toolbar too, under its short text if it has one.
    QString shortText{};
    std::function<void(QAction&)> refresh{};
};

/// The one list from which the menus, the toolbar and the sheet of shortcuts are made.
class ActionTable : public QObject {
    Q_OBJECT

public:
    ActionTable(QMainWindow& window, Session& session);

    void add(const ActionEntry& entry);

    /// For one that changes the panes. It is disabled while a sheet hides them, so that no stray key changes
    /// what cannot be seen.
    void addForPanes(ActionEntry entry);

    QMenu& menu(Menu which);

    std::function<void()> editing(const std::function<void(Document&)>& change) const;
    std::function<void()> gliding(const std::function<void(Document&)>& change) const;

    /// Each shortcut, with what it does.
    QList<std::pair<QString, QString>> shortcuts() const;

    QToolBar& toolBar() { return *toolBar_; }

    /// Enables and ticks each entry. It follows the session by itself.
    void refresh();

protected:
    /// Keeps a text field from taking the key of a file command, as it would Ctrl+E.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QMainWindow& window_;
    Session& session_;
    std::map<Menu, QMenu*> menus_;
    QToolBar* toolBar_;
    Menu lastOnToolBar_ = Menu::File;
    std::vector<std::pair<QAction*, ActionEntry>> entries_;
};

} // namespace epura
