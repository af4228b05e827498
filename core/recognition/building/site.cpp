#include "core/recognition/building/site.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/recognition/building/body_kinds.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

/// The ground reaches further than this beyond the walls, and a slab does not.
constexpr double widestApron = 1.5;

/// Bodies nearer than this belong to one building.
constexpr double clusterGap = 0.3;

/// Bodies that touch, apart from the ground.
struct Cluster {
    std::vector<Index> bodies;
    Box3 walls;
    double wallArea = 0;
    bool isBuilding = false;
};

bool standsAsWall(const Body& body) {
    if (body.isSettled)
        return body.kind == PartKind::Wall || body.kind == PartKind::Column || body.kind == PartKind::Window;
    return hasWalls(body) ||
           (body.height() > headroom && !body.isRagged && body.uprightArea > 0.25 * body.area);
}

/// Whether its shape may make it site. A name that says "floor" is often given to the ground.
bool mayBeGround(const Survey& survey, const Body& body) {
    return body.isUndecided() || (body.kind == PartKind::Slab && !survey.mesh.stated);
}

bool isSpreadOut(const Body& body) {
    return body.isLying() && body.plan.width > 2 * widestApron;
}

template <class Counts>
std::vector<Cluster> clustersOf(const Survey& survey, const Counts& counts) {
    const std::vector<Body>& bodies = survey.bodies;
    const BoxGrid grid = gridOfBodies(survey);
    DisjointSets sets(bodies.size());
    // Only large bodies look for neighbours, since a heap of small ones would take quadratic time.
    for (Index one = 0; one < bodies.size(); ++one)
        if (counts(bodies[one]) && bodies[one].box.diagonal().norm() > 1)
            for (const Index other : grid.meeting(grown(bodies[one].planBox(), clusterGap)))
                if (areNear(bodies[one], bodies[other], clusterGap) && counts(bodies[other]))
                    sets.join(one, other);
    std::map<Index, Cluster> byGroup;
    for (Index number = 0; number < bodies.size(); ++number) {
        const Body& body = bodies[number];
        if (!counts(body))
            continue;
        Cluster& cluster = byGroup[sets.groupOf(number)];
        cluster.bodies.push_back(number);
        if (standsAsWall(body)) {
            cluster.walls.extend(body.box);
            cluster.wallArea += body.uprightArea;
        }
    }
    std::vector<Cluster> clusters;
    clusters.reserve(byGroup.size());
    for (auto& [group, cluster] : byGroup)
        clusters.push_back(std::move(cluster));
    std::stable_sort(clusters.begin(), clusters.end(),
                     [](const Cluster& a, const Cluster& b) { return a.wallArea > b.wallArea; });
    return clusters;
}

/// Whether a body lies at the foot of some walls, and reaches well beyond them on three sides.
bool surrounds(const Body& body, const Box3& walls, double leastRatio) {
    const Box2 inner = planBoxOf(walls);
    const Box2 outer = body.planBox();
    const auto sidesPassed = ((inner.min() - outer.min()).array() > widestApron).count() +
                             ((outer.max() - inner.max()).array() > widestApron).count();
    // A wall or two on a slab make no building that the slab could be the ground of.
    const double innerArea =
        inner.sizes().minCoeff() > widestApron ? inner.volume() : 4 * inner.sizes().squaredNorm();
    return sidesPassed >= 3 && body.plan.area() > leastRatio * innerArea &&
           body.bottom() < walls.center().z() &&
           (hasWalls(body) ? body.top() : body.bottom()) < walls.max().z() - lowestStorey;
}

bool isRoofedOver(const Survey& survey, const Body& body) {
    return std::any_of(survey.bodies.begin(), survey.bodies.end(), [&](const Body& other) {
        return other.bottom() > body.top() + headroom && other.isLying() &&
               other.plan.area() > 0.6 * body.plan.area() && other.planBox().contains(body.plan.centre);
    });
}

void findGround(Survey& survey) {
    const std::vector<Cluster> clusters =
        clustersOf(survey, [](const Body& body) { return isBuilt(body.kind) && !isSpreadOut(body); });
    if (clusters.empty() || clusters[0].walls.isEmpty())
        return;
    Box3 all, thin;
    for (const Cluster& cluster : clusters)
        all.extend(cluster.walls);
    for (const Body& body : survey.bodies)
        if (standsAsWall(body) && !body.isBlock())
            thin.extend(body.box);
    for (Body& body : survey.bodies) {
        if (!mayBeGround(survey, body))
            continue;
        const double ratio = body.isSettled ? 4 : 1.6;
        const bool isAround = isSpreadOut(body) &&
                              (surrounds(body, all, ratio) || surrounds(body, clusters[0].walls, 3 * ratio) ||
                               (!body.isSettled && body.plan.area() > 1e4 && body.bottom() <= all.min().z() &&
                                body.planBox().contains(planBoxOf(all))));
        // Architects put the ground at 0, so a block below that and beside the walls is earth.
        const bool isBank = body.isBlock() && body.top() < 0.3 && thin.max().z() > lowestStorey &&
                            !planBoxOf(thin).contains(body.plan.centre);
        if (isBank || (isAround && !isRoofedOver(survey, body)))
            body.kind = PartKind::Site;
    }
}

/// Whether it has walls that something lies on or under, or is the mass of a building.
bool isBuilding(const Survey& survey, const Cluster& cluster) {
    constexpr double leastFootprint = 4;
    return std::any_of(cluster.bodies.begin(), cluster.bodies.end(), [&](Index number) {
        const Body& body = survey.bodies[number];
        if (body.isSettled)
            return isStructure(body.kind) || body.kind == PartKind::Stair;
        if (isWallShaped(body) && body.thickness() > thinnestWall)
            return true;
        return cluster.wallArea > 0 && body.footprint() > leastFootprint &&
               (body.isLying() ? body.thickness() < 0.5 : standsAsWall(body));
    });
}

void findOutliers(Survey& survey) {
    std::vector<Cluster> clusters = clustersOf(survey, [](const Body& body) { return isBuilt(body.kind); });
    if (clusters.empty() || clusters[0].walls.isEmpty())
        return;
    std::vector<Box2> plots;
    for (Cluster& cluster : clusters) {
        cluster.isBuilding = &cluster == clusters.data() || isBuilding(survey, cluster);
        Box2 plot;
        for (const Index body : cluster.bodies)
            plot.extend(survey.bodies[body].planBox());
        if (cluster.isBuilding)
            plots.push_back(plot);
    }
    const BoxGrid grid(std::move(plots));
    for (const Cluster& cluster : clusters)
        for (const Index number : cluster.bodies)
            if (Body& body = survey.bodies[number];
                !cluster.isBuilding && body.isUndecided() &&
                grid.meeting(boxAround(body.plan.centre, clusterGap)).empty())
                body.kind = PartKind::Site;
}

/// Whether nearly all of it lies outside some outlines.
bool liesOutside(const Survey& survey, const Body& body, const Region& outlines) {
    double inside = 0;
    for (const Index triangle : body.triangles) {
        const Corners corners = survey.cornersOf(triangle);
        const Vec3 sum = corners[0] + corners[1] + corners[2];
        for (const Vec3& corner : corners)
            if (windingAbout(outlines, (sum + 3 * corner).head<2>() / 6) != 0)
                inside += std::abs(normalOf(corners).z()) / 6;
    }
    return inside < 0.1 * body.shadow;
}

/// A terrace belongs to the house. Paving that lies apart, or that vies with the house in size, does not.
void findPaving(Survey& survey, const Region& outlines, double plot, double grade) {
    std::vector<Body*> paving;
    double area = 0;
    for (Body& body : survey.bodies) {
        const bool isSpread = body.kind == PartKind::Slab || body.kind == PartKind::Roof;
        if (isSpread && !body.isSettled && body.top() < grade + 0.3 && liesOutside(survey, body, outlines)) {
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

void findSite(Survey& survey) {
    findGround(survey);
    findOutliers(survey);
}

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
    std::sort(heights.begin(), heights.end());
    return heights[heights.size() / 2];
}

} // namespace epura::surveying
