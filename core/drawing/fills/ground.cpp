#include "core/drawing/fills/ground.hpp"

#include "core/drawing/fills/face_regions.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

std::optional<Ground> groundInSight(const PreparedMesh& mesh, const Daylight& daylight,
                                    const ViewVolume& volume) {
    if (!daylight.ground)
        return std::nullopt;
    Box3 box = mesh.hull.bounds();
    for (const Vec3& tip : daylight.shadowsOf(mesh.hull.points(), longestShadow * mesh.hull.size()))
        box.extend(tip);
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

} // namespace epura
