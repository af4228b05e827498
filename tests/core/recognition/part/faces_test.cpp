#include "core/geometry/angles.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/machined.hpp"

#include <thread>

namespace epura::test {
namespace {

Mat4 askew() {
    return translation({31, -17, 8}) *
           Eigen::Affine3d(Eigen::AngleAxisd(0.7, Vec3(1, 2, 3).normalized())).matrix();
}

/// A shaft of Ø20 with a chamfer below, and above a shoulder with a fillet of R2, a neck of Ø8 and a ball
/// end.
Soup spindle(int sides, int facets) {
    return revolved(joined({{{0, 0}, {9, 0}, {10, 1}, {10, 20}},
                            arcOf({6, 22}, 2, 270, 180, facets),
                            arcOf({0, 35}, 4, 0, 90, facets)}),
                    sides);
}

/// Planes, cylinders, cones, spheres, tori and free-form faces.
std::array<std::size_t, 6> kindsIn(const Soup& soup) {
    std::array<std::size_t, 6> counts{};
    for (const Face& face : Recognised(soup).faces.faces)
        ++counts.at(face.primitive.kind);
    return counts;
}

TEST(PartFaces, EachKindIsFoundWithItsTrueSizeInRoundedFiles) {
    for (const auto& [sides, facets, digits] : {std::tuple(12, 3, 0), {24, 6, 6}, {72, 18, 0}, {32, 4, 6}}) {
        SCOPED_TRACE(sides);
        const Soup soup = roundedTo(transformed(spindle(sides, facets), askew()), digits);
        ASSERT_EQ(kindsIn(soup), (std::array<std::size_t, 6>{2, 2, 1, 1, 1, 0}));
        const Recognised part(soup);
        const Face torus = part.facesOfKind(Primitive::Torus)[0];
        EXPECT_TRUE(torus.concave);
        EXPECT_EQ(torus.primitive.tubeRadius, 2);
        EXPECT_NEAR(torus.primitive.radius, 6, 1e-3);
        EXPECT_EQ(part.facesOfKind(Primitive::Sphere)[0].primitive.radius, 4);
        EXPECT_NEAR(std::abs(part.facesOfKind(Primitive::Cone)[0].primitive.taper), 1, 1e-3);
        EXPECT_EQ(part.edgesThatJoin(FaceEdge::Tangent), 3U);
        EXPECT_EQ(part.faces.arcs.size(), 6U);
    }
}

TEST(PartFaces, ThreeFacetsMakeAFilletAndWhatAgreesBecomesExact) {
    const Recognised part(
        roundedTo(transformed(extruded(roundedRectangle({0, 0}, {60, 40}, 5, 3), 10), askew()), 6));
    const std::vector<Face> fillets = part.facesOfKind(Primitive::Cylinder);
    ASSERT_EQ(fillets.size(), 4U);
    for (const Face& fillet : fillets) {
        EXPECT_EQ(fillet.primitive.radius, 5);
        EXPECT_NEAR(degrees(fillet.sweep), 90, 0.01);
        EXPECT_NEAR(fillet.along.to - fillet.along.from, 10, 1e-3);
        for (const Face& plane : part.facesOfKind(Primitive::Plane)) {
            const double cosine = std::abs(plane.primitive.axis.dot(fillet.primitive.axis));
            EXPECT_LT(std::min(cosine, 1 - cosine), 1e-14);
        }
    }
    EXPECT_EQ(part.edgesThatJoin(FaceEdge::Tangent), 8U);
}

TEST(PartFaces, RadiiThatDifferStayApart) {
    const Recognised part(
        roundedTo(drilledPlate(rectangle({0, 0}, {40, 20}), 4,
                               {{{10, 10}, {{5, 4}, {5, 0}}}, {{30, 10}, {{5.03, 4}, {5.03, 0}}}}),
                  0));
    ASSERT_EQ(part.features.holes.size(), 2U);
    EXPECT_DOUBLE_EQ(part.features.holes[0].diameter, 10);
    EXPECT_DOUBLE_EQ(part.features.holes[1].diameter, 10.06);
}

TEST(PartFaces, PrismsStayPrisms) {
    for (const std::size_t sides : {6, 8, 10})
        EXPECT_EQ(kindsIn(extruded(ringOfCorners({0, 0}, 10, static_cast<int>(sides)), 5)),
                  (std::array<std::size_t, 6>{sides + 2, 0, 0, 0, 0, 0}));
    // The corners of a flat between two equal slopes lie on a circle.
    EXPECT_EQ(kindsIn(extruded({{0, 0}, {50, 0}, {50, 8}, {40, 11}, {10, 11}, {0, 8}}, 5)),
              (std::array<std::size_t, 6>{8, 0, 0, 0, 0, 0}));
}

TEST(PartFaces, AFlatOnAShaftIsNotOneOfItsFacets) {
    const Recognised part(extruded(arcOf({0, 0}, 5, 14, 346, 60), 20));
    ASSERT_EQ(part.facesOfKind(Primitive::Cylinder).size(), 1U);
    EXPECT_NEAR(degrees(part.facesOfKind(Primitive::Cylinder)[0].sweep), 332, 1e-6);
    EXPECT_EQ(part.facesOfKind(Primitive::Plane).size(), 3U);
}

TEST(PartFaces, ACylinderThatWasCutAsAMeshIsFittedThroughItsRulings) {
    Outline outline = arcOf({0, 0}, 10, 0, 210, 14);
    outline.back() = mix(outline[13], outline[14], 0.5); // The cut went through the middle of a facet.
    const std::vector<Face> cylinders = Recognised(extruded(outline, 6)).facesOfKind(Primitive::Cylinder);
    ASSERT_EQ(cylinders.size(), 1U);
    EXPECT_EQ(cylinders[0].primitive.radius, 10);
    EXPECT_NEAR(degrees(cylinders[0].sweep), 202.5, 1e-6);
}

TEST(PartFaces, AnEllipseAndAVaseAreFreeForm) {
    const Soup oval = transformed(extruded(ringOfCorners({0, 0}, 10, 48), 5), scaling(1.6, 1, 1));
    EXPECT_EQ(kindsIn(roundedTo(oval, 6)), (std::array<std::size_t, 6>{2, 0, 0, 0, 0, 1}));
    Outline vase{{0, 0}};
    for (int step = 0; step <= 20; ++step)
        vase.emplace_back(10 + 3 * std::sin(0.3 * step), 2 * step);
    vase.emplace_back(0, 40);
    EXPECT_EQ(kindsIn(roundedTo(revolved(vase, 32), 0)), (std::array<std::size_t, 6>{2, 0, 0, 0, 0, 1}));
}

TEST(PartFaces, TheFacetsOfACurveAreNoPlanesForHavingBeenCut) {
    Soup oval = transformed(walls(ringOfCorners({0, 0}, 10, 64), 0, 8), scaling(1.6, 1, 1));
    for (Polygon& facet : oval) // Each gets a gable, and so a fifth corner.
        facet.insert(facet.begin() + 3, Vec3((facet[2] + facet[3]) / 2 + Vec3::UnitZ()));
    EXPECT_EQ(kindsIn(oval), (std::array<std::size_t, 6>{0, 0, 0, 0, 0, 1}));
}

TEST(PartFaces, ACylinderThatFadesIntoASwellingHasNoRaggedEdge) {
    Outline profile;
    for (int height = 0; height <= 30; ++height)
        profile.emplace_back(10, height);
    Soup sleeve = revolved(profile, 48);
    for (Polygon& face : sleeve)
        for (Vec3& corner : face)
            corner.head<2>() *= 1 + 1e-3 * std::pow(std::max(0.0, corner.z() - 18 - 0.6 * corner.x()), 2);
    const Recognised part(roundedTo(sleeve, 0));
    EXPECT_EQ(part.facesOfKind(Primitive::Cylinder).size(), 1U);
    EXPECT_EQ(part.edgesThatJoin(FaceEdge::Tangent) + part.edgesThatJoin(FaceEdge::Convex) +
                  part.edgesThatJoin(FaceEdge::Concave),
              0U);
}

TEST(PartFaces, ALumpHasNoFaces) {
    Soup lump = revolved(arcOf({0, 0}, 20, -90, 90, 30), 60);
    for (Polygon& face : lump)
        for (Vec3& corner : face)
            corner *=
                1 + 0.1 * std::sin(0.2 * corner.x() + 1) * std::cos(0.15 * corner.y() + 0.1 * corner.z());
    EXPECT_EQ(kindsIn(roundedTo(lump, 6)), (std::array<std::size_t, 6>{0, 0, 0, 0, 0, 1}));
}

TEST(PartFaces, ASealedVoidIsConcaveButNoHole) {
    const Recognised part(extruded(rectangle({-10, -10}, {10, 10}), 20) +
                          revolved({{0, 15}, {4, 15}, {4, 5}, {0, 5}}, 24));
    EXPECT_TRUE(part.facesOfKind(Primitive::Cylinder).at(0).concave);
    EXPECT_TRUE(part.features.holes.empty());
}

TEST(PartFaces, TheyAreFoundOnceWhenWantedAndSharedWithSections) {
    Progress progress;
    const ModelGeometry whole =
        geometryOf(std::make_shared<Mesh>(readObjText(toObj(spindle(24, 6)))), progress);
    const ModelGeometry cut = cutGeometry(whole, {Vec3::UnitX(), 0}, 1, progress);
    EXPECT_EQ(whole.faces->ifMade(), nullptr);

    Progress cancelled;
    cancelled.cancel();
    EXPECT_THROW(facesOf(whole, cancelled), Cancelled);
    const Faces* ofCut = nullptr;
    std::thread other([&] {
        Progress own;
        ofCut = &facesOf(cut, own);
    });
    const Faces& faces = facesOf(whole, progress);
    other.join();
    EXPECT_EQ(ofCut, &faces);
    EXPECT_EQ(faces.faces.size(), 7U);
}

} // namespace
} // namespace epura::test
