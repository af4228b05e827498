#include "core/sheet/building/section_choice.hpp"

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/footprints.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// In metres.
constexpr double sectionTrialStep = 0.05;
constexpr double widestSpiral = 2.4;
constexpr double furthestFromSpiral = 2.5;
constexpr double leastOfFlight = 0.8;
constexpr double widestCloset = 1.5;
constexpr double widestPost = 0.8;
constexpr double clearOfWalls = 0.25;
constexpr double thickestCrossedWall = 0.8; ///< A longer way through a wall runs along it.

/// A walking line with more is a curve.
constexpr std::size_t mostCornersOfFlights = 6;

// What a section is worth.
constexpr double perMetreAlongStair = 2;
constexpr double perMetreOfStairInSight = 0.2;
constexpr double forCrossingStair = 3;
constexpr double perRoom = 0.4;
constexpr double perCloset = -0.6;
constexpr double perPost = -2; ///< Cut, it reads as a wall.
constexpr double perOpening = 0.7;
constexpr double perMetreInWall = -4;
constexpr double forWholeWidth = 6; ///< Of the building that it cuts.
constexpr double forBeingOffCentre = -3;
constexpr double forLookingInwards = 0.5;
constexpr double mostForStairs = 12;

/// An upright plane, as the line that it is in plan. Its normal points to the viewer.
struct PlanLine {
    Vec2 normal;
    double offset;

    double distanceOf(const Vec2& point) const { return normal.dot(point) - offset; }
    bool crosses(const Segment2& side) const {
        return (distanceOf(side.from) > 0) != (distanceOf(side.to) > 0);
    }

    /// The length of each stretch of it that lies within a tidy region.
    std::vector<double> stretchesIn(const Region& region) const {
        std::vector<double> lengths;
        for (const auto& [from, to] : stretchesWithin(region, offset * normal, quarterTurned(normal)))
            lengths.push_back(to - from);
        return lengths;
    }

    PlanLine flipped() const { return {-normal, -offset}; }
};

/// Whether no wall of its floor stands between the plane and a point behind it.
bool isInSight(const Building& building, const PlanLine& line, const Vec3& point) {
    const Vec2 place = building.frame.planOf(point);
    const std::vector<Interval> walls = stretchesWithin(
        building.floors[floorAt(building, building.frame.heightOf(point))].walls, place, line.normal);
    return std::none_of(walls.begin(), walls.end(), [&](const Interval& wall) {
        return wall.from > 0 && wall.from < -line.distanceOf(place);
    });
}

/// Any cut leaves its treads afloat, so it is best seen whole, from close by.
double worthOfSpiral(const Building& building, const Stair& stair, const Box2& plan, const PlanLine& line) {
    const double clearance =
        (-line.distanceOf(plan.center()) - (plan.sizes().maxCoeff() + stair.width) / 2) / building.metre;
    if (clearance < 0)
        return clearance > -(plan.sizes().maxCoeff() + stair.width) / building.metre ? -mostForStairs : 0;
    return clearance < furthestFromSpiral && isInSight(building, line, stair.walkingLine.front())
               ? mostForStairs
               : 0;
}

double worthOfFlights(const Building& building, const Stair& stair, const PlanLine& line) {
    double worth = 0;
    bool crosses = false;
    for (std::size_t i = 1; i < stair.walkingLine.size(); ++i) {
        const Segment2 stretch{building.frame.planOf(stair.walkingLine[i - 1]),
                               building.frame.planOf(stair.walkingLine[i])};
        const double length = (stretch.to - stretch.from).norm() / building.metre;
        const auto [behind, before] =
            std::minmax({line.distanceOf(stretch.from), line.distanceOf(stretch.to)});
        // A plane through its first step shows nothing of a flight.
        crosses = crosses || (line.crosses(stretch) && behind < -leastOfFlight * building.metre);
        if (std::max(-behind, before) < stair.width / 4)
            worth += perMetreAlongStair * length;
        else if (before < 0 && isInSight(building, line, stair.walkingLine[i - 1]))
            worth += perMetreOfStairInSight * length;
    }
    return worth + (crosses ? forCrossingStair : 0);
}

double worthOfStairs(const Building& building, const PlanLine& line) {
    double worth = 0;
    for (const Stair& stair : building.stairs) {
        Box2 plan;
        for (const Vec3& point : stair.walkingLine)
            plan.extend(building.frame.planOf(point));
        if (stair.walkingLine.size() > mostCornersOfFlights &&
            plan.sizes().maxCoeff() < widestSpiral * building.metre) {
            worth += worthOfSpiral(building, stair, plan, line);
        } else if (!stair.walkingLine.empty()) {
            // One that comes from a floor that the model lacks would end in the earth.
            const bool leadsNowhere =
                building.frame.heightOf(stair.walkingLine.front()) <
                std::min(building.floors.front().height, building.ground) - building.metre;
            worth += (leadsNowhere ? -1 : 1) * worthOfFlights(building, stair, line);
        }
    }
    return std::min(worth, mostForStairs);
}

/// It must not run along one, or close by, nor through a post.
double worthOfWalls(const Region& walls, const PlanLine& line, double metre) {
    constexpr double shareIfCloseBy = 0.1;
    double worth = 0;
    for (const double aside : {-1.0, -0.5, 0.0, 0.5, 1.0})
        for (const double length :
             PlanLine{line.normal, line.offset + aside * clearOfWalls * metre}.stretchesIn(walls))
            if (length > thickestCrossedWall * metre)
                worth += perMetreInWall * length / metre * (aside == 0 ? 1 : shareIfCloseBy);
    for (const Ring& ring : walls)
        if (boundsOf(ring).sizes().maxCoeff() < widestPost * metre && !line.stretchesIn({ring}).empty())
            worth += perPost;
    return worth;
}

/// For the mean floor.
double worthOfFloors(const Building& building, const PlanLine& line) {
    double worth = 0;
    for (const Room& room : building.rooms)
        if (!line.stretchesIn(room.outline).empty())
            worth += boundsOf(room.outline).sizes().maxCoeff() < widestCloset * building.metre ? perCloset
                                                                                               : perRoom;
    for (const Opening& opening : building.openings)
        if (const auto [from, to] = opening.span; line.crosses({mix(from, to, 0.15), mix(from, to, 0.4)}) ||
                                                  line.crosses({mix(from, to, 0.6), mix(from, to, 0.85)}))
            worth += perOpening;
    for (const Floor& floor : building.floors) {
        worth += worthOfWalls(floor.walls, line, building.metre);
        for (const double length : line.stretchesIn(floor.outline))
            worth +=
                forWholeWidth * length / building.frame.planOf(building.bounds.sizes()).cwiseAbs().maxCoeff();
    }
    return worth / static_cast<double>(building.floors.size());
}

} // namespace

Section chooseSection(const Building& building, const Vec3& across) {
    const Vec2 normal = building.frame.planOf(across);
    Eigen::AlignedBox1d reach;
    for (const Floor& floor : building.floors)
        for (const Ring& ring : floor.outline)
            for (const Vec2& corner : ring)
                reach.extend(Eigen::Matrix<double, 1, 1>(normal.dot(corner)));
    Section best{across, across.dot(building.bounds.center()), CutFill::Solid};
    if (reach.isEmpty())
        return best;
    constexpr double mostTrials = 400;
    const double step = sectionTrialStep * building.metre *
                        std::ceil(reach.volume() / (mostTrials * sectionTrialStep * building.metre));
    const double middle = reach.center()[0];
    double most = -HUGE_VAL;
    // Off the round numbers, at which faces tend to lie.
    constexpr double offGrid = 0.37;
    for (int trial = 0; (trial + offGrid) * step < reach.volume(); ++trial) {
        const PlanLine line{normal, reach.min()[0] + (trial + offGrid) * step};
        const double offCentre = 2 * (line.offset - middle) / reach.volume();
        const double eitherWay = worthOfFloors(building, line) + forBeingOffCentre * offCentre * offCentre;
        for (const bool isFlipped : {false, true}) {
            const double worth = eitherWay + worthOfStairs(building, isFlipped ? line.flipped() : line) +
                                 (isFlipped == (offCentre < 0) ? forLookingInwards : 0);
            if (worth > most) {
                most = worth;
                const Section section{across, line.offset, CutFill::Solid};
                best = isFlipped ? section.flipped() : section;
            }
        }
    }
    return best;
}

} // namespace epura
