#include "core/document/template_file.hpp"
#include "ui/session/sheet_defaults.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/sheet_commands.hpp"

#include <QAction>

namespace epura {

void Actions::addSheetEntries() {
    SheetEditor& editor = window_.editor();
    FileCommands& files = window_.files();
    const SheetCommands commands(editor);
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& run,
                         const std::function<bool()>& applies = {}) {
        table_.add({Menu::Drawing, name, text, {}, run, {}, {}, {}, [&editor, applies](QAction& action) {
                        action.setEnabled(editor.session().document().workspace == Workspace::Sheet &&
                                          editor.result() && (!applies || applies()));
                    }});
    };
    const auto withFile = [commands](void (SheetCommands::*command)(const std::filesystem::path&) const,
                                     const std::function<QString()>& ask) {
        return [commands, command, ask] {
            if (const QString file = ask(); !file.isEmpty())
                (commands.*command)(toPath(file));
        };
    };
    const auto showsAssembly = [commands] { return commands.showsAssembly(); };
    const QString suffix = toQString(templateExtension);

    add("edit-notes", tr("Edit the &Notes"), [&editor] { emit editor.wordsWanted({SheetItem::OfNotes}); });
    add(
        "arrange-views", tr("&Arrange the Views Automatically"),
        [&editor] { editor.edit(tr("Arrange Views"), &SheetSpec::forgetPlaces); },
        [&editor] { return editor.result()->spec.isLaidByHand(); });
    table_.add({Menu::Drawing, {}});
    add(
        "part-sheets", tr("Add a Sheet for Each &Part"), [commands] { commands.addSheetsOfParts(); },
        showsAssembly);
    add(
        "building-set", tr("Add the &Building's Set of Sheets"), [&editor] { editor.addBuildingSet(); },
        [&editor] {
            return editor.result()->spec.preset == Preset::Building && !editor.result()->spec.isOfSet;
        });
    add("save-parts-list", tr("Save the Parts List as &CSV…"),
        withFile(
            &SheetCommands::savePartsList,
            [&files] { return files.askWhereToSave(tr("Save the Parts List"), files.ownName(), {"csv"}); }),
        showsAssembly);
    table_.add({Menu::Drawing, {}});
    add("logo-file", tr("Set the &Logo…"), withFile(&SheetCommands::setLogo, [&files] {
            return files.askForFile(tr("Logo"), tr("Pictures (*.png *.jpg *.jpeg *.bmp)"));
        }));
    add(
        "remove-logo", tr("&Remove the Logo"),
        [&editor] { editor.edit(tr("Remove Logo"), [](SheetSpec& sheet) { sheet.logo = {}; }); },
        [&editor] { return !editor.result()->spec.logo.shapes.empty(); });
    add("save-template", tr("&Save as the Template…"),
        withFile(&SheetCommands::saveTemplate, [&files, suffix] {
            return files.askWhereToSave(tr("Save as the Template"), "company", {suffix});
        }));
    add("template-file", tr("&Use a Template…"), withFile(&SheetCommands::useTemplate, [&files, suffix] {
            return files.askForFile(tr("Use a Template"), tr("Templates (*.%1 *.epura)").arg(suffix));
        }));
    add(
        "forget-template", tr("Start New Sheets &Without a Template"), [] { preferTemplate({}); },
        [] { return !preferredTemplate().empty(); });
    QObject::connect(&editor, &SheetEditor::changed, &table_, &ActionTable::refresh);
}

} // namespace epura
