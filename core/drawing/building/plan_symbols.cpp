#include "core/drawing/building/plan_symbols.hpp"

#include "core/drawing/building/doorways.hpp"
#include "core/drawing/building/footprints.hpp"
#include "core/drawing/pens.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/recognition/building/plan_shapes.hpp"

namespace epura {
namespace {

// In metres.
constexpr double leafThickness = 0.04;
constexpr double walkStep = 0.05;
constexpr double overTread = 0.35;   ///< The walking line is seen if nothing lies further over it.
constexpr double shortestWalk = 0.5; ///< A glimpse of less gets no arrow.
constexpr double beforeBreak = 0.2;  ///< An arrow ends so far short of the break line.
constexpr double widestEntrance = 2.5;
constexpr double kneeHeight = 0.5;
constexpr Interval newelWidths{0.06, 0.35};

// In millimetres.
constexpr double stairArrowLength = 2;
constexpr double entranceMarkLength = 1.6;
constexpr double beforeEntrance = 0.5;
constexpr double firstStepDot = 0.5;
constexpr double breakZigzag = 0.8;

/// How far a break line leans along the stair, for each unit across it.
constexpr double breakLean = 0.5;

/// Broader than a dimension's arrowhead, so that it stands out among treads.
constexpr double planArrowSlenderness = 1 / 0.9;

void addSwing(const Vec2& hinge, const Vec2& closed, const Vec2& open, Ink& ink) {
    const double sweep = std::atan2(cross(closed - hinge, open - hinge), (closed - hinge).dot(open - hinge));
    ink.curves.push_back({{closed, open}, {std::tan(sweep / 4)}});
}

void addBreakLine(const Vec2& middle, const Vec2& upwards, double width, Ink& ink) {
    const Vec2 half = width / 2 * (quarterTurned(upwards) + breakLean * upwards);
    const Vec2 step = std::min(breakZigzag, width / 6) * half.normalized();
    const Vec2 tooth = quarterTurned(step) - step / 2;
    ink.paths.add(
        {middle - half, middle - step, middle + tooth, middle - tooth, middle + step, middle + half});
}

/// The walking line in short steps, with its corners among them.
std::vector<Vec3> stepsAlong(const std::vector<Vec3>& line, double step) {
    std::vector<Vec3> points(line.begin(), line.begin() + (line.empty() ? 0 : 1));
    for (std::size_t i = 1; i < line.size(); ++i) {
        const int count = static_cast<int>(std::ceil((line[i] - line[i - 1]).norm() / step));
        for (int k = 1; k <= count; ++k)
            points.push_back(mix(line[i - 1], line[i], static_cast<double>(k) / count));
    }
    return points;
}

/// Without the points that lie on a straight line between their neighbours.
Ring cornersOf(const Ring& path) {
    constexpr double straightSine = 1e-6;
    Ring corners{path.front()};
    for (std::size_t i = 1; i + 1 < path.size(); ++i)
        if (std::abs(cross((path[i] - corners.back()).normalized(), (path[i + 1] - path[i]).normalized())) >
            straightSine)
            corners.push_back(path[i]);
    corners.push_back(path.back());
    return corners;
}

class StairInker {
public:
    StairInker(const BuildingView& plan, const DepthProbe& probe)
        : building_(*plan.building), probe_(probe),
          cutHeight_(building_.frame.heightOf(plan.geometry.cut->plane.origin)),
          floorHeight_(building_.floors[plan.floor].height),
          pagePerMetre_(
              (probe.onPage(building_.frame.lifted({building_.metre, 0}, 0)) - probe.onPage(Vec3::Zero()))
                  .norm()) {}

    void add(const Stair& stair, Ink& ink) const {
        std::vector<Vec3> walk = stepsAlong(stair.walkingLine, walkStep * building_.metre);
        const auto cut = std::find_if(walk.begin(), walk.end(), [&](const Vec3& point) {
            return building_.frame.heightOf(point) > cutHeight_;
        });
        if (cut == walk.begin() || building_.frame.heightOf(walk.back()) < floorHeight_ - building_.metre)
            return;
        if (cut != walk.end()) {
            addBreakLine(probe_.onPage(*cut), (probe_.onPage(*cut) - probe_.onPage(cut[-1])).normalized(),
                         stair.width / building_.metre * pagePerMetre_, ink);
            walk.erase(cut - std::min(cut - walk.begin(), std::lround(beforeBreak / walkStep)), walk.end());
        }
        // A stair from below shows only its last stretch, through the void.
        const auto last =
            std::find_if(walk.rbegin(), walk.rend(), [&](const Vec3& point) { return isSeen(point); });
        const auto first = std::find_if(last, walk.rend(), [&](const Vec3& point) { return !isSeen(point); });
        Ring path;
        std::transform(first.base(), last.base(), std::back_inserter(path),
                       [&](const Vec3& point) { return probe_.onPage(point); });
        if (lengthOf(path) < shortestWalk * pagePerMetre_)
            return;
        path = cornersOf(path);
        ink.paths.add(path);
        ink.areas.push_back(arrowhead(path.back(), (path.back() - path[path.size() - 2]).normalized(),
                                      std::min(stairArrowLength, lengthOf(path) / 2), planArrowSlenderness));
        if (first == walk.rend())
            ink.curves.push_back(Curve::circle(path.front(), firstStepDot));
    }

private:
    bool isSeen(const Vec3& point) const {
        return probe_.depthAt(probe_.onPage(point)) > probe_.depthOf(point) - overTread * building_.metre;
    }

    const Building& building_;
    const DepthProbe& probe_;
    double cutHeight_, floorHeight_, pagePerMetre_;
};

/// Whether one can walk straight out from a door, as one cannot from a balcony.
bool isApproachClear(const Vec2& outside, const Vec2& outwards, const BuildingView& plan,
                     const DepthProbe& probe) {
    constexpr int firstStep = 6, lastStep = 50;
    const Building& building = *plan.building;
    const double knee = building.floors[plan.floor].height + kneeHeight * building.metre;
    for (int step = firstStep; step <= lastStep; ++step) {
        const Vec3 point = building.frame.lifted(outside + step * walkStep * building.metre * outwards, knee);
        if (probe.depthAt(probe.onPage(point)) < probe.depthOf(point))
            return false;
    }
    return true;
}

/// Of all that a plan cuts of its stairs, only the posts are drawn.
Ink newelsOf(const BuildingView& plan, const DepthProbe& probe) {
    const Cut& cut = *plan.geometry.cut;
    Ink ink;
    for (const CutFace& face : cut.faces.unfilled) {
        for (const Ring& ring :
             kindOf(*plan.geometry.mesh, face.part) == PartKind::Stair ? face.region : Region()) {
            const Vec2 size = boundsOf(ring).sizes() / plan.building->metre;
            if (size.minCoeff() < newelWidths.from || size.maxCoeff() > newelWidths.to)
                continue;
            Ring outline;
            for (const Vec2& corner : ring)
                outline.push_back(probe.onPage(cut.plane.lifted(corner)));
            outline.push_back(outline.front());
            ink.paths.add(outline);
        }
    }
    return ink;
}

} // namespace

Ink doorSwingsOf(const BuildingView& plan, const DepthProbe& probe) {
    Ink ink;
    for (const DoorLeaf& leaf : plan.leaves) {
        const Vec2 hinge = probe.onPage(leaf.hinge);
        const Vec2 closed = probe.onPage(leaf.closed);
        const Vec2 open = probe.onPage(leaf.open);
        const Vec2 thickness =
            (closed - hinge) * leafThickness * plan.building->metre / (leaf.closed - leaf.hinge).norm();
        ink.paths.add({hinge, open, open + thickness, hinge + thickness, hinge});
        addSwing(hinge, closed, open, ink);
        if (leaf.swingsBothWays)
            addSwing(hinge, closed, 2 * hinge - open, ink);
    }
    return ink;
}

Ink entranceMarksOf(const BuildingView& plan, const DepthProbe& probe) {
    const Building& building = *plan.building;
    const auto onPage = [&](const Vec2& point) { return probe.onPage(building.frame.lifted(point, 0)); };
    Ink ink;
    for (const Opening& opening : building.openings) {
        const Vec2 middle = (opening.span.from + opening.span.to) / 2;
        const Vec2 run = opening.span.to - opening.span.from;
        const bool swings = std::any_of(plan.leaves.begin(), plan.leaves.end(), [&](const DoorLeaf& leaf) {
            return (building.frame.planOf(leaf.hinge) - middle).norm() < run.norm();
        });
        const std::optional<Vec2> outwards = outwardsFrom(opening, building);
        if (plan.floor != building.entrance || !outwards || swings ||
            run.norm() > widestEntrance * building.metre || !isDoorway(opening, plan, probe))
            continue;
        const Vec2 outside = middle + opening.thickness / 2 * *outwards;
        const Vec2 inwards = (onPage(outside) - onPage(outside + building.metre * *outwards)).normalized();
        if (isApproachClear(outside, *outwards, plan, probe))
            ink.areas.push_back(arrowhead(onPage(outside) - beforeEntrance * inwards, inwards,
                                          entranceMarkLength, planArrowSlenderness));
    }
    return ink;
}

Ink voidCrossesOf(const BuildingView& plan, const DepthProbe& probe) {
    const PlanFrame& frame = plan.building->frame;
    Ink ink;
    for (const Region& each : plan.voids) {
        const Ring corners = surveying::oblongAround(each.front()).ring();
        for (std::size_t corner = 0; corner < 2; ++corner) {
            const Vec2& start = corners[corner];
            const Vec2 along = (corners[corner + 2] - start).normalized();
            for (const auto& [from, to] : stretchesWithin(each, start, along))
                ink.paths.add({probe.onPage(frame.lifted(start + from * along, 0)),
                               probe.onPage(frame.lifted(start + to * along, 0))});
        }
    }
    return ink;
}

Ink stairSymbolsOf(const BuildingView& plan, const DepthProbe& probe) {
    Ink ink = newelsOf(plan, probe);
    const StairInker inker(plan, probe);
    for (const Stair& stair : plan.building->stairs)
        inker.add(stair, ink);
    return ink;
}

} // namespace epura
