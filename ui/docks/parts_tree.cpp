#include "ui/docks/parts_tree.hpp"

#include "ui/session/part_edits.hpp"
#include "ui/widgets/words.hpp"

#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <set>

namespace epura {

PartsTree::PartsTree(Session& session) : session_(session), search_(new QLineEdit), tree_(new QTreeWidget) {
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

void PartsTree::rebuild(const Mesh& mesh) {
    tree_->clear();
    partsOf_.clear();
    layout_.reset();
    selection_.clear();
    auto* byObject = new QTreeWidgetItem({tr("Parts (%L1)").arg(mesh.parts.size())});
    auto* byMaterial = new QTreeWidgetItem({tr("Materials (%L1)").arg(mesh.materials.size())});
    std::map<std::string, QTreeWidgetItem*> objects;
    for (Index number = 0; number < mesh.parts.size(); ++number) {
        const Part& part = mesh.parts[number];
        QTreeWidgetItem* parent = byObject;
        if (!part.object.empty() && part.object != part.name) {
            QTreeWidgetItem*& object = objects[part.object];
            parent = object = object != nullptr ? object : addItem(byObject, part.object, {});
            partsOf_[object].push_back(number);
        }
        addItem(parent, part.name, {number});
    }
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
    if (std::exchange(selection_, session_.highlights().parts) == selection_)
        return;
    tree_->clearSelection();
    for (const auto& [item, parts] : partsOf_) {
        if (item->childCount() == 0 && item->parent() != tree_->topLevelItem(1) &&
            std::binary_search(selection_.begin(), selection_.end(), parts[0])) {
            item->setSelected(true);
            tree_->scrollToItem(item);
        }
    }
}

void PartsTree::filter() {
    const auto matches = [&](const QTreeWidgetItem* item) {
        return item->text(0).contains(search_->text(), Qt::CaseInsensitive);
    };
    for (const auto& [item, parts] : partsOf_) {
        bool inside = false;
        for (int child = 0; child < item->childCount(); ++child)
            inside = inside || matches(item->child(child));
        const bool hidden =
            !matches(item) && !inside && !(partsOf_.contains(item->parent()) && matches(item->parent()));
        if (item->isHidden() != hidden)
            item->setHidden(hidden);
        if (inside && !search_->text().isEmpty())
            item->setExpanded(true);
    }
}

void PartsTree::select() {
    std::set<Index> parts;
    for (QTreeWidgetItem* item : tree_->selectedItems())
        parts.insert(partsOf_.at(item).begin(), partsOf_.at(item).end());
    selection_.assign(parts.begin(), parts.end());
    session_.highlight({selection_, session_.highlights().edges});
}

} // namespace epura
