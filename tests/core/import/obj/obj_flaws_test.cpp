#include "core/import/limits.hpp"
#include "core/import/obj/obj_reader.hpp"
#include "core/import/read_mesh.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"

#include <sys/stat.h>

namespace epura::test {
namespace {

using namespace std::string_literals;

/// Lines 1 to 4.
const std::string triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

struct Expected {
    std::string tail;
    const char* message;
    std::size_t line, count, triangles;
    bool leftOut;
};

TEST(ObjFlaws, EachIsGivenOnceWithItsCountAndFirstLine) {
    for (const Expected& flaw : std::vector<Expected>{
             {"f 1/7 2/7 3\n", "vt index", 5, 2, 2, false},
             {"\r\nf 1//1 2//-4 3//0\n", "vn index", 6, 3, 2, false},
             {"vn -nan(ind) 0 0\nvn 1.#QNAN 0 0\nf 1//1 2//2 3//1\n", "normal", 5, 2, 2, false},
             {"vt x y\n", "texture coordinate", 5, 1, 1, false},
             {"cstype bezier\ndeg 1 1\nsurf 0 1 \\\n 0 1 1 2 3 1\nparm u 0 1\nend\n", "free-form", 7, 1, 1,
              true},
             {"wibble 1\n", "unknown keyword: wibble", 5, 1, 1, false},
             {"v 1 two 3\nv 1 1 1\nf 1 2 5\n", "vertex that is not", 5, 1, 2, true},
             {"v nan 0 0\nv 1e999 0 0\nv 0 inf 0\nv 1e16 0 0\nv 1.5.2 0 0\nv 1,2,3\n", "vertex that is not",
              5, 6, 1, true},
             {"v 1 2", "vertex that is not", 5, 1, 1, true},
             {"# note\nf 1 2 4\nf 1 2 -4\nl 1 4294967297\nf 1 2 99999999999999999999999\n", "does not have",
              6, 4, 1, true},
             {"f 1 2 x\nf 1 2 3.5\n", "not an index", 5, 2, 1, true},
             {"f 1 2", "too few", 5, 1, 1, true},
             {"vn 0 0 1\nf 1//1 2//1 3", "too few", 6, 1, 1, true}}) {
        for (const std::size_t chunkSize : {7, 4096}) {
            SCOPED_TRACE(flaw.tail);
            Progress progress;
            const Mesh mesh = readObj(Input("model.obj", triangle + flaw.tail), progress, chunkSize);
            ASSERT_EQ(mesh.warnings.size(), 1);
            EXPECT_THAT(mesh.warnings[0].message, HasSubstr(flaw.message));
            EXPECT_EQ(mesh.warnings[0].line, flaw.line);
            EXPECT_EQ(mesh.warnings[0].count, flaw.count);
            EXPECT_EQ(mesh.warnings[0].geometryLeftOut, flaw.leftOut);
            EXPECT_EQ(mesh.triangles.size(), flaw.triangles);
        }
    }
}

TEST(ObjFlaws, FacesOnADamagedVertexAreLeftOutAndCounted) {
    const Mesh mesh = readObjText(triangle + "v 9 oops 9\nv 1 1 0\nf 1 2 4\nf 4 2 3\nf 2 5 3\n");
    EXPECT_EQ(mesh.triangles, (std::vector<Triangle>{{0, 1, 2}, {1, 4, 2}}));
    ASSERT_EQ(mesh.warnings.size(), 2);
    EXPECT_EQ(mesh.warnings[1].count, 2);
    EXPECT_EQ(mesh.warnings[1].line, 7);
}

TEST(Refusals, SayWhatTheFileAppearsToBe) {
    struct Case {
        const char* name;
        std::string bytes;
        const char* reason;
    };
    for (const Case& file : std::vector<Case>{
             {"a.obj", "", "a.obj: the file is empty"},
             {"a.obj", "\xEF\xBB\xBF \r\n", "empty"},
             {"a.obj", "\n<!DOCTYPE html>\n<html><body>" + triangle, "web page"},
             {"a.obj", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n", "Git LFS"},
             {"a.obj", "\x64\x86\x03\0\0\0\0\0\x10\x01\0\0.text\0\0\0"s, "compiler's object file"},
             {"a.obj", "\177ELF\x02\x01\x01\0\0\0\0\0"s, "compiler's object file"},
             {"a.obj", "PK\x03\x04\x14\0\0\0"s, "archive"},
             {"a.obj", "\x01\x02\x03\x04\x05 junk", "binary data"},
             {"a.obj", "v 0 0 0\nv 1 1 1\n", "point cloud"},
             {"a.obj", "Dear colleague,\nthe model follows.\n", "no faces or lines"},
             {"a.obj", "v 0 0 0\nsurf 0 1 0 1 1 1 1 1\n",
              "a.obj:2: no face or line can be drawn: left out a free-form"},
             {"a.obj", triangle + "f 0 1 2\n", "a.obj:5: vertex index 0"},
             {"a.mtl", "newmtl red\n", "material library"},
             {"a.stp", "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));", "the file is cut off"},
             {"a.xml", "<?xml version=\"1.0\"?>\n<ifcXML>", "ifcXML, which Epura does not read"},
             {"a.SKP", "\xFF\xFE\xFF\x0ES\0k\0e\0t\0"s, "SketchUp model. Export"},
             {"a.dwg", "AC1032\0\0\0"s, "AutoCAD drawing"}}) {
        Progress progress;
        EXPECT_THAT(fileErrorOf([&] { readMesh(Input(file.name, file.bytes), progress); }),
                    HasSubstr(file.reason));
    }
}

TEST(Refusals, NameTheLimitThatWasPassed) {
    std::string face = triangle + "f";
    for (std::size_t corner = 0; corner <= limits::cornersOfFace; ++corner)
        face += " 1";
    EXPECT_THAT(fileErrorOf([&] { readObjText(face); }),
                HasSubstr("model.obj:5: a face has more than the limit"));
    EXPECT_THAT(fileErrorOf([&] { readObjText(triangle + std::string(limits::lineBytes + 1, '#')); }),
                HasSubstr("limit of 64 MB"));
}

class Materials : public testing::Test {
protected:
    Mesh read(const std::string& statements) const {
        Progress progress;
        return readMesh(folder.write("Modèle 1.OBJ", statements + "\n" + triangle), progress);
    }

    Material readMaterial(const std::string& definition) const {
        folder.write("a.mtl", "newmtl m\n" + definition);
        const Mesh mesh = read("mtllib a.mtl\nusemtl m");
        EXPECT_TRUE(mesh.warnings.empty()) << definition;
        return mesh.materials.at(0);
    }

    Folder folder;
};

TEST_F(Materials, LibrariesAreFoundHoweverTheyAreNamed) {
    folder.write("Más colores.mtl", "\xEF\xBB\xBFNEWMTL Material #25\r\n\tKD 1 0,5 0 # orange\r\n");
    folder.write("other.mtl", "newmtl unused\n");
    for (const char* line :
         {"mtllib Más colores.mtl", "mtllib other.mtl Más colores.mtl",
          "mtllib other.mtl\nmtllib ./Más colores.mtl", "mtllib C:\\Users\\x\\MáS COLORES.MTL",
          "mtllib \"Más colores.mtl\"", "mtllib M\xE1s colores.mtl"}) {
        const Mesh mesh = read(line + "\nusemtl Material #25"s);
        EXPECT_TRUE(mesh.warnings.empty()) << line;
        EXPECT_EQ(mesh.materials.at(0).colour, Vec3f(1, 0.5, 0)) << line;
    }
}

TEST_F(Materials, OpacityComesFromDOrTr) {
    EXPECT_EQ(readMaterial("d 0.25").opacity, 0.25);
    EXPECT_EQ(readMaterial("Tr 0.25").opacity, 0.75);
    EXPECT_EQ(readMaterial("d -halo 0.5\nTr 0.9").opacity, 0.5);
    EXPECT_EQ(readMaterial("Tr 1").opacity, 1);
}

TEST_F(Materials, TexturesAreFoundPastOptionsAndForeignPaths) {
    const auto picture = folder.write("Maps/old oak.png", "");
    const Material material = readMaterial("map_Kd -blendu on -s 2 3 1 -o 0.5 -mm 0 1 maps\\OLD OAK.png");
    EXPECT_EQ(material.texture->path, picture);
    EXPECT_EQ(material.texture->scale, Vec2f(2, 3));
    EXPECT_EQ(material.texture->offset, Vec2f(0.5, 0));
    EXPECT_EQ(readMaterial("map_Kd E:\\work\\maps\\old oak.png").texture->path, picture);
}

TEST_F(Materials, WhatIsMissingIsAWarning) {
    folder.write("a.mtl", "newmtl m\nmap_Kd gone.png\n");
    for (const auto& [statements, message] : std::vector<std::pair<const char*, const char*>>{
             {"\nmtllib gone.mtl\nusemtl m", "material file: gone.mtl"},
             {"mtllib a.mtl\nusemtl other", "defines a material: other"},
             {"\nmtllib a.mtl\nusemtl m", "texture: gone.png"}}) {
        const Mesh mesh = read(statements);
        ASSERT_EQ(mesh.warnings.size(), 1);
        EXPECT_THAT(mesh.warnings[0].message, HasSubstr(message));
        EXPECT_EQ(mesh.warnings[0].line, 2);
        EXPECT_EQ(mesh.triangles.size(), 1);
    }
}

TEST_F(Materials, OnlyRegularFilesAreRead) {
    ASSERT_EQ(mkfifo((folder / "pipe.mtl").c_str(), 0600), 0);
    EXPECT_EQ(read("mtllib pipe.mtl").warnings.size(), 1);
    Progress progress;
    EXPECT_THAT(fileErrorOf([&] { readMesh(folder / "pipe.mtl", progress); }),
                HasSubstr("not a regular file"));
    EXPECT_THAT(fileErrorOf([&] { readMesh(folder.path(), progress); }), HasSubstr("folder"));
}

} // namespace
} // namespace epura::test
