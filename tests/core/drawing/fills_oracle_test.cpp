// Fills and shadows against brute force: for a point of the page, a ray is tried on every triangle.

#include "core/drawing/fills/face_regions.hpp"
#include "core/model/mesh_parts.hpp"
#include "tests/support/documents.hpp"

#include <Eigen/LU>

#include <random>

namespace epura::test {
namespace {

const Vec2 fillPage(420, 297);

struct Seen {
    std::optional<Colour> colour;
    bool isShaded = false;

    bool operator==(const Seen&) const = default;
};

/// Each part has a colour of its own, by its number. That of `glass` is paler, as a fill of glass is.
Colour colourOfPart(Index part, Index glass) {
    const auto full = static_cast<std::uint8_t>(part == glass ? 128 : 0);
    const auto channel = [&](Index bit) { return (part >> bit & 1U) != 0 ? std::uint8_t{255} : full; };
    return {channel(0), channel(1), channel(2)};
}

std::shared_ptr<const Mesh> paintedMeshOf(const std::vector<Soup>& parts, Index glass = noIndex) {
    Mesh mesh = *meshOf(parts);
    for (Index part = 0; part < parts.size(); ++part) {
        const Colour colour = colourOfPart(part, noIndex);
        mesh.materials.push_back(
            {"", Vec3f(colour[0], colour[1], colour[2]) / 255, part == glass ? 0.5F : 1, {}});
    }
    for (Run& run : mesh.runs)
        run.material = run.part;
    return std::make_shared<Mesh>(std::move(mesh));
}

class FillOracle {
public:
    FillOracle(const Mesh& mesh, const View& view, const Daylight& daylight, Index glass)
        : modelFromPage_(pageFromModel(view, fillPage).inverse()), daylight_(daylight), glass_(glass) {
        for (Index triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            const auto [a, b, c] = mesh.triangles[triangle];
            const Vec3 normal =
                areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).normalized();
            Eigen::Matrix3d frame;
            frame << mesh.positions[b] - mesh.positions[a], mesh.positions[c] - mesh.positions[a], normal;
            const Eigen::Matrix3d back = frame.inverse();
            const auto row = [&, start = Vec3(back * mesh.positions[a])](int i) {
                return Plain{back(i, 0), back(i, 1), back(i, 2), -start[i]};
            };
            faces_.push_back({row(0), row(1), row(2), normal, runOf(mesh, triangle).part});
        }
    }

    Seen at(const Vec2& place) const {
        const Vec3 from = project(modelFromPage_, {place.x(), place.y(), 0});
        const Vec3 to = project(modelFromPage_, {place.x(), place.y(), 1});
        const Vec3 way = (to - from).normalized();
        const std::optional<Met> met = firstMet(from, way, (to - from).norm());
        Seen seen;
        if (met)
            seen = {colourOfPart(met->part, glass_), !isLit(from + met->distance * way, met->normal)};
        const double toGround = (daylight_.ground.value() - from.y()) / way.y();
        if (way.y() < -1e-6 && toGround > 0 && toGround < (met ? met->distance - flush : (to - from).norm()))
            seen.isShaded = seen.isShaded || !isLit(from + toGround * way, Vec3::UnitY());
        return seen;
    }

    /// None if it changes near by.
    std::optional<Seen> allAround(const Vec2& place) const {
        const Seen seen = at(place);
        for (const Vec2& step : {Vec2(0.02, 0.01), Vec2(-0.01, 0.02), Vec2(-0.02, -0.01), Vec2(0.01, -0.02)})
            if (at(place + step) != seen)
                return std::nullopt;
        return seen;
    }

private:
    static constexpr double flush = 1e-7;

    /// A point, a direction or an affine function. Eigen is far too slow where nothing is optimised.
    struct Plain {
        double x, y, z, w;

        double of(const Plain& other) const { return x * other.x + y * other.y + z * other.z + w * other.w; }
    };

    /// A triangle as the functions that take it to the corner of a unit square at a height of 0.
    struct Facet {
        Plain u, v, height;
        Vec3 normal;
        Index part;
    };

    struct Met {
        double distance;
        Vec3 normal; ///< Against the ray.
        bool isFront;
        Index part;
    };

    /// In the order of the file.
    std::vector<Met> allMet(const Vec3& start, const Vec3& direction) const {
        const Plain from{start.x(), start.y(), start.z(), 1};
        const Plain way{direction.x(), direction.y(), direction.z(), 0};
        std::vector<Met> all;
        for (const Facet& face : faces_) {
            const double rise = face.height.of(way);
            const double distance = -face.height.of(from) / rise;
            const double u = face.u.of(from) + distance * face.u.of(way);
            const double v = face.v.of(from) + distance * face.v.of(way);
            if (std::abs(rise) > 1e-12 && u >= 0 && v >= 0 && u + v <= 1 && distance > flush)
                all.push_back({distance, (rise < 0 ? 1 : -1) * face.normal, rise < 0, face.part});
        }
        return all;
    }

    std::optional<Met> firstMet(const Vec3& from, const Vec3& way, double reach) const {
        std::optional<Met> first;
        for (const Met& met : allMet(from, way))
            if (met.distance <
                (!first ? reach : first->distance + (met.isFront && !first->isFront ? flush : -flush)))
                first = met;
        return first;
    }

    bool isLit(const Vec3& point, const Vec3& normal) const {
        return normal.dot(daylight_.toSun) > 1e-9 &&
               std::ranges::all_of(allMet(point, daylight_.toSun),
                                   [&](const Met& met) { return met.part == glass_; });
    }

    Mat4 modelFromPage_;
    Daylight daylight_;
    Index glass_;
    std::vector<Facet> faces_;
};

Seen drawnAt(const FaceRegions& regions, const Vec2& place) {
    Seen seen{{}, windingAbout(regions.shadow, place) != 0};
    for (const Area& fill : regions.fills) {
        const int winding = windingAbout(fill.region, place);
        EXPECT_TRUE(winding == 0 || (winding == 1 && !seen.colour));
        seen.colour = winding != 0 ? fill.colour : seen.colour;
    }
    return seen;
}

/// Returns how many of the points that it has judged show something.
int expectFillsRight(const ModelGeometry& geometry, const View& view, const Daylight& daylight, Index glass) {
    Progress progress;
    const ViewVolume volume(geometry.prepared->surface, view, fillPage);
    const FaceRegions regions = findFaceRegions(geometry, volume, FaceFill::Flat, daylight, progress);
    const Region silhouette = silhouetteOf(*geometry.prepared, volume);
    const FillOracle oracle(*geometry.mesh, view, daylight, glass);
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share;
    int shown = 0;
    for (int sample = 0; sample < 300; ++sample) {
        const Vec2 place{share(random) * fillPage.x(), share(random) * fillPage.y()};
        const Seen drawn = drawnAt(regions, place);
        const Seen seen = oracle.at(place);
        if (drawn != seen || (windingAbout(silhouette, place) != 0) != seen.colour.has_value())
            EXPECT_FALSE(oracle.allAround(place).has_value()) << "at " << place.transpose();
        shown += seen == Seen() ? 0 : 1;
    }
    return shown;
}

/// Some run along the parts' faces and diagonals.
Daylight daylightNumber(unsigned number) {
    const std::array suns{Vec3(1, 1, 1), Vec3(0, 1, 1), Vec3(-0.7, 0.9, 0.4), Vec3(0, 1, 0),
                          Vec3(0.3, 0.8, -0.9)};
    return {suns[number % suns.size()].normalized(), 1, number % 3 == 0 ? 1.0 : -1.0};
}

/// Every other one has glass, set off the grid.
std::pair<ModelGeometry, Index> paintedAssembly(unsigned seed) {
    std::vector<Soup> parts = randomParts(seed);
    const Index glass = seed % 2 == 0 ? 1 : noIndex;
    if (glass != noIndex)
        parts[glass] = moved(parts[glass], {0.25, 0.25, 0.25});
    Progress progress;
    return {geometryOf(paintedMeshOf(parts, glass), progress), glass};
}

TEST(FillsOfRandomAssemblies, AgreeWithRayCasting) {
    int shown = 0;
    for (unsigned seed = 0; seed < 90; ++seed) {
        const auto [geometry, glass] = paintedAssembly(seed);
        for (const char* name : {"front", "top", "isometric", "military", "three-point"}) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", " << name);
            const View view =
                makeView(namedView(name), {geometry.prepared->hull, UpAxis::Y, fillPage.x() / fillPage.y()});
            shown += expectFillsRight(geometry, view, daylightNumber(seed), glass);
        }
    }
    EXPECT_GT(shown, 20000);
}

TEST(FillsOfRandomAssemblies, AgreeWithRayCastingWhereTheClippingPlanesCut) {
    int shown = 0;
    for (unsigned seed = 100; seed < 220; ++seed) {
        SCOPED_TRACE(seed);
        const auto [geometry, glass] = paintedAssembly(seed);
        const Vec3 eye(0.37 + seed % 4, 1.43 + seed / 4 % 3, 5.29);
        const View view{.projection = seed % 4 < 2 ? Projection::Perspective : Projection::Parallel,
                        .vrp = eye - Vec3(0.3, 0.5, 2),
                        .vpn = {0.3, 0.5, 2},
                        .prp = eye,
                        .window = {-3, 3, -2, 2},
                        .front = 0.4,
                        .back = -2.3};
        shown += expectFillsRight(geometry, view, daylightNumber(seed), glass);
    }
    EXPECT_GT(shown, 8000);
}

TEST(Fills, ASheetWithTwoSidesShowsTheOneThatFacesTheEye) {
    const Soup sheet{{{0, 0, 0}, {4, 0, 0}, {4, 3, 0}}};
    Progress progress;
    const ModelGeometry geometry = geometryOf(paintedMeshOf({sheet, insideOut(sheet)}), progress);
    for (const Index side : {0, 1}) {
        const View view = makeView(namedView(side == 0 ? "front" : "back"), {geometry.prepared->hull});
        const FaceRegions regions = findFaceRegions(geometry, {geometry.prepared->surface, view, fillPage},
                                                    FaceFill::Flat, std::nullopt, progress);
        ASSERT_EQ(regions.fills.size(), 1);
        EXPECT_EQ(regions.fills[0].colour, colourOfPart(side, noIndex));
    }
}

TEST(Fills, EndWhereFacesCrossTooShallowlyForALine) {
    const Soup level{{{0, 0, 0}, {4, 0, 0}, {4, 3, 0}, {0, 3, 0}}};
    const Soup tilted{{{0, 0, -0.001}, {4, 0, 0.003}, {4, 3, 0.003}, {0, 3, -0.001}}};
    Progress progress;
    const ViewDrawing drawn = drawActivePane(
        geometryOf(paintedMeshOf({level, tilted}), progress),
        [] {
            Document document = documentShowing("front");
            document.page.faces = FaceFill::Flat;
            return document;
        }(),
        "model.obj", std::nullopt, progress);
    const std::vector<Area>& fills = drawn.drawing.views[0].layers[0].areas;
    ASSERT_EQ(fills.size(), 2);
    EXPECT_NEAR(areaOf(fills[1].region) / areaOf(fills[0].region), 3, 1e-6);
}

} // namespace
} // namespace epura::test
