#include "tests/core/import/ifc/ifc_fixture.hpp"

namespace epura::test {
namespace {

class IfcFaces : public Ifc {
protected:
    /// A box whose faces are each wound by chance.
    static std::string shell(double low, double high, const Vec3& shift = {0, 0, 0}) {
        std::vector<std::string> faces;
        for (int axis = 0; axis < 3; ++axis) {
            for (const double level : {low, high}) {
                std::vector<Vec3> corners(4, Vec3::Constant(level));
                for (std::size_t i = 0; i < 4; ++i) {
                    corners[i][(axis + 1) % 3] = i < 2 ? low : high;
                    corners[i][(axis + 2) % 3] = i % 3 == 0 ? low : high;
                }
                for (Vec3& corner : corners)
                    corner += shift;
                faces.push_back(make(
                    "FACE", "(" + make("FACEOUTERBOUND", make("POLYLOOP", points(corners)), ".T.") + ")"));
            }
        }
        return make("CLOSEDSHELL", listOf(faces));
    }

    static std::string edge(const Vec3& from, const Vec3& to, const std::string& curve,
                            bool forwards = true) {
        const std::string whole =
            make("EDGECURVE", make("VERTEXPOINT", point(from)), make("VERTEXPOINT", point(to)), curve, ".T.");
        return make("ORIENTEDEDGE", "*,*", whole, forwards ? ".T." : ".F.");
    }

    static std::string rim(double radius, double z, bool forwards) {
        return edge({radius, 0, z}, {radius, 0, z}, make("CIRCLE", axes({0, 0, z}), radius), forwards);
    }

    static std::string face(const std::vector<std::string>& loops, const std::string& surface) {
        std::vector<std::string> bounds;
        bounds.reserve(loops.size());
        for (const std::string& edges : loops)
            bounds.push_back(make("FACEBOUND", make("EDGELOOP", "(" + edges + ")"), ".T."));
        return make("ADVANCEDFACE", listOf(bounds), surface, ".T.");
    }

    static std::string disc(double radius, double z, bool up) {
        return face({rim(radius, z, up)}, make("PLANE", axes({0, 0, z})));
    }
    static std::string brep(const std::vector<std::string>& faces) {
        return make("ADVANCEDBREP", make("CLOSEDSHELL", listOf(faces)));
    }
    static std::string open(const std::string& curve) {
        return make("ARBITRARYOPENPROFILEDEF", ".CURVE.,$", curve);
    }
};

TEST_F(IfcFaces, AreWeldedAndWoundOutwards) {
    expectVolume(make("FACETEDBREP", shell(0, 2)), 8);
    expectVolume(make("SHELLBASEDSURFACEMODEL", "(" + shell(0, 2) + "," + shell(0, 2, {2, 0, 0}) + ")"), 16);
    expectVolume(make("FACETEDBREPWITHVOIDS", shell(0, 3), "(" + shell(1, 2) + ")"), 26);
}

TEST_F(IfcFaces, TessellationsAreRenumberedAndHaveHoles) {
    const std::string corners = "{CARTESIANPOINTLIST3D(((9,9,9),(0,0,0),(1,0,0),(0,2,0),(0,0,3)))}";
    expectVolume(make("TRIANGULATEDFACESET", corners, "$,.T.,((2,3,4),(2,5,3),(3,5,4),(4,5,2))"), 1);
    expectVolume(make("TRIANGULATEDFACESET", corners, "$,$,((1,2,3),(1,4,2),(2,4,3),(3,4,1)),(2,3,4,5)"), 1);
    const Mesh plate =
        shape(make("POLYGONALFACESET",
                   "{CARTESIANPOINTLIST3D(((0,0,0),(4,0,0),(4,4,0),(0,4,0),(1,1,0),(2,1,0),(1,3,0)))}",
                   "$,({INDEXEDPOLYGONALFACEWITHVOIDS((1,2,3,4),((5,6,7)))}),$"));
    EXPECT_NEAR(areaOf(plate), 15, 1e-9);
}

TEST_F(IfcFaces, ACylinderClosesOnEverySurfaceThatCanStateIt) {
    std::vector<std::string> rows;
    std::vector<std::string> weights;
    for (int i = 0; i <= 8; ++i) {
        const Vec3 at = Vec3(std::cos(i * pi / 4), std::sin(i * pi / 4), 0) * (i % 2 == 0 ? 1 : std::sqrt(2));
        rows.push_back(points({at, at + Vec3(0, 0, 3)}));
        weights.push_back(fmt::format("({0},{0})", i % 2 == 0 ? 1 : std::sqrt(0.5)));
    }
    const std::string side = polyline({{1, 0, 0}, {1, 0, 3}});
    const std::string seamed = rim(1, 0, true) + "," + edge({1, 0, 0}, {1, 0, 3}, side) + "," +
                               rim(1, 3, false) + "," + edge({1, 0, 0}, {1, 0, 3}, side, false);
    for (const std::string& surface :
         {make("CYLINDRICALSURFACE", axes({0, 0, 0}, {0, 0, 1}, {1, 2, 0}), 1),
          make("SURFACEOFLINEAREXTRUSION", open(make("CIRCLE", axes(), 1)), "$", direction({0, 0, 1}), 3),
          make("SURFACEOFREVOLUTION", open(side), "$", make("AXIS1PLACEMENT", point({0, 0, 0}), "$")),
          make("RATIONALBSPLINESURFACEWITHKNOTS", "2,1", listOf(rows),
               "$,.T.,.F.,.F.,(3,2,2,2,3),(2,2),(0,1,2,3,4),(0,1),$", listOf(weights))}) {
        expectVolume(brep({disc(1, 0, false), disc(1, 3, true), face({seamed}, surface)}), 3 * pi,
                     facetShare);
        expectVolume(
            brep({disc(1, 0, false), disc(1, 3, true), face({rim(1, 0, true), rim(1, 3, false)}, surface)}),
            3 * pi, facetShare);
    }
}

TEST_F(IfcFaces, DomesConesAndRingsBulgeBetweenTheirEdges) {
    constexpr double share = 0.04; // They are cut into facets both ways.
    const std::string sphere = make("SPHERICALSURFACE", axes(), 1);
    const Mesh dome = shape(brep({disc(1, 0, false), face({rim(1, 0, true)}, sphere)}));
    EXPECT_NEAR(volumeOf(dome), 2 * pi / 3, share * 2 * pi / 3);
    expectBounds(dome, {-1, -1, 0}, {1, 1, 1}, 0.003);

    const std::string slope = polyline({{1, 0, 0}, {0, 0, 3}});
    const std::string cone =
        make("SURFACEOFREVOLUTION", open(slope), "$", make("AXIS1PLACEMENT", point({0, 0, 0}), "$"));
    const std::string toApex =
        edge({1, 0, 0}, {0, 0, 3}, slope) + "," + edge({1, 0, 0}, {0, 0, 3}, slope, false);
    expectVolume(brep({disc(1, 0, false), face({rim(1, 0, true) + "," + toApex}, cone)}), pi, facetShare);

    // The upper half of a torus, on a flat ring.
    const std::string arch = edge({4, 0, 0}, {2, 0, 0}, make("CIRCLE", axes({3, 0, 0}, {0, -1, 0}), 1));
    const std::string back =
        edge({4, 0, 0}, {2, 0, 0}, make("CIRCLE", axes({3, 0, 0}, {0, -1, 0}), 1), false);
    const std::string flat = face({rim(4, 0, false), rim(2, 0, true)}, make("PLANE", axes()));
    const std::string torus = make("TOROIDALSURFACE", axes(), "3,1");
    expectVolume(
        brep({flat, face({rim(4, 0, true) + "," + arch + "," + rim(2, 0, false) + "," + back}, torus)}),
        3 * pi * pi, share);
    const Mesh seamless = shape(brep({flat, face({rim(4, 0, true), rim(2, 0, false)}, torus)}));
    EXPECT_NEAR(volumeOf(seamless), 3 * pi * pi, share * 3 * pi * pi);
    expectBounds(seamless, {-4, -4, 0}, {4, 4, 1}, 0.02);
}

} // namespace
} // namespace epura::test
