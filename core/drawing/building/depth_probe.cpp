#include "core/drawing/building/depth_probe.hpp"

#include <Eigen/LU>

namespace epura {

DepthProbe::DepthProbe(const Mesh& mesh, const BoundingHull& hull, const PageLayout& layout)
    : centre_(hull.bounds().center()), toViewer_(centreOfProjection(layout.view).head<3>().normalized()),
      reach_(hull.size()), pageFromModel_(pageFromModel(layout.view, layout.size)),
      modelFromPage_(pageFromModel_.inverse()), caster_(mesh, centre_) {}

Vec3 DepthProbe::startOfRay(const Vec2& onPage) const {
    const Vec3 onRay = project(modelFromPage_, {onPage.x(), onPage.y(), 0});
    return onRay - centre_ + depthOf(onRay) * toViewer_;
}

std::optional<Hit> DepthProbe::hitAt(const Vec2& onPage) const {
    return caster_.first({startOfRay(onPage).cast<float>(), -toViewer_.cast<float>()});
}

std::optional<Index> DepthProbe::triangleWithin(const Vec2& onPage, const Hit& hit, double slack) const {
    std::optional<Index> found;
    caster_.isBlocked({startOfRay(onPage).cast<float>(), -toViewer_.cast<float>(), 0,
                       hit.distance + static_cast<float>(slack)},
                      [&](Index triangle) {
                          found = triangle == hit.triangle ? found : triangle;
                          return found.has_value();
                      });
    return found;
}

bool DepthProbe::isPartedAt(const Segment2& onPage, double depth) const {
    const Vec3 from = startOfRay(onPage.from);
    return caster_.isBlocked(
        {(from - depth * toViewer_).cast<float>(), (startOfRay(onPage.to) - from).cast<float>(), 0, 1});
}

double DepthProbe::depthAt(const Vec2& onPage) const {
    const std::optional<Hit> hit = hitAt(onPage);
    return hit ? hit->distance : HUGE_VAL;
}

} // namespace epura
