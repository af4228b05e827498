#pragma once

#include "core/geometry/geometry.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace epura {

// What the pointer can take of a model. All is in the model's own coordinates.

struct Circle3 {
    Vec3 centre, normal;
    double radius;
};

struct PickedCylinder {
    Segment3 axis; ///< From one end of its face to the other.
    double radius;
    bool isHole; ///< The material lies outside it.
};

/// A face as the user sees it: the triangles that hang together without a drawn line between them.
struct PickedFace {
    Index firstTriangle = noIndex; ///< The least of the surface's, which tells one face from another.
    std::vector<std::array<Vec3, 3>> triangles;
    std::vector<Segment3> border;
    double area = 0;
    bool isPlane = true;
    std::optional<PickedCylinder> cylinder;
};

/// A point of the model, with the edge, circle or face that it stands for.
struct Pick {
    enum Kind { Face, Edge, Vertex, Centre };

    Vec3 point;
    Kind kind = Face;
    Vec3 normal = Vec3::Zero(); ///< Of a face, towards the viewer.
    Index part = noIndex;
    std::optional<Circle3> circle{};          ///< That it is the centre of, or lies on.
    std::optional<Segment3> edge{};           ///< The whole of a straight edge.
    std::shared_ptr<const PickedFace> face{}; ///< Null for a face of too many triangles.

    /// The same place, standing for nothing more.
    Pick asPoint() const { return {point, kind == Edge ? Face : kind, normal, part}; }

    bool operator==(const Pick& other) const {
        return point == other.point && kind == other.kind && !face == !other.face;
    }
};

} // namespace epura
