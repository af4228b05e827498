#pragma once

#include "ui/session/session.hpp"

#include <QMainWindow>
#include <QTemporaryDir>

namespace epura {

class Exporter;
class MessageBar;
class PaneGrid;
class Renderer;
class Workspaces;

/// Puts the session, the panes and the dock together, and asks for files.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    PaneGrid& grid();
    Exporter& exporter() { return *exporter_; }

    void openSample(const QString& name, const Session::Setup& setup = {});
    void chooseModel();

    /// `suffix` is "svg" or "png".
    void chooseExport(const QString& suffix);

    void showControls();
    void showAbout();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addDock(QMenu* cameraMenu);
    void addStatusBar();
    void announceModel();

    Session session_;
    std::unique_ptr<Renderer> renderer_;
    std::unique_ptr<Exporter> exporter_;
    Workspaces* workspaces_;
    MessageBar* messages_;
    std::optional<QTemporaryDir> samples_;
    QString folder_; ///< Where file dialogs start.
};

} // namespace epura
