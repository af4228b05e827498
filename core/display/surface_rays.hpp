#pragma once

#include "core/topology/surface.hpp"

#include <optional>

namespace epura {

/// Casts a few rays at a surface, through the tree that it has already. A RayCaster is far quicker for each
/// ray, but takes fifty times the memory. It does not own the surface.
class SurfaceRays {
public:
    explicit SurfaceRays(const Surface& surface);

    struct Meeting {
        Index triangle;
        Vec3 point;
    };

    /// The one nearest to the segment's start. All is in the surface's coordinates.
    std::optional<Meeting> first(const Segment3& ray) const;

private:
    const Surface& surface_;
    std::vector<FloatBox> boxes_; ///< For each node.
};

} // namespace epura
