#pragma once

#include "ui/window/action_table.hpp"

#include <QCoreApplication>

namespace epura {

class MainWindow;
class PaneTool;

/// The entries of the window's table of actions, menu by menu.
class Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    static void addAll(MainWindow& window, ActionTable& table);

private:
    Actions(MainWindow& window, ActionTable& table);

    // In work_actions.cpp.
    void addFileEntries();
    void addExportEntries();
    void addEditEntries();
    void addToolEntries();
    void addExampleEntries();
    void addTool(const PaneTool& tool, Menu menu);

    // In help_actions.cpp.
    void addHelpEntries();

    // In sheet_actions.cpp.
    void addSheetEntries();

    // In view_actions.cpp.
    void addLayoutEntries();
    void addMoveEntries();
    void addPreferenceEntries();
    void addDockEntries();
    void addProjectionEntries();
    void addCameraEntries();
    void addStyleEntries();

    enum class Panes { Active, All };
    std::function<void()> fitting(Panes which) const;

    MainWindow& window_;
    Session& session_;
    ActionTable& table_;
};

} // namespace epura
