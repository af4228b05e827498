#include "ui/window/main_window.hpp"

#include "core/import/file_kind.hpp"
#include "core/import/flaws.hpp"
#include "ui/docks/model_panel.hpp"
#include "ui/docks/readout_panel.hpp"
#include "ui/docks/view_panel.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/pane_grid.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/session/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/message_bar.hpp"
#include "ui/window/task_indicator.hpp"
#include "ui/window/workspaces.hpp"

#include <QDockWidget>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QStatusBar>
#include <QVBoxLayout>

namespace epura {
namespace {

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.isEmpty() ? QString() : urls.front().toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : renderer_(std::make_unique<Renderer>()), exporter_(std::make_unique<Exporter>(*renderer_)),
      workspaces_(new Workspaces(session_, *renderer_)), messages_(new MessageBar) {
    setWindowTitle("Epura");
    setWindowIcon(QIcon(":/icons/epura.png"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    resize(QSize(1500, 940).boundedTo(screen()->availableSize() * 0.94));

    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(messages_);
    column->addWidget(workspaces_, 1);
    addStatusBar();
    const Menus menus = installActions(*this);
    addDock(menus.camera);
    connect(workspaces_, &Workspaces::menuRequested, this,
            [menus](const QPoint& place) { menus.projection->popup(place); });
    connect(&session_, &Session::opened, this, &MainWindow::announceModel);
    connect(&session_, &Session::failed, messages_, &MessageBar::showError);
    connect(&exporter_->task(), &Task::failed, messages_, &MessageBar::showError);
    grid().activePane().setFocus();
}

MainWindow::~MainWindow() {
    // Qt would delete them only after the session and the renderer, which they use.
    delete centralWidget();
    qDeleteAll(findChildren<QDockWidget*>());
}

PaneGrid& MainWindow::grid() {
    return workspaces_->grid();
}

void MainWindow::addDock(QMenu* cameraMenu) {
    auto* exchange = new QPushButton(tr("Copy or paste the view"));
    exchange->setMenu(cameraMenu);
    auto* panels = new QWidget;
    auto* column = new QVBoxLayout(panels);
    column->addWidget(new ViewPanel(session_));
    column->addWidget(new ReadoutPanel(session_));
    column->addWidget(exchange, 0, Qt::AlignLeft);
    column->addStretch();
    column->addWidget(new ModelPanel(session_));
    auto* scroller = new QScrollArea;
    scroller->setWidget(panels);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 44);
    auto* dock = new QDockWidget(tr("Active pane"));
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetFloatable);
    dock->setWidget(scroller);
    addDockWidget(Qt::RightDockWidgetArea, dock);
}

void MainWindow::addStatusBar() {
    auto* hint = new QLabel(
        tr("Drag to turn · Shift+drag or right-drag to pan · Scroll to zoom · Double-click to enlarge"));
    hint->setIndent(6);
    hint->setMinimumWidth(1);
    auto* count = new QLabel;
    count->setMinimumHeight(fontMetrics().height() +
                            2); // As high as a task's indicator, so the panes hold still.
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(new TaskIndicator(session_.loading()));
    statusBar()->addPermanentWidget(new TaskIndicator(exporter_->task()));
    statusBar()->addPermanentWidget(count);
    connect(&session_, &Session::opened, count, [this, count] {
        count->setText(tr("%L1 triangles").arg(session_.model()->mesh->triangles.size()));
    });
    connect(exporter_.get(), &Exporter::written, this,
            [this](const QString& summary) { statusBar()->showMessage(summary, 10000); });
}

void MainWindow::announceModel() {
    const Model& model = *session_.model();
    setWindowTitle(tr("%1 – Epura").arg(toQString(model.path.filename())));
    if (!samples_ || model.path.parent_path() != toPath(samples_->path()))
        folder_ = QFileInfo(toQString(model.path)).absolutePath();
    QStringList warnings;
    for (const Warning& warning : model.warnings)
        warnings << toQString(describe(warning, model.path.filename()));
    messages_->showWarnings(warnings);
}

void MainWindow::openSample(const QString& name, const Session::Setup& setup) {
    if (!samples_) // The reader finds a model's materials beside it, so both must be real files.
        samples_.emplace();
    for (const QString& file : QDir(":/samples").entryList())
        QFile::copy(":/samples/" + file, samples_->filePath(file));
    session_.open(toPath(samples_->filePath(name + ".obj")), setup);
}

void MainWindow::chooseModel() {
    QStringList patterns;
    for (const std::string_view extension : meshExtensions())
        patterns << "*." + toQString(extension) << "*." + toQString(extension).toUpper();
    const QString file = QFileDialog::getOpenFileName(
        this, tr("Open a Model"), folder_, tr("Models (%1);;All files (*)").arg(patterns.join(' ')), nullptr,
        QFileDialog::HideNameFilterDetails);
    if (!file.isEmpty())
        session_.open(toPath(file));
}

void MainWindow::chooseExport(const QString& suffix) {
    const Picture picture = grid().activePane().picture();
    if (!picture.scene.model)
        return;
    const QString view = toQString(wordFor(picture.scene.pane.view, picture.view(), picture.scene.up));
    QFileDialog dialog(this, tr("Export the Active Pane"), folder_,
                       tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(toQString(picture.scene.model->path.stem()) + "-" + view + "." + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString file = dialog.selectedFiles().front();
    folder_ = QFileInfo(file).absolutePath();
    if (QFileInfo(file).suffix().toLower() != suffix)
        messages_->showError(tr("Nothing was written: the name %1 must end in .%2").arg(file, suffix));
    else if (suffix == "svg")
        exporter_->writeSvg(picture, toPath(file));
    else
        exporter_->writePng(picture, toPath(file));
}

void MainWindow::showControls() {
    QMessageBox::about(this, tr("Mouse and Keys"),
                       tr("<table cellspacing=6>"
                          "<tr><td><b>Turn<td>drag, or the arrow keys"
                          "<tr><td><b>Pan<td>Shift+drag, right-drag, or Shift+arrow keys"
                          "<tr><td><b>Zoom<td>scroll, or + and −"
                          "<tr><td><b>Fit<td>F, or Shift+F for all panes"
                          "<tr><td><b>Enlarge<td>double-click, or E"
                          "<tr><td><b>Projection<td>right-click"
                          "<tr><td><b>Next pane<td>Tab</table>"));
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About Epura"),
                       tr("Epura %1 turns a mesh into correct, to-scale views and drawings.\n"
                          "It is free software under the MIT licence.")
                           .arg(QCoreApplication::applicationVersion()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // As a copy: a file manager that was told of a move would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    session_.open(toPath(droppedFile(*event)));
}

} // namespace epura
