#include "core/model/part_names.hpp"

#include <gmock/gmock.h>

namespace epura::test {
namespace {

using testing::ElementsAre;

/// Two wheels of two bolts each, a loose bolt, and a part whose name looks like an id.
Mesh cart() {
    Mesh mesh;
    mesh.assemblies = {{"Cart"}, {"Wheel", 0}, {"Wheel", 0}};
    mesh.definitions = {"Bolt"};
    for (const Index parent : {1U, 1U, 2U, 2U})
        mesh.parts.push_back({"Bolt", "Bolt", parent, 0});
    mesh.parts.insert(mesh.parts.end(), {{"Bolt", "Bolt"}, {"/Bolt", "Spares"}});
    identifyParts(mesh);
    return mesh;
}

std::vector<Index> meantBy(const std::vector<std::string>& names) {
    const Mesh mesh = cart();
    std::vector<Index> parts;
    for (Index part = 0; part < mesh.parts.size(); ++part)
        if (PartSet(mesh, names).has(part))
            parts.push_back(part);
    return parts;
}

TEST(PartNames, AnIdIsThePathAndIsNobodysName) {
    std::vector<std::string> ids;
    for (const Part& part : cart().parts)
        ids.push_back(part.id);
    EXPECT_THAT(ids, ElementsAre("/Cart/Wheel/Bolt", "/Cart/Wheel/Bolt#2", "/Cart/Wheel#2/Bolt",
                                 "/Cart/Wheel#2/Bolt#2", "/Bolt#2", "//Bolt"));
    EXPECT_THAT(cart().definitions, ElementsAre("Bolt", "Bolt#2", "/Bolt"));
}

TEST(PartNames, ChooseByNameObjectIdOrAssembly) {
    EXPECT_THAT(meantBy({"Bolt"}), ElementsAre(0, 1, 2, 3, 4));
    EXPECT_THAT(meantBy({"Spares"}), ElementsAre(5));
    EXPECT_THAT(meantBy({"/Cart/Wheel/Bolt#2"}), ElementsAre(1));
    EXPECT_THAT(meantBy({"/Cart/Wheel#2"}), ElementsAre(2, 3));
    EXPECT_THAT(meantBy({"Cart"}), ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(PartSet(cart(), {"Cart", "Nut", "Wheel"}).unknown(), ElementsAre("Nut"));
}

TEST(PartNames, EverySelectionCanBeNamed) {
    const Mesh mesh = cart();
    for (unsigned bits = 0; bits < 1U << mesh.parts.size(); ++bits) {
        std::vector<Index> parts;
        for (Index part = 0; part < mesh.parts.size(); ++part)
            if ((bits >> part & 1U) != 0)
                parts.push_back(part);
        EXPECT_EQ(meantBy(namesForParts(mesh, parts)), parts);
    }
    EXPECT_THAT(namesForParts(mesh, {0, 1, 2, 3, 4}), ElementsAre("Bolt"));
}

} // namespace

} // namespace epura::test
