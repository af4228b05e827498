#include "ui/docks/parts_tree.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/sheet/building/room_table.hpp"
#include "ui/session/part_edits.hpp"
#include "ui/widgets/words.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <set>

namespace epura {

PartsTree::PartsTree(Session& session)
    : session_(session), search_(new QLineEdit), tree_(new QTreeWidget), kind_(new QComboBox) {
    search_->setObjectName("part-search");
    search_->setPlaceholderText(tr("Search parts and materials"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    tree_->setObjectName("parts");
    tree_->setAccessibleName(tr("Parts and materials"));
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(14);
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tree_->setMinimumHeight(90);

    kind_->setObjectName("part-kind");
    kind_->setPlaceholderText(tr("Treat the selection as…"));
    kind_->setAccessibleName(tr("Kind of the selected parts"));
    for (const auto& row : partKindWords)
        kind_->addItem(tr("Kind: %1").arg(toQString(row.word)));
    kind_->addItem(tr("As Epura finds it"));
    kind_->hide();
    connect(kind_, &QComboBox::activated, this, [&session](int option) {
        const auto row = static_cast<std::size_t>(option);
        setKindOfSelected(session, row < partKindWords.size() ? std::optional(partKindWords[row].value)
                                                              : std::nullopt);
    });

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(2);
    for (const auto& [text, run] : {std::pair(tr("Hide"), &hideSelected),
                                    {tr("Isolate"), &isolateSelected},
                                    {tr("Zoom"), &zoomToSelected},
                                    {tr("Show all"), &showAllParts}}) {
        auto* button = new QPushButton(text);
        button->setMinimumWidth(fontMetrics().horizontalAdvance(text) + 12);
        connect(button, &QPushButton::clicked, this, [&session, act = run] { act(session); });
        buttons->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(9, 6, 9, 0);
    column->addWidget(search_);
    column->addWidget(tree_, 1);
    column->addWidget(kind_);
    column->addLayout(buttons);

    connect(&session, &Session::changed, this, &PartsTree::refresh);
    connect(search_, &QLineEdit::textChanged, this, &PartsTree::filter);
    connect(tree_, &QTreeWidget::itemSelectionChanged, this, &PartsTree::select);
    connect(tree_, &QTreeWidget::itemDoubleClicked, this, [&session] { zoomToSelected(session); });
    connect(tree_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        (item->checkState(0) == Qt::Unchecked ? hideParts : showParts)(session_, partsOf_.at(item));
    });
}

void PartsTree::showEvent(QShowEvent* /*event*/) {
    refresh();
}

QTreeWidgetItem* PartsTree::addItem(QTreeWidgetItem* parent, const std::string& name,
                                    std::vector<Index> parts) {
    auto* item = new QTreeWidgetItem(parent, {toQString(name)});
    partsOf_[item] = std::move(parts);
    return item;
}

void PartsTree::addParts(const Mesh& mesh, QTreeWidgetItem* top) {
    std::vector<std::vector<Index>> within(mesh.assemblies.size());
    for (Index part = 0; part < mesh.parts.size(); ++part)
        for (Index above = mesh.parts[part].parent; above != noIndex; above = mesh.assemblies[above].parent)
            within[above].push_back(part);

    std::vector<QTreeWidgetItem*> branches;
    const auto itemOf = [&](Index assembly) { return assembly == noIndex ? top : branches[assembly]; };
    for (const Assembly& assembly : mesh.assemblies) {
        // Exporters wrap single parts in groups that would only say the name again.
        std::vector<Index>& parts = within[branches.size()];
        const bool isWrapper = parts.size() == 1 && mesh.parts[parts[0]].name == assembly.name;
        QTreeWidgetItem* parent = itemOf(assembly.parent);
        branches.push_back(isWrapper ? parent : addItem(parent, assembly.name, std::move(parts)));
    }
    for (Index part = 0; part < mesh.parts.size(); ++part)
        leaves_.push_back(addItem(itemOf(mesh.parts[part].parent), mesh.parts[part].name, {part}));
}

void PartsTree::addByFloorAndKind(const Mesh& mesh, QTreeWidgetItem* top) {
    const Building& building = *mesh.building;
    std::map<Index, std::map<PartKind, std::vector<Index>>> sorted; // The site has no floor, and comes last.
    for (Index part = 0; part < mesh.parts.size(); ++part)
        sorted[building.floorOfPart[part]][mesh.parts[part].kind].push_back(part);
    leaves_.resize(mesh.parts.size());
    for (const auto& [floor, kinds] : sorted) {
        QTreeWidgetItem* branch = floor == noIndex ? top : addItem(top, nameOfFloor(building, floor), {});
        for (const auto& [kind, parts] : kinds) {
            QTreeWidgetItem* group = addItem(branch, "", parts);
            group->setText(0, tr("%1 (%L2)").arg(tr(rowOf(partKindWords, kind).title)).arg(parts.size()));
            for (const Index part : parts) {
                const Element* element = elementOf(mesh, part);
                const std::string longName =
                    element != nullptr && !element->longName.empty() ? " " + element->longName : "";
                leaves_[part] = addItem(group, mesh.parts[part].name + longName, {part});
            }
            if (branch != top)
                append(partsOf_[branch], parts);
        }
        if (branch != top)
            std::sort(partsOf_[branch].begin(), partsOf_[branch].end());
    }
}

void PartsTree::showKindOfSelection(const Mesh& mesh) {
    const std::vector<Index>& parts = session_.highlights().parts;
    const bool isOfOneKind = !parts.empty() && std::all_of(parts.begin(), parts.end(), [&](Index part) {
        return mesh.parts[part].kind == mesh.parts[parts.front()].kind;
    });
    kind_->setVisible(mesh.building != nullptr);
    kind_->setEnabled(!parts.empty());
    kind_->setCurrentIndex(
        isOfOneKind
            ? static_cast<int>(&rowOf(partKindWords, mesh.parts[parts.front()].kind) - partKindWords.data())
            : -1);
}

void PartsTree::rebuild(const Mesh& mesh) {
    tree_->clear();
    partsOf_.clear();
    leaves_.clear();
    layout_.reset();
    selection_.clear();
    auto* byObject = new QTreeWidgetItem({tr("Parts (%L1)").arg(mesh.parts.size())});
    auto* byMaterial = new QTreeWidgetItem({tr("Materials (%L1)").arg(mesh.materials.size())});
    mesh.building ? addByFloorAndKind(mesh, byObject) : addParts(mesh, byObject);
    std::vector<std::set<Index>> users(mesh.materials.size());
    for (const Run& run : mesh.runs)
        if (run.material != noIndex && run.part != noIndex)
            users[run.material].insert(run.part);
    for (std::size_t material = 0; material < users.size(); ++material) {
        const Vec3f colour = mesh.materials[material].colour.value_or(plainColour).cwiseMax(0).cwiseMin(1);
        addItem(byMaterial, mesh.materials[material].name, {users[material].begin(), users[material].end()})
            ->setData(0, Qt::DecorationRole, QColor::fromRgbF(colour.x(), colour.y(), colour.z()));
    }
    for (QTreeWidgetItem* branch : {byObject, byMaterial}) {
        branch->setFlags(Qt::ItemIsEnabled);
        tree_->addTopLevelItem(branch);
        branch->setExpanded(true);
    }
    for (QTreeWidgetItem* trunk = byObject; trunk->childCount() == 1; trunk = trunk->child(0))
        trunk->child(0)->setExpanded(true);
    filter();
}

void PartsTree::refresh() {
    if (!isVisible() || !session_.model())
        return;
    const QSignalBlocker quiet(tree_);
    const auto& mesh = session_.model()->source;
    if (std::exchange(mesh_, mesh).lock() != mesh)
        rebuild(*mesh);
    if (const PartLayout& layout = session_.document().parts; std::exchange(layout_, layout) != layout) {
        const std::vector<std::uint8_t> shown = shownParts(*mesh, layout);
        for (const auto& [item, parts] : partsOf_) {
            const auto count =
                std::count_if(parts.begin(), parts.end(), [&](Index part) { return shown[part] != 0; });
            item->setCheckState(0, count == std::ssize(parts)
                                       ? Qt::Checked
                                       : (count == 0 ? Qt::Unchecked : Qt::PartiallyChecked));
        }
    }
    showKindOfSelection(*mesh);
    if (std::exchange(selection_, session_.highlights().parts) == selection_)
        return;
    tree_->clearSelection();
    for (const Index part : selection_)
        leaves_.at(part)->setSelected(true);
    if (!selection_.empty())
        tree_->scrollToItem(leaves_.at(selection_.back()));
}

void PartsTree::filter() {
    for (int branch = 0; branch < tree_->topLevelItemCount(); ++branch)
        filterChildren(*tree_->topLevelItem(branch), search_->text());
}

bool PartsTree::filterChildren(QTreeWidgetItem& parent, const QString& wanted) {
    bool anyShown = false;
    for (int child = 0; child < parent.childCount(); ++child) {
        QTreeWidgetItem& item = *parent.child(child);
        const bool matches = item.text(0).contains(wanted, Qt::CaseInsensitive);
        const bool shown = filterChildren(item, matches ? QString() : wanted) || matches;
        if (item.isHidden() == shown)
            item.setHidden(!shown);
        if (shown && !matches)
            item.setExpanded(true);
        anyShown = anyShown || shown;
    }
    return anyShown;
}

void PartsTree::select() {
    std::set<Index> parts;
    for (QTreeWidgetItem* item : tree_->selectedItems())
        parts.insert(partsOf_.at(item).begin(), partsOf_.at(item).end());
    selection_.assign(parts.begin(), parts.end());
    session_.highlight({selection_, session_.highlights().edges});
}

} // namespace epura
