#include "core/drawing/fills/ground.hpp"

#include "core/drawing/fills/face_regions.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/camera.hpp"

namespace epura {

Box3 boundsWithShadows(const BoundingHull& hull, const Daylight& daylight) {
    Box3 box = hull.bounds();
    for (const Vec3& tip : daylight.shadowsOf(hull.points(), longestShadow * hull.size()))
        box.extend(tip);
    return box;
}

std::optional<Ground> groundInSight(const PreparedMesh& mesh, const Daylight& daylight,
                                    const ViewVolume& volume) {
    if (!daylight.ground)
        return std::nullopt;
    Box3 box = boundsWithShadows(mesh.hull, daylight);
    const int up = daylight.upAxis;
    box.min()[up] = *daylight.ground;
    box.translate(-mesh.surface.origin);
    const Vec3& start = box.min();
    if (volume.toViewer(start)[up] <= tolerance::direction)
        return std::nullopt;
    const Vec3 along = box.sizes()[0] * Vec3::UnitX();
    const Vec3 across = box.sizes()[3 - up] * Vec3::Unit(3 - up);
    return Ground{Vec4::Unit(up) - start[up] * Vec4::UnitW(),
                  {start, start + along, start + along + across, start + across}};
}

View deepenedForShadows(View view, const BoundingHull& hull, const Daylight& daylight) {
    if (!daylight.ground)
        return view;
    Interval model{HUGE_VAL, -HUGE_VAL}; // Measured as the planes are.
    for (const Vec3& point : hull.points()) {
        const double height = view.vpn.stableNormalized().dot(point - view.vrp);
        model = {std::min(model.from, height), std::max(model.to, height)};
    }
    const Box3 box = boundsWithShadows(hull, daylight);
    const View deep = enclosing(view, BoundingHull(std::array{box.min(), box.max()}));
    if (view.front >= model.to)
        view.front = std::max(view.front, deep.front);
    if (view.back <= model.from)
        view.back = std::min(view.back, deep.back);
    return view;
}

} // namespace epura
