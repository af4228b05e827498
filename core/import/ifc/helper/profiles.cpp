#include "core/import/ifc/helper/profiles.hpp"

#include "core/import/ifc/helper/curves.hpp"
#include "core/import/ifc/helper/standard_profiles.hpp"
#include "core/import/triangulate.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

/// The outline of a strip about a line, with mitred corners.
Area stripAbout(const Points& line, double thickness) {
    Points left;
    Points right;
    for (std::size_t i = 0; line.size() > 1 && i < line.size(); ++i) {
        const auto chord = [&](std::size_t first) -> Vec3 {
            return (line[first + 1] - line[first]).normalized();
        };
        const Vec3 in = chord(i == 0 ? 0 : i - 1);
        const Vec3 middle = (in + chord(std::min(i, line.size() - 2))).normalized();
        const Vec3 aside = Vec3(-middle.y(), middle.x(), 0) * (thickness / 2 / middle.dot(in));
        left.emplace_back(line[i] + aside);
        right.emplace_back(line[i] - aside);
    }
    right.insert(right.end(), left.rbegin(), left.rend());
    return {right};
}

std::vector<Area> placedAreas(const Mat4& matrix, std::vector<Area> areas) {
    for (Area& area : areas)
        for (Points& ring : area)
            ring = placed(matrix, ring);
    return areas;
}

std::vector<Area> areasByType(const Value& profile, const Measures& measures) {
    if (profile.is("IFCARBITRARYCLOSEDPROFILEDEF") || profile.is("IFCARBITRARYPROFILEDEFWITHVOIDS")) {
        Area area{pointsOfCurve(profile[2], measures)};
        for (const Value& hole : profile[3].items())
            area.push_back(pointsOfCurve(hole, measures));
        return {area};
    }
    if (profile.is("IFCCENTERLINEPROFILEDEF"))
        return {stripAbout(withoutRepeats(pointsOfCurve(profile[2], measures), measures.tolerance()),
                           profile[3].number())};
    if (profile.is("IFCDERIVEDPROFILEDEF"))
        return placedAreas(matrixOf(profile[3]), areasOfProfile(profile[2], measures));
    if (profile.is("IFCMIRROREDPROFILEDEF"))
        return placedAreas(scaling(-1, 1, 1), areasOfProfile(profile[2], measures));
    if (profile.is("IFCCOMPOSITEPROFILEDEF")) {
        std::vector<Area> areas;
        for (const Value& member : profile[2].items())
            for (Area& area : areasOfProfile(member, measures))
                areas.push_back(std::move(area));
        return areas;
    }
    const Area standard = areaOfStandardProfile(profile, measures);
    return placedAreas(matrixOf(profile[2]), {standard});
}

} // namespace

std::vector<Area> areasOfProfile(const Value& profile, const Measures& measures) {
    const Nesting nesting(profile);
    std::vector<Area> areas = areasByType(profile, measures);
    for (Area& area : areas) {
        for (Points& ring : area)
            ring = ringOf(ring, measures);
        if (area[0].size() < 3)
            profile.fail("a profile encloses nothing");
        std::erase_if(area, [](const Points& ring) { return ring.size() < 3; });
        area = wound(std::move(area));
    }
    return areas;
}

Points ringOf(const Points& closed, const Measures& measures) {
    Points ring = withoutRepeats(closed, measures.tolerance());
    if (ring.size() > 1 && (ring.front() - ring.back()).norm() <= measures.tolerance())
        ring.pop_back();
    return ring;
}

Area wound(Area area) {
    for (std::size_t ring = 0; ring < area.size(); ++ring)
        if (area[ring].size() > 2 && (normalOfPolygon(area[ring]).z() < 0) == (ring == 0))
            std::reverse(area[ring].begin() + 1, area[ring].end());
    return area;
}

} // namespace epura::ifc
