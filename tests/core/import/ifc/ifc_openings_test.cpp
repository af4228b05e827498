#include "tests/core/import/ifc/ifc_fixture.hpp"

#include <random>

namespace epura::test {
namespace {

class IfcOpenings : public Ifc {
protected:
    static std::string halfSpace(const Vec3& at, const Vec3& normal, const char* flag) {
        return make("HALFSPACESOLID", make("PLANE", axes(at, normal, {0, 1, 0})), flag);
    }

    const std::string slab = block({0, 0, 0}, {5, 0.2, 3});
    const std::string wall = product(1, "WALL", slab);
};

TEST_F(IfcOpenings, LeaveOnlyTheCornersThatAWallNeeds) {
    const Mesh mesh = model(wall + opening(2, 1, block({1, 0, 0}, {2, 0.2, 2})) +
                            opening(3, 1, block({3, -1, 1}, {4, 1, 2})));
    EXPECT_NEAR(volumeOf(mesh), 0.2 * (15 - 2 - 1), 1e-9);
    EXPECT_EQ(mesh.positions.size(), 3 * 8);
    EXPECT_EQ(mesh.parts.size(), 1);
}

TEST_F(IfcOpenings, ThatFallJustShortLeaveNoSkinButNichesKeepTheirBacks) {
    EXPECT_NEAR(volumeOf(model(wall + opening(2, 1, block({1, 0.0002, 0.0001}, {2, 0.1997, 2})))), 0.2 * 13,
                1e-9);
    EXPECT_NEAR(volumeOf(model(wall + opening(2, 1, block({1, 0, 1}, {2, 0.19, 2})))), 3 - 0.19, 1e-9);
}

TEST_F(IfcOpenings, OfAWholeAreCutFromItsLayers) {
    const Mesh mesh = model(
        product(1, "WALL", "") + product(2, "BUILDINGELEMENTPART", slab) + relation("AGGREGATES", "#1,(#2)") +
        opening(3, 1, extruded(profile("CIRCLE", "0.5"), 2, axes({2, -1, 1.5}, {0, 1, 0}))));
    EXPECT_NEAR(volumeOf(mesh), 0.2 * (15 - pi / 4), 0.2 * facetShare);
    EXPECT_EQ(mesh.parts.at(0).kind, PartKind::Wall);
}

TEST_F(IfcOpenings, HalfSpacesClipTheSideThatTheirFlagNames) {
    const auto clipped = [](const std::string& solid, const std::string& by) {
        return make("BOOLEANCLIPPINGRESULT", ".DIFFERENCE.", solid, by);
    };
    expectVolume(clipped(slab, halfSpace({0, 0, 1}, {0, 0, 1}, ".F.")), 1);
    expectVolume(clipped(slab, halfSpace({0, 0, 1}, {0, 0, 1}, ".T.")), 2);
    expectVolume(clipped(clipped(slab, halfSpace({2.5, 0, 3}, {-2, 0, 5}, ".F.")),
                         halfSpace({2.5, 0, 3}, {2, 0, 5}, ".F.")),
                 0.2 * (15 - 2.5));
    expectVolume(clipped(slab, make("POLYGONALBOUNDEDHALFSPACE", make("PLANE", axes({0, 0, 1})), ".F.",
                                    axes({3, 0, 0}),
                                    polyline({{0, 0, 0}, {2, 0, 0}, {2, 0.2, 0}, {0, 0.2, 0}, {0, 0, 0}}))),
                 0.2 * (15 - 4));
}

TEST_F(IfcOpenings, BooleansKeepWhatTheirOperatorsSay) {
    for (const auto& [operation, volume] :
         {std::pair(".UNION.", 8 + 8 - 2), {".INTERSECTION.", 2}, {".DIFFERENCE.", 6}})
        expectVolume(
            make("BOOLEANRESULT", operation, block({0, 0, 0}, {2, 2, 2}), block({1, 1, 0}, {3, 3, 2})),
            volume);
}

/// Boxes on a coarse grid touch and overlap in every way, and the cells that are left can be counted.
TEST_F(IfcOpenings, OnAGridAgreeWithCountingItsCells) {
    constexpr int cells = 5;
    std::mt19937 random(1);
    for (int trial = 0; trial < 30; ++trial) {
        const std::string askew = axes({4e5, 5e6, 30}, {0.1 * (trial % 3), 0, 1}, {1, 0.3 * trial, 0});
        std::string statements = product(1, "WALL", block({0, 0, 0}, {cells, cells, cells}), "$", askew);
        std::vector<Box3> cutters;
        for (int number = 2; number < 8; ++number) {
            const auto pick = [&](unsigned count) { return static_cast<double>(random() % count); };
            const Vec3 low{pick(cells), pick(cells), pick(cells)};
            cutters.emplace_back(low, low + Vec3{1 + pick(3), 1 + pick(3), 1 + pick(3)});
            statements += product(number, "OPENINGELEMENT", block(low, cutters.back().max()), "$", askew) +
                          relation("VOIDSELEMENT", fmt::format("#1,#{}", number));
        }
        int left = 0;
        for (int cell = 0; cell < cells * cells * cells; ++cell) {
            const Eigen::Vector3i place(cell % cells, cell / cells % cells, cell / cells / cells);
            const Vec3 middle = place.cast<double>() + Vec3::Constant(0.5);
            left += std::none_of(cutters.begin(), cutters.end(),
                                 [&](const Box3& box) { return box.contains(middle); })
                        ? 1
                        : 0;
        }
        EXPECT_NEAR(volumeOf(model(statements)), left, 1e-5) << "trial " << trial;
    }
}

TEST_F(IfcOpenings, AtAnyAngleLeaveWhatTheyDoNotShare) {
    std::mt19937 random(2);
    const auto any = [&] {
        return Vec3(Vec3{double(random() % 2001), double(random() % 2001), double(random() % 2001)} / 1000 -
                    Vec3::Ones());
    };
    for (int trial = 0; trial < 20; ++trial) {
        const std::string beam = extruded(profile("ISHAPE", "1,1,0.1,0.1,0.05"), 2, axes({0, 0, -1}));
        const std::string tube =
            extruded(profile("CIRCLEHOLLOW", "0.5,0.2"), 1, axes(0.2 * any(), any(), any()));
        const double apart = volumeOf(shape(make("BOOLEANRESULT", ".DIFFERENCE.", beam, tube)));
        const double shared = volumeOf(shape(make("BOOLEANRESULT", ".INTERSECTION.", beam, tube)));
        EXPECT_NEAR(apart + shared, volumeOf(shape(beam)), 1e-5) << "trial " << trial;
    }
}

} // namespace
} // namespace epura::test
