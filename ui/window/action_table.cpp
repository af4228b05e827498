#include "ui/window/action_table.hpp"

#include "ui/widgets/tool_bar.hpp"

#include <QApplication>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QPointer>

namespace epura {
namespace {

struct MenuPlace {
    QString title;
    std::optional<Menu> parent{}; ///< None for one on the menu bar.
};

MenuPlace placeOf(Menu menu) {
    switch (menu) {
    case Menu::File:
        return {ActionTable::tr("&File")};
    case Menu::Recent:
        return {ActionTable::tr("Open &Recent"), Menu::File};
    case Menu::Samples:
        return {ActionTable::tr("Open Sa&mple"), Menu::File};
    case Menu::Edit:
        return {ActionTable::tr("&Edit")};
    case Menu::View:
        return {ActionTable::tr("&View")};
    case Menu::SavedViews:
        return {ActionTable::tr("&Saved Views"), Menu::View};
    case Menu::Mouse:
        return {ActionTable::tr("Mo&use"), Menu::View};
    case Menu::Themes:
        return {ActionTable::tr("T&heme"), Menu::View};
    case Menu::Units:
        return {ActionTable::tr("Show &Lengths In"), Menu::View};
    case Menu::CopyView:
        return {ActionTable::tr("C&opy or Paste the View"), Menu::Camera};
    case Menu::Projection:
        return {ActionTable::tr("&Projection")};
    case Menu::Camera:
        return {ActionTable::tr("&Camera")};
    case Menu::Styles:
        return {ActionTable::tr("&Style")};
    case Menu::Tools:
        return {ActionTable::tr("&Tools")};
    case Menu::Drawing:
        return {ActionTable::tr("&Drawing")};
    case Menu::Help:
        return {ActionTable::tr("&Help")};
    case Menu::Examples:
        return {ActionTable::tr("&Examples"), Menu::Help};
    }
    unreachable();
}

/// A field reports what was typed when it loses the focus. What is saved or exported must include that.
void finishTyping() {
    QWidget* field = QApplication::focusWidget();
    if (field == nullptr || !field->testAttribute(Qt::WA_InputMethodEnabled))
        return;
    const QPointer<QWidget> stillThere = field;
    field->clearFocus();
    if (stillThere != nullptr)
        field->setFocus();
}

} // namespace

ActionTable::ActionTable(QMainWindow& window, Session& session)
    : QObject(&window), window_(window), session_(session),
      toolBar_(new ToolBar(tr("Toolbar"), Qt::ToolButtonTextBesideIcon)) {
    toolBar_->setObjectName("toolbar");
    window.addToolBar(toolBar_);
    connect(&session, &Session::changed, this, &ActionTable::refresh);
    connect(&session, &Session::pointed, this, &ActionTable::refresh);
    QCoreApplication::instance()->installEventFilter(this);
}

bool ActionTable::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const QKeySequence pressed(static_cast<QKeyEvent*>(event)->keyCombination());
    return std::ranges::any_of(entries_, [&](const auto& entry) {
        return entry.second.menu == Menu::File && entry.second.shortcut == pressed;
    });
}

QMenu& ActionTable::menu(Menu which) {
    QMenu*& made = menus_[which];
    if (const auto [title, parent] = placeOf(which); made == nullptr)
        made = parent ? menu(*parent).addMenu(title) : window_.menuBar()->addMenu(title);
    return *made;
}

void ActionTable::add(const ActionEntry& entry) {
    if (entry.name.isEmpty()) {
        menu(entry.menu).addSeparator();
        return;
    }
    QAction* action = menu(entry.menu).addAction(entry.icon, entry.text);
    action->setObjectName(entry.name);
    action->setShortcut(entry.shortcut);
    action->setToolTip(
        QString("%1 (%2)").arg(action->iconText(), entry.shortcut.toString(QKeySequence::NativeText)));
    action->setIconText(entry.shortText);
    action->setIconVisibleInMenu(false);
    action->setCheckable(static_cast<bool>(entry.isChecked));
    if (entry.menu == Menu::File)
        connect(action, &QAction::triggered, this, finishTyping);
    connect(action, &QAction::triggered, this, entry.run);
    connect(action, &QAction::triggered, this,
            &ActionTable::refresh); // A click toggles the mark even where it changes nothing.
    entries_.emplace_back(action, entry);
    if (entry.isChecked)
        action->setChecked(entry.isChecked(session_.document()));
    if (entry.icon.isNull())
        return;
    if (std::exchange(lastOnToolBar_, entry.menu) != entry.menu)
        toolBar_->addSeparator();
    action->setPriority(entry.shortText.isEmpty() ? QAction::LowPriority : QAction::NormalPriority);
    toolBar_->addAction(action);
}

void ActionTable::addForPanes(ActionEntry entry) {
    entry.refresh = [&session = session_, own = entry.refresh](QAction& action) {
        action.setEnabled(session.document().workspace != Workspace::Sheet);
        if (own && action.isEnabled())
            own(action);
    };
    add(entry);
}

void ActionTable::refresh() {
    for (const auto& [action, entry] : entries_) {
        if (entry.isChecked)
            action->setChecked(entry.isChecked(session_.document()));
        if (entry.refresh)
            entry.refresh(*action);
    }
}

std::function<void()> ActionTable::editing(const std::function<void(Document&)>& change) const {
    return [&session = session_, change] { session.edit(change); };
}

std::function<void()> ActionTable::gliding(const std::function<void(Document&)>& change) const {
    return [&session = session_, change] { session.glide(change); };
}

QList<std::pair<QString, QString>> ActionTable::shortcuts() const {
    QList<std::pair<QString, QString>> rows;
    for (const auto& [action, entry] : entries_)
        if (!entry.shortcut.isEmpty())
            rows.emplace_back(entry.shortcut.toString(QKeySequence::NativeText),
                              QString(entry.text).remove('&').remove("…"));
    return rows;
}

} // namespace epura
