#include "ui/window/settings_dock.hpp"

#include "ui/docks/fold.hpp"
#include "ui/docks/panels.hpp"
#include "ui/docks/readout_panel.hpp"
#include "ui/docks/sheet_panel.hpp"
#include "ui/docks/view_panel.hpp"
#include "ui/session/photo_editor.hpp"
#include "ui/widgets/wheel_guard.hpp"
#include "ui/window/file_commands.hpp"

#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace epura {
namespace {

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

/// What everyone needs comes first, and what few need is folded away.
QWidget* viewPage(Session& session, QMenu& copyMenu) {
    auto* exchange = new QPushButton(SettingsDock::tr("Copy or paste the view"));
    exchange->setMenu(&copyMenu);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(new ViewPanel(session));
    column->addWidget(Panels::model(session));
    column->addWidget(Panels::paneLook(session));
    column->addWidget(
        new Fold("fold-lines", SettingsDock::tr("Which edges are drawn"), {Panels::lines(session)}));
    column->addWidget(
        new Fold("fold-matrix", SettingsDock::tr("Matrix"), {new ReadoutPanel(session), exchange}));
    column->addStretch();
    return page;
}

} // namespace

SettingsDock::SettingsDock(SheetEditor& editor, PhotoEditor& photoEditor, FileCommands& files,
                           QMenu& copyMenu)
    : QDockWidget(tr("Settings")), pages_(new QTabWidget) {
    setObjectName("settings-dock");
    Session& session = editor.session();
    pages_->setAccessibleName(windowTitle());
    pages_->setDocumentMode(true);
    pages_->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 44);
    pages_->addTab(scrolling(viewPage(session, copyMenu), "view-page"), tr("View"));
    pages_->addTab(scrolling(Panels::section(session), "section-page"), tr("Section"));
    pages_->addTab(scrolling(Panels::sun(session), "sun-page"), tr("Sun"));
    pages_->addTab(scrolling(Panels::output(session), "output-page"), tr("Output"));
    pages_->addTab(scrolling(new SheetPanel(editor), "sheet-page"), tr("Sheet"));
    Panel* photo = Panels::photo(
        photoEditor, [&files] { files.choosePhoto(); }, [&files] { files.locatePhoto(); });
    pages_->addTab(scrolling(photo, "photo-page"), tr("Photo"));
    setWidget(pages_);
    turnTo(workspace_);
    connect(&session, &Session::opened, this, [this] {
        for (const QScrollArea* page : pages_->findChildren<QScrollArea*>())
            page->verticalScrollBar()->setValue(0);
    });
    connect(&session, &Session::changed, this, [this, &session] {
        if (const Workspace now = session.document().workspace;
            pageFor(std::exchange(workspace_, now)) != pageFor(now))
            turnTo(now);
    });
}

void SettingsDock::turnTo(Workspace workspace) {
    const auto indexOf = [this](Workspace owner) {
        return pages_->indexOf(pages_->findChild<QWidget*>(pageFor(owner)));
    };
    // There is room for five tabs, so the photograph's takes the place of the sheet's.
    pages_->setTabVisible(indexOf(Workspace::Photo), workspace == Workspace::Photo);
    pages_->setTabVisible(indexOf(Workspace::Sheet), workspace != Workspace::Photo);
    pages_->setCurrentIndex(indexOf(workspace));
}

void SettingsDock::showPage(const QString& name) {
    pages_->setCurrentWidget(pages_->findChild<QWidget*>(name));
    show();
}

void SettingsDock::bringForward(const QString& name, bool isOn) {
    if (isOn)
        showPage(name);
    else
        turnTo(workspace_);
}

QString SettingsDock::page() const {
    return pages_->currentWidget()->objectName();
}

} // namespace epura
