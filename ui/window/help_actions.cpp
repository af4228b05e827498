#include "ui/window/actions.hpp"
#include "ui/window/command_search.hpp"
#include "ui/window/help_window.hpp"
#include "ui/window/main_window.hpp"

#include <QMessageBox>

namespace epura {
namespace {

QString pageOfControls(const ActionTable& table) {
    const QList<std::pair<QString, QString>> inPanes{
        {Actions::tr("Drag, or the arrows"), Actions::tr("Turn")},
        {Actions::tr("The same with Shift"), Actions::tr("Pan")},
        {Actions::tr("Scroll, or + and −"), Actions::tr("Zoom")},
        {Actions::tr("Click, or Enter"), Actions::tr("Select a part, or pick for the tool in hand")},
        {Actions::tr("Ctrl+click"), Actions::tr("Select one more part")},
        {Actions::tr("Right-click"), Actions::tr("Hide, isolate or zoom to a part, or choose a projection")},
        {Actions::tr("Tab"), Actions::tr("Go to the next pane")},
        {Actions::tr("W, A, S, D"), Actions::tr("Step, while walking")}};
    const QList<std::pair<QString, QString>> onSheet{
        {Actions::tr("PgUp, PgDown"), Actions::tr("Select the previous or the next item")},
        {Actions::tr("F2"), Actions::tr("Edit the selected item")},
        {Actions::tr("Del"), Actions::tr("Delete it")}};
    QStringList lines{"# " + Actions::tr("Mouse and keys")};
    for (const auto& [heading, rows] : {std::pair(Actions::tr("In a pane"), inPanes),
                                        {Actions::tr("On a sheet"), onSheet},
                                        {Actions::tr("Commands"), table.shortcuts()}}) {
        lines << ""
              << "## " + heading << "" << Actions::tr("| do this | to |") << "|---|---|";
        for (const auto& [how, what] : rows)
            lines << QString("| %1 | %2 |").arg(how, what);
    }
    return lines.join('\n');
}

} // namespace

void Actions::addHelpEntries() {
    MainWindow& window = window_;
    const auto addPage = [&](const char* name, const QString& text, const QString& page) {
        table_.add({Menu::Help, name, text, {}, [&window, page] { window.help().showPage(page); }});
    };
    table_.add({Menu::Help, "help-here", tr("&Help on What Is Shown"), QKeySequence::HelpContents,
                [&window] { window.help().showPage(window.helpPage()); }});
    addPage("help-contents", tr("&Contents of the Manual"), "README.md");
    table_.add({Menu::Help, "help-controls", tr("&Mouse and Keys"), tr("Shift+F1"),
                [&window, &table = table_] { window.help().showMade(pageOfControls(table)); }});
    table_.add({Menu::Help, "find-command", tr("&Find a Command"), tr("Ctrl+K"),
                [&window] { window.findChild<CommandSearch*>()->begin(); }});
    table_.add({Menu::Help, {}});
    addPage("help-engineer", tr("Walk-through: From a &Part to a Drawing"), "engineer.md");
    addPage("help-architect", tr("Walk-through: From a &Building to Plans"), "architect.md");
    addPage("help-student", tr("Walk-through: &Learning Projections"), "student.md");
    addExampleEntries();
    table_.add({Menu::Help, {}});
    table_.add({Menu::Help, "about", tr("&About Epura"), {}, [&window] {
                    QMessageBox::about(&window, tr("About Epura"),
                                       tr("Epura %1 turns a 3D model into correct, to-scale views and "
                                          "drawings.\nIt is free software under the MIT licence.")
                                           .arg(QCoreApplication::applicationVersion()));
                }});
}

} // namespace epura
