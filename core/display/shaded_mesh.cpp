#include "core/display/shaded_mesh.hpp"

#include "core/base/buckets.hpp"
#include "core/base/text.hpp"
#include "core/linework/view_edges.hpp"
#include "core/topology/surface.hpp"

#include <map>

namespace epura {
namespace {

/// Exporters put whole boxes in one smoothing group, so even there a sharper edge stays sharp.
constexpr double sharpestSmoothedDegrees = 80;
/// At a vertex with more faces, such as a cone's apex, only near ones are compared.
constexpr std::size_t mostNeighbours = 48;

std::array<std::uint8_t, 4> colourAt(const Mesh& mesh, Index position, const Material& material) {
    const bool painted = !mesh.colours.empty() && mesh.colours[position].x() >= 0;
    const Vec3f colour = painted ? mesh.colours[position] : material.colour.value_or(plainColour);
    const auto byte = [](float share) { return static_cast<std::uint8_t>(std::lrint(255 * share)); };
    return {byte(colour.x()), byte(colour.y()), byte(colour.z()), byte(material.opacity)};
}

struct MappedVertex {
    ShadedVertex vertex;
    Vec2f uv;

    bool operator==(const MappedVertex&) const = default;
};

class Shader {
public:
    Shader(const Mesh& mesh, double creaseDegrees)
        : mesh_(mesh), welding_(weld(mesh)), creaseCosine_(creaseCosine(creaseDegrees)),
          groupCosine_(creaseCosine(std::max(creaseDegrees, sharpestSmoothedDegrees))),
          runOf_(mesh.triangles.size()), faceNormals_(mesh.triangles.size()) {
        for (Index run = 0; run < mesh.runs.size(); ++run)
            std::fill(runOf_.begin() + mesh.runs[run].firstTriangle, runOf_.begin() + mesh.endOfRun(run),
                      run);
        parallelFor(faceNormals_.size(), [&](Index triangle) {
            const auto [a, b, c] = mesh.triangles[triangle];
            faceNormals_[triangle] = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c])
                                         .normalized()
                                         .cast<float>();
        });
    }

    /// Leaves the triangles in the mesh's order.
    ShadedMesh run(Progress& progress) const {
        const Buckets<Index> cornersAt(welding_.surface.points.size(), [&](const auto& put) {
            for (Index corner = 0; corner < 3 * mesh_.triangles.size(); ++corner)
                put(welding_.pointOf[positionOf(corner)], corner);
        });
        constexpr std::size_t blockSize = 4096;
        ShadedMesh shaded;
        shaded.triangles.resize(mesh_.triangles.size());
        std::vector<std::vector<MappedVertex>> blocks(cornersAt.keyCount() / blockSize + 1);
        parallelBlocks(cornersAt.keyCount(), blockSize, [&](Index begin, Index end) {
            progress.throwIfCancelled();
            std::vector<MappedVertex> vertices;
            for (Index point = begin; point < end; ++point)
                addVertices(cornersAt[point], vertices, shaded.triangles);
            blocks[begin / blockSize] = std::move(vertices);
        });

        std::vector<Index> firstVertex{0};
        for (const auto& block : blocks)
            firstVertex.push_back(firstVertex.back() + countOf(block));
        parallelFor(shaded.triangles.size(), [&](Index triangle) {
            for (std::size_t k = 0; k < 3; ++k)
                shaded.triangles[triangle][k] +=
                    firstVertex[welding_.pointOf[mesh_.triangles[triangle][k]] / blockSize];
        });
        const bool isTextured = std::ranges::any_of(
            mesh_.materials, [](const Material& material) { return material.leadingTexture().has_value(); });
        shaded.vertices.reserve(firstVertex.back());
        shaded.uvs.reserve(isTextured ? firstVertex.back() : 0);
        for (auto& block : blocks) {
            for (const auto& [vertex, uv] : std::exchange(block, {})) {
                shaded.vertices.push_back(vertex);
                if (isTextured)
                    shaded.uvs.push_back(uv);
            }
        }
        return shaded;
    }

private:
    Index positionOf(Index corner) const { return mesh_.triangles[corner / 3][corner % 3]; }

    /// The corners at one point share a vertex wherever they look the same.
    void addVertices(std::span<const Index> corners, std::vector<MappedVertex>& vertices,
                     std::vector<Triangle>& triangles) const {
        const std::size_t first = vertices.size();
        for (std::size_t group = 0; group < corners.size(); group += mostNeighbours) {
            const auto near = corners.subspan(group, std::min(mostNeighbours, corners.size() - group));
            std::array<float, mostNeighbours> angles{};
            std::transform(near.begin(), near.end(), angles.begin(),
                           [&](Index corner) { return weightOf(corner); });
            for (const Index corner : near) {
                const MappedVertex vertex = vertexOf(corner, normalOf(corner, near, angles));
                const auto recent =
                    static_cast<std::ptrdiff_t>(std::min(vertices.size() - first, mostNeighbours));
                const auto same = std::find(vertices.end() - recent, vertices.end(), vertex);
                triangles[corner / 3][corner % 3] = static_cast<Index>(same - vertices.begin());
                if (same == vertices.end())
                    vertices.push_back(vertex);
            }
        }
    }

    /// The corner's angle, so that the normal does not depend on how a face is cut into triangles.
    float weightOf(Index corner) const {
        const Triangle& triangle = mesh_.triangles[corner / 3];
        const auto side = [&](Index step) -> Vec3 {
            return mesh_.positions[triangle[(corner + step) % 3]] - mesh_.positions[positionOf(corner)];
        };
        return std::atan2(static_cast<float>(side(1).cross(side(2)).norm()),
                          static_cast<float>(side(1).dot(side(2))));
    }

    Vec3f normalOf(Index corner, std::span<const Index> neighbours, std::span<const float> weights) const {
        const Vec3f& own = faceNormals_[corner / 3];
        const Index stated =
            mesh_.normalCorners.empty() ? noIndex : mesh_.normalCorners[corner / 3][corner % 3];
        if (stated != noIndex && !mesh_.normals[stated].isZero(0))
            return mesh_.normals[stated].normalized() * (mesh_.normals[stated].dot(own) < 0 ? -1 : 1);
        const Run& run = mesh_.runs[runOf_[corner / 3]];
        if (run.smoothing == Smoothing::Off)
            return own;
        const float limit = run.smoothing == Smoothing::Group ? groupCosine_ : creaseCosine_;
        Vec3f sum = Vec3f::Zero();
        for (std::size_t i = 0; i < neighbours.size(); ++i) {
            const Index other = neighbours[i] / 3;
            if (mesh_.runs[runOf_[other]].smoothingGroup == run.smoothingGroup &&
                own.dot(faceNormals_[other]) >= limit)
                sum += weights[i] * faceNormals_[other];
        }
        return sum.isZero(0) ? own : sum.normalized();
    }

    MappedVertex vertexOf(Index corner, const Vec3f& normal) const {
        const Index position = positionOf(corner);
        const Material& material = materialOf(mesh_, mesh_.runs[runOf_[corner / 3]]);
        const Index uvNumber = mesh_.uvCorners.empty() ? noIndex : mesh_.uvCorners[corner / 3][corner % 3];
        Vec2f uv = Vec2f::Zero();
        if (const std::optional<Texture>& texture = material.leadingTexture(); texture && uvNumber != noIndex)
            uv = mesh_.uvs[uvNumber].cwiseProduct(texture->scale) + texture->offset;
        return {{welding_.surface.points[welding_.pointOf[position]].cast<float>(), normal,
                 colourAt(mesh_, position, material)},
                uv};
    }

    const Mesh& mesh_;
    Welding welding_;
    float creaseCosine_, groupCosine_;
    std::vector<Index> runOf_;
    std::vector<Vec3f> faceNormals_;
};

void sortIntoBatches(const Mesh& mesh, ShadedMesh& shaded) {
    std::map<std::pair<bool, Index>, std::vector<std::size_t>> runsByLook;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const Index material = mesh.runs[run].material;
        const bool textured =
            material != noIndex && mesh.materials[material].texture && hasTexturePoints(mesh, mesh.runs[run]);
        runsByLook[{material != noIndex && mesh.materials[material].opacity < 1,
                    textured ? material : noIndex}]
            .push_back(run);
    }
    std::vector<Triangle> sorted;
    sorted.reserve(shaded.triangles.size());
    for (const auto& [look, runs] : runsByLook) {
        const Index first = countOf(sorted);
        for (const std::size_t run : runs) {
            shaded.parts.push_back({mesh.runs[run].part, countOf(sorted),
                                    mesh.endOfRun(run) - mesh.runs[run].firstTriangle,
                                    static_cast<Index>(run)});
            sorted.insert(sorted.end(), shaded.triangles.begin() + mesh.runs[run].firstTriangle,
                          shaded.triangles.begin() + mesh.endOfRun(run));
        }
        const auto [seeThrough, textured] = look;
        shaded.batches.push_back({first, countOf(sorted) - first, textured, seeThrough,
                                  textured != noIndex && mesh.materials[textured].texture->multipliesColour});
    }
    shaded.triangles = std::move(sorted);
}

} // namespace

bool isWindowGlass(const Material& material) {
    return material.opacity < clearestCaster || lowerCase(material.name).starts_with("glas");
}

ShadedMesh shade(const Mesh& mesh, double creaseDegrees, Progress& progress) {
    ShadedMesh shaded = Shader(mesh, creaseDegrees).run(progress);
    sortIntoBatches(mesh, shaded);
    return shaded;
}

ShadedMesh sketchOf(const Mesh& mesh) {
    std::vector<Index> runAt(mesh.positions.size(), noIndex);
    for (Index run = 0; run < mesh.runs.size(); ++run)
        for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle)
            for (const Index position : mesh.triangles[triangle])
                runAt[position] = run;
    const Vec3 middle = boundsOf(mesh).center();
    ShadedMesh sketch{std::vector<ShadedVertex>(runAt.size()), mesh.triangles, {}, {}};
    parallelFor(runAt.size(), [&](Index position) {
        const Run run = runAt[position] == noIndex ? Run() : mesh.runs[runAt[position]];
        sketch.vertices[position] = {(mesh.positions[position] - middle).cast<float>(), Vec3f::UnitY(),
                                     colourAt(mesh, position, materialOf(mesh, run))};
    });
    sortIntoBatches(mesh, sketch);
    for (Batch& batch : sketch.batches)
        batch.texturedMaterial = noIndex;
    return sketch;
}

} // namespace epura
