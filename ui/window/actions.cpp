#include "ui/window/actions.hpp"

#include "core/projection/navigation.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/session/clipboard.hpp"
#include "ui/session/examples.hpp"
#include "ui/session/words.hpp"
#include "ui/window/icons.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/workspaces.hpp"

#include <QMenuBar>
#include <QStyle>
#include <QToolBar>

namespace epura {
namespace {

/// A submenu follows its parent.
enum Menu : std::size_t { File, Samples, ViewMenu, Projection, Camera, Styles, Help, Examples, MenuCount };

struct Entry {
    Menu menu;
    QString name; ///< For tests. An entry without one is a separator.
    QString text{};
    QKeySequence shortcut{};
    std::function<void()> run{};
    std::function<bool(const Document&)> isChecked{};
    QIcon icon{}; ///< An entry with one is on the toolbar too, under its short text.
    QString shortText{};
};

class Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    explicit Actions(MainWindow& window) : window_(window), session_(window.session()) {
        addFileEntries();
        addLayoutEntries();
        addPaneEntries();
        addCameraEntries();
        add({Help, "controls", tr("&Mouse and Keys"), QKeySequence::HelpContents,
             [&window] { window.showControls(); }});
        add({Help, "about", tr("&About Epura"), {}, [&window] { window.showAbout(); }});
    }

    Menus install() const {
        QMenuBar& bar = *window_.menuBar();
        std::array<QMenu*, MenuCount> menus{bar.addMenu(tr("&File")),   new QMenu(tr("Open &Sample"), &bar),
                                            bar.addMenu(tr("&View")),   bar.addMenu(tr("&Projection")),
                                            bar.addMenu(tr("&Camera")), bar.addMenu(tr("&Style")),
                                            bar.addMenu(tr("&Help")),   new QMenu(tr("&Examples"), &bar)};
        QToolBar& toolBar = *window_.addToolBar(tr("Toolbar"));
        toolBar.setMovable(false);
        toolBar.setIconSize({20, 20});
        toolBar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        Menu lastOnToolBar = File;
        for (const Entry& entry : entries_) {
            if ((entry.menu == Samples || entry.menu == Examples) && menus[entry.menu]->isEmpty())
                menus[entry.menu - 1]->addMenu(menus[entry.menu]);
            QAction* action =
                entry.name.isEmpty() ? menus[entry.menu]->addSeparator() : make(entry, *menus[entry.menu]);
            if (entry.icon.isNull())
                continue;
            if (std::exchange(lastOnToolBar, entry.menu) != entry.menu)
                toolBar.addSeparator();
            toolBar.addAction(action);
        }
        return {menus[Projection], menus[Camera]};
    }

private:
    void add(Entry entry) { entries_.push_back(std::move(entry)); }

    std::function<void()> editing(const std::function<void(Document&)>& change) const {
        return [&session = session_, change] { session.edit(change); };
    }

    std::function<void()> fitting(bool all) const {
        return editing([&session = session_, all](Document& document) {
            for (const PaneId pane : all ? document.arrangement().panes : std::vector{document.active})
                document.steer(pane, fitted(document.panes[pane].view,
                                            session.sceneOf(pane).setting(session.paneAspect())));
        });
    }

    void addFileEntries() {
        MainWindow& window = window_;
        const auto icon = [&](QStyle::StandardPixmap which) { return window.style()->standardIcon(which); };
        add({File,
             "open",
             tr("&Open…"),
             QKeySequence::Open,
             [&window] { window.chooseModel(); },
             {},
             icon(QStyle::SP_DialogOpenButton),
             tr("Open")});
        add({Samples, "house", tr("&House"), {}, [&window] { window.openSample("house"); }});
        add({Samples, "bracket", tr("&Bracket"), {}, [&window] { window.openSample("bracket"); }});
        add({File, {}});
        add({File,
             "export-svg",
             tr("&Export Pane as SVG…"),
             tr("Ctrl+E"),
             [&window] { window.chooseExport("svg"); },
             {},
             icon(QStyle::SP_DialogSaveButton),
             tr("Export SVG")});
        add({File, "export-png", tr("Export Pane as &PNG…"), tr("Ctrl+Shift+E"),
             [&window] { window.chooseExport("png"); }});
        add({File, {}});
        add({File, "quit", tr("&Quit"), tr("Ctrl+Q"), [&window] { window.close(); }});
    }

    void addLayoutEntries() {
        const auto addLayout = [&](Layout layout, const char* name, const QString& text,
                                   const QString& shortText, int panes) {
            add({ViewMenu, name, text, QString("Ctrl+%1").arg(panes),
                 editing([layout](Document& document) { document.showLayout(layout); }),
                 [layout](const Document& document) {
                     return document.layout() == layout && !document.exploring;
                 },
                 iconOf(layout), shortText});
        };
        addLayout(Layout::Gallery, "gallery", tr("&Gallery of Nine"), tr("Gallery"), 9);
        addLayout(Layout::Multiview, "multiview", tr("&Multiview"), tr("Multiview"), 4);
        addLayout(Layout::Pair, "pair", tr("&Two Panes"), tr("Two"), 2);
        addLayout(Layout::Single, "single", tr("&One Pane"), tr("One"), 1);
        if (Workspaces::hasExplorer())
            add({ViewMenu, "explorer", tr("E&xplorer"), tr("Ctrl+0"),
                 editing([](Document& document) { document.exploring = !document.exploring; }),
                 &Document::exploring, explorerIcon(), tr("Explorer")});
        add({ViewMenu, "enlarge", tr("&Enlarge Pane"), tr("E"), editing(&Document::toggleEnlarged),
             &Document::enlarged});
        add({ViewMenu, {}});
        const auto addMethod = [&](Method method, const char* name, const QString& text) {
            const auto choose = [method](Document& document) {
                document.method = method;
                document.showLayout(Layout::Multiview);
            };
            add({ViewMenu, name, text, {}, editing(choose), [method](const Document& document) {
                     return document.method == method;
                 }});
        };
        addMethod(Method::FirstAngle, "first-angle", tr("Multiview in F&irst Angle"));
        addMethod(Method::ThirdAngle, "third-angle", tr("Multiview in T&hird Angle"));
        add({ViewMenu, {}});
        add({ViewMenu, "fit-all", tr("Fit &All Panes"), tr("Shift+F"), fitting(true)});
        add({ViewMenu, "reset", tr("&Reset All Panes"), {}, editing([](Document& document) {
                 document.panes = Document::defaultPanes();
             })});
    }

    void addPaneEntries() {
        add({Projection, "fit", tr("&Fit the Model"), tr("F"), fitting(false), {}, fitIcon(), tr("Fit")});
        for (const NamedView& view : namedViews()) {
            if (view.name == "front" || view.name == "isometric" || view.name == "cavalier" ||
                view.name == "one-point")
                add({Projection, {}});
            add({Projection,
                 toQString(view.name),
                 Words::titleOf(view.name),
                 {},
                 editing([&view](Document& document) { document.choose(document.active, view.spec); })});
        }
        const std::array names{"shaded", "hidden-line", "dashed", "wireframe"};
        const std::array shortTexts{tr("Shaded"), tr("Hidden-line"), tr("Dashed"), tr("Wireframe")};
        for (std::size_t i = 0; i < allStyles.size(); ++i) {
            const Style style = allStyles[i];
            const auto setAll = [style](Document& document) {
                for (PaneState& pane : document.panes)
                    pane.style = style;
            };
            add({Styles, names[i], tr("%1 in All Panes").arg(Words::titleOf(style)),
                 QString("F%1").arg(5 + i), editing(setAll),
                 [style](const Document& document) { return document.panes[document.active].style == style; },
                 iconOf(style), shortTexts[i]});
        }
    }

    void addCameraEntries() {
        const std::array texts{tr("Copy as &OpenGL Calls"), tr("Copy as &GLM"), tr("Copy as &three.js"),
                               tr("Copy as a &LaTeX Matrix"), tr("Copy as an epura &draw Command")};
        for (std::size_t i = 0; i < texts.size(); ++i)
            add({Camera, "copy-" + toQString(dialectNames[i]), texts[i], {}, [&session = session_, i] {
                     copyView(session, static_cast<Dialect>(i));
                 }});
        add({Camera, {}});
        add({Camera, "paste-matrix", tr("&Paste a Matrix"), tr("Ctrl+Shift+V"),
             [&session = session_] { pasteMatrix(session); }});

        for (const Example& example : examples()) {
            const auto setUp = [&example](Document& document, const Model& /*model*/) {
                document.showLayout(Layout::Single);
                document.activePane() = {generalSpec(example.view, false), Style::Shaded, false, "general"};
                document.exploring = true;
            };
            add({Examples, example.name, tr(example.title), {}, [&window = window_, &example, setUp] {
                     window.openSample(example.sample, setUp);
                 }});
        }
    }

    QAction* make(const Entry& entry, QMenu& menu) const {
        QAction* action = menu.addAction(entry.icon, entry.text);
        action->setObjectName(entry.name);
        action->setShortcut(entry.shortcut);
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), entry.shortcut.toString(QKeySequence::NativeText)));
        action->setIconText(entry.shortText);
        action->setIconVisibleInMenu(false);
        QObject::connect(action, &QAction::triggered, action, entry.run);
        if (entry.isChecked) {
            const auto refresh = [action, &session = session_, isChecked = entry.isChecked] {
                action->setChecked(isChecked(session.document()));
            };
            action->setCheckable(true);
            // A click toggles the mark even where it changes nothing.
            QObject::connect(action, &QAction::triggered, action, refresh);
            QObject::connect(&session_, &Session::changed, action, refresh);
            refresh();
        }
        return action;
    }

    MainWindow& window_;
    Session& session_;
    std::vector<Entry> entries_;
};

} // namespace

Menus installActions(MainWindow& window) {
    return Actions(window).install();
}

} // namespace epura
