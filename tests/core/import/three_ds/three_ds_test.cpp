#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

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

TEST_F(Formats, ThreeDsMasterScaleStatesTheUnitAndLeavesTheCoordinates) {
    const Mesh mesh = readFixture("mm.3ds");
    EXPECT_CLOSE(boundsOf(mesh).sizes(), Vec3(100, 100, 100), 1e-9);
    EXPECT_EQ(mesh.units, Unit::Millimetre);
    EXPECT_TRUE(mesh.unitsStated);
}

} // namespace
} // namespace epura::test
