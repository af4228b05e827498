#include "core/import/isolation.hpp"
#include "core/import/read_mesh.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <csignal>
#include <thread>

namespace epura::test {
namespace {

using namespace std::string_literals;

/// One solid for every format: a box of 2 × 3 × 4.
const Mesh& solid() {
    static const Mesh mesh = readObjText(toObj(box({0, 0, 0}, {2, 3, 4})));
    return mesh;
}

template <class... Values>
std::string packed(Values... values) {
    return (std::string(reinterpret_cast<const char*>(&values), sizeof values) + ...);
}

std::string reversed(const std::string& bytes) {
    return {bytes.rbegin(), bytes.rend()};
}

std::string floatsOf(const Vec3& point) {
    return packed(static_cast<float>(point.x()), static_cast<float>(point.y()),
                  static_cast<float>(point.z()));
}

template <class Item, class Write>
std::string each(const std::vector<Item>& items, const Write& write) {
    std::string text;
    for (const Item& item : items)
        text += write(item);
    return text;
}

template <class Item>
std::string eachAs(const std::vector<Item>& triples, const char* pattern) {
    return each(triples, [&](const Item& item) {
        return fmt::format(fmt::runtime(pattern), item[0], item[1], item[2]);
    });
}

class Formats : public testing::Test {
protected:
    Mesh read(const std::string& name, const std::string& bytes) {
        Progress progress;
        return readMesh(folder.write(name, bytes), progress);
    }

    std::string refusalOf(const std::string& name, const std::string& bytes) {
        return fileErrorOf([&] { read(name, bytes); });
    }

    /// The same box, and so the same drawing, as from OBJ.
    static void expectSolid(const Mesh& mesh, UpAxis up, Unit units, const Vec3& low = Vec3::Zero()) {
        EXPECT_EQ(mesh.triangles.size(), 12);
        EXPECT_CLOSE(boundsOf(mesh).min(), low, 1e-6);
        EXPECT_CLOSE(boundsOf(mesh).sizes(), Vec3(2, 3, 4), 1e-6);
        EXPECT_EQ(mesh.up, up);
        EXPECT_EQ(mesh.units, units);
        EXPECT_TRUE(mesh.warnings.empty()) << mesh.warnings[0].message;
        Progress progress;
        const Drawn drawn(prepare(mesh, progress), namedView("cabinet"));
        EXPECT_NEAR(drawn.visible(), 3 * (2 + 3 + 2), 1e-5);
        EXPECT_NEAR(drawn.hidden(), 2 + 3 + 2, 1e-5);
    }

    std::string zipped(const std::map<std::string, std::string>& files) {
        zip_t* archive = zip_open((folder / "made.zip").c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [name, text] : files)
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0), 0);
        zip_close(archive);
        return folder.read("made.zip");
    }

    Folder folder;
};

std::string binaryStl(std::string header, std::uint32_t count = 12, std::uint16_t colour = 0) {
    header.resize(80, ' ');
    return header + packed(count) + each(solid().triangles, [&](const Triangle& corners) {
               const std::vector<Vec3>& at = solid().positions;
               return floatsOf({0, 0, 0}) + floatsOf(at[corners[0]]) + floatsOf(at[corners[1]]) +
                      floatsOf(at[corners[2]]) + packed(colour);
           });
}

std::string textStl() {
    return "solid Left bracket\r\n" +
           each(solid().triangles,
                [](const Triangle& corners) {
                    const std::vector<Vec3> points{solid().positions[corners[0]],
                                                   solid().positions[corners[1]],
                                                   solid().positions[corners[2]]};
                    return " FACET NORMAL -nan(ind) 0 0\r\n  outer loop\r\n" +
                           eachAs(points, "   vertex {:e} {:e} {:e}\r\n") + "  endloop\r\n endfacet\r\n";
                }) +
           "endsolid";
}

TEST_F(Formats, Stl) {
    for (const std::string& bytes : {binaryStl("made by hand"), binaryStl("solid with a facet"),
                                     binaryStl("solid x") + "\r\n", binaryStl("", 0), textStl()})
        expectSolid(read("a.STL", bytes), UpAxis::Z, Unit::Millimetre);
    EXPECT_EQ(read("misnamed.obj", textStl()).parts.at(0).name, "Left bracket");
    EXPECT_EQ(read("a.stl", binaryStl("", 12, 0x8000 | 31 << 10)).colours.at(0), Vec3f(1, 0, 0));
}

TEST_F(Formats, DamagedStl) {
    EXPECT_THAT(refusalOf("a.stl", binaryStl("", 4'000'000'000)),
                HasSubstr("states 4000000000 triangles and holds 12"));
    const Mesh cut = read("a.stl", textStl().substr(0, textStl().rfind("vertex")));
    EXPECT_EQ(cut.triangles.size(), 11);
    EXPECT_TRUE(cut.warnings.at(0).geometryLeftOut);
    std::string word = textStl();
    EXPECT_EQ(read("a.stl", word.replace(word.find("e+00"), 1, "x")).warnings.at(0).line, 4);
}

std::string plyHeader(const char* format, const char* real, const char* lineEnd = "\n",
                      const char* faces = "12") {
    return fmt::format("ply{2}format {0} 1.0{2}comment by hand{2}element vertex 24{2}property {1} "
                       "x{2}property {1} y{2}property {1} z{2}"
                       "property uchar red{2}property uchar green{2}property uchar blue{2}element face {3}{2}"
                       "property list uchar int vertex_indices{2}end_header{2}",
                       format, real, lineEnd, faces);
}

std::string littlePly() {
    return each(solid().positions, [](const Vec3& point) { return floatsOf(point) + "\xFF\0\x33"s; }) +
           each(solid().triangles, [](const Triangle& corners) { return "\3" + packed(corners); });
}

TEST_F(Formats, Ply) {
    const std::string text =
        eachAs(solid().positions, "{} {} {} 255 0 51\n") + eachAs(solid().triangles, "3 {} {} {}\n");
    const auto big = [](const auto& triple) { return reversed(packed(triple[2], triple[1], triple[0])); };
    for (const std::string& bytes :
         {plyHeader("ascii", "float") + text, plyHeader("binary_little_endian", "float") + littlePly(),
          plyHeader("binary_little_endian", "float", "\r\n") + littlePly(),
          plyHeader("binary_big_endian", "double") + each(solid().positions, [&](const Vec3& point) {
              return big(point) + "\xFF\0\x33"s;
          }) + each(solid().triangles, [&](const Triangle& corners) { return "\3" + big(corners); })}) {
        const Mesh mesh = read("a.ply", bytes);
        expectSolid(mesh, UpAxis::Y, Unit::Millimetre);
        EXPECT_CLOSE(mesh.colours.at(5), Vec3f(1, 0, 0.2F), 1e-6);
    }
    // The first byte of the data is a line feed.
    expectSolid(read("a.ply", plyHeader("binary_little_endian", "float") + "\n" + littlePly().substr(1)),
                UpAxis::Y, Unit::Millimetre);
}

TEST_F(Formats, DamagedPly) {
    EXPECT_THAT(
        refusalOf("a.ply", plyHeader("binary_little_endian", "float", "\n", "99999999999") + littlePly()),
        HasSubstr("holds 12"));
    EXPECT_THAT(refusalOf("a.ply", plyHeader("ascii", "real")), HasSubstr("a.ply:5:"));
    const std::string points = eachAs(solid().positions, "{} {} {} 0 0 0\n");
    const Mesh mesh = read("a.ply", plyHeader("ascii", "float", "\n", "4") + points +
                                        "3 0 1 2\n3 0 1 24\n3 0 1\n4000000000 1 2 3\n");
    EXPECT_EQ(mesh.triangles.size(), 1);
    ASSERT_EQ(mesh.warnings.size(), 2);
    EXPECT_EQ(mesh.warnings[0].count, 2);
    EXPECT_EQ(mesh.warnings[1].line, 39);
}

std::string threeMf(const std::string& unit, const std::string& resources, const std::string& items) {
    return "<?xml version='1.0'?><model unit='" + unit + "' xmlns:p='x'><resources>" + resources +
           "</resources><build>" + items + "</build></model>";
}

std::string threeMfBox() {
    return "<basematerials id='9'><base name='PLA' displaycolor='#FF003380'/></basematerials>"
           "<object id='1' name='Lid &amp; rim' pid='9' pindex='0'><mesh><vertices>" +
           eachAs(solid().positions, "<vertex x='{}' y='{}' z='{}'/>") + "</vertices><triangles>" +
           eachAs(solid().triangles, "<triangle v1='{}' v2='{}' v3='{}'/>") + "</triangles></mesh></object>";
}

TEST_F(Formats, ThreeMfInMetresWithATranslatedPart) {
    const Mesh mesh =
        read("a.3mf", zipped({{"3D/3dmodel.model",
                               threeMf("meter", threeMfBox(),
                                       "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 10 20 30'/>")}}));
    expectSolid(mesh, UpAxis::Z, Unit::Metre, {10, 20, 30});
    EXPECT_EQ(mesh.parts.at(0).name, "Lid & rim");
    EXPECT_CLOSE(*mesh.materials.at(0).colour, Vec3f(1, 0, 0.2F), 1e-6);
    EXPECT_NEAR(mesh.materials.at(0).opacity, 0.5, 0.01);
}

TEST_F(Formats, ThreeMfWithItsMeshesInOtherFiles) {
    const std::string holder =
        "<object id='1'><components><component p:path='/3D/Objects/a%20b.model' objectid='1' "
        "transform='-1 0 0 0 -1 0 0 0 1 0 0 5'/></components></object>";
    const Mesh mesh = read(
        "a.3mf",
        zipped({{"_rels/.rels",
                 "<Relationships><Relationship Target='/3D/main.model' Type='x/3dmodel'/></Relationships>"},
                {"3D/main.model",
                 threeMf("millimeter", holder, "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 100 0 0'/>")},
                {"3D/Objects/a b.model", threeMf("millimeter", threeMfBox(), "")}}));
    expectSolid(mesh, UpAxis::Z, Unit::Millimetre, {98, -3, 5});
}

TEST_F(Formats, ThreeMfInMicronsIsConverted) {
    const Mesh mesh = read(
        "a.3mf", zipped({{"3D/3dmodel.model", threeMf("micron", threeMfBox(), "<item objectid='1'/>")}}));
    EXPECT_CLOSE(boundsOf(mesh).sizes(), Vec3(0.002, 0.003, 0.004), 1e-15);
    EXPECT_THAT(mesh.warnings.at(0).message, HasSubstr("converted to mm"));
}

TEST_F(Formats, DamagedThreeMf) {
    const auto refusalWith = [&](const std::string& resources, const std::string& id) {
        return refusalOf("a.3mf", zipped({{"3D/3dmodel.model",
                                           threeMf("inch", resources, "<item objectid='" + id + "'/>")}}));
    };
    EXPECT_THAT(
        refusalWith("<object id='2'><components><component objectid='2'/></components></object>", "2"),
        HasSubstr("contains itself"));
    EXPECT_THAT(refusalWith(threeMfBox(), "7"), HasSubstr("object \"7\""));
    std::string doubling = threeMfBox();
    for (int id = 10; id < 60; ++id)
        doubling += fmt::format("<object id='{0}'><components><component objectid='{1}'/><component "
                                "objectid='{1}'/></components></object>",
                                id, id == 10 ? 1 : id - 1);
    EXPECT_THAT(refusalWith(doubling, "59"), HasSubstr("limit"));
    EXPECT_THAT(refusalOf("a.3mf", folder.read("a.3mf").substr(0, 100)), HasSubstr("cut short"));
}

std::string gltfData() {
    return each(solid().positions, floatsOf) +
           each(solid().triangles, [](const Triangle& corners) { return packed(corners); });
}

std::string gltf(const std::string& nodes, const std::string& uri, const std::string& count = "24") {
    return R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [)" + nodes +
           R"(],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1, "material": 0}]}],
        "materials": [{"name": "paint", "alphaMode": "BLEND", "pbrMetallicRoughness": {"baseColorFactor": [1, 0.214, 0, 0.5]}}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": )" +
           count + R"(},
                      {"bufferView": 1, "componentType": 5125, "type": "SCALAR", "count": 36}],
        "bufferViews": [{"buffer": 0, "byteLength": 288}, {"buffer": 0, "byteOffset": 288, "byteLength": 144}],
        "buffers": [{)" +
           (uri.empty() ? "" : R"("uri": ")" + uri + "\", ") + R"("byteLength": 432}]})";
}

TEST_F(Formats, GltfAndGlb) {
    const std::string nodes =
        R"({"translation": [10, 0, 0], "children": [1]}, {"name": "Lid", "mesh": 0, "translation": [0, 5, 0]})";
    folder.write("box data.bin", gltfData());
    std::string json = gltf(nodes, "");
    json.resize((json.size() + 3) / 4 * 4, ' ');
    const auto size = static_cast<std::uint32_t>(json.size());
    const std::string glb =
        "glTF" + packed(2U, 28 + size + 432, size) + "JSON" + json + packed(432U) + "BIN\0"s + gltfData();
    for (const Mesh& mesh : {read("a.gltf", gltf(nodes, "box%20data.bin")), read("a.glb", glb)}) {
        expectSolid(mesh, UpAxis::Y, Unit::Metre, {10, 5, 0});
        EXPECT_EQ(mesh.parts.at(0).name, "Lid");
        EXPECT_CLOSE(*mesh.materials.at(0).colour, Vec3f(1, 0.5, 0), 1e-3);
        EXPECT_EQ(mesh.materials.at(0).opacity, 0.5);
    }
    const Mesh two = read(
        "a.gltf", gltf(R"({"mesh": 0, "children": [1]}, {"mesh": 0, "scale": [-2, 1, 1]})", "box data.bin"));
    EXPECT_EQ(two.triangles.size(), 24);
    EXPECT_EQ(boundsOf(two).min().x(), -4);
}

TEST_F(Formats, DracoCompressedGlb) {
    Progress progress;
    expectSolid(readMesh(sourceFolder / "tests/core/fixtures/draco-box.glb", progress), UpAxis::Y,
                Unit::Metre);
}

TEST_F(Formats, DamagedGltf) {
    folder.write("box.bin", gltfData());
    EXPECT_THAT(refusalOf("a.gltf", gltf(R"({"mesh": 0})", "gone.bin")), HasSubstr("gone.bin"));
    EXPECT_THAT(refusalOf("a.gltf", gltf(R"({"mesh": 0})", "box.bin", "2000000000")), HasSubstr("a.gltf: "));
    std::filesystem::create_directory(folder / "folder.bin");
    EXPECT_THAT(refusalOf("a.gltf", gltf(R"({"mesh": 0})", "folder.bin")), HasSubstr("folder.bin"));
}

TEST_F(Formats, ColladaKeepsItsCoordinatesUnitAndUpAxis) {
    const std::string text = R"(<?xml version="1.0"?><COLLADA version="1.4.1">
        <asset><unit meter="0.0254" name="inch"/><up_axis>Z_UP</up_axis></asset>
        <library_geometries><geometry id="g"><mesh><source id="s"><float_array id="a" count="72">)" +
                             eachAs(solid().positions, "{} {} {} ") + R"(</float_array>
        <technique_common><accessor source="#a" count="24" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
        <param name="Z" type="float"/></accessor></technique_common></source><vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
        <triangles count="12"><input semantic="VERTEX" source="#v" offset="0"/><p>)" +
                             eachAs(solid().triangles, "{} {} {} ") + R"(</p></triangles>
        </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="w"><node id="n1" name="Lid"><translate>1 2 3</translate>
        <instance_geometry url="#g"/></node></visual_scene></library_visual_scenes><scene><instance_visual_scene url="#w"/></scene></COLLADA>)";
    const Mesh mesh = read("a.dae", text);
    expectSolid(mesh, UpAxis::Z, Unit::Inch, {1, 2, 3});
    EXPECT_EQ(mesh.parts.at(0).name, "Lid");
}

TEST_F(Formats, FbxKeepsItsCoordinatesUnitAndUpAxis) {
    const std::string indices = each(solid().triangles, [](const Triangle& at) {
        return fmt::format(",{},{},-{}", at[0], at[1], at[2] + 1);
    });
    const std::string text = R"(; FBX 7.4.0 project file
FBXHeaderExtension: {
 FBXVersion: 7400
}
GlobalSettings: {
 Properties70: {
  P: "UpAxis", "int", "Integer", "",2
  P: "UnitScaleFactor", "double", "Number", "",30.48
 }
}
Objects: {
 Geometry: 1, "Geometry::", "Mesh" {
  Vertices: *72 {
   a: )" + eachAs(solid().positions, ",{},{},{}").substr(1) +
                             R"(
  }
  PolygonVertexIndex: *36 {
   a: )" + indices.substr(1) +
                             R"(
  }
 }
 Model: 2, "Model::Lid", "Mesh" {
  Properties70: {
   P: "Lcl Translation", "Lcl Translation", "", "A",1,2,3
  }
 }
}
Connections: {
 C: "OO",2,0
 C: "OO",1,2
}
)";
    const Mesh mesh = read("a.fbx", text);
    expectSolid(mesh, UpAxis::Z, Unit::Foot, {1, 2, 3});
    EXPECT_EQ(mesh.parts.at(0).name, "Lid");
}

TEST_F(Formats, ThreeDsStaysZUp) {
    const auto chunk = [](std::uint16_t id, const std::string& body) {
        return packed(id, static_cast<std::uint32_t>(6 + body.size())) + body;
    };
    const std::string faces = each(solid().triangles, [](const Triangle& at) {
        return packed(std::uint16_t(at[0]), std::uint16_t(at[1]), std::uint16_t(at[2]), std::uint16_t(0));
    });
    const std::string lists = chunk(0x4110, packed(std::uint16_t(24)) + each(solid().positions, floatsOf)) +
                              chunk(0x4120, packed(std::uint16_t(12)) + faces);
    expectSolid(read("a.3ds", chunk(0x4D4D, chunk(0x3D3D, chunk(0x4000, "Lid\0"s + chunk(0x4100, lists))))),
                UpAxis::Z, Unit::Millimetre);
}

TEST(Isolation, ACrashBecomesAMessage) {
    Progress progress;
    const auto crash = [] {
        std::raise(SIGKILL);
        return Mesh();
    };
    EXPECT_THAT(fileErrorOf([&] { readInChildProcess("a.fbx", crash, progress); }),
                HasSubstr("a.fbx: it is damaged"));
}

TEST(Isolation, AReaderThatNeverEndsCanBeCancelled) {
    Progress progress;
    const std::jthread impatient([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        progress.cancel();
    });
    const auto hang = [] {
        std::this_thread::sleep_for(std::chrono::hours(1));
        return Mesh();
    };
    EXPECT_THROW(readInChildProcess("a.fbx", hang, progress), Cancelled);
}

TEST_F(Formats, PlyStripsEdgesAndVertexAttributes) {
    const std::string properties =
        each(std::vector<std::string>{"x", "y", "z", "nx", "ny", "nz", "s", "t"},
             [](const std::string& name) { return "property float " + name + "\n"; });
    const Mesh mesh =
        read("a.ply",
             "ply\nformat ascii 1.0\nelement vertex 4\n" + properties +
                 "element tristrips 1\nproperty list int int vertex_indices\n"
                 "element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n"
                 "0 0 0 0 0 1 0 0\n2 0 0 0 0 1 1 0\n0 3 0 0 0 1 0 1\n2 3 0 0 1 0 1 1\n5 0 1 2 3 -1\n0 3\n");
    EXPECT_EQ(mesh.triangles, (std::vector<Triangle>{{0, 1, 2}, {2, 1, 3}}));
    EXPECT_EQ(mesh.lines, (std::vector<Edge>{{0, 3}}));
    EXPECT_EQ(mesh.normals.at(mesh.normalCorners.at(1)[2]), Vec3f(0, 1, 0));
    EXPECT_EQ(mesh.uvs.at(mesh.uvCorners.at(1)[0]), Vec2f(0, 1));
}

TEST_F(Formats, PlyFaceColoursAndCornerUvs) {
    const Mesh mesh = read(
        "a.ply",
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
        "property float z\nelement face 1\nproperty list uchar int vertex_indices\n"
        "property list uchar float texcoord\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n"
        "end_header\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2 6 0 0 0.5 0 0 0.25 255 0 0\n");
    EXPECT_EQ(mesh.materials.at(mesh.runs.back().material).colour, Vec3f(1, 0, 0));
    EXPECT_EQ(mesh.uvs.at(mesh.uvCorners.at(0)[2]), Vec2f(0, 0.25));
}

} // namespace
} // namespace epura::test
