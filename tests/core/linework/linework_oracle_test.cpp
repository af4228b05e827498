#include "core/import/read_mesh.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/ray_oracle.hpp"

namespace epura::test {
namespace {

constexpr std::array views{"front", "top", "isometric", "cabinet", "military", "two-point", "three-point"};

Soup assembly(unsigned seed) {
    return concatenate(randomParts(seed));
}

void expectTidy(const Linework& lines) {
    EXPECT_EQ(overdrawOf(lines), 0);
    for (const Paths* paths : {&lines.visible, &lines.hidden})
        for (std::size_t i = 0; i < paths->size(); ++i)
            EXPECT_GE(lengthOf((*paths)[i]), 0.01);
}

int expectRight(const RayOracle& oracle, const Drawn& drawn, int samples) {
    const RayOracle::Verdict verdict = oracle.judge(drawn, samples);
    EXPECT_EQ(verdict.missing, 0);
    EXPECT_EQ(verdict.missingHidden, 0);
    EXPECT_EQ(verdict.stray, 0);
    return verdict.judged;
}

TEST(RayOracle, NoticesMissingAndStrayLines) {
    const RayOracle oracle(readObjText(toObj(unitCube())));
    Drawn drawn(prepared(unitCube()), namedView("trimetric"));
    std::swap(drawn.lines.visible, drawn.lines.hidden);
    EXPECT_GT(oracle.judge(drawn, 100).missing, 50);
    EXPECT_GT(oracle.judge(drawn, 100).stray, 90);
    drawn.lines = {drawn.lines.hidden, {}};
    EXPECT_GT(oracle.judge(drawn, 100).missingHidden, 10);
    drawn.lines.hidden = drawn.lines.visible;
    EXPECT_NEAR(overdrawOf(drawn.lines), lengthOf(drawn.lines.visible), 1e-6);
}

TEST(RandomAssemblies, AgreeWithRayCasting) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        const std::string text = toObj(assembly(seed));
        const RayOracle oracle(readObjText(text));
        const PreparedMesh mesh = prepared(text);
        for (const char* view : views) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", " << view);
            const Drawn drawn(mesh, namedView(view));
            EXPECT_EQ(expectRight(oracle, drawn, 150), 300);
            expectTidy(drawn.lines);
        }
    }
}

TEST(RandomAssemblies, AgreeWithRayCastingFromInside) {
    int judged = 0;
    for (unsigned seed = 200; seed < 400; ++seed) {
        SCOPED_TRACE(seed);
        const std::string text = toObj(assembly(seed));
        const PreparedMesh mesh = prepared(text);
        const Vec3 eye(0.37 + seed % 4, 0.43 + seed / 4 % 4, 0.29 + seed / 16 % 4);
        ViewSpec spec = placedCamera(namedView(views[5 + seed % 2]), eye, {2, 2, 2}, {mesh.hull});
        spec.fov = 100;
        judged += expectRight(RayOracle(readObjText(text)), Drawn(mesh, spec), 150);
    }
    EXPECT_GT(judged, 30000);
}

TEST(RandomAssemblies, HaveTheSameVisibleLinesWithEitherKernelAndWithoutHiddenOnes) {
    Soup soup;
    for (int i = 0; i < 40; ++i)
        append(soup, moved(assembly(i), {2.0 * (i % 4), 3.0 * (i % 3), 2.0 * (i % 5)}));
    const PreparedMesh mesh = prepared(soup);
    for (const char* view : views) {
        const Drawn drawn(mesh, namedView(view));
        Progress progress;
        EXPECT_TRUE(drawLines(mesh, drawn.view, drawn.page, {true}, progress, Kernel::Portable) ==
                    drawn.lines)
            << view;
        EXPECT_NEAR(Drawn(mesh, namedView(view), {}).visible(), drawn.visible(), 1e-3) << view;
    }
}

TEST(LongThinTriangles, AgreeWithRayCasting) {
    Mat4 tilt = Mat4::Identity();
    tilt.topLeftCorner<3, 3>() = Eigen::AngleAxisd(0.7, Vec3(1, 2, 3).normalized()).matrix();
    const std::string text =
        toObj(transformed(tube(1, 0, 6, 900), tilt) + box({-2, 1, 0}, {2, 2, 3}) + tube(0.4, 0, 5, 600));
    const RayOracle oracle(readObjText(text));
    const PreparedMesh mesh = prepared(text);
    for (const char* view : views)
        EXPECT_EQ(expectRight(oracle, Drawn(mesh, namedView(view)), 300), 600) << view;
}

void expectRightOnFile(const std::filesystem::path& path) {
    Progress progress;
    Mesh mesh = readMesh(path, progress);
    mesh.continuesFace.assign(mesh.triangles.size(), 0); // The oracle knows triangles only.
    const RayOracle oracle(mesh);
    const PreparedMesh ready = prepare(mesh, progress);
    for (const char* view : views) {
        const RayOracle::Verdict verdict = oracle.judge(Drawn(ready, namedView(view)), 300);
        EXPECT_EQ(verdict.missing + verdict.stray, 0) << path << ", " << view;
        EXPECT_EQ(verdict.judged, 600);
    }
}

TEST(Samples, AgreeWithRayCasting) {
    for (const char* name : {"house.obj", "bracket.obj"})
        expectRightOnFile(sourceFolder / "resources" / "samples" / name);
}

TEST(SharedModels, AgreeWithRayCasting) {
    if (!std::filesystem::exists(sharedModels))
        GTEST_SKIP() << "there is no folder " << sharedModels;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(sharedModels))
        if (entry.path().extension() == ".obj")
            expectRightOnFile(entry.path());
}

} // namespace
} // namespace epura::test
