#include "ui/window/main_window.hpp"

#include "core/import/flaws.hpp"
#include "ui/docks/panels.hpp"
#include "ui/docks/parts_tree.hpp"
#include "ui/docks/readout_panel.hpp"
#include "ui/docks/sheet_panel.hpp"
#include "ui/docks/view_panel.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/pane_grid.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/photo/photo_workspace.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/widgets/message_bar.hpp"
#include "ui/widgets/wheel_guard.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/model_watcher.hpp"
#include "ui/window/notice_bar.hpp"
#include "ui/window/recovery.hpp"
#include "ui/window/render_dialog.hpp"
#include "ui/window/status_line.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/workspaces.hpp"

#include <QDockWidget>
#include <QDropEvent>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QStatusBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace epura {
namespace {

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.isEmpty() ? QString() : urls.front().toLocalFile();
}

QSize firstSizeOn(const QScreen& screen) {
    return QSize(1500, 940).boundedTo(screen.availableSize() * 0.94);
}

/// The dock's page that comes forward with a workspace.
QString pageFor(Workspace workspace) {
    if (workspace == Workspace::Photo)
        return "photo-page";
    return workspace == Workspace::Sheet ? "sheet-page" : "view-page";
}

QScrollArea* scrolling(QWidget* content, const char* name) {
    auto* scroller = new QScrollArea;
    scroller->setObjectName(name);
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    reserveWheelForScrolling(*scroller);
    return scroller;
}

} // namespace

MainWindow::MainWindow()
    : renderer_(std::make_unique<Renderer>()), exporter_(std::make_unique<Exporter>(session_, *renderer_)),
      files_(std::make_unique<FileCommands>(photoEditor_, *exporter_, *this)),
      watcher_(std::make_unique<ModelWatcher>(session_)), recovery_(std::make_unique<Recovery>(session_)),
      workspaces_(new Workspaces(editor_, photoEditor_, *renderer_)), messages_(new MessageBar),
      offer_(new MessageBar) {
    if (chosenTheme() != Theme::System)
        applyTheme(chosenTheme());
    setWindowTitle("Epura");
    setWindowIcon(QIcon(":/icons/epura.png"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    resize(firstSizeOn(*screen()));

    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(messages_);
    column->addWidget(offer_);
    column->addWidget(workspaces_, 1);
    // Underneath, since it comes and goes during work and must not push the tools about.
    column->addWidget(new NoticeBar(editor_));
    fillStatusBar(*statusBar(), session_, *workspaces_,
                  {&session_.loading(), &exporter_->task(), &editor_.task(), &photoEditor_.task()});
    addPartsDock();
    auto* table = new ActionTable(*this, session_);
    Actions::addAll(*this, *table);
    addSettingsDock(&table->menu(Menu::Camera));
    firstLayout_ = saveState();
    restoreGeometry(preferences().value("geometry").toByteArray());
    restoreState(preferences().value("docks").toByteArray());

    connect(workspaces_, &Workspaces::menuRequested, this,
            [table](const QPoint& place) { table->menu(Menu::Projection).popup(place); });
    connect(&session_, &Session::changed, this, &MainWindow::follow);
    connect(&session_, &Session::opened, this, &MainWindow::showWarnings);
    connect(&session_, &Session::failed, messages_, &MessageBar::showError);
    connect(&session_, &Session::warned, messages_, &MessageBar::showWarnings);
    connect(&exporter_->task(), &Task::failed, messages_, &MessageBar::showError);
    connect(exporter_.get(), &Exporter::written, this,
            [this](const QString& summary) { statusBar()->showMessage(summary, 6000); });
    grid().activePane().setFocus();
}

MainWindow::~MainWindow() {
    // Qt would delete them only after the session and the renderer, which they use.
    session_.blockSignals(true);
    editor_.blockSignals(true);
    photoEditor_.blockSignals(true);
    delete statusBar();
    delete centralWidget();
    qDeleteAll(findChildren<QDockWidget*>());
}

PaneGrid& MainWindow::grid() {
    return workspaces_->grid();
}

QSizeF MainWindow::paneSize() const {
    return {1000 * session_.paneAspect(), 1000};
}

void MainWindow::addPartsDock() {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addWidget(new PartsTree(session_), 1);
    column->addWidget(Panels::report(session_));
    content->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 36);
    partsDock_ = new QDockWidget(tr("Parts"));
    partsDock_->setObjectName("parts-dock");
    partsDock_->setWidget(content);
    addDockWidget(Qt::LeftDockWidgetArea, partsDock_);
    partsDock_->hide();
    connect(partsDock_, &QDockWidget::visibilityChanged, &session_,
            &Session::pointed); // For the toolbar's mark.
}

void MainWindow::addSettingsDock(QMenu* cameraMenu) {
    auto* exchange = new QPushButton(tr("Copy or paste the view"));
    exchange->setMenu(cameraMenu);
    auto* view = new QWidget;
    auto* column = new QVBoxLayout(view);
    column->addWidget(new ViewPanel(session_));
    column->addWidget(new ReadoutPanel(session_));
    column->addWidget(exchange, 0, Qt::AlignLeft);
    column->addStretch();
    column->addWidget(Panels::model(session_));

    pages_ = new QTabWidget;
    pages_->setAccessibleName(tr("Settings"));
    pages_->setDocumentMode(true);
    pages_->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 44);
    pages_->addTab(scrolling(view, "view-page"), tr("View"));
    pages_->addTab(scrolling(Panels::section(session_), "section-page"), tr("Section"));
    pages_->addTab(scrolling(Panels::sun(session_), "sun-page"), tr("Sun"));
    pages_->addTab(scrolling(Panels::output(session_), "output-page"), tr("Output"));
    pages_->addTab(scrolling(new SheetPanel(editor_), "sheet-page"), tr("Sheet"));
    Panel* photo = Panels::photo(
        photoEditor_, [this] { files_->choosePhoto(); }, [this] { files_->locatePhoto(); });
    pages_->addTab(scrolling(photo, "photo-page"), tr("Photo"));
    showPageOfWorkspace();
    auto* dock = new QDockWidget(tr("Settings"));
    dock->setObjectName("settings-dock");
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetFloatable);
    dock->setWidget(pages_);
    addDockWidget(Qt::RightDockWidgetArea, dock);
}

void MainWindow::follow() {
    if (const ModelPtr& model = session_.model()) {
        const std::filesystem::path& path =
            session_.documentPath().empty() ? model->path : session_.documentPath();
        setWindowTitle(tr("%1[*] – Epura").arg(toQString(path.filename()).replace("[*]", "[*][*]")));
        setWindowModified(session_.isModified());
    }
    const Workspace before = std::exchange(workspace_, session_.document().workspace);
    if (pageFor(before) != pageFor(workspace_))
        showPageOfWorkspace();
}

void MainWindow::showPageOfWorkspace() {
    // There is room for five tabs, so the photograph's takes the place of the sheet's.
    const auto setOffered = [this](Workspace workspace, bool offered) {
        pages_->setTabVisible(pages_->indexOf(pages_->findChild<QWidget*>(pageFor(workspace))), offered);
    };
    setOffered(Workspace::Photo, workspace_ == Workspace::Photo);
    setOffered(Workspace::Sheet, workspace_ != Workspace::Photo);
    showPage(pageFor(workspace_));
}

void MainWindow::showWarnings() {
    const Model& model = *session_.model();
    QStringList warnings;
    for (const Warning& warning : model.warnings)
        warnings << toQString(formatWarning(warning, model.path.filename()));
    messages_->showWarnings(warnings);
}

void MainWindow::offerRecovery() {
    if (const auto model = recovery_->findOrphan())
        offer_->offer(
            tr("Epura did not close properly. It kept your unsaved work on %1.")
                .arg(toQString(model->filename())),
            [this] {
                if (files_->mayDiscard())
                    recovery_->restoreOrphan();
            },
            [this] { recovery_->discardOrphan(); });
}

void MainWindow::showPage(const QString& name) {
    pages_->setCurrentWidget(pages_->findChild<QWidget*>(name));
}

void MainWindow::showParts(bool shown) {
    partsDock_->setVisible(shown);
}

bool MainWindow::showsParts() const {
    return !partsDock_->isHidden();
}

void MainWindow::showRender() {
    if (!renderDialog_) {
        renderDialog_ = std::make_unique<RenderDialog>(session_, this);
        connect(renderDialog_.get(), &RenderDialog::saveRequested, files_.get(),
                &FileCommands::chooseStillFile);
    }
    renderDialog_->show();
    renderDialog_->raise();
}

void MainWindow::showText(const QString& title, const QString& html) {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    (new QVBoxLayout(dialog))->addWidget(new QLabel(html));
    dialog->show();
}

void MainWindow::resetLayout() {
    restoreState(firstLayout_);
    showNormal();
    resize(firstSizeOn(*screen()));
}

void MainWindow::escape() {
    if (workspace_ == Workspace::Sheet)
        workspaces_->canvas().escape();
    else if (workspace_ == Workspace::Photo)
        workspaces_->photo().canvas().gesture().escape();
    else if (!session_.pointer().isSelecting())
        session_.point({});
    else
        session_.highlight({{}, session_.highlights().edges});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    if (!event->isAccepted())
        return;
    preferences().setValue("geometry", saveGeometry());
    preferences().setValue("docks", saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // As a copy: a file manager that was told of a move would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    files_->open(toPath(droppedFile(*event)));
}

} // namespace epura
