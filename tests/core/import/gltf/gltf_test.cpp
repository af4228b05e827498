#include "core/model/part_names.hpp"
#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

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

TEST_F(Formats, GltfNodesOfOneMeshArePartsOfOneDefinition) {
    folder.write("box.bin", gltfData());
    std::string json = gltf(R"({"name": "Cart", "children": [1, 2, 3]}, {"name": "Lid", "mesh": 0},
        {"name": "Lid", "mesh": 0, "translation": [0, 5, 0]}, {"mesh": 0})",
                            "box.bin");
    // A second primitive makes no further part.
    const std::string_view start = R"({"primitives": [)";
    json.replace(json.find(start), start.size(),
                 R"({"name": "Box", "primitives": [{"attributes": {"POSITION": 0}, "indices": 1}, )");
    const Mesh mesh = read("a.gltf", json);
    ASSERT_EQ(mesh.parts.size(), 3);
    EXPECT_EQ(mesh.parts[1].id, "/Cart/Lid#2");
    EXPECT_EQ(mesh.parts[2].id, "/Cart/Box");
    EXPECT_EQ(mesh.parts[1].transform, translation({0, 5, 0}));
    EXPECT_EQ(mesh.definitions, std::vector<std::string>{"Box"});
    EXPECT_TRUE(PartSet(mesh, {"Box-1"}).has(2)); // As a saved document may name it.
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

} // namespace
} // namespace epura::test
