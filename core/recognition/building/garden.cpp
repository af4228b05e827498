#include "core/recognition/building/garden.hpp"

#include "core/recognition/building/site.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// Whether most of it lies outside some outlines.
bool liesOutside(const Survey& survey, const Body& body, const Region& outlines) {
    double inside = 0;
    for (const Index triangle : body.triangles) {
        const Corners corners = survey.cornersOf(triangle);
        const Vec3 sum = corners[0] + corners[1] + corners[2];
        for (const Vec3& corner : corners)
            if (windingAbout(outlines, (sum + 3 * corner).head<2>() / 6) != 0)
                inside += std::abs(normalOf(corners).z()) / 6;
    }
    return inside < 0.3 * body.shadow;
}

/// A terrace belongs to the house. Paving that lies apart, or that vies with the house in size, does not.
void findPaving(Survey& survey, const Region& outlines, double plot, double grade) {
    constexpr double deepestTerrace = 10;
    std::vector<Body*> paving;
    double area = 0;
    for (Body& body : survey.bodies) {
        const bool isSpread = body.kind == PartKind::Slab || body.kind == PartKind::Roof;
        if (!isSpread || body.top() > grade + 0.3 || !liesOutside(survey, body, outlines))
            continue;
        const Ring corners = body.plan.ring();
        if (std::any_of(corners.begin(), corners.end(), [&](const Vec2& corner) {
                return distanceToEdge(outlines, corner) > deepestTerrace;
            })) {
            body.kind = PartKind::Site; // A drive, whatever its name or class.
        } else if (!body.isSettled) {
            paving.push_back(&body);
            area += body.footprint();
        }
    }
    for (Body* body : paving)
        if (area > 0.7 * plot ||
            distanceToEdge(outlines, body->plan.centre) > body->plan.length / 2 + clusterGap)
            body->kind = PartKind::Site;
}

} // namespace

void findGarden(Survey& survey, const std::vector<FloorPlan>& plans) {
    if (std::all_of(plans.begin(), plans.end(),
                    [](const FloorPlan& plan) { return plan.enclosures.empty(); }))
        return; // Then there is no outside.
    Region outlines;
    double plot = 0;
    for (const FloorPlan& plan : plans) {
        outlines.insert(outlines.end(), plan.outline.begin(), plan.outline.end());
        plot = std::max(plot, areaOf(plan.outline));
    }
    const double lowest = plans.front().level.height;
    const double grade = std::max(lowest, groundBeside(survey).value_or(0));
    findPaving(survey, outlines, plot, grade);
    for (Body& body : survey.bodies) {
        const bool isPlant = !body.isPrism() && !body.isLying() && body.plan.width > 2;
        if (!body.isUndecided() || (body.bottom() > grade + 1.2 && !isPlant) ||
            windingAbout(outlines, body.plan.centre) != 0)
            continue;
        if (distanceToEdge(outlines, body.plan.centre) > (isPlant ? clusterGap : widestApron))
            body.kind = PartKind::Site;
    }
}

std::optional<double> groundBeside(const Survey& survey) {
    constexpr double beside = 1, leastShare = 0.3;
    const Box2 built = planBoxOf(builtBoundsOf(survey));
    if (built.isEmpty())
        return std::nullopt;
    const Soundings soundings(survey, grown(built, beside), [](const Body& body) {
        return body.kind == PartKind::Site && (body.isLying() || body.isPrism());
    });
    std::vector<double> heights;
    double tried = 0;
    for (Index line = 0; line < soundings.count(); ++line) {
        if (grown(built, -soundings.spacing()).contains(soundings.placeOf(line)))
            continue;
        ++tried;
        if (!soundings[line].empty())
            heights.push_back(soundings[line].back().height);
    }
    if (heights.empty() || countOf(heights) < leastShare * tried)
        return std::nullopt;
    return medianOf(std::move(heights));
}

} // namespace epura::surveying
