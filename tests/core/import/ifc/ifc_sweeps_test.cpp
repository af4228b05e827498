#include "tests/core/import/ifc/ifc_fixture.hpp"

namespace epura::test {
namespace {

TEST_F(Ifc, StandardProfilesHaveTheirAreasAndLieAboutTheirMiddles) {
    const double spandrel = 1 - pi / 4; // What a fillet of radius 1 adds to a corner.
    for (const auto& [type, sizes, area] : std::vector<std::tuple<const char*, const char*, double>>{
             {"RECTANGLE", "4,6", 24},
             {"ROUNDEDRECTANGLE", "4,6,1", 24 - 4 * spandrel},
             {"RECTANGLEHOLLOW", "4,6,0.5,$,$", 24 - 15},
             {"ELLIPSE", "2,3", 6 * pi},
             {"ISHAPE", "4,6,0.5,1,1", 8 + 2 + 4 * spandrel},
             {"ASYMMETRICISHAPE", "4,6,0.5,1,$,2,0.5", 4 + 1 + 4.5 * 0.5},
             {"LSHAPE", "6,4,1,1", 6 + 3 + spandrel},
             {"USHAPE", "6,4,0.5,1", 8 + 2},
             {"CSHAPE", "6,4,0.5,1", 3 + 2 * 1.75 + 2 * 0.25},
             {"TSHAPE", "6,4,0.5,1", 4 + 2.5},
             {"ZSHAPE", "6,2.25,0.5,1", 3 + 2 * 1.75},
             {"TRAPEZIUM", "4,2,6,1", 18}}) {
        SCOPED_TRACE(type);
        const Mesh mesh = shape(extruded(profile(type, sizes)));
        EXPECT_NEAR(volumeOf(mesh), area, 0.002 * area);
        expectBounds(mesh, {-2, -3, 0}, {2, 3, 1}, 0.003);
    }
    expectVolume(extruded(profile("CIRCLEHOLLOW", "0.1,0.02")), pi * (0.01 - 0.0064), facetShare);
}

TEST_F(Ifc, ProfilesAreDerivedComposedAndThickened) {
    const std::string corner = enclosedBy(polyline({{1, 0, 0}, {3, 0, 0}, {1, 1, 0}, {1, 0, 0}}));
    const Mesh mirrored = shape(extruded(make("MIRROREDPROFILEDEF", ".AREA.,$", corner, "*,$")));
    EXPECT_NEAR(volumeOf(mirrored), 1, 1e-9);
    expectBounds(mirrored, {-3, 0, 0}, {-1, 1, 1});
    const std::string doubled = make("CARTESIANTRANSFORMATIONOPERATOR2D", "$,$", point({0, 5, 0}), 2);
    expectVolume(extruded(make("COMPOSITEPROFILEDEF", ".AREA.,$",
                               listOf({corner, make("DERIVEDPROFILEDEF", ".AREA.,$", corner, doubled)}))),
                 5);
    expectVolume(
        extruded(make("CENTERLINEPROFILEDEF", ".AREA.,$", polyline({{0, 0, 0}, {3, 0, 0}, {3, 2, 0}}), 0.2)),
        1);
    expectVolume(extruded(make("ARBITRARYPROFILEDEFWITHVOIDS", ".AREA.,$",
                               polyline({{0, -1, 0}, {0, 2, 0}, {4, 2, 0}, {4, -1, 0}}),
                               "(" + polyline({{1, 0, 0}, {3, 0, 0}, {1, 1, 0}}) + ")")),
                 11);
}

TEST_F(Ifc, EveryWayToWriteAHalfDiscGivesIt) {
    const std::string circle = make("CIRCLE", axes(), 1);
    const auto closed = [](const std::string& arc, const char* sense) {
        return make(
            "COMPOSITECURVE",
            listOf({make("COMPOSITECURVESEGMENT", ".CONTINUOUS.", sense, arc),
                    make("COMPOSITECURVESEGMENT", ".CONTINUOUS.,.T.", polyline({{-1, 0, 0}, {1, 0, 0}}))}),
            ".F.");
    };
    const std::string east = "(" + point({1, 0, 0}) + ")";
    const std::string west = "(" + point({-1, 0, 0}) + ")";
    const double root = std::sqrt(0.5);
    units +=
        ",{CONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',{MEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.01745),"
        "{SIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)})})}";
    for (const std::string& curve :
         {closed(make("TRIMMEDCURVE", circle,
                      "(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(180.)),.T.,.PARAMETER."),
                 ".T."),
          closed(make("TRIMMEDCURVE", circle, west, east, ".F.,.CARTESIAN."), ".F."),
          closed(make("TRIMMEDCURVE", circle, east, "(IFCPARAMETERVALUE(180.)),.T.,.UNSPECIFIED."), ".T."),
          closed(make("RATIONALBSPLINECURVEWITHKNOTS", 2,
                      points({{1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {-1, 1, 0}, {-1, 0, 0}}),
                      "$,.F.,.F.,(3,2,3),(0.,1.,2.),$", fmt::format("(1,{0},1,{0},1)", root)),
                 ".T."),
          make("INDEXEDPOLYCURVE", "{CARTESIANPOINTLIST2D(((1.,0.),(0.,1.),(-1.,0.)))},(IFCLINEINDEX((1,3)),"
                                   "IFCARCINDEX((3,2,1))),$")}) {
        SCOPED_TRACE(curve);
        const Mesh mesh = shape(extruded(enclosedBy(curve)));
        EXPECT_NEAR(volumeOf(mesh), pi / 2, facetShare);
        expectBounds(mesh, {-1, 0, 0}, {1, 1, 1}, 0.003);
    }
}

TEST_F(Ifc, ExtrusionsLeanTaperAndPointDown) {
    const std::string square = profile("RECTANGLE", "2,2");
    const Mesh leaning = shape(make("EXTRUDEDAREASOLID", square, "$", direction({3, 0, -4}), 5));
    EXPECT_NEAR(volumeOf(leaning), 16, 1e-9);
    expectBounds(leaning, {-1, -1, -4}, {4, 1, 0});
    expectVolume(
        make("EXTRUDEDAREASOLIDTAPERED", square, "$", direction({0, 0, 1}), 3, profile("RECTANGLE", "1,1")),
        4 + 2 + 1);
    expectVolume(make("EXTRUDEDAREASOLIDTAPERED", profile("CIRCLE", "2"), "$", direction({0, 0, 1}), 3,
                      profile("CIRCLE", "1")),
                 7 * pi, facetShare);
}

TEST_F(Ifc, RevolutionsKeepPappussRule) {
    const std::string axis = make("AXIS1PLACEMENT", point({-3, 0, 0}), direction({0, 1, 0}));
    expectVolume(make("REVOLVEDAREASOLID", profile("RECTANGLE", "2,1"), "$", axis, 2 * pi), 2 * 6 * pi,
                 facetShare);
    const Mesh quarter = shape(make("REVOLVEDAREASOLID", profile("RECTANGLE", "6,1"), "$", axis, pi / 2));
    EXPECT_NEAR(volumeOf(quarter), 9 * pi, 9 * pi * facetShare);
    expectBounds(quarter, {-3, -0.5, -6}, {3, 0.5, 0});
}

TEST_F(Ifc, SweepsAreMitredAndSteered) {
    const std::string path = polyline({{0, 0, 0}, {3, 0, 0}, {3, 2, 0}, {3, 2, 1}});
    expectVolume(make("SWEPTDISKSOLID", path, "0.1,0.05,0.,3."), 6 * pi * 0.0075, facetShare);
    expectVolume(make("SWEPTDISKSOLIDPOLYGONAL", path, "0.1,$,$,$,0.5"), (4 + pi / 2) * pi * 0.01,
                 1.1 * facetShare);
    expectVolume(make("SWEPTDISKSOLID", make("CIRCLE", axes(), 1), "0.1,$,$,$"), 2 * pi * pi * 0.01,
                 2 * facetShare);
    const std::string level = polyline({{0, 0, 0}, {3, 0, 0}, {3, 2, 0}});
    for (const auto& [type, reference] :
         {std::pair("FIXEDREFERENCE", direction({0, 0, 1})), {"SURFACECURVE", make("PLANE", axes())}}) {
        const Mesh mesh = shape(
            make(type + "SWEPTAREASOLID"s, profile("RECTANGLE", "1,0.2"), "$", level, "$,$", reference));
        EXPECT_NEAR(volumeOf(mesh), 1, 1e-9);
        expectBounds(mesh, {0, -0.1, -0.5}, {3.1, 2, 0.5});
    }
}

TEST_F(Ifc, PrimitivesHaveTheirVolumes) {
    const auto csg = [](const char* type, const char* sizes) {
        return make("CSGSOLID", make(type, axes(), sizes));
    };
    expectVolume(csg("BLOCK", "2,3,4"), 24);
    expectVolume(csg("RECTANGULARPYRAMID", "2,3,4"), 8);
    expectVolume(csg("RIGHTCIRCULARCYLINDER", "3,1"), 3 * pi, facetShare);
    expectVolume(csg("RIGHTCIRCULARCONE", "3,1"), pi, facetShare);
    expectVolume(csg("SPHERE", "1"), 4 * pi / 3, facetShare);
}

TEST_F(Ifc, MappedItemsAreScaledMirroredAndShareADefinition) {
    const std::string source =
        "#9=IFCREPRESENTATIONMAP(" + axes() + "," + body(block({0, 0, 0}, {1, 2, 3})) + ");\n";
    const std::string mirror = make("CARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM", direction({-1, 0, 0}),
                                    direction({0, 1, 0}), point({10, 0, 0}), "2,$,1,3");
    const Mesh one = model(source + product(1, "COLUMN", make("MAPPEDITEM", "#9", mirror)));
    EXPECT_NEAR(volumeOf(one), 36, 1e-9);
    expectBounds(one, {8, 0, 0}, {10, 2, 9});
    const Mesh two =
        model(source + product(1, "COLUMN", make("MAPPEDITEM", "#9,$")) +
              product(2, "COLUMN", make("MAPPEDITEM", "#9,$"), "$", axes({5, 0, 0}, {0, 0, 1}, {0, 1, 0})));
    EXPECT_EQ(two.parts.at(0).definition, two.parts.at(1).definition);
    EXPECT_CLOSE(project(two.parts[1].transform, {1, 2, 3}), Vec3(3, 1, 3), 1e-9);
}

TEST_F(Ifc, AColumnStandsWhereTheAxesOfItsGridCross) {
    const Mesh mesh =
        model("#7=IFCGRIDAXIS('A'," + polyline({{0, 4, 0}, {9, 4, 0}}) + ",.T.);\n#8=IFCGRIDAXIS('1'," +
              polyline({{2, 0, 0}, {2, 9, 0}}) + ",.T.);\n" +
              product(2, "GRID", "", "(#7),(#8),$", axes({10, 0, 3})) +
              "#1=IFCCOLUMN('c',$,$,$,$,{GRIDPLACEMENT({VIRTUALGRIDINTERSECTION((#7,#8),(0.5,0.))},$)}," +
              make("PRODUCTDEFINITIONSHAPE", "$,$", "(" + body(block({0, 0, 0}, {1, 1, 1})) + ")") + ");\n");
    expectBounds(mesh, {12, 4.5, 3}, {13, 5.5, 4});
}

} // namespace
} // namespace epura::test
