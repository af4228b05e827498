#include "ui/window/main_window.hpp"

#include "core/import/flaws.hpp"
#include "ui/docks/panels.hpp"
#include "ui/docks/parts_tree.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/pane_grid.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/photo/photo_workspace.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/message_bar.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/command_search.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/help_window.hpp"
#include "ui/window/model_watcher.hpp"
#include "ui/window/notice_bar.hpp"
#include "ui/window/pane_menu.hpp"
#include "ui/window/recovery.hpp"
#include "ui/window/render_dialog.hpp"
#include "ui/window/settings_dock.hpp"
#include "ui/window/start_bar.hpp"
#include "ui/window/status_line.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/workspaces.hpp"

#include <QDockWidget>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>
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
    addCommands();
    firstLayout_ = saveState();
    restoreGeometry(preferences().value("geometry").toByteArray());
    restoreState(preferences().value("docks").toByteArray());

    connect(&session_, &Session::changed, this, &MainWindow::showTitle);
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
    content->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 30);
    partsDock_ = new QDockWidget(tr("Parts"));
    partsDock_->setObjectName("parts-dock");
    partsDock_->setWidget(content);
    addDockWidget(Qt::LeftDockWidgetArea, partsDock_);
    partsDock_->hide();
}

void MainWindow::addCommands() {
    auto* table = new ActionTable(*this, session_);
    auto* copyMenu = new QMenu(this);
    settings_ = new SettingsDock(editor_, photoEditor_, *files_, *copyMenu);
    addDockWidget(Qt::RightDockWidgetArea, settings_);
    Actions::addAll(*this, *table);
    copyMenu->addActions(table->menu(Menu::CopyView).actions());
    for (QDockWidget* dock : std::initializer_list<QDockWidget*>{partsDock_, settings_})
        connect(dock, &QDockWidget::visibilityChanged, table, &ActionTable::refresh);
    connect(workspaces_, &Workspaces::menuRequested, this,
            [this, table](const QPoint& place, Index part) { popUpPaneMenu(session_, *table, place, part); });

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    table->toolBar().addWidget(gap);
    table->toolBar().addWidget(new CommandSearch(*this));
}

void MainWindow::showTitle() {
    if (const ModelPtr& model = session_.model()) {
        const std::filesystem::path& path =
            session_.documentPath().empty() ? model->path : session_.documentPath();
        setWindowTitle(tr("%1[*] – Epura").arg(toQString(path.filename()).replace("[*]", "[*][*]")));
        setWindowModified(session_.isModified());
    }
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

void MainWindow::offerStart() {
    auto* bar = new StartBar(session_, *files_);
    connect(bar, &StartBar::helpWanted, this, [this](const QString& page) { help().showPage(page); });
    static_cast<QVBoxLayout*>(centralWidget()->layout())->insertWidget(0, bar);
}

HelpWindow& MainWindow::help() {
    if (help_ == nullptr)
        help_ = new HelpWindow(this);
    return *help_;
}

QString MainWindow::helpPage() const {
    switch (session_.document().workspace) {
    case Workspace::Sheet:
        if (editor_.tool() != selectTool)
            return "finishing.md";
        return editor_.result() && editor_.result()->spec.preset == Preset::Building ? "buildings.md"
                                                                                     : "sheets.md";
    case Workspace::Photo:
        return "photographs.md";
    case Workspace::Explorer:
        return "explorer.md";
    case Workspace::Panes:
        break;
    }
    if (toolInHand(session_).isOfCamera)
        return "buildings.md#cameras";
    if (&toolInHand(session_) == pane_tools::measure() || &toolInHand(session_) == pane_tools::calibrate())
        return "window.md#measuring";
    static const QHash<QString, QString> ofDockPages{{"section-page", "window.md#sections"},
                                                     {"sun-page", "buildings.md#sun"},
                                                     {"output-page", "window.md#export"},
                                                     {"sheet-page", "sheets.md"}};
    return ofDockPages.value(settings_->isHidden() ? QString() : settings_->page(), "window.md");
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
        renderDialog_->addAction({}, QKeySequence::HelpContents, this,
                                 [this] { help().showPage("stills.md#in-the-window"); });
    }
    renderDialog_->show();
    renderDialog_->raise();
}

void MainWindow::resetLayout() {
    restoreState(firstLayout_);
    showNormal();
    resize(firstSizeOn(*screen()));
}

void MainWindow::escape() {
    const Workspace workspace = session_.document().workspace;
    if (workspace == Workspace::Sheet)
        workspaces_->canvas().escape();
    else if (workspace == Workspace::Photo)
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
