#include "core/import/obj/obj_reader.hpp"
#include "core/import/read_mesh.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"

#include <fmt/core.h>

#include <random>

namespace epura::test {
namespace {

using namespace std::string_literals;

const std::string vertices = "v 0 0 0\nv 1.5 0 0\nv 1.5 0.5 0\nv 0 0.5 -1\n";
const std::string faces = "f 1 2 3\nf 1 3 4\n";
const std::string clean = vertices + faces;

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

/// Latin-1 as UTF-16.
std::string wide(const std::string& text, bool bigEndian) {
    std::string bytes;
    for (const char letter : text)
        bytes += bigEndian ? std::string{'\0', letter} : std::string{letter, '\0'};
    return bytes;
}

void expectClean(const Mesh& mesh) {
    EXPECT_EQ(mesh.positions, (std::vector<Vec3>{{0, 0, 0}, {1.5, 0, 0}, {1.5, 0.5, 0}, {0, 0.5, -1}}));
    EXPECT_EQ(mesh.triangles, (std::vector<Triangle>{{0, 1, 2}, {0, 2, 3}}));
    EXPECT_TRUE(mesh.warnings.empty()) << mesh.warnings[0].message;
}

TEST(ObjForms, EachGivesTheCleanModelWhereverTheFileIsCut) {
    const std::vector<std::pair<const char*, std::string>> forms{
        {"clean", clean},
        {"byte-order mark", "\xEF\xBB\xBF" + clean},
        {"two files joined", vertices + "\xEF\xBB\xBF" + faces},
        {"UTF-16LE", "\xFF\xFE" + wide(clean, false)},
        {"UTF-16BE", "\xFE\xFF" + wide(clean, true)},
        {"UTF-16 without a mark", wide(clean, false)},
        {"CRLF", replaced(clean, "\n", "\r\n")},
        {"CR", replaced(clean, "\n", "\r")},
        {"no last newline", clean.substr(0, clean.size() - 1)},
        {"padding", clean + "\x1A\0\0\0\0\0\0"s},
        {"tabs", replaced(clean, " ", "\t")},
        {"no-break spaces", replaced(clean, " ", "\xC2\xA0")},
        {"indentation", "  " + replaced(clean, "\n", "  \n\n\t ")},
        {"trailing comments", replaced(clean, "\n", " # note 1 2 3\n")},
        {"comments without a gap", replaced(clean, "\n", "#note\n")},
        {"a comment that ends in a backslash", "# from C:\\models\\\n" + clean},
        {"continuations", replaced(clean, " ", " \\\n")},
        {"continuations with CRLF", replaced(replaced(clean, " ", "\\ \n "), "\n", "\r\n")},
        {"a continuation at the very end", vertices + "f 1 2 3\nf 1 3 4 \\"},
        {"a name that ends in a backslash", vertices + "g C:\\parts\\\nf 1 2 3\no a\\\r\nf 1 3 4\n"},
        {"upper case", replaced(replaced(clean, "v", "V"), "f", "F")},
        {"odd numbers",
         "v -0 +0 0e5\nv +15E-1 0. .0\nv 1.50000000000000000000 .5 0\nv 00 5.D-1 -1.\n" + faces},
        {"decimal commas", replaced(clean, ".", ",")},
        {"commas between values",
         "v 0, 0, 0\nv 1.5, 0, 0\nv 1.5, 0.5, 0\nv 0, 0.5, -1\nf 1, 2, 3\nf 1.0 3.0 4.0\n"},
        {"a fourth coordinate", replaced(vertices, "\n", " 1.0\n") + faces},
        {"vertex colours", replaced(vertices, "\n", " 0.1 0.2 0.3\n") + faces},
        {"negative indices", "v 0 0 0\nv 1.5 0 0\nv 1.5 0.5 0\nf -3 -2 -1\nv 0 0.5 -1\nf -4 3 -1\n"},
        {"mixed corners", vertices + "vt 0 0\nvt 1\nvn 0 0 1\nf 1/1 2//1 3/2/1\nf 1// 3/ 4/-1/-1\n"},
        {"faces first", faces + vertices},
        {"a quad", vertices + "f 1 2 3 4\n"},
        {"empty statements", "o\ng\ns\nusemtl\nmtllib\nvp 0.5\n" + clean + "g\n"}};
    for (const auto& [name, text] : forms) {
        SCOPED_TRACE(name);
        expectClean(readObjText(text));
        for (std::size_t chunkSize = 1; chunkSize < 40; ++chunkSize) {
            Progress progress;
            expectClean(readObj(Input("model.obj", text), progress, chunkSize));
        }
    }
}

TEST(ObjForms, NumbersAreCorrectlyRounded) {
    std::mt19937_64 random(4);
    std::string text = faces;
    std::vector<double> expected;
    for (int i = 0; i < 30000; ++i) {
        const double value = std::ldexp(static_cast<double>(random()), -50 - static_cast<int>(random() % 20));
        const std::string digits = fmt::format("{:.{}f}", i % 2 == 0 ? value : -value, i % 19);
        text += "v " + digits + " 0 0\n";
        expected.push_back(std::strtod(digits.c_str(), nullptr));
    }
    const Mesh mesh = readObjText(text);
    for (std::size_t i = 0; i < expected.size(); ++i)
        ASSERT_EQ(mesh.positions[i].x(), expected[i]);
}

TEST(ObjForms, CornersKeepTheirNormalsAndTexturePoints) {
    Progress progress;
    const std::string text = vertices + "f 1 2 3\nvt 0 0\nvt 0.5 1\nvn 0 0 1\nf 1/1 2//1 3/-1/-1\nf 1 3 4\n";
    const Mesh mesh = readObj(Input("model.obj", text), progress, 16);
    constexpr Triangle none{noIndex, noIndex, noIndex};
    EXPECT_EQ(mesh.uvCorners, (std::vector<Triangle>{none, {0, noIndex, 1}, none}));
    EXPECT_EQ(mesh.normalCorners, (std::vector<Triangle>{none, {noIndex, 0, 0}, none}));
    EXPECT_EQ(mesh.uvs[1], Vec2f(0.5, 1));
}

TEST(ObjForms, ColoursMayBeBytes) {
    const Mesh mesh = readObjText("v 0 0 0\nv 1 0 0 255 0 51\nv 0 1 0\nf 1 2 3\n");
    EXPECT_CLOSE(mesh.colours[1], Vec3f(1, 0, 0.2F), 1e-6);
    EXPECT_LT(mesh.colours[2].x(), 0);
}

TEST(ObjForms, PolylinesBecomeLinesAndPointsAreMentioned) {
    const Mesh mesh = readObjText(vertices + "l 1 2 -1\np 1 2\n");
    EXPECT_EQ(mesh.lines, (std::vector<Edge>{{0, 1}, {1, 3}}));
    ASSERT_EQ(mesh.warnings.size(), 1);
    EXPECT_FALSE(mesh.warnings[0].geometryLeftOut);
}

std::vector<std::string> partNamesOf(const std::string& text) {
    std::vector<std::string> names;
    for (const Part& part : readObjText(text).parts)
        names.push_back(part.name);
    return names;
}

TEST(ObjParts, AreNamedByGroupOrObjectInAnyOrder) {
    EXPECT_THAT(partNamesOf(vertices + "o Left  door \n" + faces + "g handle # brass\ns 1\n" + faces +
                            "g unused\ng Frame #2\no Wall\n" + faces + "o Roof\n" + faces +
                            "o Left  door\ng\n" + faces),
                testing::ElementsAre("Left  door", "handle", "Frame #2", "Roof"));
}

TEST(ObjParts, HaveTheirNamesInUtf8) {
    EXPECT_THAT(partNamesOf("o T\xFCr \x80\n" + clean), testing::ElementsAre("Tür €"));
    EXPECT_THAT(partNamesOf("o Tür €\n" + clean), testing::ElementsAre("Tür €"));
    EXPECT_THAT(partNamesOf("\xFF\xFE" + wide("o T\xFCr\n" + clean, false)), testing::ElementsAre("Tür"));
}

TEST(ObjHeader, StatesUnits) {
    for (const auto& [comment, unit] : std::vector<std::pair<const char*, std::optional<Unit>>>{
             {"# File units = meters", Unit::Metre},
             {"# File units = inches", Unit::Inch},
             {"# This file uses centimeters as units for non-parametric coordinates.", Unit::Centimetre},
             {"# Rhino\r\n\r\n# Units: Feet", Unit::Foot},
             {"#unit in", Unit::Inch},
             {"# Units are in millimetres", Unit::Millimetre},
             {"# 1 unit = 0.01 m", Unit::Centimetre},
             {"# 1 unit = 3 m", std::nullopt},
             {"# Made in a shed 5 m wide", std::nullopt},
             {"# Blender v2.79 OBJ File: 'wall unit 2m.blend'", std::nullopt}}) {
        const Mesh mesh = readObjText(comment + ("\n" + clean));
        EXPECT_EQ(mesh.unitsStated, unit.has_value()) << comment;
        EXPECT_EQ(mesh.units, unit.value_or(Unit::Millimetre)) << comment;
    }
}

TEST(ObjHeader, StatesTheUpAxis) {
    for (const char* comment :
         {"# Z up", "# up axis: Z", "# Z_UP", "# Forward: Y, Up: Z", "# Z up, Y forward", "# Y-up to Z-up"}) {
        const Mesh mesh = readObjText(comment + ("\n" + clean));
        EXPECT_TRUE(mesh.upStated && mesh.up == UpAxis::Z) << comment;
    }
    EXPECT_FALSE(readObjText("# cleaned up by hand\n" + clean + "# Z up\n").upStated);
}

TEST(ObjHeader, AnAssumedUnitIsDoubtedOnlyForATinyModel) {
    const auto doubt = [](const std::string& text) {
        const Mesh mesh = readObjText(text);
        return doubtAboutUnits(mesh, boundsOf(mesh)).value_or(Warning()).message;
    };
    EXPECT_THAT(doubt(clean), HasSubstr("--units"));
    EXPECT_EQ(doubt("# units: mm\n" + clean), "");
    EXPECT_EQ(doubt(replaced(clean, "1.5", "150")), "");
}

/// The triangles must have the polygon's area, all facing its way.
void expectCovered(const Polygon& polygon, double area) {
    const Mesh mesh = readObjText(toObj({polygon}));
    EXPECT_EQ(mesh.triangles.size(), polygon.size() - 2);
    EXPECT_NEAR(areaOf(mesh), area, 1e-9 * area);
    for (const auto& [a, b, c] : mesh.triangles)
        EXPECT_GE(areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).z(), 0);
}

TEST(Polygons, ConcaveOnesAreCoveredFromAnyStartingCorner) {
    Polygon dart{{0, 0, 0}, {2, 1, 0}, {4, 0, 0}, {2, 3, 0}};
    Polygon keyhole{{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}, {0, 0, 0},
                    {1, 1, 0}, {1, 3, 0}, {3, 3, 0}, {3, 1, 0}, {1, 1, 0}};
    for (int start = 0; start < 10; ++start) {
        expectCovered(dart, 4);
        expectCovered(keyhole, 12);
        std::rotate(dart.begin(), dart.begin() + 1, dart.end());
        std::rotate(keyhole.begin(), keyhole.begin() + 1, keyhole.end());
    }
}

TEST(Polygons, ACombOfThousandsOfCorners) {
    constexpr int teeth = 3000;
    Polygon comb{{0, -1, 0}, {2 * teeth, -1, 0}};
    for (double x = 2 * teeth; x > 0; x -= 2) // NOLINT(*-float-loop-counter): whole numbers.
        comb.insert(comb.end(), {{x, 5, 0}, {x - 1, 5, 0}, {x - 1, 0, 0}, {x - 2, 0, 0}});
    expectCovered(comb, 2 * teeth + 5 * teeth);
}

TEST(Polygons, ANonPlanarOneCoversItsOutline) {
    const Mesh mesh =
        readObjText(toObj({{{2, 0, 0}, {2, 1, 0.1}, {1, 1, 0}, {1, 2, 0.2}, {0, 2, 0}, {0, 0, 0.1}}}));
    double shadow = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        shadow += std::abs(areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).z()) / 2;
    EXPECT_NEAR(shadow, 3, 1e-12);
}

TEST(SharedModels, HaveTheirKnownMeasures) {
    if (!std::filesystem::exists(sharedModels))
        GTEST_SKIP() << "there is no folder " << sharedModels;
    Progress progress;
    EXPECT_NEAR(areaOf(readMesh(sharedModels / "rhino-wallhole/wallhole.obj", progress)), 721.42, 0.005);
    EXPECT_EQ(
        readMesh(sharedModels / "engel-house/AngelHouse_Bauhaus-in-Israel.obj", progress).triangles.size(),
        15024);
}

} // namespace
} // namespace epura::test
