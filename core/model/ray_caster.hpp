#pragma once

#include "core/model/mesh.hpp"

#include <functional>
#include <memory>

namespace epura {

struct Ray {
    Vec3f from, direction;
    float start = 0, end = std::numeric_limits<float>::infinity(); ///< In multiples of `direction`.
};

struct Hit {
    Index triangle;
    float distance;
    float u, v; ///< The weights of the triangle's second and third corner.
};

/// Ray queries on triangles, by Embree. Threads may share one.
class RayCaster {
public:
    /// It is watertight: no ray slips through between two triangles that share an edge.
    RayCaster(const std::vector<Vec3f>& points, const std::vector<Triangle>& triangles);

    /// Rays are then relative to `origin`.
    RayCaster(const Mesh& mesh, const Vec3& origin);

    std::optional<Hit> first(const Ray& ray) const;

    /// Whether it meets any triangle, or any that a filter accepts.
    using Filter = std::function<bool(Index triangle)>;
    bool isBlocked(const Ray& ray, const Filter& counts = {}) const;

    /// Visits every hit, in no order, and some maybe twice.
    void forEachHit(const Ray& ray, const std::function<void(const Hit&)>& visit) const;

private:
    struct Scene;

    bool isBlockedByAny(const Ray& ray, const std::function<bool(const Hit&)>& counts) const;

    std::shared_ptr<const Scene> scene_;
};

} // namespace epura
