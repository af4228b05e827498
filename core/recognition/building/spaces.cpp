#include "core/recognition/building/spaces.hpp"

#include "core/recognition/building/wall_cut.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// The shares of a block's perimeter that walls must line. An open plan's rooms have less, and are believed
/// where the model has other spaces.
constexpr double surelyLined = 0.55, partlyLined = 0.2;

/// A space drawn to the middle of its walls ends so far from their faces.
constexpr double liningGap = 0.16;

bool mayLine(const Body& body) {
    if (body.isSettled)
        return body.kind == PartKind::Wall || body.kind == PartKind::Door || body.kind == PartKind::Window;
    return body.kind == PartKind::Other && !body.isBlock() && body.height() > 0.5 &&
           body.thickness() > thinnestWall;
}

double linedShareOf(const Survey& survey, const BoxGrid& grid, const Body& block) {
    constexpr double step = 0.25, mostSteps = 50;
    const double height = block.bottom() + std::min(0.55, block.height() / 2);
    std::vector<Segment2> faces;
    std::vector<Box2> boxes;
    for (const Index other : grid.meeting(grown(block.planBox(), liningGap))) {
        for (const Segment2& face : cutOf(survey, survey.bodies[other], height)) {
            faces.push_back(face);
            boxes.push_back(boxOf(face));
        }
    }
    if (faces.empty())
        return 0;
    const BoxGrid near(std::move(boxes));
    double lined = 0, perimeter = 0;
    for (const Segment2& side : cutOf(survey, block, height)) {
        const double length = (side.to - side.from).norm();
        const int steps = static_cast<int>(std::min(length / step, mostSteps)) + 1;
        for (int i = 0; i < steps; ++i) {
            const Vec2 point = mix(side.from, side.to, (i + 0.5) / steps);
            const std::vector<Index> found = near.meeting(boxAround(point, liningGap));
            if (std::any_of(found.begin(), found.end(), [&](Index face) {
                    return (nearestOn(faces[face], point) - point).norm() < liningGap;
                }))
                lined += length / steps;
        }
        perimeter += length;
    }
    return perimeter > 0 ? lined / perimeter : 0;
}

/// Thick walls that turn corners are blocks too, but have openings, and cover little of their box.
bool isRoomShaped(const Body& body) {
    return body.isBlock() && std::abs(body.volume) > 0.5 * body.footprint() * body.height() &&
           (body.footprint() > 0.45 * body.plan.area() || body.thickness() > 0.7);
}

} // namespace

void findSpaces(Survey& survey) {
    const BoxGrid grid = gridOfBodies(survey, mayLine);
    const bool hasOthers = std::any_of(survey.bodies.begin(), survey.bodies.end(), [](const Body& body) {
        return isBuilt(body.kind) && body.height() > headroom;
    });
    std::vector<std::pair<Body*, double>> blocks;
    int sure = 0;
    for (Body& body : survey.bodies) {
        if (body.kind == PartKind::Space && !hasOthers) {
            body.kind = PartKind::Wall;
        } else if (body.isUndecided() && isRoomShaped(body)) {
            blocks.emplace_back(&body, linedShareOf(survey, grid, body));
            sure += blocks.back().second > surelyLined && body.height() > lowestStorey ? 1 : 0;
        }
    }
    for (const auto& [body, share] : blocks) {
        // A shower or a wardrobe in a niche is lined too, but is smaller than a room that comes alone.
        const bool isLikely = sure > 2 || body->footprint() > 3;
        if (isLikely && share > (sure > 2 ? partlyLined : surelyLined))
            body->kind = PartKind::Space;
    }
}

} // namespace epura::surveying
