#include "core/import/ifc/helper/door_geometry.hpp"

#include "core/import/triangulate.hpp"

#include <algorithm>
#include <map>

namespace epura::ifc {
namespace {

/// The faces that are parallel to the wall and span most of the door, from the back to the front.
std::vector<Box3> broadFacesOf(const std::vector<Solid>& body, const Box3& bounds, double metre) {
    const double millimetre = metre / 1000;
    std::map<long, Box3> planes;
    for (const Solid& solid : body)
        for (const Triangle& triangle : solid.triangles)
            if (const Box3 box = boundsOf(solid.cornersOf(triangle)); box.sizes().y() < millimetre)
                planes[std::lround(box.center().y() / millimetre)].extend(box);
    std::vector<Box3> broad;
    for (const auto& [place, box] : planes)
        if (2 * box.sizes().x() > bounds.sizes().x() && 2 * box.sizes().z() > bounds.sizes().z())
            broad.push_back(box);
    return broad;
}

/// A panel is thin and tall, and unlike a frame it has an underside all along.
bool isPanel(const Solid& solid, const Box3& whole, double metre) {
    constexpr double thickestMetres = 0.12;
    constexpr double narrowestMetres = 0.2;
    constexpr double leastShare = 0.6;
    const Box3 box = boundsOf(solid.points);
    const Vec3 size = box.sizes();
    if (size.y() > thickestMetres * metre || size.x() < narrowestMetres * metre ||
        size.z() < leastShare * whole.sizes().z())
        return false;
    double underside = 0;
    for (const Triangle& triangle : solid.triangles)
        if (const Points corners = solid.cornersOf(triangle);
            boundsOf(corners).max().z() < box.min().z() + size.y())
            underside += std::max(0.0, -normalOfPolygon(corners).z() / 2);
    return underside > leastShare * size.x() * size.y();
}

std::vector<Box3> panelsOf(const std::vector<Solid>& body, const Box3& whole, double metre) {
    std::vector<Box3> found;
    for (const Solid& solid : body)
        if (isPanel(solid, whole, metre))
            found.push_back(boundsOf(solid.points));
    std::sort(found.begin(), found.end(),
              [](const Box3& a, const Box3& b) { return a.min().x() < b.min().x(); });
    std::vector<Box3> panels;
    for (const Box3& box : found) {
        if (!panels.empty() && box.center().x() < panels.back().max().x())
            panels.back().extend(box); // Its glass, or another layer.
        else
            panels.push_back(box);
    }
    return panels;
}

std::optional<double> handleOf(const std::vector<Solid>& body, const Box3& panel, double metre) {
    constexpr Interval handHeightMetres{0.8, 1.2};
    constexpr double proudMetres = 0.03; // More than a hinge or a moulding.
    constexpr double insetMetres = 0.02;
    Box3 proud;
    for (const Solid& solid : body) {
        for (const Vec3& point : solid.points) {
            const double height = (point.z() - panel.min().z()) / metre;
            if (height > handHeightMetres.from && height < handHeightMetres.to &&
                std::abs(point.x() - panel.center().x()) < panel.sizes().x() / 2 - insetMetres * metre &&
                std::abs(point.y() - panel.center().y()) > panel.sizes().y() / 2 + proudMetres * metre)
                proud.extend(point);
        }
    }
    if (proud.isEmpty() || (proud.min().x() < panel.center().x() && proud.max().x() > panel.center().x()))
        return std::nullopt;
    return proud.center().x();
}

} // namespace

DoorGeometry geometryOfDoor(const std::vector<Solid>& body, double metre) {
    DoorGeometry door;
    for (const Solid& solid : body)
        door.bounds.extend(boundsOf(solid.points));
    const std::vector<Box3> broad = broadFacesOf(body, door.bounds, metre);
    door.back = (broad.empty() ? door.bounds : broad.front()).min().y();
    door.front = (broad.empty() ? door.bounds : broad.back()).max().y();
    door.panels = panelsOf(body, door.bounds, metre);
    if (door.panels.size() == 1)
        door.handle = handleOf(body, door.panels[0], metre);
    return door;
}

} // namespace epura::ifc
