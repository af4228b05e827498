#include "core/projection/navigation/navigation.hpp"
#include "core/projection/navigation/walking.hpp"
#include "ui/photo/photo_workspace.hpp"
#include "ui/session/clipboard.hpp"
#include "ui/session/sheet_defaults.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/settings_dock.hpp"
#include "ui/window/theme.hpp"
#include "ui/window/workspaces.hpp"

#include <QInputDialog>
#include <QMenu>

namespace epura {

std::function<void()> Actions::fitting(Panes which) const {
    const bool all = which == Panes::All;
    return [&session = session_, &window = window_, all] {
        if (session.document().workspace == Workspace::Sheet) {
            window.workspaces().canvas().fit();
            return;
        }
        if (session.document().workspace == Workspace::Photo) {
            window.workspaces().photo().canvas().fit();
            return;
        }
        session.edit([&](Document& document) {
            for (const PaneId pane : all ? document.arrangement().panes : std::vector{document.active})
                document.steer(pane, fitted(document.panes[pane].view,
                                            session.sceneOf(pane).context(session.paneAspect())));
        });
    };
}

void Actions::addLayoutEntries() {
    const auto addLayout = [&](Layout layout, const char* name, const QString& text, int panes) {
        table_.add({Menu::View, name, text, QString("Ctrl+%1").arg(panes),
                    table_.editing([layout](Document& document) { document.showLayout(layout); }),
                    [layout](const Document& document) {
                        return document.layout() == layout && document.workspace == Workspace::Panes &&
                               !document.enlarged;
                    },
                    iconOf(layout)});
    };
    addLayout(Layout::Gallery, "gallery", tr("&Gallery of Nine"), 9);
    addLayout(Layout::Multiview, "multiview", tr("&Multiview"), 4);
    addLayout(Layout::Pair, "pair", tr("&Two Panes"), 2);
    addLayout(Layout::Single, "single", tr("&One Pane"), 1);
    const auto toggle = [&session = session_](Workspace workspace) {
        return [&session, workspace] {
            const Document& present = session.document();
            const bool isBuilding =
                present.page.preset == Preset::Building ||
                (session.model() && session.model()->prepared->hull.size() * present.unitMillimetres() >
                                        leastBuildingMillimetres);
            if (workspace == Workspace::Sheet && present.sheets.empty()) {
                addSheet(session, isBuilding ? Preset::Building : Preset::Part);
                session.regardSheetAsPreview();
                return;
            }
            session.edit([&](Document& document) {
                document.workspace = document.workspace == workspace ? Workspace::Panes : workspace;
            });
        };
    };
    table_.add({Menu::View, "sheet", tr("Sheet"), tr("Ctrl+5"), toggle(Workspace::Sheet),
                [](const Document& document) { return document.workspace == Workspace::Sheet; },
                iconOf(Symbol::Sheet), tr("Sheet")});
    const auto togglePhoto = [&session = session_](Document& document) {
        if (document.workspace == Workspace::Photo)
            document.workspace = Workspace::Panes;
        else
            document.showPhoto(session.activeScene().context(1).hull);
    };
    table_.add({Menu::View, "photo", tr("Photo"), tr("Ctrl+6"), table_.editing(togglePhoto),
                [](const Document& document) { return document.workspace == Workspace::Photo; },
                iconOf(Symbol::Photo), tr("Photo")});
    if (Workspaces::hasExplorer())
        table_.add({Menu::View, "explorer", tr("E&xplorer"), tr("Ctrl+0"), toggle(Workspace::Explorer),
                    &Document::isExploring, iconOf(Symbol::Explorer), tr("Explorer")});
    table_.addForPanes({Menu::View, "enlarge", tr("&Enlarge Pane"), tr("E"),
                        table_.editing(&Document::toggleEnlarged), &Document::enlarged});
    table_.add({Menu::View, {}});
    const auto addMethod = [&](Method method, const char* name, const QString& text) {
        const auto choose = [method](Document& document) {
            document.method = method;
            document.showLayout(Layout::Multiview);
        };
        table_.add({Menu::View, name, text, {}, table_.editing(choose), [method](const Document& document) {
                        return document.method == method;
                    }});
    };
    addMethod(Method::FirstAngle, "first-angle", tr("Multiview in F&irst Angle"));
    addMethod(Method::ThirdAngle, "third-angle", tr("Multiview in Thir&d Angle"));
    table_.add({Menu::View, {}});
}

void Actions::addMoveEntries() {
    Session& session = session_;
    for (const Step step : {Step::Back, Step::Forward}) {
        const bool back = step == Step::Back;
        table_.addForPanes({Menu::View,
                            back ? "previous-view" : "next-view",
                            back ? tr("&Previous View") : tr("&Next View"),
                            back ? tr("Alt+Left") : tr("Alt+Right"),
                            [&session, step] { session.stepMoves(step); },
                            {},
                            {},
                            {},
                            [&session, step](QAction& action) {
                                action.setEnabled(session.history().moves().next(step) != nullptr);
                            }});
    }
    table_.addForPanes(
        {Menu::View, "save-view", tr("Save the &View As…"), tr("Ctrl+B"), [&window = window_, &session] {
             const QString name = QInputDialog::getText(&window, tr("Save the View"), tr("Name")).trimmed();
             const Scene scene = session.activeScene();
             if (!name.isEmpty())
                 session.edit(
                     [&](Document& document) { document.saveView(name.toStdString(), scene.pane.view); });
         }});
    QMenu& saved = table_.menu(Menu::SavedViews);
    QObject::connect(&saved, &QMenu::aboutToShow, &saved, [&saved, &table = table_, &session] {
        saved.clear();
        qDeleteAll(saved.findChildren<QMenu*>());
        auto* forget = new QMenu(tr("&Forget"), &saved);
        for (const SavedView& view : session.document().savedViews) {
            const QString text = toQString(view.name).replace('&', "&&");
            saved.addAction(text, table.gliding([view](Document& document) {
                if (document.workspace == Workspace::Sheet)
                    document.workspace = Workspace::Panes;
                document.steer(document.active, view.view);
            }));
            forget->addAction(
                text, table.editing([view](Document& document) { std::erase(document.savedViews, view); }));
        }
        saved.addSeparator();
        saved.addMenu(forget)->setEnabled(!forget->isEmpty());
    });
    table_.add({Menu::View, "fit-all", tr("Fit &All Panes"), tr("Shift+F"), fitting(Panes::All)});
    table_.addForPanes(
        {Menu::View, "reset", tr("&Reset All Panes"), {}, table_.editing([](Document& document) {
             document.panes = Document::defaultPanes();
         })});
    table_.add({Menu::View, {}});
}

void Actions::addPreferenceEntries() {
    const auto chosen = std::make_shared<std::pair<MouseConvention, Theme>>(mouseConvention(), chosenTheme());
    for (const auto& mouse : mouseWords) {
        const auto choose = [chosen, mouse] {
            chosen->first = mouse.value;
            prefer("mouse", mouse);
        };
        table_.add({Menu::Mouse,
                    "mouse-" + toQString(mouse.word),
                    tr(mouse.title),
                    {},
                    choose,
                    [chosen, mouse](const Document&) { return chosen->first == mouse.value; }});
    }
    for (const auto& theme : themeWords)
        table_.add({Menu::Themes,
                    "theme-" + toQString(theme.word),
                    tr(theme.title),
                    {},
                    [chosen, theme] { applyTheme(chosen->second = theme.value); },
                    [chosen, theme](const Document&) { return chosen->second == theme.value; }});
    for (const auto& unit : displayUnitWords)
        table_.add(
            {Menu::Units,
             "unit-" + toQString(unit.word),
             tr(unit.title),
             {},
             [&session = session_, unit] { session.setDisplayUnit(unit.value); },
             [&session = session_, unit](const Document&) { return session.displayUnit() == unit.value; }});
}

void Actions::addDockEntries() {
    table_.add({Menu::View, {}});
    table_.add({Menu::View, "settings", tr("Settings Doc&k"), tr("F9"),
                [&window = window_] { window.settings().setVisible(window.settings().isHidden()); },
                [&window = window_](const Document&) { return !window.settings().isHidden(); }});
    table_.add({Menu::View, "reset-layout", tr("Reset the &Window's Layout"), {}, [&window = window_] {
                    window.resetLayout();
                }});
}

void Actions::addProjectionEntries() {
    table_.add({Menu::Projection,
                "fit",
                tr("&Fit the Model"),
                tr("F"),
                fitting(Panes::Active),
                {},
                iconOf(Symbol::Fit)});
    table_.addForPanes({Menu::Projection, "toggle-perspective", tr("Parallel or &Perspective"), tr("0"),
                        table_.gliding([&session = session_](Document& document) {
                            const Scene scene = session.activeScene();
                            document.steer(
                                document.active,
                                withOtherProjection(scene.pane.view, scene.context(session.paneAspect())));
                        })});
    std::optional<ViewFamily> family;
    for (const NamedView& view : namedViews()) {
        if (std::exchange(family, view.family) != view.family)
            table_.add({Menu::Projection, {}});

        table_.addForPanes(
            {Menu::Projection, toQString(view.name), Words::titleOf(view.name), QString(view.shortcut),
             table_.gliding([&view](Document& document) { document.choose(document.active, view.spec); })});
        if (view.name == "military")
            table_.addForPanes({Menu::Projection,
                                "military-30",
                                tr("Plan oblique at 30°/60° (an architect's “axonometric”)"),
                                {},
                                table_.gliding([spec = view.spec](Document& document) mutable {
                                    spec.angle = 30;
                                    document.choose(document.active, spec);
                                })});
    }
}

void Actions::addCameraEntries() {
    for (const PaneTool* tool : paneTools())
        if (tool->isOfCamera)
            addTool(*tool, Menu::Camera);
    table_.add({Menu::Camera, {}});
    for (const auto& dialect : dialectWords)
        table_.add({Menu::CopyView,
                    "copy-" + toQString(dialect.word),
                    tr(dialect.title),
                    {},
                    [&session = session_, &dialect] { copyView(session, dialect.value); }});
    table_.add({Menu::CopyView, {}});
    table_.addForPanes({Menu::CopyView, "paste-matrix", tr("&Paste a Matrix"), tr("Ctrl+Shift+V"),
                        [&session = session_] { pasteMatrix(session); }});
}

void Actions::addStyleEntries() {
    int functionKey = 5;
    for (const auto& row : styleWords) {
        const Style style = row.value;
        const auto setAll = [style](Document& document) {
            for (PaneState& pane : document.panes)
                pane.style = style;
        };
        table_.addForPanes(
            {Menu::Styles, toQString(row.word), tr("%1 in All Panes").arg(Words::titleOf(style)),
             QString("F%1").arg(functionKey++), table_.editing(setAll),
             [style](const Document& document) { return document.panes[document.active].style == style; },
             iconOf(style)});
    }
    table_.add({Menu::Styles, {}});
    table_.addForPanes({Menu::Styles, "grid", tr("Ground &Grid"), tr("G"),
                        table_.editing([](Document& document) { document.grid = !document.grid; }),
                        &Document::grid});
}

} // namespace epura
