#include "tests/core/import/ifc/ifc_fixture.hpp"

namespace epura::test {
namespace {

class IfcBuilding : public Ifc {
protected:
    static std::map<std::string, PartKind> kindsOf(const Mesh& mesh) {
        std::map<std::string, PartKind> kinds;
        for (const Part& part : mesh.parts)
            kinds[part.id] = part.kind;
        return kinds;
    }

    /// A frame 1 m wide and 0.2 m deep, at (10, 20) with its x along the model's y. `leaves` lie within it.
    Mesh door(const std::string& operation, const std::string& leaves, const std::string& mapping = "$") {
        const std::string frame = extruded(enclosedBy(polyline({{0, 0, 0},
                                                                {0.05, 0, 0},
                                                                {0.05, 2, 0},
                                                                {0.95, 2, 0},
                                                                {0.95, 0, 0},
                                                                {1, 0, 0},
                                                                {1, 2.05, 0},
                                                                {0, 2.05, 0}})),
                                           0.2, axes({0, 0.2, 0}, {0, -1, 0}));
        const std::string item =
            make("MAPPEDITEM", make("REPRESENTATIONMAP", axes(), body(frame + "," + leaves)), mapping);
        const std::string type =
            schema == "IFC4" ? "{DOORTYPE('t',$,$,$,$,$,$,$,$,.DOOR.,." : "{DOORSTYLE('t',$,$,$,$,$,$,$,.";
        return model(product(1, "DOOR", item, "$,2.05,1.", axes({10, 20, 3}, {0, 0, 1}, {0, 1, 0})) +
                     relation("DEFINESBYTYPE", "(#1)," + type + operation + ".)}"));
    }

    /// The points are in the door's own coordinates.
    static void expectLeaf(const Mesh& mesh, std::size_t number, const Vec2& hinge, const Vec2& closed,
                           const Vec2& open) {
        const DoorLeaf& leaf = mesh.stated->elements.at(0).leaves.at(number);
        for (const auto& [actual, own] :
             {std::pair(leaf.hinge, hinge), {leaf.closed, closed}, {leaf.open, open}})
            EXPECT_CLOSE(actual, Vec3(10 - own.y(), 20 + own.x(), 3), 1e-9);
    }

    const std::string cube = block({0, 0, 0}, {1, 1, 1});
    const std::string leaf = block({0.05, 0.16, 0}, {0.95, 0.2, 2});
    const std::string handleAtRight = block({0.85, 0.2, 1}, {0.9, 0.26, 1.1});
};

TEST_F(IfcBuilding, KindsComeFromClassesAndWholes) {
    const Mesh mesh = model(
        product(1, "WALLSTANDARDCASE", cube) + product(2, "SLAB", cube, "$,.ROOF.") +
        product(3, "SLAB", cube) + product(4, "ROOF", "") + relation("AGGREGATES", "#4,(#3)") +
        product(5, "CURTAINWALL", "") + product(6, "PLATE", cube) + product(7, "MEMBER", cube) +
        relation("AGGREGATES", "#5,(#6,#7)") + product(8, "MEMBER", cube) + product(9, "STAIR", "") +
        product(10, "SLAB", cube) + relation("AGGREGATES", "#9,(#10)") + product(11, "FOOTING", cube) +
        product(12, "FLOWTERMINAL", cube) + relation("DEFINESBYTYPE", "(#12),{SANITARYTERMINALTYPE('t')}") +
        product(13, "SITE", cube) + product(14, "COVERING", cube) + product(15, "ANNOTATION", cube) +
        product(16, "SPATIALZONE", cube) + product(17, "STRUCTURALSURFACEMEMBER", cube));
    using enum PartKind;
    EXPECT_EQ(kindsOf(mesh), (std::map<std::string, PartKind>{{"WALLSTANDARDCASE1", Wall},
                                                              {"SLAB2", Roof},
                                                              {"SLAB3", Roof},
                                                              {"PLATE6", Window},
                                                              {"MEMBER7", Window},
                                                              {"MEMBER8", Beam},
                                                              {"SLAB10", Stair},
                                                              {"FOOTING11", Slab},
                                                              {"FLOWTERMINAL12", Furniture},
                                                              {"SITE13", Site},
                                                              {"COVERING14", Other}}));
    EXPECT_EQ(mesh.stated->elements.at(0).className, "IfcWallStandardCase");
}

TEST_F(IfcBuilding, StoreysLieWhereTheyArePlacedAndHoldTheirRooms) {
    units = "{SIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}";
    const Mesh mesh =
        model(product(1, "BUILDINGSTOREY", "", "$,$,3000.", axes({0, 0, 53000})) +
              product(2, "BUILDINGSTOREY", "", "$,$,0.", axes({0, 0, 50000})) +
              product(3, "SPACE", block({0, 0, 0}, {4000, 3000, 2500}), "'Kitchen'") +
              product(4, "SPACE", "", "'Hall'", axes({7000, 0, 0})) + product(5, "FURNITURE", cube) +
              relation("AGGREGATES", "#1,(#3,#4)") + relation("CONTAINEDINSPATIALSTRUCTURE", "(#5),#4"));
    EXPECT_EQ(std::tuple(mesh.units, mesh.up, mesh.unitsStated), std::tuple(Unit::Metre, UpAxis::Z, true));
    const StatedBuilding& stated = *mesh.stated;
    ASSERT_EQ(stated.storeys.size(), 2);
    EXPECT_DOUBLE_EQ(stated.storeys[0].height, 50);
    EXPECT_DOUBLE_EQ(stated.storeys[1].height, 53);
    EXPECT_EQ(
        std::tuple(stated.elements.at(0).longName, stated.elements[0].storey, stated.elements.at(1).storey),
        std::tuple("Kitchen"s, 1U, 1U));
    EXPECT_EQ(mesh.assemblies.at(mesh.parts[1].parent).name, "BUILDINGSTOREY1");
    EXPECT_NEAR(areaOf(mesh), 2 * (12 + 10 + 7.5), 1e-4);
    const UnshapedSpace& hall = stated.unshapedSpaces.at(0);
    EXPECT_EQ(std::tuple(hall.longName, hall.storey, hall.contents),
              std::tuple("Hall"s, 1U, std::vector<Index>{1}));
    EXPECT_CLOSE(hall.origin.value(), Vec3(7, 0, 0), 1e-9);
}

TEST_F(IfcBuilding, InchesBecomeFeet) {
    units = "{CONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',{MEASUREWITHUNIT(IFCRATIOMEASURE(25.4),{SIUNIT(*,."
            "LENGTHUNIT.,.MILLI.,.METRE.)})})}";
    const Mesh mesh = shape(block({0, 0, 0}, {24, 36, 48}));
    expectSolid(mesh, UpAxis::Z, Unit::Foot);
}

TEST_F(IfcBuilding, KnowsItsNorthItsMapAndItsNames) {
    const Mesh plain = shape(cube);
    EXPECT_EQ(plain.stated->project, "");
    EXPECT_FALSE(plain.stated->north || plain.stated->mapFromModel);
    const std::string wall = product(1, "WALL", cube);
    EXPECT_NEAR(model(wall + "{GEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,$,{DIRECTION((1.,1.))})}\n")
                    .stated->north.value(),
                45, 1e-9);

    units = "{SIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}";
    projectNames = R"('0001',$,$,'Gr\X\FCn \S\d \X2\5BB6D83CDFE0\X0\ \X4\0001F3E0\X0\ \PE\\S\P O''Neill \\')";
    const Mesh mesh = model(wall + "{MAPCONVERSION($,{PROJECTEDCRS('a',$,$,$,$,$,{SIUNIT(*,.LENGTHUNIT.,$,."
                                   "METRE.)})},500.,700.,0.,0.,1.,0.001)}\n"
                                   "{ORGANIZATION($,'Ada',$,({ACTORROLE(.CLIENT.,$,$)}),$)}\n");
    EXPECT_EQ(mesh.stated->project, "Grün ä 家🏠 🏠 а O'Neill \\");
    EXPECT_EQ(mesh.stated->client, "Ada");
    // Its x axis points north.
    EXPECT_CLOSE(mesh.stated->mapFromModel.value() * Vec2(2, 1), Vec2(499, 702), 1e-9);
    EXPECT_NEAR(mesh.stated->north.value(), 90, 1e-9);
}

TEST_F(IfcBuilding, AnItemsStyleOverrulesItsMaterial) {
    const auto style = [](const char* name, const char* shading) {
        return make("SURFACESTYLE", name, ".BOTH.", "("s + make("SURFACESTYLERENDERING", shading) + ")");
    };
    const std::string brick =
        make("STYLEDITEM", "$", "(" + style("'Red'", "{COLOURRGB($,1.,0.,0.)},$") + ")");
    const Mesh mesh = model(
        product(1, "WALL", "#8," + cube) + "#8=IFCBLOCK($,1,1,1);\n#9=IFCMATERIAL('Brick');\n" +
        make("STYLEDITEM", "#8",
             "({PRESENTATIONSTYLEASSIGNMENT((" + style("'Glass'", "{COLOURRGB($,0.,0.,1.)},0.75") + "))})") +
        "\n" +
        make("MATERIALDEFINITIONREPRESENTATION", "$,$,({STYLEDREPRESENTATION($,$,$,(" + brick + "))}),#9") +
        "\n" +
        relation("ASSOCIATESMATERIAL", "(#1),{MATERIALLAYERSETUSAGE({MATERIALLAYERSET(({MATERIALLAYER({"
                                       "MATERIAL('Plaster')},0.01)},{MATERIALLAYER(#9,0.2)}))})}"));
    ASSERT_EQ(mesh.materials.size(), 2);
    EXPECT_EQ(std::tuple(mesh.materials[0].name, mesh.materials[0].opacity), std::tuple("Glass"s, 0.25F));
    EXPECT_EQ(mesh.materials[1].name, "Brick");
    EXPECT_EQ(mesh.materials[1].colour, Vec3f(1, 0, 0));
}

TEST_F(IfcBuilding, DoorsAreHingedAsTheirTypesSay) {
    for (const char* version : {"IFC2X3", "IFC4"}) {
        schema = version;
        expectLeaf(door("SINGLE_SWING_LEFT", leaf + "," + handleAtRight), 0, {0.05, 0.2}, {0.95, 0.2},
                   {0.05, 1.1});
        expectLeaf(door("SINGLE_SWING_RIGHT", leaf), 0, {0.95, 0.2}, {0.05, 0.2}, {0.95, 1.1});
    }
    EXPECT_TRUE(door("DOUBLE_SWING_LEFT", leaf).stated->elements[0].leaves.at(0).swingsBothWays);
    for (const char* unhinged : {"SLIDING_TO_LEFT", "NOTDEFINED", "SWING_FIXED_LEFT"})
        EXPECT_TRUE(door(unhinged, leaf).stated->elements[0].leaves.empty()) << unhinged;
    const std::string mirror = make("CARTESIANTRANSFORMATIONOPERATOR3D", direction({-1, 0, 0}),
                                    direction({0, 1, 0}), point({1, 0, 0}));
    expectLeaf(door("SINGLE_SWING_LEFT", leaf + "," + handleAtRight, mirror), 0, {0.95, 0.2}, {0.05, 0.2},
               {0.95, 1.1});
}

TEST_F(IfcBuilding, DoubleDoorsHaveTheLeavesThatTheirBodiesShow) {
    const auto pair = [](double y) {
        return block({0.05, y, 0}, {0.65, y + 0.04, 2}) + "," + block({0.65, y, 0}, {0.95, y + 0.04, 2});
    };
    const Mesh plain = door("DOUBLE_DOOR_SINGLE_SWING", pair(0.16));
    expectLeaf(plain, 0, {0.05, 0.2}, {0.65, 0.2}, {0.05, 0.8});
    expectLeaf(plain, 1, {0.95, 0.2}, {0.65, 0.2}, {0.95, 0.5});
    expectLeaf(door("DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT", pair(0.08)), 1, {0.95, 0}, {0.65, 0},
               {0.95, -0.3});
    expectLeaf(door("DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT", pair(0.16)), 1, {0.95, 0.2}, {0.65, 0.2},
               {0.95, 0.5});
    EXPECT_EQ(door("SWING_FIXED_LEFT", pair(0.16)).stated->elements[0].leaves.size(), 1);
}

TEST_F(IfcBuilding, ADoorWithItsHandleAtItsHingesHasNoSwing) {
    const Mesh mesh = door("SINGLE_SWING_RIGHT", leaf + "," + handleAtRight);
    EXPECT_THAT(onlyWarningOf(mesh, false), HasSubstr("handle"));
    EXPECT_TRUE(mesh.stated->elements[0].leaves.empty());
}

TEST_F(IfcBuilding, TheVillaIsClosedAndEveryDoorSwings) {
    Progress progress;
    const Mesh villa = readMesh(sourceFolder / "resources/samples/villa.ifc", progress);
    EXPECT_GT(volumeOf(villa), 0);
    EXPECT_EQ(villa.stated->storeys.size(), 2);
    for (std::size_t part = 0; part < villa.parts.size(); ++part)
        EXPECT_EQ(villa.stated->elements[part].leaves.empty(), villa.parts[part].kind != PartKind::Door)
            << villa.parts[part].id;
}

} // namespace
} // namespace epura::test
