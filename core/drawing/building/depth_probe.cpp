#include "core/drawing/building/depth_probe.hpp"

#include <Eigen/LU>

namespace epura {

DepthProbe::DepthProbe(const Mesh& mesh, const BoundingHull& hull, const PageLayout& layout)
    : centre_(hull.bounds().center()), toViewer_(centreOfProjection(layout.view).head<3>().normalized()),
      reach_(hull.size()), pageFromModel_(pageFromModel(layout.view, layout.size)),
      modelFromPage_(pageFromModel_.inverse()), caster_(mesh, centre_) {}

std::optional<Hit> DepthProbe::hitAt(const Vec2& onPage) const {
    const Vec3 onRay = project(modelFromPage_, {onPage.x(), onPage.y(), 0});
    const Vec3 start = onRay - centre_ + depthOf(onRay) * toViewer_;
    return caster_.first({start.cast<float>(), -toViewer_.cast<float>()});
}

double DepthProbe::depthAt(const Vec2& onPage) const {
    const std::optional<Hit> hit = hitAt(onPage);
    return hit ? hit->distance : HUGE_VAL;
}

} // namespace epura
