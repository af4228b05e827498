#include "tests/core/import/format_fixture.hpp"

#include <nlohmann/json.hpp>

#include <numbers>

namespace epura::test {
namespace {

/// Builds a file around one node with the triangle (0, 0, 0), (1, 0, 0), (0, 2, 0).
class GltfFeatures : public Formats {
protected:
    using Json = nlohmann::json;

    static constexpr int bytes = 5120, unsignedBytes = 5121, unsignedShorts = 5123, floats = 5126;

    GltfFeatures() {
        primitive()["attributes"]["POSITION"] =
            accessor("VEC3", std::vector<float>{0, 0, 0, 1, 0, 0, 0, 2, 0});
    }

    Json& primitive() { return json["meshes"][0]["primitives"][0]; }

    template <class Component>
    std::size_t view(const std::vector<Component>& values) {
        json["bufferViews"].push_back(
            {{"buffer", 0}, {"byteOffset", data.size()}, {"byteLength", values.size() * sizeof(Component)}});
        data += each(values, packed<Component>);
        data.resize((data.size() + 3) / 4 * 4);
        return json["bufferViews"].size() - 1;
    }

    template <class Component>
    std::size_t accessor(const std::string& type, const std::vector<Component>& values,
                         int componentType = floats, bool normalized = false) {
        const std::size_t width = type == "SCALAR" ? 1 : (type == "MAT4" ? 16 : type.back() - '0');
        const std::size_t number = view(values);
        json["accessors"].push_back({{"bufferView", number},
                                     {"type", type},
                                     {"componentType", componentType},
                                     {"normalized", normalized},
                                     {"count", values.size() / width}});
        return json["accessors"].size() - 1;
    }

    std::string text() {
        folder.write("a+b.bin", data + "more than its byteLength");
        json["buffers"] = {{{"uri", "a+b.bin"}, {"byteLength", data.size()}}};
        return json.dump();
    }

    Mesh made() { return read("a.gltf", text()); }

    Json json =
        Json::parse(R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}]})");
    std::string data;
};

TEST_F(GltfFeatures, MaterialsHaveTheirFinish) {
    primitive()["material"] = 0;
    json["materials"] =
        Json::parse(R"([{"pbrMetallicRoughness": {"roughnessFactor": 0.25}, "emissiveFactor": [1, 0.5, 0],
        "extensions": {"KHR_materials_emissive_strength": {"emissiveStrength": 400}}}])");
    const Finish metal = made().materials.at(0).finish;
    EXPECT_EQ(Vec2f(metal.roughness, metal.metalness), Vec2f(0.25, 1)); // Metal is glTF's default.
    EXPECT_EQ(metal.emission, Vec3f(400, 200, 0));

    json["materials"][0]["extensions"] =
        Json::parse(R"({"KHR_materials_transmission": {"transmissionFactor": 1},
        "KHR_materials_ior": {"ior": 2}, "KHR_materials_volume": {"thicknessFactor": 0.1}})");
    json["extensionsRequired"] = {"KHR_materials_transmission"};
    const Finish glass = made().materials.at(0).finish;
    EXPECT_TRUE(glass.isGlass && glass.isSolid);
    EXPECT_FLOAT_EQ(glass.gloss, 1.0F / 9);
}

TEST_F(GltfFeatures, FilesAsToolsWriteThem) {
    for (const char* name : {"quantized.gltf", "skinned.gltf", "skin-no-matrices.gltf", "bom.gltf"}) {
        SCOPED_TRACE(name);
        const Mesh mesh = readFixture(name);
        EXPECT_CLOSE(boundsOf(mesh).max(), Vec3(1, 2, 0), 1e-9);
        EXPECT_TRUE(mesh.warnings.empty());
    }
    EXPECT_CLOSE(boundsOf(readFixture("meshopt.glb")).sizes(), Vec3(120, 93.95, 80), 0.02);
    EXPECT_EQ(boundsOf(readFixture("morph-weight.gltf")).sizes().x(), 4);
    const Mesh copies = readFixture("gpu-instances.gltf");
    EXPECT_EQ(boundsOf(copies).max().x(), 11);
    EXPECT_EQ(copies.parts.size(), 3);
    EXPECT_EQ(copies.definitions.size(), 1);
}

TEST_F(GltfFeatures, NormalisedIntegersRunFromMinusOneToOne) {
    primitive()["attributes"]["POSITION"] =
        accessor("VEC3", std::vector<std::int8_t>{-128, 0, 0, 127, 0, 0, 0, -127, 0}, bytes, true);
    const Box3 box = boundsOf(made());
    EXPECT_EQ(box.min(), Vec3(-1, -1, 0));
    EXPECT_EQ(box.max(), Vec3(1, 0, 0));
}

TEST_F(GltfFeatures, ANodesWeightsOverruleTheMeshsOnASparseTarget) {
    const std::size_t places = view(std::vector<std::uint16_t>{2});
    const std::size_t values = view(std::vector<float>{0, 4, 0});
    json["accessors"].push_back({{"type", "VEC3"},
                                 {"componentType", floats},
                                 {"count", 3},
                                 {"sparse",
                                  {{"count", 1},
                                   {"indices", {{"bufferView", places}, {"componentType", unsignedShorts}}},
                                   {"values", {{"bufferView", values}}}}}});
    primitive()["targets"][0]["POSITION"] = 1;
    json["meshes"][0]["weights"] = {1};
    json["nodes"][0]["weights"] = {0.25};
    EXPECT_EQ(boundsOf(made()).max(), Vec3(1, 3, 0));
}

TEST_F(GltfFeatures, InstancesScaleThenTurnThenShiftWithinTheirNode) {
    const auto half = static_cast<float>(std::sqrt(0.5));
    json["nodes"][0]["translation"] = {0, 0, 100};
    Json& attributes = json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"];
    attributes["SCALE"] = accessor("VEC3", std::vector<float>{3, 1, 1});
    attributes["ROTATION"] = accessor("VEC4", std::vector<float>{0, 0, half, half});
    attributes["TRANSLATION"] = accessor("VEC3", std::vector<float>{10, 0, 0});
    const Mesh mesh = made();
    EXPECT_CLOSE(mesh.positions[1], Vec3(10, 3, 100), 1e-6);
    EXPECT_CLOSE(mesh.positions[2], Vec3(8, 0, 100), 1e-6);
}

TEST_F(GltfFeatures, JointsBlendAndTheSkinnedNodesOwnTransformDoesNotCount) {
    json["nodes"] = Json::parse(R"([{"mesh": 0, "skin": 0, "translation": [50, 0, 0]},
        {"translation": [0, 0, 4], "children": [2]}, {"translation": [0, 0, 8]}])");
    std::vector<float> inverses(32);
    Eigen::Matrix4f::Map(inverses.data()) = Eigen::Matrix4f::Identity();
    Eigen::Matrix4f::Map(&inverses[16]) = translation({0, 0, -2}).cast<float>();
    json["skins"][0] = {{"joints", {1, 2}}, {"inverseBindMatrices", accessor("MAT4", inverses)}};
    primitive()["attributes"]["JOINTS_0"] =
        accessor("VEC4", std::vector<std::uint8_t>{0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0}, unsignedBytes);
    primitive()["attributes"]["WEIGHTS_0"] = accessor(
        "VEC4", std::vector<std::uint8_t>{255, 0, 0, 0, 255, 0, 0, 0, 127, 127, 0, 0}, unsignedBytes, true);
    const Mesh mesh = made();
    EXPECT_CLOSE(mesh.positions[0], Vec3(0, 0, 4), 1e-9);
    EXPECT_CLOSE(mesh.positions[1], Vec3(1, 0, 10), 1e-9);
    EXPECT_CLOSE(mesh.positions[2], Vec3(0, 2, 7), 1e-9);
}

TEST_F(GltfFeatures, StripsFansAndLoops) {
    primitive()["attributes"]["POSITION"] =
        accessor("VEC3", std::vector<float>{0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0});
    primitive()["mode"] = 5;
    EXPECT_EQ(made().triangles, (std::vector<Triangle>{{0, 1, 2}, {2, 1, 3}}));
    primitive()["mode"] = 6;
    EXPECT_EQ(made().triangles, (std::vector<Triangle>{{0, 1, 2}, {0, 2, 3}}));
    for (const auto& [mode, lines] : {std::pair(1, 2), {2, 4}, {3, 3}}) {
        primitive()["mode"] = mode;
        EXPECT_EQ(made().lines.size(), lines);
    }
}

TEST_F(GltfFeatures, ATextureGoesByItsOwnSetAndTransform) {
    primitive()["attributes"]["TEXCOORD_0"] = accessor("VEC2", std::vector<float>(6, 0));
    primitive()["attributes"]["TEXCOORD_1"] = accessor("VEC2", std::vector<float>{0, 0, 1, 0, 0, 1});
    primitive()["material"] = 0;
    json["textures"][0]["extensions"]["EXT_texture_webp"]["source"] = 0;
    json["images"][0]["uri"] = "data:image/webp;base64,UklGRg==";
    Json& texture = json["materials"][0]["pbrMetallicRoughness"]["baseColorTexture"];
    texture["index"] = 0;
    texture["extensions"]["KHR_texture_transform"] = {
        {"texCoord", 1}, {"offset", {0, 1}}, {"scale", {0.5, 0.25}}, {"rotation", std::numbers::pi / 2}};
    const Mesh mesh = made();
    // The origin moves to the picture's bottom left. From there u runs up the picture, and v to the right.
    EXPECT_CLOSE(mesh.uvs[0], Vec2f(0, 0), 1e-6);
    EXPECT_CLOSE(mesh.uvs[1], Vec2f(0, 0.5), 1e-6);
    EXPECT_CLOSE(mesh.uvs[2], Vec2f(0.25, 0), 1e-6);
    EXPECT_EQ(mesh.materials.at(0).texture.value().embedded, "RIFF");
}

TEST_F(GltfFeatures, TheFactorMultipliesTheVerticesColours) {
    primitive()["attributes"]["COLOR_0"] = accessor("VEC3", std::vector<float>{1, 1, 0, 1, 1, 0, 1, 1, 0});
    primitive()["material"] = 0;
    json["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"] = {0, 1, 1, 1};
    EXPECT_CLOSE(made().colours.at(0), Vec3f(0, 1, 0), 1e-6);
}

TEST_F(GltfFeatures, ALackedExtensionIsNamedAndCountsAsGeometryLeftOut) {
    json["extensionsRequired"] = {"KHR_mesh_quantization", "ACME_solids", "ACME_curves"};
    EXPECT_THAT(onlyWarningOf(made(), true), HasSubstr(": ACME_solids, ACME_curves"));
    json["accessors"][0]["count"] = 30;
    EXPECT_THAT(refusalOf("a.gltf", text()), HasSubstr("requires ACME_solids"));
}

TEST_F(GltfFeatures, WhatIsNotShownIsSaid) {
    json["nodes"][1]["mesh"] = 0;
    json["scenes"][1] = {{"name", "Packed"}, {"nodes", {1}}};
    EXPECT_THAT(onlyWarningOf(made(), false), HasSubstr("Packed"));
    json.erase("scenes");
    EXPECT_EQ(made().triangles.size(), 2);
    json["nodes"][1]["extensions"]["KHR_node_visibility"]["visible"] = false;
    EXPECT_THAT(onlyWarningOf(made(), false), HasSubstr("hides"));
}

TEST_F(GltfFeatures, ARefusalNamesItsCause) {
    const auto refusalWith = [&](const char* place, const Json& value) {
        Json changed = Json::parse(text());
        changed[Json::json_pointer(place)] = value;
        return refusalOf("a.gltf", changed.dump());
    };
    EXPECT_THAT(refusalWith("/nodes/0/children", Json::array({0})), HasSubstr("contains itself"));
    EXPECT_THAT(refusalWith("/nodes/0/mesh", 7), HasSubstr("names mesh 7"));
    EXPECT_THAT(refusalWith("/nodes/0/scale", {1, 2}), HasSubstr("2 numbers where 3"));
    EXPECT_THAT(refusalWith("/accessors/0/count", 4), HasSubstr("more elements than its buffer view 0"));
    EXPECT_THAT(refusalWith("/bufferViews/0/byteOffset", 4000), HasSubstr("buffer 0 is cut short"));
    EXPECT_THAT(refusalWith("/meshes/0/primitives/1", Json::object()), HasSubstr("primitives"));
    EXPECT_THAT(refusalWith("/asset/version", "3.0"), HasSubstr("glTF 3.0"));
    EXPECT_THAT(refusalOf("a.gltf", text().substr(0, 90)), HasSubstr("JSON is damaged or cut short"));
    const std::string glb = Input(sourceFolder / "tests/core/fixtures/files/meshopt.glb").all();
    EXPECT_THAT(refusalOf("a.glb", glb.substr(0, 3000)), HasSubstr("3000 bytes of 6484"));
}

} // namespace
} // namespace epura::test
