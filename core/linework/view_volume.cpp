#include "core/linework/view_volume.hpp"

#include "core/geometry/tolerance.hpp"

namespace epura {

ViewVolume::ViewVolume(const Surface& surface, const View& view, const Vec2& page)
    : pageSize(page), pageTolerance(std::max(tolerance::pageMillimetres, tolerance::ofPage * page.norm())) {
    const View local = relativeTo(view, surface.origin);
    pageFromSurface = pageFromModel(local, page);
    centre = centreOfProjection(local);
    const Vec4 x = pageFromSurface.row(0);
    const Vec4 y = pageFromSurface.row(1);
    const Vec4 w = pageFromSurface.row(3);
    depth = centre.w() == 0 ? Vec4(pageFromSurface.row(2)) : w;

    // From the planes themselves: the matrix's depth row loses digits when the front plane is close.
    const Vec3 normal = local.vpn.stableNormalized();
    const Vec4 n(normal.x(), normal.y(), normal.z(), -normal.dot(local.vrp));
    walls = {local.front * Vec4::UnitW() - n,
             n - local.back * Vec4::UnitW(),
             x,
             y,
             page.x() * w - x,
             page.y() * w - y};
}

bool ViewVolume::clip(Segment3& segment) const {
    Interval kept;
    for (const Vec4& wall : walls)
        if (!keepNonNegative(kept, valueAt(wall, segment.from), valueAt(wall, segment.to)))
            return false;
    if (kept.from > 0 || kept.to < 1)
        segment = {mix(segment.from, segment.to, kept.from), mix(segment.from, segment.to, kept.to)};
    return true;
}

std::vector<Vec3> clipPolygon(const std::vector<Vec3>& polygon, const Vec4& function) {
    std::vector<Vec3> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec3& next = polygon[(i + 1) % polygon.size()];
        const double here = valueAt(function, polygon[i]);
        const double there = valueAt(function, next);
        if (here >= 0)
            kept.push_back(polygon[i]);
        if ((here < 0) != (there < 0))
            kept.push_back(mix(polygon[i], next, here / (here - there)));
    }
    return kept;
}

std::vector<Vec3> ViewVolume::clip(std::span<const Vec3> corners, std::size_t wallCount) const {
    std::vector<Vec3> polygon(corners.begin(), corners.end());
    for (std::size_t wall = 0; wall < wallCount; ++wall)
        polygon = clipPolygon(polygon, walls[wall]);
    return polygon;
}

Ring ViewVolume::onPage(const std::vector<Vec3>& polygon) const {
    Ring ring;
    ring.reserve(polygon.size());
    for (const Vec3& corner : polygon)
        ring.emplace_back(project(pageFromSurface, corner).head<2>());
    return ring;
}

std::optional<std::string_view> whyNothingIsSeen(const Surface& surface, const View& view) {
    if (surface.points.empty())
        return "nothing of the model is left";
    const ViewVolume volume(surface, view, Vec2::Ones());
    const auto allOutside = [&](const Vec4& wall, const auto& points) {
        return std::all_of(points.begin(), points.end(),
                           [&](const Vec3& point) { return valueAt(wall, point) < 0; });
    };
    if (allOutside(volume.pageFromSurface.row(3), surface.points))
        return "the model lies behind the eye";
    if (allOutside(volume.walls[0], surface.points))
        return "the model lies in front of the front clipping plane";
    if (allOutside(volume.walls[1], surface.points))
        return "the model lies behind the back clipping plane";
    for (Index triangle = 0; triangle < surface.triangles.size(); ++triangle) {
        const std::array<Vec3, 3> corners = surface.cornersOf(triangle);
        const auto excludes = [&](const Vec4& wall) { return allOutside(wall, corners); };
        if (std::none_of(volume.walls.begin(), volume.walls.end(), excludes) &&
            !volume.clip(corners, volume.walls.size()).empty())
            return std::nullopt;
    }
    for (const auto& [from, to] : surface.lines)
        if (Segment3 line{surface.points[from], surface.points[to]}; volume.clip(line))
            return std::nullopt;
    return "the model lies outside the picture";
}

} // namespace epura
