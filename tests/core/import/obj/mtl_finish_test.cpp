#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

class MtlFinishes : public Formats {
protected:
    Mesh meshWith(const std::string& statements) {
        folder.write("a.mtl", "newmtl a\nKd 0.5 0.5 0.5\n" + statements);
        return read("a.obj", "mtllib a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    }

    Finish finishFrom(const std::string& statements) { return meshWith(statements).materials.at(0).finish; }
};

TEST_F(MtlFinishes, AreMattUnlessTheyStateAHighlight) {
    for (const char* statements :
         {"", "Ks 0.9 0.9 0.9\nNs 0\nillum 2", "Ks 0 0 0\nNs 0\nKe 0 0 0\nNi 1\nillum 4"})
        EXPECT_EQ(finishFrom(statements), Finish()) << statements;
    EXPECT_EQ(finishFrom("Ks 1 1 1\nNs 500\nillum 1").gloss, 0);
}

TEST_F(MtlFinishes, AreReadAsBlenderWritesThem) {
    const Finish plastic = finishFrom("Ks 0.5 0.5 0.5\nNs 250\nNi 1.45\nillum 2");
    EXPECT_FLOAT_EQ(plastic.roughness, 0.5);
    EXPECT_FLOAT_EQ(plastic.gloss, 0.04F);
    EXPECT_EQ(plastic.metalness, 0);
    EXPECT_EQ(finishFrom("Ks 0.5 0.5 0.5\nNs 490\nillum 3").metalness, 1);
    const Finish stated = finishFrom("Ns 250\nPr 0.2\nPm 0.7\nKe 300 200 100");
    EXPECT_EQ(Vec2f(stated.roughness, stated.metalness), Vec2f(0.2F, 0.7F));
    EXPECT_EQ(stated.emission, Vec3f(300, 200, 100));
}

TEST_F(MtlFinishes, HaveMirrorsAndGlassInTheOldManner) {
    const Finish mirror = finishFrom("Kd 0 0 0\nKs 0.9 0.9 0.8\nillum 5");
    EXPECT_EQ(mirror.roughness, 0);
    EXPECT_EQ(mirror.mirrorColour, Vec3f(0.9F, 0.9F, 0.8F));
    const Finish glass = finishFrom("Ni 1.7\nillum 7");
    EXPECT_TRUE(glass.isGlass && glass.isSolid);
    EXPECT_EQ(glass.refractiveIndex, 1.7F);
}

TEST_F(MtlFinishes, WarnOfWhatIsDamagedOrMissing) {
    for (const char* statements : {"Ke bright", "Ns", "map_Ke missing.png"})
        EXPECT_EQ(meshWith(statements).warnings.size(), 1) << statements;
}

} // namespace
} // namespace epura::test
