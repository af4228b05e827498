#include "ui/docks/sheet_panel.hpp"

#include "ui/docks/setting_rows.hpp"
#include "ui/docks/undefined_list.hpp"
#include "ui/session/sheet_defaults.hpp"
#include "ui/tools/sheet_tools.generated.hpp"
#include "ui/widgets/words.hpp"

#include <QHeaderView>
#include <QTreeWidget>

namespace epura {
namespace {

SheetSpec& sheetOf(Document& document) {
    return document.sheets.at(document.activeSheet);
}

const SheetSpec& sheetOf(const Document& document) {
    return document.sheets.at(document.activeSheet);
}

QString titleOf(const SheetView& view, const Lengths& lengths) {
    if (!view.facing && !view.detail)
        return Words::titleOf(view.name) + (view.section ? SheetPanel::tr(", cut") : "");
    if (view.section && view.letter.empty())
        return (view.section->reflected ? SheetPanel::tr("Ceiling plan, cut at %1")
                                        : SheetPanel::tr("Plan, cut at %1"))
            .arg(lengths.text(view.section->normal.sum() * view.section->offset));
    return (view.detail ? SheetPanel::tr("Detail %1")
                        : (view.section ? SheetPanel::tr("Section %1") : SheetPanel::tr("Auxiliary %1")))
        .arg(toQString(view.letter));
}

} // namespace

SheetPanel::SheetPanel(SheetEditor& editor) : Panel(editor.session()), editor_(editor) {
    addButtons({{"new-part-sheet", tr("New sheet"), [this] { addSheet(session(), Preset::Part); }},
                {"new-building-sheet", tr("New building sheet"),
                 [this] { addSheet(session(), Preset::Building); }}});
    when([](const Document& document) { return !document.sheets.empty(); });
    addSheetRows();
    addRow({}, new UndefinedList(editor));
    addPaperRows();
    addViewRows();
    addDimensionRows();
    addHeading(tr("Title block"));
    addSettings(*this, settings::titleBlock());
    addButtons({{"delete-sheet", tr("Delete this sheet"), [this] {
                     session().edit(
                         [](Document& document) {
                             document.sheets.erase(document.sheets.begin() +
                                                   static_cast<std::ptrdiff_t>(document.activeSheet));
                             document.activeSheet -= document.activeSheet > 0 ? 1 : 0;
                         },
                         tr("Delete Sheet"));
                 }}});
}

void SheetPanel::addSheetRows() {
    addChoice(
        "active-sheet", tr("Sheet"),
        [](const Document& document) {
            QStringList names;
            for (const SheetSpec& sheet : document.sheets)
                names << QString("%1: %2").arg(names.size() + 1).arg(toQString(sheet.title.title));
            return names;
        },
        [](const Document& document) { return static_cast<int>(document.activeSheet); },
        [](Document& document, int sheet) {
            document.activeSheet = static_cast<std::size_t>(sheet);
            document.workspace = Workspace::Sheet;
        });
}

void SheetPanel::addPaperRows() {
    addSettings(*this, settings::sheetPaper());
    addSettings(*this, settings::assembly());
    const std::vector<NamedView> sides = namedViewsOf(ViewFamily::Principal);
    const auto axesOf = [](const Document& document, const NamedView& side) {
        const Eigen::Matrix3d standing = standingAxes(document.up, document.turn);
        return axesFacing(principalDirection(side.name, standing).value(), standing);
    };
    addChoice(
        "sheet-front", tr("Front view"),
        [sides](const Document&) {
            QStringList names;
            for (const NamedView& side : sides)
                names << tr("The model's %1").arg(Words::titleOf(side.name).toLower());
            return names << tr("A picked face…");
        },
        [sides, axesOf](const Document& document) {
            const auto isFront = [&](const NamedView& side) {
                return axesOf(document, side)
                    .col(2)
                    .isApprox(sheetContextOf(document).axesOf(sheetOf(document)).col(2));
            };
            return static_cast<int>(std::find_if(sides.begin(), sides.end(), isFront) - sides.begin());
        },
        [this, sides, axesOf](Document& document, int option) {
            if (option == std::ssize(sides)) {
                editor_.take(sheet_tools::pickFront()->name);
                return;
            }
            const NamedView& side = sides.at(static_cast<std::size_t>(option));
            sheetOf(document).setAxes(side.name == "front" ? std::nullopt
                                                           : std::optional(axesOf(document, side)),
                                      standingAxes(document.up, document.turn));
        });
}

void SheetPanel::addViewList() {
    auto* list = new QTreeWidget;
    list->setObjectName("sheet-views");
    list->setAccessibleName(tr("Views of the sheet"));
    list->setHeaderLabels({tr("View"), tr("Hidden lines")});
    list->setRootIsDecorated(false);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    list->setFixedHeight(8 * fontMetrics().height() + 12);
    // Queued, since the edit rebuilds the list under the item that sent it.
    connect(list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        const QString edit =
            item->checkState(0) == Qt::Checked ? tr("Change Hidden Lines") : tr("Delete View");
        const auto change = [name = item->data(0, Qt::UserRole).toString().toStdString(),
                             kept = item->checkState(0) == Qt::Checked,
                             hidden = item->checkState(1) == Qt::Checked](SheetSpec& sheet) {
            if (SheetView* view = sheet.find(name))
                view->hidden = hidden;
            if (!kept)
                sheet.removeView(name);
        };
        QMetaObject::invokeMethod(
            this, [this, edit, change] { editor_.edit(edit, change); }, Qt::QueuedConnection);
    });
    addRow({}, list,
           [this, list, shown = std::vector<SheetView>(),
            lengths = Lengths()](const Document& document) mutable {
               if (shown == sheetOf(document).views && lengths == session().lengths())
                   return;
               shown = sheetOf(document).views;
               lengths = session().lengths();
               const QSignalBlocker quiet(list);
               list->clear();
               for (const SheetView& view : shown) {
                   auto* item = new QTreeWidgetItem(list, {titleOf(view, lengths)});
                   item->setData(0, Qt::UserRole, toQString(view.name));
                   item->setCheckState(0, Qt::Checked);
                   item->setCheckState(1, view.hidden ? Qt::Checked : Qt::Unchecked);
               }
           });
}

void SheetPanel::addViewRows() {
    addViewList();
    addChoice(
        "add-view", tr("Add a view"),
        [](const Document&) {
            QStringList names{tr("The section from the panes"), tr("A view square to a face…")};
            for (const NamedView& view : namedViews())
                names << Words::titleOf(view.name);
            return names;
        },
        [](const Document&) { return -1; },
        [this](Document& document, int option) {
            SheetSpec& sheet = sheetOf(document);
            enum { PanesSection, SquareToFace, FirstNamedView };
            require(option != PanesSection || document.section, "section",
                    "set one first, on the Section page");
            if (option == PanesSection)
                sheet.addSection(document.section.value(), sheetContextOf(document).axesOf(sheet));
            else if (option == SquareToFace)
                editor_.take(sheet_tools::addAuxiliary()->name);
            else
                sheet.addView(namedViews()[static_cast<std::size_t>(option - FirstNamedView)].name);
        });
}

void SheetPanel::addDimensionRows() {
    addHeading(tr("Dimensions"));
    addSettings(*this, settings::dimensions());
    addButtons({{"reset-dimensions", tr("Reset to the automatic dimensions"), [this] {
                     editor_.edit(tr("Reset Dimensions"), [](SheetSpec& sheet) {
                         std::erase_if(sheet.dimensions, [](const Dimension& own) {
                             return !own.kind->isMark || !own.replaces.empty();
                         });
                         sheet.deleted.clear();
                         sheet.automaticDimensions = true;
                     });
                 }}});
}

} // namespace epura
