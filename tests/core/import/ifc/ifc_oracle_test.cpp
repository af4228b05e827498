#include "tests/core/import/ifc/ifc_fixture.hpp"

#include <nlohmann/json.hpp>

namespace epura::test {
namespace {

struct Measured {
    Box3 bounds;
    double area = 0;
};

std::map<std::string, Measured> measureParts(const Mesh& mesh) {
    std::map<std::string, Measured> parts;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        Measured& part = parts[mesh.parts[mesh.runs[run].part].id];
        for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle) {
            const auto& [a, b, c] = mesh.triangles[triangle];
            part.bounds.extend(mesh.positions[a]).extend(mesh.positions[b]).extend(mesh.positions[c]);
            part.area += areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).norm() / 2;
        }
    }
    return parts;
}

class IfcOracle : public Ifc, public testing::WithParamInterface<const char*> {};

/// Areas show an opening that is not cut, which bounds cannot.
TEST_P(IfcOracle, AgreesWithWebIfc) {
    const std::filesystem::path file = sourceFolder / GetParam();
    if (!std::filesystem::exists(file))
        GTEST_SKIP() << file << " is absent.";
    if (std::system("node -e 'require.resolve(\"web-ifc\")' >/dev/null 2>&1") != 0)
        GTEST_SKIP() << "node is absent, or finds no web-ifc. \"./run score\" installs both.";
    const std::filesystem::path script = sourceFolder / "tests/buildings/web_ifc_truth.js";
    ASSERT_EQ(std::system(fmt::format("node '{}' '{}' >'{}'", script.string(), file.string(),
                                      (folder / "truth.json").string())
                              .c_str()),
              0);
    const nlohmann::json listed = nlohmann::json::parse(folder.read("truth.json"));
    nlohmann::json truth = listed["elements"];
    truth.insert(truth.end(), listed["spaces"].begin(), listed["spaces"].end());
    ASSERT_FALSE(truth.empty());

    Progress progress;
    const Mesh mesh = readMesh(file, progress);
    EXPECT_TRUE(mesh.warnings.empty()) << mesh.warnings[0].message;
    std::map<std::string, Measured> parts = measureParts(mesh);
    EXPECT_EQ(parts.size(), truth.size());
    const auto pointOf = [](const nlohmann::json& list) {
        return Vec3(list[0].get<double>(), list[1].get<double>(), list[2].get<double>());
    };
    std::vector<std::string> different;
    for (const nlohmann::json& element : truth) {
        const std::string id = element["id"];
        const Measured& part = parts[id];
        const double gap = std::max((part.bounds.min() - pointOf(element["min"])).cwiseAbs().maxCoeff(),
                                    (part.bounds.max() - pointOf(element["max"])).cwiseAbs().maxCoeff());
        if (gap > 0.02 || std::abs(part.area / element["area"].get<double>() - 1) > 0.02)
            different.push_back(id);
    }
    EXPECT_LE(100 * different.size(), 2 * truth.size()) << testing::PrintToString(different);
    fmt::print("{} of {} elements agree.\n", truth.size() - different.size(), truth.size());
}

INSTANTIATE_TEST_SUITE_P(
    Buildings, IfcOracle,
    testing::Values("resources/samples/villa.ifc", "../shared/buildings/bonsai-simple.ifc",
                    "../shared/buildings/bsi-pcert-architecture.ifc", "../shared/buildings/duplex.ifc",
                    "../shared/buildings/whale-large.ifc", "../shared/buildings/whale-tall.ifc",
                    "/usr/share/assimp/models/IFC/AC14-FZK-Haus.ifc"));

} // namespace
} // namespace epura::test
