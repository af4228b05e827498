#include "tests/support/machined.hpp"

#include "core/geometry/angles.hpp"
#include "core/import/triangulate.hpp"

#include <fmt/core.h>

namespace epura::test {

Outline arcOf(const Vec2& centre, double radius, double from, double to, int facets) {
    Outline arc;
    for (int step = 0; step <= facets; ++step) {
        const double angle = from + (to - from) * step / facets;
        arc.emplace_back(centre + radius * Vec2(cosDegrees(angle), sinDegrees(angle)));
    }
    return arc;
}

Outline ringOfCorners(const Vec2& centre, double radius, int sides) {
    Outline corners = arcOf(centre, radius, 0, 360, sides);
    corners.pop_back();
    return corners;
}

Outline rectangle(const Vec2& low, const Vec2& high) {
    return {low, {high.x(), low.y()}, high, {low.x(), high.y()}};
}

Outline roundedRectangle(const Vec2& low, const Vec2& high, double radius, int facets) {
    Outline outline;
    double angle = 180;
    for (const Vec2& centre : rectangle(low + Vec2::Constant(radius), high - Vec2::Constant(radius))) {
        append(outline, arcOf(centre, radius, angle, angle + 90, facets));
        angle += 90;
    }
    return outline;
}

Outline joined(std::initializer_list<Outline> pieces) {
    return concatenate<Vec2>(pieces);
}

Soup flat(const std::vector<Outline>& outlines, double height) {
    std::vector<Polygon> rings;
    for (const Outline& outline : outlines) {
        Polygon& ring = rings.emplace_back();
        for (const Vec2& corner : outline)
            ring.emplace_back(corner.x(), corner.y(), height);
    }
    const std::vector<Triangle> triangles = triangulatePolygon(rings).value();
    const Polygon corners = concatenate(rings);
    Soup soup;
    for (const auto& [a, b, c] : triangles)
        soup.push_back({corners[a], corners[b], corners[c]});
    return soup;
}

Soup walls(const Outline& outline, double bottom, double top) {
    Soup soup;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vec2& from = outline[i];
        const Vec2& to = outline[(i + 1) % outline.size()];
        soup.push_back({{from.x(), from.y(), bottom},
                        {to.x(), to.y(), bottom},
                        {to.x(), to.y(), top},
                        {from.x(), from.y(), top}});
    }
    return soup;
}

Soup extruded(const Outline& outline, double height) {
    return drilledPlate(outline, height, {});
}

Soup revolved(const Outline& profile, int sides, const Vec2& centre) {
    const auto at = [&](std::size_t point, int side) {
        const Vec2 place = arcOf(centre, profile[point].x(), 0, 360, sides)[static_cast<std::size_t>(side)];
        return Vec3(place.x(), place.y(), profile[point].y());
    };
    Soup soup;
    for (std::size_t point = 1; point < profile.size(); ++point) {
        for (int side = 0; side < sides; ++side) {
            if (profile[point - 1].x() > 0)
                soup.push_back({at(point - 1, side), at(point - 1, side + 1), at(point, side + 1)});
            if (profile[point].x() > 0)
                soup.push_back({at(point - 1, side), at(point, side + 1), at(point, side)});
        }
    }
    return soup;
}

Soup drilledPlate(const Outline& outline, double thickness, const std::vector<Drilling>& drillings) {
    std::vector<Outline> top{outline};
    std::vector<Outline> bottom{outline};
    Soup soup = walls(outline, 0, thickness);
    for (const auto& [centre, profile, sides] : drillings) {
        top.push_back(ringOfCorners(centre, profile.front().x(), sides));
        if (profile.back().x() > 0)
            bottom.push_back(ringOfCorners(centre, profile.back().x(), sides));
        append(soup, revolved(profile, sides, centre));
    }
    return soup + flat(top, thickness) + insideOut(flat(bottom, 0));
}

Soup roundedTo(Soup soup, int digits) {
    for (Polygon& face : soup)
        for (Vec3& corner : face)
            for (double& value : corner)
                value = digits == 0 ? static_cast<float>(value)
                                    : std::stod(fmt::format("{:.{}g}", value, digits));
    return soup;
}

Recognised::Recognised(const Soup& soup) {
    Progress progress;
    faces = facesOf(geometryOf(std::make_shared<Mesh>(readObjText(toObj(soup))), progress), progress);
    features = findFeatures(faces, progress);
}

std::vector<Face> Recognised::facesOfKind(Primitive::Kind kind) const {
    std::vector<Face> some = faces.faces;
    std::erase_if(some, [&](const Face& face) { return face.primitive.kind != kind; });
    return some;
}

std::size_t Recognised::edgesThatJoin(FaceEdge::Join join) const {
    return static_cast<std::size_t>(std::count_if(faces.edges.begin(), faces.edges.end(),
                                                  [&](const FaceEdge& edge) { return edge.join == join; }));
}

} // namespace epura::test
