#include "ui/docks/panels.hpp"
#include "ui/photo/photo_workspace.hpp"
#include "ui/session/examples.hpp"
#include "ui/session/part_edits.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/samples.hpp"
#include "ui/window/settings_dock.hpp"
#include "ui/window/workspaces.hpp"

#include <QMenu>

namespace epura {

Actions::Actions(MainWindow& window, ActionTable& table)
    : window_(window), session_(window.session()), table_(table) {}

void Actions::addAll(MainWindow& window, ActionTable& table) {
    Actions actions(window, table);
    for (const auto add :
         {&Actions::addFileEntries, &Actions::addExportEntries, &Actions::addEditEntries,
          &Actions::addLayoutEntries, &Actions::addMoveEntries, &Actions::addPreferenceEntries,
          &Actions::addDockEntries, &Actions::addProjectionEntries, &Actions::addCameraEntries,
          &Actions::addStyleEntries, &Actions::addToolEntries, &Actions::addSheetEntries,
          &Actions::addHelpEntries})
        (actions.*add)();
}

void Actions::addFileEntries() {
    FileCommands& files = window_.files();
    table_.add({Menu::File,
                "open",
                tr("&Open…"),
                QKeySequence::Open,
                [&files] { files.chooseFile(); },
                {},
                iconOf(Symbol::Open)});
    table_.add({Menu::File, "open-photo", tr("Open a P&hotograph…"), {}, [&files] { files.choosePhoto(); }});
    QMenu& recent = table_.menu(Menu::Recent);
    QObject::connect(&recent, &QMenu::aboutToShow, &recent, [&recent, &files] {
        recent.clear();
        for (const QString& file : FileCommands::recentFiles())
            recent.addAction(QString(file).replace('&', "&&"), [&files, file] { files.open(toPath(file)); });
        if (recent.isEmpty())
            recent.addAction(tr("None yet"))->setEnabled(false);
    });
    for (const Sample& sample : offeredSamples())
        table_.add(
            {Menu::Samples, QString(sample.file).section('.', 0, 0), tr(sample.title), {}, [&files, &sample] {
                 files.openSample(sample.file);
             }});
    table_.add({Menu::File, "next-file", tr("&Next File in the Folder"), tr("Ctrl+PgDown"),
                [&files] { files.openNeighbour(1); }});
    table_.add({Menu::File, "previous-file", tr("Pre&vious File in the Folder"), tr("Ctrl+PgUp"),
                [&files] { files.openNeighbour(-1); }});
    table_.add({Menu::File, "reload", tr("Re&load the Model"), tr("Ctrl+Shift+R"),
                [&session = session_] { session.reload(); }});
    table_.add({Menu::File, {}});
    table_.add({Menu::File,
                "save",
                tr("&Save"),
                QKeySequence::Save,
                [&files] { files.save(); },
                {},
                iconOf(Symbol::Save)});
    table_.add({Menu::File, "save-as", tr("Save &As…"), tr("Ctrl+Shift+S"), [&files] { files.saveAs(); }});
    table_.add({Menu::File, {}});
}

void Actions::addExportEntries() {
    MainWindow& window = window_;
    table_.add({Menu::File,
                "export",
                tr("&Export…"),
                tr("Ctrl+E"),
                [&window] { window.files().chooseExport(window.paneSize()); },
                {},
                iconOf(Symbol::Export),
                tr("Export")});
    table_.add({Menu::File,
                "render",
                tr("Render a S&till…"),
                tr("Ctrl+R"),
                [&window] { window.showRender(); },
                {},
                iconOf(Symbol::Render),
                tr("Render")});
    table_.add({Menu::File, "print", tr("&Print…"), QKeySequence::Print,
                [&window] { window.files().print(window.paneSize()); }});
    table_.add({Menu::File, {}});
    table_.add({Menu::File, "quit", tr("&Quit"), tr("Ctrl+Q"), [&window] { window.close(); }});
}

void Actions::addEditEntries() {
    Session& session = session_;
    for (const Step step : {Step::Back, Step::Forward}) {
        const bool back = step == Step::Back;
        const auto refresh = [&session, step, back](QAction& action) {
            const Document* other = session.history().edits().next(step);
            QString change = toQString(session.history().edits().nameOfNext(step)).replace('&', "&&");
            if (change.isEmpty() && other != nullptr)
                change = Words::changeBetween(session.document(), *other);
            action.setText((back ? tr("&Undo %1") : tr("&Redo %1")).arg(change).trimmed());
            action.setToolTip(QString("<nobr>%1 (%2)")
                                  .arg(action.iconText().toHtmlEscaped(),
                                       action.shortcut().toString(QKeySequence::NativeText)));
            action.setEnabled(other != nullptr);
        };
        table_.add({Menu::Edit,
                    back ? "undo" : "redo",
                    back ? tr("&Undo") : tr("&Redo"),
                    back ? tr("Ctrl+Z") : tr("Ctrl+Shift+Z"),
                    [&session, step] { session.stepEdits(step); },
                    {},
                    iconOf(back ? Symbol::Undo : Symbol::Redo),
                    {},
                    refresh});
    }
    table_.add({Menu::Edit, {}});
    table_.add({Menu::Edit, "copy-picture", tr("&Copy as a Picture"), QKeySequence::Copy,
                [&window = window_] { window.exporter().copyPicture(window.paneSize()); }});
    table_.add({Menu::Edit, "copy-svg", tr("Copy as S&VG"), tr("Ctrl+Shift+C"),
                [&window = window_] { window.exporter().copySvg(window.paneSize()); }});
    table_.add({Menu::Edit, {}});
    const auto needsSelection = [&session](QAction& action) {
        action.setEnabled(!session.highlights().parts.empty());
    };
    const auto addForSelection = [&](const char* name, const QString& text, const QString& key,
                                     void (*change)(Session&)) {
        table_.addForPanes({Menu::Edit,
                            name,
                            text,
                            key,
                            [&session, change] { change(session); },
                            {},
                            {},
                            {},
                            needsSelection});
    };
    addForSelection("hide", tr("&Hide the Selected Parts"), tr("H"), hideSelected);
    addForSelection("isolate", tr("&Isolate the Selected Parts"), tr("I"), isolateSelected);
    addForSelection("zoom-to", tr("&Zoom to the Selected Parts"), tr("Z"), zoomToSelected);
    table_.addForPanes({Menu::Edit, "show-all", tr("Show &All Parts"), tr("Shift+H"),
                        [&session] { showAllParts(session); }});
    table_.add({Menu::Edit, "escape", tr("&End the Tool, or Deselect"), tr("Esc"),
                [&window = window_] { window.escape(); }});
}

void Actions::addToolEntries() {
    Session& session = session_;

    const auto toggleSection = [&window = window_, &session] {
        session.edit([&](Document& document) {
            document.section = document.section ? std::nullopt : std::optional(sectionFacingViewer(session));
        });
        window.settings().bringForward("section-page", session.document().section.has_value());
    };
    const auto toggleSun = [&window = window_, &session] {
        session.edit([](Document& document) { document.sun.on = !document.sun.on; });
        window.settings().bringForward("sun-page", session.document().sun.on);
    };
    table_.add({Menu::Tools, "parts", tr("&Parts and Report"), tr("P"),
                [&window = window_] { window.showParts(!window.showsParts()); },
                [&window = window_](const Document&) { return window.showsParts(); }, iconOf(Symbol::Parts),
                tr("Parts")});
    table_.addForPanes({Menu::Tools, "section", tr("&Section"), tr("X"), toggleSection,
                        [](const Document& document) { return document.section.has_value(); },
                        iconOf(Symbol::Section), tr("Section")});
    table_.addForPanes({Menu::Tools, "sun", tr("S&un and Shadows"), tr("U"), toggleSun,
                        [](const Document& document) { return document.sun.on; }, iconOf(Symbol::Sun),
                        tr("Sun")});
    for (const PaneTool* tool : paneTools())
        if (tool->text != nullptr && !tool->isOfCamera)
            addTool(*tool, Menu::Tools);
    table_.add({Menu::Tools,
                "clear-measurements",
                tr("&Clear the Measurements"),
                tr("Ctrl+Shift+M"),
                [&session] { session.clearMeasurements(); },
                {},
                {},
                {},
                [&session](QAction& action) { action.setEnabled(!session.measurements().empty()); }});
}

void Actions::addTool(const PaneTool& tool, Menu menu) {
    Session& session = session_;
    if (tool.startsGroup)
        table_.add({menu, {}});
    const auto isInHand = [&session, &tool](const Document&) { return &toolInHand(session) == &tool; };
    const auto toggle = [&window = window_, &session, &tool] {
        if (session.document().workspace == Workspace::Photo && &tool == pane_tools::measure())
            window.workspaces().photo().canvas().gesture().take(PhotoTool::Length);
        else
            takeTool(session, &toolInHand(session) == &tool ? *pane_tools::selectParts() : tool);
    };
    table_.addForPanes({menu, toQString(tool.name), tr(tool.text), tr(tool.shortcut), toggle, isInHand,
                        tool.symbol ? iconOf(*tool.symbol) : QIcon(), tr(tool.text).remove('&')});
}

void Actions::addExampleEntries() {
    for (const std::vector<Example>& subject : examples()) {
        table_.add({Menu::Examples, {}});
        for (const Example& example : subject) {
            const auto setUp = [&example](Document& document, const Model& /*model*/) {
                example.setUp(document);
            };
            table_.add(
                {Menu::Examples,
                 example.name,
                 tr(example.title),
                 {},
                 [&files = window_.files(), &example, setUp] { files.openSample(example.sample, setUp); }});
        }
    }
}

} // namespace epura
