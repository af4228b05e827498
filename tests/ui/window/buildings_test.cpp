#include "core/model/building.hpp"
#include "tests/ui/work_fixture.hpp"

#include <QComboBox>
#include <QTreeWidget>

namespace epura::test {
namespace {

/// The first child whose text begins so.
QTreeWidgetItem& childNamed(const QTreeWidgetItem& parent, const QString& start) {
    for (int child = 0; child < parent.childCount(); ++child)
        if (parent.child(child)->text(0).startsWith(start))
            return *parent.child(child);
    throw std::runtime_error("no item " + start.toStdString());
}

TEST_F(Work, ABuildingsPartsAreByFloorAndKindAndCanBeOverruled) {
    open(sourceFolder / "tests/architecture/cases/door.obj");
    trigger("parts");
    window.session().edit([](Document& edited) { edited.page.preset = Preset::Building; });
    rest();
    const auto floor = [&]() -> QTreeWidgetItem& {
        return childNamed(*find<QTreeWidget>("parts").topLevelItem(0), "Ground floor");
    };
    EXPECT_EQ(childNamed(floor(), "Doors (1)").child(0)->text(0), "Door_1");

    childNamed(floor(), "Doors").setSelected(true);
    auto& kind = find<QComboBox>("part-kind");
    EXPECT_EQ(kind.currentText(), "Kind: door");
    emit kind.activated(kind.findText("Kind: window"));
    rest();
    EXPECT_EQ(document().overrules.kinds, (std::vector<KindRule>{{"Door_1", PartKind::Window}}));
    EXPECT_TRUE(childNamed(floor(), "Windows (1)").child(0)->isSelected());

    emit kind.activated(kind.count() - 1);
    rest();
    EXPECT_TRUE(document().overrules.kinds.empty());
    EXPECT_EQ(kind.currentText(), "Kind: door");
}

TEST_F(Work, AnIfcFileOpensAsABuildingAndGivesItsSet) {
    open(sourceFolder / "resources/samples/villa.ifc");
    rest();
    EXPECT_EQ(document().page.preset, Preset::Building);
    EXPECT_EQ(window.session().model()->mesh->building->floors.size(), 2);
    trigger("sheet");
    rest();
    trigger("building-set");
    ASSERT_TRUE(eventually([&] { return document().sheets.back().isOfSet; }));
    rest();
    EXPECT_TRUE(document().sheets.front().isOfSet); // The sheet that was only looked at has gone.
    EXPECT_NE(window.editor().result()->views->find("plan-0"), nullptr);
    trigger("undo");
    EXPECT_EQ(document().sheets.size(), 1);
}

} // namespace
} // namespace epura::test
