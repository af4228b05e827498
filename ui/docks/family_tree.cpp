#include "ui/docks/family_tree.hpp"

#include "ui/widgets/words.hpp"

namespace epura {
namespace {

QTreeWidgetItem* addBranch(QTreeWidgetItem* parent, const QString& title, const QString& meaning,
                           const std::vector<NamedView>& views = {}) {
    auto* branch = new QTreeWidgetItem(parent, {title});
    branch->setToolTip(0, meaning);
    branch->setFlags(Qt::ItemIsEnabled);
    QFont bold;
    bold.setBold(true);
    branch->setFont(0, bold);
    for (const NamedView& view : views) {
        auto* leaf = new QTreeWidgetItem(branch, {Words::titleOf(view.name)});
        leaf->setData(0, Qt::UserRole, toQString(view.name));
    }
    return branch;
}

} // namespace

FamilyTree::FamilyTree(Session& session) : session_(session) {
    setHeaderLabel(tr("The projection family"));
    setAccessibleName(tr("The projection family"));
    setIndentation(14);
    QTreeWidgetItem* parallel =
        addBranch(invisibleRootItem(), tr("Parallel"), tr("The projectors never meet"));
    QTreeWidgetItem* square =
        addBranch(parallel, tr("Orthographic"), tr("They are square to the view plane"));
    QTreeWidgetItem* principal =
        addBranch(square, tr("Principal views"), tr("The plane is square to an axis"),
                  namedViewsOf(ViewFamily::Principal));
    addBranch(square, tr("Axonometric"), tr("The plane cuts all three axes"),
              namedViewsOf(ViewFamily::Axonometric));
    addBranch(parallel, tr("Oblique"), tr("They meet the plane at a slant"),
              namedViewsOf(ViewFamily::Oblique));
    addBranch(invisibleRootItem(), tr("Perspective"), tr("The projectors meet in the eye"),
              namedViewsOf(ViewFamily::Perspective));
    expandAll();
    principal->setExpanded(false);
    connect(this, &QTreeWidget::itemClicked, this, &FamilyTree::choose);
    connect(this, &QTreeWidget::itemActivated, this, &FamilyTree::choose);
    connect(&session, &Session::changed, this, &FamilyTree::refresh);
    refresh();
}

void FamilyTree::choose(const QTreeWidgetItem* item) {
    const std::string view = item->data(0, Qt::UserRole).toString().toStdString();
    if (!view.empty())
        session_.edit([&](Document& document) { document.choose(document.active, namedView(view)); });
}

void FamilyTree::refresh() {
    const Scene scene = session_.activeScene();
    const QString word =
        toQString(wordFor(scene.pane.view, scene.view(session_.paneAspect()), scene.up, scene.turn));
    QTreeWidgetItemIterator item(this);
    while (*item != nullptr && (*item)->data(0, Qt::UserRole) != word)
        ++item;
    setCurrentItem(*item);
}

} // namespace epura
