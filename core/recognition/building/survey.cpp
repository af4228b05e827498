#include "core/recognition/building/survey.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/recognition/building/kind_names.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// A model too low to stand in is not to scale, and is taken to be one storey high.
double metreFor(const Box3& bounds, UpAxis up, double unitMillimetres) {
    constexpr double storey = 2.5;
    constexpr double mostMetres = 1e8; // Keeps coordinates within reach of the integer grids.
    const double trueMetre = 1000 / unitMillimetres;
    if (bounds.isEmpty())
        return trueMetre;
    const double size = std::max(bounds.sizes().maxCoeff(), tolerance::tiny);
    const double height = std::max(bounds.sizes()[axisIndex(up)], tolerance::leastExtent * size);
    return std::max(height >= lowestStorey * trueMetre ? trueMetre : std::min(trueMetre, height / storey),
                    size / mostMetres);
}

/// By the divergence theorem along each axis. The three agree only if the faces close, which holds also where
/// their edges do not match.
double enclosedVolume(const Survey& survey, const Body& body) {
    constexpr double leak = 0.02, disagreement = 0.1, thinnestSolid = 0.001;
    Vec3 volumes = Vec3::Zero();
    Vec3 flux = Vec3::Zero();
    for (const Index triangle : body.triangles) {
        const Corners corners = survey.cornersOf(triangle);
        const Vec3 normal = normalOf(corners) / 2;
        flux += normal;
        volumes += normal.cwiseProduct((corners[0] + corners[1] + corners[2]) / 3 - body.box.center());
    }
    const double volume = volumes.mean();
    const bool isClosed = flux.norm() < leak * body.area &&
                          volumes.maxCoeff() - volumes.minCoeff() < disagreement * std::abs(volume);
    return isClosed && 2 * std::abs(volume) > thinnestSolid * body.area ? volume : 0;
}

bool isSeenThrough(const Material& material) {
    constexpr float mostOpacity = 0.9F;
    const std::vector<PartKind> kinds = namingOfMaterial(material.name).kinds;
    return material.opacity < mostOpacity || (!kinds.empty() && kinds.front() == PartKind::Window);
}

bool hasSquareEdge(const Corners& corners) {
    constexpr double slope = 0.002;
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 edge = corners[(i + 1) % 3] - corners[i];
        if (std::min(std::abs(edge.z()), edge.head<2>().norm()) < slope * edge.norm())
            return true;
    }
    return false;
}

} // namespace

double medianOf(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

Survey surveyOf(const Mesh& mesh, UpAxis up, double unitMillimetres) {
    Survey survey{mesh, {up}, metreFor(boundsOf(mesh), up, unitMillimetres)};
    survey.points.reserve(mesh.positions.size());
    for (const Vec3& position : mesh.positions) {
        const Vec2 plan = survey.frame.planOf(position);
        survey.points.emplace_back(Vec3(plan.x(), plan.y(), survey.frame.heightOf(position)) / survey.metre);
    }
    std::vector<bool> isGlass(mesh.materials.size());
    std::transform(mesh.materials.begin(), mesh.materials.end(), isGlass.begin(), isSeenThrough);
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const Index material = mesh.runs[run].material;
        survey.partOf.resize(mesh.endOfRun(run), mesh.runs[run].part);
        survey.isGlass.resize(mesh.endOfRun(run), material != noIndex && isGlass[material]);
    }
    survey.isTurned.resize(mesh.triangles.size(), false);
    return survey;
}

Body bodyOf(const Survey& survey, std::vector<Index> triangles) {
    constexpr double thickestGlazing = 0.09;
    Body body;
    body.triangles = std::move(triangles);
    body.part = survey.partOf[body.triangles.front()];
    std::vector<Vec2> plan;
    double glassArea = 0, squareArea = 0;
    for (const Index triangle : body.triangles) {
        const Corners corners = survey.cornersOf(triangle);
        const Vec3 normal = normalOf(corners);
        const double area = normal.norm() / 2;
        body.area += area;
        body.uprightArea += isUpright(normal) ? area : 0;
        body.levelArea += isLevel(normal) ? area : 0;
        body.shadow += std::abs(normal.z()) / 2;
        glassArea += survey.isGlass[triangle] ? area : 0;
        squareArea += isUpright(normal) && hasSquareEdge(corners) ? area : 0;
        for (const Vec3& corner : corners) {
            body.box.extend(corner);
            plan.emplace_back(corner.head<2>());
        }
    }
    body.plan = oblongAround(std::move(plan));
    body.volume = enclosedVolume(survey, body);
    body.isGlass = glassArea > body.area / 2 && body.thickness() < thickestGlazing;
    body.isRagged = squareArea < 0.2 * body.uprightArea;
    return body;
}

Box3 builtBoundsOf(const Survey& survey) {
    Box3 bounds;
    for (const Body& body : survey.bodies)
        if (isBuilt(body.kind))
            bounds.extend(body.box);
    return bounds;
}

BoxGrid gridOfBodies(const Survey& survey, const std::function<bool(const Body&)>& counts) {
    std::vector<Box2> boxes;
    boxes.reserve(survey.bodies.size());
    for (const Body& body : survey.bodies)
        boxes.push_back(counts(body) ? body.planBox() : Box2());
    return BoxGrid(std::move(boxes));
}

bool areNear(const Body& one, const Body& other, double gap) {
    return one.box.squaredExteriorDistance(other.box) <= gap * gap;
}

Region footprintOf(const Survey& survey, const std::vector<Index>& triangles) {
    constexpr double crack = 0.001; // Faces whose corners do not match leave narrower ones.
    Region faces;
    for (const Index triangle : triangles)
        if (const Corners corners = survey.cornersOf(triangle); !isUpright(normalOf(corners)))
            faces.push_back(forwards({corners[0].head<2>(), corners[1].head<2>(), corners[2].head<2>()}));
    const RegionAlgebra algebra(boundsOf(faces));
    return bridged(algebra, algebra.united(faces), crack);
}

} // namespace epura::surveying
