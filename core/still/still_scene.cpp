#include "core/still/still_scene.hpp"

#include "core/base/parallel.hpp"
#include "core/still/materials/fresnel.hpp"

namespace epura {
namespace {

/// Of the model's size: keeps a ray that starts on the model inside its box, in floats.
constexpr float boundsMargin = 1e-4F;

/// Of a length: what a few steps of arithmetic in floats may make of it.
constexpr float floatError = 4e-7F;

/// In flush distances: how far off a face a ray goes on, or it would meet that face again ("shadow acne").
constexpr float clearance = 4;

/// A ray that runs flatter along a face is taken to meet it at this cosine.
constexpr float flattestCosine = 0.01F;

/// The cosine, of about 1°, over which two faces are parallel enough to be flush.
constexpr float flushCosine = 0.99985F;

/// Less light than this share is not followed through more glass.
constexpr float leastTransmitted = 1e-4F;

template <class Value>
Value interpolated(const Hit& hit, const Value& first, const Value& second, const Value& third) {
    return first + hit.u * (second - first) + hit.v * (third - first);
}

} // namespace

StillScene::StillScene(const ModelGeometry& geometry, std::shared_ptr<const ShadedMesh> shaded,
                       const SceneBitmaps& bitmaps)
    : mesh_(std::move(shaded)), origin_(geometry.prepared->surface.origin),
      size_(static_cast<float>(geometry.prepared->hull.size())),
      flush_(std::max(static_cast<float>(geometry.prepared->surface.epsilon), floatError * size_)),
      isPainted_(!geometry.mesh->colours.empty()) {
    for (const ShadedVertex& vertex : mesh_->vertices)
        bounds_.extend(vertex.position);
    bounds_ = {bounds_.min().array() - boundsMargin * size_, bounds_.max().array() + boundsMargin * size_};
    faceNormals_.resize(mesh_->triangles.size());
    parallelFor(faceNormals_.size(), [&](Index triangle) {
        const auto [a, b, c] = cornersOf(triangle);
        faceNormals_[triangle] =
            areaNormal(a.cast<double>(), b.cast<double>(), c.cast<double>()).normalized().cast<float>();
    });
    readMaterials(*geometry.mesh, bitmaps);
    buildTrees();
}

void StillScene::readMaterials(const Mesh& mesh, const SceneBitmaps& bitmaps) {
    std::map<Index, Index> numbers;
    for (const Run& run : mesh.runs) {
        const auto [number, isNew] = numbers.try_emplace(run.material, countOf(materials_));
        if (const auto own = bitmaps.find(run.material); isNew)
            materials_.emplace_back(epura::materialOf(mesh, run),
                                    own == bitmaps.end() ? MaterialBitmaps() : own->second);
        runs_.push_back(
            {number->second, materials_[number->second].isTextured() && hasTexturePoints(mesh, run)});
    }
    runOfTriangle_.resize(mesh_->triangles.size());
    for (const PartRange& range : mesh_->parts) {
        std::fill_n(runOfTriangle_.begin() + range.firstTriangle, range.triangleCount, range.run);
        const RunLook& look = runs_[range.run];
        looksDiffer_ = looksDiffer_ ||
                       (range.triangleCount > 0 &&
                        (isPainted_ || look.isMapped || !materials_[look.material].looksLike(materialOf(0))));
    }
}

void StillScene::buildTrees() {
    for (Index triangle = 0; triangle < mesh_->triangles.size(); ++triangle) {
        const SceneMaterial& material = materialOf(triangle);
        (material.isGlass() ? glass_ : opaque_).triangles.push_back(triangle);
        if (material.emits())
            lamps_.push_back(triangle);
    }
    // Of two lamps that coincide only one may shine, so it matters which, even if they look the same.
    looksDiffer_ = looksDiffer_ || !lamps_.empty();
    std::vector<Vec3f> points;
    points.reserve(mesh_->vertices.size());
    for (const ShadedVertex& vertex : mesh_->vertices)
        points.push_back(vertex.position);
    for (Subset* subset : {&opaque_, &glass_}) {
        std::vector<Triangle> corners;
        corners.reserve(subset->triangles.size());
        for (const Index triangle : subset->triangles)
            corners.push_back(mesh_->triangles[triangle]);
        if (!corners.empty())
            subset->caster.emplace(points, corners);
    }
    if (hasGlass())
        all_.emplace(points, mesh_->triangles);
}

std::optional<Hit> StillScene::Subset::first(const Ray& ray) const {
    std::optional<Hit> hit = caster ? caster->first(ray) : std::nullopt;
    if (hit)
        hit->triangle = triangles[hit->triangle];
    return hit;
}

std::array<Vec3f, 3> StillScene::cornersOf(Index triangle) const {
    const auto [a, b, c] = mesh_->triangles[triangle];
    return {mesh_->vertices[a].position, mesh_->vertices[b].position, mesh_->vertices[c].position};
}

float StillScene::lightness() const {
    double sum = 0, total = 0;
    for (const Index triangle : opaque_.triangles) {
        const auto [a, b, c] = cornersOf(triangle);
        const double area = (b - a).cross(c - a).norm();
        sum +=
            area * luminanceOf(
                       spotAt({triangle, 0, 1.0F / 3, 1.0F / 3}, {a, -faceNormals_[triangle]}, false).colour);
        total += area;
    }
    return total > 0 ? static_cast<float>(sum / total) : 0;
}

float StillScene::flushDistance(float distance, float cosine) const {
    return (flush_ + floatError * distance) / std::max(std::abs(cosine), flattestCosine);
}

/// It backs up along the ray, where there is certainly nothing. A step along the normal could cross another
/// face in a corner, and let light into a closed room.
Vec3f StillScene::shortOf(const Vec3f& place, const Ray& ray, float distance, const Vec3f& faceNormal) const {
    const float step = clearance * flushDistance(0, ray.direction.dot(faceNormal));
    return place - std::min(step, std::abs(distance)) * ray.direction;
}

/// Most rays from the ground miss the model's box, which the slab test finds sooner than Embree.
bool StillScene::missesBounds(const Ray& ray) const {
    if (bounds_.contains(ray.from))
        return false;
    const Eigen::Array3f low = (bounds_.min() - ray.from).array() / ray.direction.array();
    const Eigen::Array3f high = (bounds_.max() - ray.from).array() / ray.direction.array();
    return std::max(low.min(high).maxCoeff(), 0.0F) > low.max(high).minCoeff();
}

Hit StillScene::bestAmongFlush(const Subset& subset, const Ray& ray, const Hit& nearest) const {
    struct Contest {
        const Subset& subset;
        Vec3f way, normal;
        Hit best;
    } contest{subset, ray.direction, faceNormals_[nearest.triangle], nearest};
    const float reach = flushDistance(nearest.distance, contest.normal.dot(ray.direction));
    const Ray around{ray.from, ray.direction, std::max(nearest.distance - reach, ray.start),
                     nearest.distance + reach};
    // Two captures fit into a std::function without an allocation.
    subset.caster->forEachHit(around, [this, &contest](const Hit& found) {
        const Index other = contest.subset.triangles[found.triangle];
        if (other == contest.best.triangle || std::abs(faceNormals_[other].dot(contest.normal)) < flushCosine)
            return;
        const auto rank = [&](Index triangle) {
            const bool showsBack = faceNormals_[triangle].dot(contest.way) > 0;
            return std::tuple(showsBack, !materialOf(triangle).emits(), runOfTriangle_[triangle], triangle);
        };
        if (rank(other) < rank(contest.best.triangle))
            contest.best = {other, found.distance, found.u, found.v};
    });
    return contest.best;
}

std::optional<Hit> StillScene::firstOpaque(const Ray& ray) const {
    const std::optional<Hit> hit = missesBounds(ray) ? std::nullopt : opaque_.first(ray);
    return hit && looksDiffer_ ? bestAmongFlush(opaque_, ray, *hit) : hit;
}

StillScene::Meeting StillScene::meet(const Ray& ray, bool isExact) const {
    if (missesBounds(ray))
        return {};
    const std::optional<Hit> hit = all_ ? all_->first(ray) : opaque_.first(ray);
    if (hit && all_ && materialOf(hit->triangle).isGlass())
        return {firstOpaque(ray), true};
    // A lamp has to win or lose as it does for shadow rays, or its light would be counted wrongly.
    if (!hit || !looksDiffer_ ||
        (!isExact && lamps_.empty() && faceNormals_[hit->triangle].dot(ray.direction) < 0))
        return {hit};
    return {bestAmongFlush(opaque_, ray, *hit)};
}

std::optional<Hit> StillScene::firstGlass(const Ray& ray) const {
    const std::optional<Hit> hit =
        ray.start >= ray.end || missesBounds(ray) ? std::nullopt : glass_.first(ray);
    return hit && looksDiffer_ ? bestAmongFlush(glass_, ray, *hit) : hit;
}

bool StillScene::isBlocked(const Ray& ray) const {
    return opaque_.caster && !missesBounds(ray) && opaque_.caster->isBlocked(ray);
}

Rgb StillScene::throughGlass(Ray ray, bool clay) const {
    Rgb share = Rgb::Ones();
    while (hasGlass() && share.maxCoeff() > leastTransmitted) {
        const std::optional<Hit> hit = firstGlass(ray);
        if (!hit)
            return share;
        const GlassSpot glass = glassAt(*hit, ray, clay);
        share *= glass.spot.colour * (1 - fresnelReflectance(std::abs(glass.spot.normal.dot(ray.direction)),
                                                             1, glass.refractiveIndex));
        ray.start = glass.behind;
    }
    return share;
}

std::optional<Vec2f> StillScene::uvAt(const Hit& hit) const {
    if (!runOf(hit.triangle).isMapped)
        return std::nullopt;
    const auto [a, b, c] = mesh_->triangles[hit.triangle];
    return interpolated(hit, mesh_->uvs[a], mesh_->uvs[b], mesh_->uvs[c]);
}

Rgb StillScene::emissionAt(const Hit& hit) const {
    return materialOf(hit.triangle).emissionAt(uvAt(hit));
}

Spot StillScene::spotAt(const Hit& hit, const Ray& ray, bool clay) const {
    const auto [first, second, third] = mesh_->triangles[hit.triangle];
    const ShadedVertex& a = mesh_->vertices[first];
    const ShadedVertex& b = mesh_->vertices[second];
    const ShadedVertex& c = mesh_->vertices[third];
    Spot spot;
    const bool isFlat = a.normal == b.normal && a.normal == c.normal;
    spot.normal = isFlat ? a.normal : interpolated(hit, a.normal, b.normal, c.normal).normalized();
    spot.faceNormal = faceNormals_[hit.triangle];
    if (spot.faceNormal.isZero(0))
        spot.faceNormal = -ray.direction;
    if (spot.faceNormal.dot(ray.direction) > 0)
        spot.faceNormal = -spot.faceNormal;
    const float agreement = spot.normal.dot(spot.faceNormal);
    spot.normal = agreement == 0 ? spot.faceNormal : Vec3f(std::copysign(1.0F, agreement) * spot.normal);
    spot.place =
        shortOf(interpolated(hit, a.position, b.position, c.position), ray, hit.distance, spot.faceNormal);

    std::optional<Rgb> painted;
    const auto paintOf = [](const ShadedVertex& vertex) {
        return decodedColour(vertex.colour.data(), Coding::Srgb);
    };
    if (isPainted_)
        painted = interpolated(hit, paintOf(a), paintOf(b), paintOf(c)).head<3>();
    materialOf(hit.triangle).dress(spot, painted, uvAt(hit), clay);
    return spot;
}

GlassSpot StillScene::glassAt(const Hit& hit, const Ray& ray, bool clay) const {
    const Finish& finish = materialOf(hit.triangle).finish();
    const Spot spot = spotAt(hit, ray, clay);
    return {spot, hit.distance + clearance * flushDistance(hit.distance, spot.faceNormal.dot(ray.direction)),
            finish.refractiveIndex, finish.isSolid, faceNormals_[hit.triangle].dot(ray.direction) > 0};
}

Vec3f StillScene::bulgeAt(const Hit& hit, const Vec3f& normal) const {
    const auto [a, b, c] = cornersOf(hit.triangle);
    const Vec3f place = interpolated(hit, a, b, c);
    const auto ontoTangentPlane = [&](std::size_t corner) -> Vec3f {
        const ShadedVertex& vertex = mesh_->vertices[mesh_->triangles[hit.triangle][corner]];
        const Vec3f outwards = std::copysign(1.0F, vertex.normal.dot(normal)) * vertex.normal;
        return std::max((vertex.position - place).dot(outwards), 0.0F) * outwards;
    };
    return interpolated(hit, ontoTangentPlane(0), ontoTangentPlane(1), ontoTangentPlane(2));
}

} // namespace epura
