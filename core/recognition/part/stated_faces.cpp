#include "core/recognition/part/stated_faces.hpp"

#include "core/base/buckets.hpp"
#include "core/base/distinct.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/regularity.hpp"

#include <map>

namespace epura {
namespace {

/// Of a part's diagonal: how near a file's own surfaces come where they were meant to be one.
constexpr double statedRounding = 1e-7;

/// Of a part's diagonal: how near a spline comes to the primitive that it stands for.
constexpr double splineTolerance = 1e-5;

/// A spline's own normals must agree with the primitive's too, since a coarse mesh has few points.
constexpr double splineNormalSine = radians(0.2);

/// The triangles of a face, with the points and normals that the file gives their corners.
Samples samplesOf(const Mesh& mesh, const Surface& surface, const FoundFace& face) {
    std::vector<Edge> corners;
    for (const Index triangle : face.triangles) {
        const Index stated = surface.polygons[triangle];
        for (std::size_t k = 0; k < 3; ++k)
            corners.push_back({mesh.triangles[stated][k], mesh.normalCorners[stated][k]});
    }
    sortAndDropRepeats(corners);
    Samples samples;
    for (const auto& [position, normal] : corners) {
        samples.points.emplace_back(mesh.positions[position] - surface.origin);
        if (!mesh.normals[normal].isZero(0))
            samples.facets.push_back(
                {samples.points.back(), mesh.normals[normal].cast<double>().normalized()});
    }
    return samples;
}

void fitSpline(const Mesh& mesh, const Surface& surface, double tolerance, FoundFace& face) {
    Samples samples = samplesOf(mesh, surface, face);
    for (const auto kind :
         {Primitive::Plane, Primitive::Cylinder, Primitive::Cone, Primitive::Sphere, Primitive::Torus}) {
        const PrimitiveFit fit = fitPrimitive(kind, samples, tolerance);
        const auto agrees = [&](const FacetSample& corner) {
            return fit.primitive.normalAt(corner.centre).cross(corner.normal).norm() < splineNormalSine;
        };
        if (fit.worst <= tolerance && std::all_of(samples.facets.begin(), samples.facets.end(), agrees)) {
            face.fit = fit;
            face.points = std::move(samples.points);
            return;
        }
    }
}

/// Whether a face lies on another's primitive, judged by its vertices and the middles of its triangles.
bool isOnSameSurface(const Surface& surface, const FoundFace& face, const Primitive& other,
                     double tolerance) {
    const Primitive& own = face.fit.primitive;
    return own.kind == other.kind && own.kind != Primitive::FreeForm &&
           std::all_of(face.triangles.begin(), face.triangles.end(), [&](Index triangle) {
               const auto [a, b, c] = surface.cornersOf(triangle);
               const std::array<Vec3, 4> points{a, b, c, (a + b + c) / 3};
               return std::all_of(points.begin(), points.end(), [&](const Vec3& point) {
                   return std::abs(std::abs(other.distanceTo(point)) - std::abs(own.distanceTo(point))) <=
                          tolerance;
               });
           });
}

class PartFaces {
public:
    PartFaces(const Mesh& mesh, const Surface& surface, std::span<const Index> triangles)
        : mesh_(mesh), surface_(surface), part_(surface.parts[triangles[0]]) {
        const Mat4 surfaceFromDefinition =
            translation(-surface.origin) *
            (part_ == noIndex ? Mat4::Identity() : mesh.parts[part_].transform);
        Box3 bounds;
        for (const Index triangle : triangles) {
            const auto [entry, isNew] = numbers_.try_emplace(statedFaceOf(triangle), countOf(group_.faces));
            if (isNew)
                group_.faces.push_back(
                    {{transformed(mesh.faces[entry->first], surfaceFromDefinition), 0}, {}});
            group_.faces[entry->second].triangles.push_back(triangle);
            for (const Vec3& corner : surface.cornersOf(triangle))
                bounds.extend(corner);
        }
        group_.precision = {statedRounding * bounds.diagonal().norm(),
                            splineTolerance * bounds.diagonal().norm()};
    }

    FaceGroup run() {
        for (FoundFace& face : group_.faces)
            if (face.fit.primitive.kind == Primitive::FreeForm)
                fitSpline(mesh_, surface_, group_.precision.loosest, face);
        regularise(group_);
        joinNeighbours();
        return std::move(group_);
    }

private:
    Index statedFaceOf(Index triangle) const { return mesh_.faceOf[surface_.polygons[triangle]]; }

    std::vector<Index> neighboursOf(const FoundFace& face) const {
        std::vector<Index> neighbours;
        for (const Index triangle : face.triangles)
            for (const Index twin : std::span(surface_.twins).subspan(std::size_t{3} * triangle, 3))
                if (twin != noIndex && surface_.parts[twin / 3] == part_ &&
                    statedFaceOf(twin / 3) != statedFaceOf(triangle))
                    neighbours.push_back(numbers_.at(statedFaceOf(twin / 3)));
        sortAndDropRepeats(neighbours);
        return neighbours;
    }

    void joinNeighbours() {
        std::vector<FoundFace>& faces = group_.faces;
        DisjointSets sets(faces.size());
        for (Index own = 0; own < faces.size(); ++own) {
            for (const Index other : neighboursOf(faces[own])) {
                const double tolerance =
                    group_.precision.rounding + 2 * (faces[own].fit.worst + faces[other].fit.worst);
                if (other < own &&
                    isOnSameSurface(surface_, faces[own], faces[other].fit.primitive, tolerance) &&
                    isOnSameSurface(surface_, faces[other], faces[own].fit.primitive, tolerance))
                    sets.join(own, other);
            }
        }
        for (Index face = 0; face < faces.size(); ++face)
            if (const Index first = sets.groupOf(face); first != face)
                append(faces[first].triangles, std::exchange(faces[face].triangles, {}));
        std::erase_if(faces, [](const FoundFace& face) { return face.triangles.empty(); });
    }

    const Mesh& mesh_;
    const Surface& surface_;
    Index part_;
    std::map<Index, Index> numbers_; ///< From the mesh's number of a face to its place in the group.
    FaceGroup group_;
};

} // namespace

std::vector<FaceGroup> statedFaces(const Mesh& mesh, const Surface& surface, Progress& progress) {
    const Buckets<Index> trianglesOf(mesh.parts.size() + 1, [&](const auto& put) {
        for (Index triangle = 0; triangle < surface.triangles.size(); ++triangle)
            put(std::min<std::size_t>(surface.parts[triangle], mesh.parts.size()), triangle);
    });
    std::vector<FaceGroup> groups(trianglesOf.keyCount());
    parallelJobs(groups.size(), [&](std::size_t part) {
        if (!trianglesOf[part].empty())
            groups[part] = PartFaces(mesh, surface, trianglesOf[part]).run();
        progress.advance(trianglesOf[part].size());
    });
    return groups;
}

} // namespace epura
