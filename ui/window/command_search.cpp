#include "ui/window/command_search.hpp"

#include "ui/widgets/icons.hpp"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace epura {
namespace {

struct Command {
    QAction* action;
    QString name, place;
    bool isUsable;
};

/// Without its mnemonic and its ellipsis.
QString plainNameOf(const QAction& action) {
    return action.text().replace("&&", "\t").remove('&').replace('\t', '&').remove("…");
}

/// What people type for a command whose name does not have it.
QString otherWordsFor(const QAction& action) {
    static const QHash<QString, const char*> words{
        {"export", QT_TRANSLATE_NOOP("epura::CommandSearch", "pdf svg dxf png")},
        {"open", QT_TRANSLATE_NOOP("epura::CommandSearch", "import step ifc stl obj")},
        {"measure",
         QT_TRANSLATE_NOOP("epura::CommandSearch", "distance length angle diameter radius hole area")},
        {"section", QT_TRANSLATE_NOOP("epura::CommandSearch", "cut floor plan")},
        {"unit", QT_TRANSLATE_NOOP("epura::CommandSearch", "units")}};
    return CommandSearch::tr(
        words.value(action.objectName().startsWith("unit-") ? "unit" : action.objectName(), ""));
}

/// A disabled row would be too faint to read.
QStandardItem* rowThatDoesNothing(const QString& text, const QWidget& list) {
    auto* row = new QStandardItem(text);
    row->setEnabled(false);
    row->setForeground(list.palette().brush(QPalette::Active, QPalette::Text));
    QFont italic = list.font();
    italic.setItalic(true);
    row->setFont(italic);
    return row;
}

void gatherCommands(const QList<QAction*>& actions, const QString& place, bool isOnShow,
                    std::vector<Command>& all) {
    for (QAction* action : actions) {
        const QString name = plainNameOf(*action);
        if (QMenu* menu = action->menu()) {
            emit menu->aboutToShow(); // Some fill themselves only then.
            gatherCommands(menu->actions(), place.isEmpty() ? name : QString("%1 › %2").arg(place, name),
                           isOnShow, all);
        } else if (!name.isEmpty()) {
            all.push_back({action, name, place, isOnShow && action->isEnabled()});
        }
    }
}

std::vector<Command> commandsOf(const QMainWindow& window) {
    std::vector<Command> all;
    gatherCommands(window.menuBar()->actions(), {}, true, all);
    // The window's own toolbar only repeats the menus.
    for (const QToolBar* bar : window.centralWidget()->findChildren<QToolBar*>())
        gatherCommands(bar->actions(), bar->accessibleName(), bar->isVisible(), all);
    return all;
}

} // namespace

CommandSearch::CommandSearch(QMainWindow& window) : window_(window), list_(new QCompleter(this)) {
    setObjectName("command-search");
    setAccessibleName(tr("Find a command"));
    setPlaceholderText(accessibleName());
    setToolTip(tr("Find a command by its name (Ctrl+K)"));
    setFocusPolicy(Qt::ClickFocus);
    setFixedWidth(fontMetrics().horizontalAdvance(placeholderText()) + 45);
    addAction(iconOf(Symbol::Search), LeadingPosition);
    list_->setModel(&rows_);
    list_->setWidget(this);
    list_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    list_->setMaxVisibleItems(12);
    installEventFilter(this);
    list_->popup()->installEventFilter(this);
    connect(this, &QLineEdit::textEdited, this, &CommandSearch::search);
    connect(list_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { run(index.row()); });
}

void CommandSearch::begin() {
    if (!hasFocus())
        hadFocus_ = window_.focusWidget();
    setFocus();
    selectAll();
}

QStringList CommandSearch::matches() const {
    QStringList texts;
    for (int row = 0; row < rows_.rowCount(); ++row)
        texts << rows_.item(row)->text();
    return texts;
}

void CommandSearch::search() {
    const QStringList words = text().split(' ', Qt::SkipEmptyParts);
    const auto hasAllWords = [&](const QString& within) {
        return std::ranges::all_of(
            words, [&](const QString& word) { return within.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<Command> commands = words.isEmpty() ? std::vector<Command>() : commandsOf(window_);
    std::erase_if(commands, [&](const Command& command) {
        return !hasAllWords(
            QStringList{command.name, command.place, otherWordsFor(*command.action)}.join(' '));
    });
    std::ranges::stable_sort(commands, {}, [&](const Command& command) {
        return std::tuple(!command.isUsable, !command.name.startsWith(words.front(), Qt::CaseInsensitive),
                          !hasAllWords(command.name));
    });

    rows_.clear();
    found_.clear();
    for (const Command& command : commands) {
        QStringList parts{command.name, command.place,
                          command.action->shortcut().toString(QKeySequence::NativeText)};
        parts.removeAll(QString());
        const QString row = parts.join("  ·  ");
        rows_.appendRow(command.isUsable ? new QStandardItem(row)
                                         : rowThatDoesNothing(tr("%1  (not available now)").arg(row), *this));
        found_ << (command.isUsable ? command.action : nullptr);
    }
    if (commands.empty() && !words.isEmpty())
        rows_.appendRow(rowThatDoesNothing(tr("No command has that name"), *this));
    const int wide = fontMetrics().horizontalAdvance('0') * 58;
    list_->complete(QRect(width() - wide, 0, wide, height()));
    list_->popup()->setCurrentIndex(list_->completionModel()->index(0, 0));
}

void CommandSearch::run(int row) {
    const QPointer<QAction> action = found_.value(row);
    if (action == nullptr)
        return;
    end();
    // Once the list has closed, since the command may open a dialog.
    QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
}

void CommandSearch::end() {
    clear();
    found_.clear();
    list_->popup()->hide();
    clearFocus();
    if (QWidget* before = std::exchange(hadFocus_, nullptr))
        before->setFocus();
}

bool CommandSearch::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        end();
    return true;
}

void CommandSearch::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        run(std::max(list_->popup()->currentIndex().row(), 0));
    else
        QLineEdit::keyPressEvent(event);
}

} // namespace epura
