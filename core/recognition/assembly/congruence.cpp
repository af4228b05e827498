#include "core/recognition/assembly/congruence.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/recognition/assembly/alignment.hpp"
#include "core/topology/surface.hpp"

#include <map>

namespace epura::assembling {
namespace {

/// Of a figure's radius: what the rounding of its corners may come to.
constexpr double ofFigure = 1e-4;
/// In tolerances: a turn found from rounded corners lays the others this far off.
constexpr double alignedWithin = 3;
/// Of a figure's radius: how far tessellation may shift the centroid of a stated face.
constexpr double ofFaceCentroid = 1e-3;
/// Relative: how far it may change the face's area.
constexpr double ofFaceArea = 0.03;

/// Three for each triangle, from the centroid.
std::vector<Vec3> cornersOfFigure(const Mesh& mesh, const Figure& figure) {
    std::vector<Vec3> corners;
    corners.reserve(3 * figure.triangles.size());
    for (const Index triangle : figure.triangles)
        for (const Index corner : mesh.triangles[triangle])
            corners.emplace_back(mesh.positions[corner] - figure.centroid);
    return corners;
}

/// Whether the middle of each of one's triangles, once turned, lies on the other's surface.
bool liesOn(const Probe& probe, const Figure& one, const Turn& turn, const Figure& other, double reach) {
    const auto isOthers = [&](Index triangle) {
        return std::binary_search(other.triangles.begin(), other.triangles.end(), triangle);
    };
    // Neighbours mostly agree, so strides by a large prime come on a difference sooner.
    constexpr std::size_t stride = 2'147'483'647;
    for (std::size_t step = 0; step < one.triangles.size(); ++step) {
        const auto corners = cornersAt(probe.mesh(), one.triangles[step * stride % one.triangles.size()]);
        if (heightOf(corners) < alignedWithin * reach) // Its middle could miss the edge of a face.
            continue;
        const Vec3 middle =
            other.centroid + turn * ((corners[0] + corners[1] + corners[2]) / 3 - one.centroid);
        const Vec3 across = reach * (turn * areaNormal(corners[0], corners[1], corners[2]).normalized());
        if (!probe.meets(middle - across, middle + across, isOthers))
            return false;
    }
    return true;
}

bool surfacesAgree(const Probe& probe, const Figure& one, const Figure& other) {
    const double within = std::max(one.tolerance, other.tolerance);
    if (std::abs(one.radius - other.radius) > within || std::abs(one.gyration - other.gyration) > within ||
        std::abs(one.area - other.area) > ofTessellation * one.area + within * one.radius)
        return false;
    const double reach = alignedWithin * within;
    const std::vector<Vec3> from = cornersOfFigure(probe.mesh(), one);
    const std::vector<Vec3> to = cornersOfFigure(probe.mesh(), other);
    return alignInOrder(from, to, reach) || anyAlignment(from, to, within, [&](const Turn& turn) {
               return liesOn(probe, one, turn, other, reach) &&
                      liesOn(probe, other, turn.transpose(), one, reach);
           });
}

struct StatedPatch {
    Primitive primitive;
    double area = 0;
    Vec3 centroid = Vec3::Zero(); ///< From the figure's.
};

std::vector<StatedPatch> statedPatchesOf(const Mesh& mesh, const Figure& figure) {
    std::map<Index, StatedPatch> byFace;
    for (const Index triangle : figure.triangles) {
        const auto [a, b, c] = cornersAt(mesh, triangle);
        const double area = areaNormal(a, b, c).norm() / 2;
        StatedPatch& patch = byFace[mesh.faceOf[triangle]];
        patch.area += area;
        patch.centroid += area * ((a + b + c) / 3 - figure.centroid);
    }
    std::vector<StatedPatch> patches;
    patches.reserve(byFace.size());
    for (const auto& [face, sum] : byFace)
        patches.push_back({mesh.faces[face], sum.area, sum.centroid / std::max(sum.area, tolerance::tiny)});
    return patches;
}

/// Copies that were tessellated separately differ in their facets, but not in their faces.
bool statedFacesAgree(const Mesh& mesh, const Figure& one, const Figure& other) {
    if (mesh.faceOf.empty() || std::abs(one.area - other.area) > ofTessellation * one.area ||
        std::abs(one.gyration - other.gyration) > ofFaceCentroid * one.radius)
        return false;
    const std::vector<StatedPatch> own = statedPatchesOf(mesh, one);
    const std::vector<StatedPatch> others = statedPatchesOf(mesh, other);
    if (own.size() != others.size())
        return false;
    std::vector<Vec3> from, to;
    for (std::size_t face = 0; face < own.size(); ++face) {
        from.push_back(own[face].centroid);
        to.push_back(others[face].centroid);
    }
    const double within = ofFaceCentroid * one.radius;
    const auto isMatched = [&](const StatedPatch& a, const Vec3& place) {
        return std::any_of(others.begin(), others.end(), [&](const StatedPatch& b) {
            return a.primitive.kind == b.primitive.kind && (place - b.centroid).norm() <= within &&
                   std::abs(a.area - b.area) <= ofFaceArea * a.area &&
                   (a.primitive.kind == Primitive::Cone ||
                    std::abs(a.primitive.radius - b.primitive.radius) <= ofFigure * one.radius);
        });
    };
    return anyAlignment(from, to, within, [&](const Turn& turn) {
        return std::all_of(own.begin(), own.end(),
                           [&](const StatedPatch& patch) { return isMatched(patch, turn * patch.centroid); });
    });
}

} // namespace

Figure::Figure(const Probe& probe, std::span<const Index> ordered) : triangles(ordered) {
    const Mesh& mesh = probe.mesh();
    const Vec3 origin = cornersAt(mesh, triangles.front())[0];
    for (const Index triangle : triangles) {
        const auto [a, b, c] = cornersAt(mesh, triangle);
        const double weight = areaNormal(a, b, c).norm() / 2;
        area += weight;
        centroid += weight * ((a + b + c) / 3 - origin);
    }
    area = std::max(area, tolerance::tiny);
    centroid = origin + centroid / area;
    for (const Index triangle : triangles) {
        const auto [a, b, c] = cornersAt(mesh, triangle);
        // The middles of the sides integrate a quadratic exactly.
        for (const Segment3& side : {Segment3{a, b}, Segment3{b, c}, Segment3{c, a}}) {
            gyration += areaNormal(a, b, c).norm() / 6 * ((side.from + side.to) / 2 - centroid).squaredNorm();
            radius = std::max(radius, (side.from - centroid).norm());
        }
    }
    gyration = std::sqrt(gyration / area);
    tolerance = ofFigure * radius + std::min(probe.slack(), ofFaceCentroid * radius);
}

bool areCongruent(const Probe& probe, const Figure& one, const Figure& other) {
    return surfacesAgree(probe, one, other) || statedFacesAgree(probe.mesh(), one, other);
}

} // namespace epura::assembling
