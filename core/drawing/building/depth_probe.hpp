#pragma once

#include "core/drawing/page_layout.hpp"
#include "core/model/ray_caster.hpp"

namespace epura {

/// In millimetres: how far from a line to look for what lies on either side of it.
inline constexpr double besideLine = 0.05;

/// Finds how far away what a parallel view shows is, by casting rays through its page.
class DepthProbe {
public:
    DepthProbe(const Mesh& mesh, const BoundingHull& hull, const PageLayout& layout);

    std::optional<Hit> hitAt(const Vec2& onPage) const;

    /// Another triangle that lies within `slack` of a hit at this place.
    std::optional<Index> triangleWithin(const Vec2& onPage, const Hit& hit, double slack) const;

    /// Whether anything lies between two places on the page at a depth, as a face does that is seen edge-on.
    bool isPartedAt(const Segment2& onPage, double depth) const;

    /// In model units, from a plane before the model. Infinite where nothing is.
    double depthAt(const Vec2& onPage) const;

    /// The same of a point of the model.
    double depthOf(const Vec3& point) const { return reach_ - toViewer_.dot(point - centre_); }

    Vec2 onPage(const Vec3& point) const { return project(pageFromModel_, point).head<2>(); }

private:
    /// From the centre, at depth 0.
    Vec3 startOfRay(const Vec2& onPage) const;

    Vec3 centre_, toViewer_;
    double reach_;
    Mat4 pageFromModel_, modelFromPage_;
    RayCaster caster_;
};

} // namespace epura
