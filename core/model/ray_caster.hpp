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
    RayCaster(const std::vector<Vec3f>& points, const std::vector<Triangle>& triangles);

    /// Rays are then relative to `origin`.
    RayCaster(const Mesh& mesh, const Vec3& origin);

    std::optional<Hit> first(const Ray& ray) const;

    /// Whether it meets any triangle, or any that a filter accepts.
    using Filter = std::function<bool(Index triangle)>;
    bool isBlocked(const Ray& ray, const Filter& counts = {}) const;

private:
    struct Scene;
    std::shared_ptr<const Scene> scene_;
};

} // namespace epura
