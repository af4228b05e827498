#include "core/sheet/building/section_choice.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/section/cut_faces.hpp"

namespace epura {
namespace {

// In metres.
constexpr double sectionTrialStep = 0.05;
constexpr double widestSpiral = 2.4;
constexpr double onNewel = 0.15;
constexpr double clearOfWalls = 0.25;
constexpr double thickestCrossedWall = 0.8; ///< A longer way through a wall runs along it.

/// A walking line with more is a curve.
constexpr std::size_t mostCornersOfFlights = 6;

// What a section is worth.
constexpr double perMetreAlongStair = 2;
constexpr double forCrossingStair = 3;
constexpr double perRoom = 0.4;
constexpr double perOpening = 0.7;
constexpr double perMetreInWall = -4;
constexpr double forWholeWidth = 6; ///< Of the building that it cuts.
constexpr double forBeingOffCentre = -3;
constexpr double mostForStairs = 12;

/// An upright plane, as the line that it is in plan.
struct PlanLine {
    Vec2 normal;
    double offset;

    double distanceOf(const Vec2& point) const { return normal.dot(point) - offset; }
    bool crosses(const Segment2& side) const {
        return (distanceOf(side.from) > 0) != (distanceOf(side.to) > 0);
    }

    /// The length of each stretch of it that lies within a tidy region.
    std::vector<double> stretchesIn(const Region& region) const {
        std::vector<Segment2> sides;
        addSides(region, sides);
        std::vector<double> places;
        for (const Segment2& side : sides)
            if (const double from = distanceOf(side.from); crosses(side))
                places.push_back(cross(normal, mix(side.from, side.to, from / (from - distanceOf(side.to)))));
        std::sort(places.begin(), places.end());
        std::vector<double> lengths;
        for (std::size_t i = 1; i < places.size(); i += 2)
            lengths.push_back(places[i] - places[i - 1]);
        return lengths;
    }
};

double worthOfStairs(const Building& building, const PlanLine& line) {
    double worth = 0;
    for (const Stair& stair : building.stairs) {
        Box2 plan;
        for (const Vec3& point : stair.walkingLine)
            plan.extend(building.frame.planOf(point));
        if (stair.walkingLine.size() > mostCornersOfFlights &&
            plan.sizes().maxCoeff() < widestSpiral * building.metre) {
            // Anywhere but through its newel, a plane leaves its treads afloat.
            const double off = std::abs(line.distanceOf(plan.center())) / building.metre;
            worth += off < onNewel ? mostForStairs : (off < widestSpiral / 2 ? -mostForStairs : 0);
            continue;
        }
        bool crosses = false;
        for (std::size_t i = 1; i < stair.walkingLine.size(); ++i) {
            const Segment2 stretch{building.frame.planOf(stair.walkingLine[i - 1]),
                                   building.frame.planOf(stair.walkingLine[i])};
            crosses = crosses || line.crosses(stretch);
            if (std::max(std::abs(line.distanceOf(stretch.from)), std::abs(line.distanceOf(stretch.to))) <
                stair.width / 4)
                worth += perMetreAlongStair * (stretch.to - stretch.from).norm() / building.metre;
        }
        worth += crosses ? forCrossingStair : 0;
    }
    return std::min(worth, mostForStairs);
}

/// For the mean floor.
double worthOfFloors(const Building& building, const PlanLine& line) {
    double worth = 0;
    for (const Room& room : building.rooms)
        worth += line.stretchesIn(room.outline).empty() ? 0 : perRoom;
    for (const Opening& opening : building.openings)
        if (const auto [from, to] = opening.span; line.crosses({mix(from, to, 0.15), mix(from, to, 0.4)}) ||
                                                  line.crosses({mix(from, to, 0.6), mix(from, to, 0.85)}))
            worth += perOpening;
    for (const Floor& floor : building.floors) {
        for (const double aside : {-1.0, -0.5, 0.0, 0.5, 1.0})
            for (const double length :
                 PlanLine{line.normal, line.offset + aside * clearOfWalls * building.metre}.stretchesIn(
                     floor.walls))
                if (length > thickestCrossedWall * building.metre)
                    worth += perMetreInWall * length / building.metre * (aside == 0 ? 1 : 0.1);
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
        const double worth = worthOfStairs(building, line) + worthOfFloors(building, line) +
                             forBeingOffCentre * std::pow(2 * (line.offset - middle) / reach.volume(), 2);
        if (worth > most) {
            most = worth;
            best.offset = line.offset;
        }
    }
    return best.offset < middle ? best.flipped() : best;
}

} // namespace epura
