#pragma once

#include "ui/session/photo_editor.hpp"
#include "ui/session/sheet_editor.hpp"

#include <QMainWindow>

class QDockWidget;

namespace epura {

class Exporter;
class FileCommands;
class HelpWindow;
class MessageBar;
class ModelWatcher;
class PaneGrid;
class Recovery;
class RenderDialog;
class Renderer;
class SettingsDock;
class Workspaces;

/// Puts the session, the workspaces, the docks and the commands together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    SheetEditor& editor() { return editor_; }
    PhotoEditor& photoEditor() { return photoEditor_; }
    Workspaces& workspaces() { return *workspaces_; }
    PaneGrid& grid();
    Exporter& exporter() { return *exporter_; }
    FileCommands& files() { return *files_; }
    SettingsDock& settings() { return *settings_; }
    HelpWindow& help();
    QSizeF paneSize() const;

    /// The manual's page about what is on show, as a link names it.
    QString helpPage() const;

    /// Recent work, the samples and the walk-throughs, for a start without a file.
    void offerStart();

    /// If a window that never closed left unsaved work.
    void offerRecovery();

    void showParts(bool shown);
    bool showsParts() const;
    void showRender();
    void resetLayout();

    /// Ends the tool in hand, or else clears the selection.
    void escape();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPartsDock();
    void addCommands();
    void showTitle();
    void showWarnings();

    Session session_;
    SheetEditor editor_{session_};
    PhotoEditor photoEditor_{session_};
    std::unique_ptr<Renderer> renderer_;
    std::unique_ptr<Exporter> exporter_;
    std::unique_ptr<FileCommands> files_;
    std::unique_ptr<ModelWatcher> watcher_;
    std::unique_ptr<Recovery> recovery_;
    std::unique_ptr<RenderDialog> renderDialog_;
    Workspaces* workspaces_;
    MessageBar *messages_, *offer_;
    QDockWidget* partsDock_ = nullptr;
    SettingsDock* settings_ = nullptr;
    HelpWindow* help_ = nullptr;
    QByteArray firstLayout_;
};

} // namespace epura
