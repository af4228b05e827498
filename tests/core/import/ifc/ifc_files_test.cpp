#include "tests/core/import/ifc/ifc_fixture.hpp"

#include <random>

namespace epura::test {
namespace {

class IfcFiles : public Ifc {
protected:
    static std::string with(std::string text, const std::string& from, const std::string& to) {
        return text.replace(text.find(from), from.size(), to);
    }

    const std::string wall = product(1, "WALL", block({0, 0, 0}, {2, 3, 4}));
};

TEST_F(IfcFiles, AreKnownPlainOrZippedUnderAnyName) {
    const std::string text = textOf(wall);
    for (const char* name : {"a.IFC", "a.txt", "a.stp"})
        expectSolid(read(name, text), UpAxis::Z, Unit::Metre);
    for (const char* name : {"a.ifczip", "a.ifc", "a.zip"})
        expectSolid(read(name, zipped({{"house/A.IFC", text}, {"notes.txt", "a"}})), UpAxis::Z, Unit::Metre);
    expectSolid(read("a.ifc", "\xEF\xBB\xBF" + with(text, "#1=IFCWALL(", "/* ' ; */ #1 =\r\n IfcWall ( ")),
                UpAxis::Z, Unit::Metre);
}

TEST_F(IfcFiles, ThatCannotBeReadSayWhyAndWhere) {
    const std::string text = textOf(wall);
    const std::string xml = "<?xml version=\"1.0\"?><ifcXML>";
    EXPECT_THAT(refusalOf("a.ifc", text.substr(0, text.size() - 20)), HasSubstr("the file is cut off"));
    EXPECT_THAT(refusalOf("a.ifc", with(text, "IFCWALL(", "IFCWALL)")),
                HasSubstr("a.ifc:5: it is damaged: expected \"(\""));
    EXPECT_THAT(refusalOf("a.ifc", textOf(wall + wall)),
                HasSubstr("a.ifc:6: it is damaged: two entities have the number #1"));
    EXPECT_THAT(refusalOf("a.ifc", "Dear colleague"), HasSubstr("does not begin with ISO-10303-21"));
    EXPECT_THAT(refusalOf("a.ifc", with(text, "'IFC4'", "'AUTOMOTIVE_DESIGN'")),
                HasSubstr("no version of IFC"));
    EXPECT_THAT(refusalOf("a.ifc", textOf(product(1, "WALL", ""))),
                HasSubstr("none of its elements has a body"));
    EXPECT_THAT(refusalOf("a.ifc", xml), HasSubstr("ifcXML"));
    EXPECT_THAT(refusalOf("a.ifczip", zipped({{"a.ifcXML", xml}})),
                HasSubstr("ifcXML, which Epura does not read"));
    EXPECT_THAT(refusalOf("a.ifczip", zipped({{"a.txt", "a"}})), HasSubstr("no .ifc file"));
    EXPECT_THAT(refusalOf("a.ifczip", zipped({{"a.ifc", text}, {"b.ifc", text}})), HasSubstr("2 IFC files"));
}

TEST_F(IfcFiles, CountAndNameWhatCannotBeBuilt) {
    const Mesh mesh =
        model(wall + "#9=IFCSECTIONEDSPINE($,$,$);\n" + product(2, "BEAM", "#9") + product(3, "BEAM", "#9"));
    EXPECT_THAT(onlyWarningOf(mesh, true),
                HasSubstr(R"(IFCSECTIONEDSPINE is not read: IfcBeam "BEAM2" (BEAM2), IfcBeam "BEAM3")"));
    EXPECT_EQ(std::tuple(mesh.warnings[0].count, mesh.warnings[0].line, mesh.parts.size()),
              std::tuple(2U, 6U, 1U));
    EXPECT_THAT(onlyWarningOf(model(wall + opening(2, 1, "#99")), true),
                HasSubstr("not cut, since it needs #99"));
    EXPECT_THAT(onlyWarningOf(model(wall + "#9=IFCCSGSOLID(#9);\n" + product(2, "BEAM", "#9")), true),
                HasSubstr("contains itself"));
    EXPECT_THAT(onlyWarningOf(model(wall + relation("AGGREGATES", "#1,(#99)")), false), HasSubstr("#99"));
}

TEST_F(IfcFiles, ShowTheBodyAndNoClearanceOrBox) {
    const std::string big = block({0, 0, 0}, {9, 9, 9});
    const auto shown = [](const std::vector<std::string>& representations) {
        return "#2=IFCWINDOW('w',$,$,$,$,$," +
               make("PRODUCTDEFINITIONSHAPE", "$,$", listOf(representations)) + ");\n";
    };
    expectSolid(model(shown({body(big, "Clearance"), body(block({0, 0, 0}, {2, 3, 4})), body(big, "Box")})),
                UpAxis::Z, Unit::Metre);
    EXPECT_THAT(onlyWarningOf(model(wall + shown({body(big, "Box")})), false),
                HasSubstr("is not drawn: IfcWindow"));
}

TEST_F(IfcFiles, WithWrongReferencesNeverCrashTheReader) {
    const std::string villa = Input(sourceFolder / "resources/samples/villa.ifc").all();
    std::mt19937 random(1);
    for (int trial = 0; trial < 20; ++trial) {
        std::string text = villa;
        for (int change = 0; change < 30; ++change)
            if (const std::size_t at = text.find(",#", random() % text.size()); at != std::string::npos)
                text[at + 2] = static_cast<char>('1' + random() % 9);
        EXPECT_THAT(refusalOf("a.ifc", text), testing::Not(HasSubstr("its reader"))) << "trial " << trial;
    }
}

} // namespace
} // namespace epura::test
