#include "core/recognition/building/site.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/recognition/building/body_kinds.hpp"
#include "core/recognition/building/soundings.hpp"
#include "core/recognition/building/wall_cut.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

/// Bodies that touch in the plan, apart from the ground.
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

/// Joins the bodies whose boxes reach into one cell of a grid over the plan, which takes linear time.
template <class Counts>
DisjointSets joinedInPlan(const std::vector<Body>& bodies, const Counts& counts) {
    constexpr std::size_t across = 400;
    Box2 field;
    for (const Body& body : bodies)
        if (counts(body))
            field.extend(body.planBox());
    DisjointSets sets(bodies.size());
    if (field.isEmpty())
        return sets;
    const double cell = std::max(clusterGap, field.sizes().maxCoeff() / (across - 2));
    const auto cellOf = [&](const Vec2& point, double shift) -> Eigen::Array<std::size_t, 2, 1> {
        return ((point - field.min()).array() / cell + shift).cast<std::size_t>();
    };
    std::vector<Index> owners(across * across, noIndex);
    for (Index number = 0; number < bodies.size(); ++number) {
        if (!counts(bodies[number]))
            continue;
        const auto low = cellOf(bodies[number].planBox().min(), 0);
        const auto high = cellOf(bodies[number].planBox().max(), 1);
        for (std::size_t row = low.y(); row <= high.y(); ++row)
            for (std::size_t column = low.x(); column <= high.x(); ++column)
                if (const Index owner = std::exchange(owners[row * across + column], number);
                    owner != noIndex)
                    sets.join(owner, number);
    }
    return sets;
}

template <class Counts>
std::vector<Cluster> clustersOf(const Survey& survey, const Counts& counts) {
    const std::vector<Body>& bodies = survey.bodies;
    DisjointSets sets = joinedInPlan(bodies, counts);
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

Box3 boundsOfCluster(const Survey& survey, const Cluster& cluster) {
    Box3 bounds;
    for (const Index body : cluster.bodies)
        bounds.extend(survey.bodies[body].box);
    return bounds;
}

/// Whether it spreads out from one stem, as a tree, a lamp or a parasol does.
bool standsOnStem(const Survey& survey, const Cluster& cluster) {
    constexpr double hipHeight = 0.9, widestStem = 1;
    const double foot = boundsOfCluster(survey, cluster).min().z();
    Box2 stem;
    for (const Index body : cluster.bodies)
        for (const Segment2& side : cutOf(survey, survey.bodies[body], foot + hipHeight))
            stem.extend(boxOf(side));
    return !stem.isEmpty() && stem.sizes().maxCoeff() < widestStem &&
           planBoxOf(boundsOfCluster(survey, cluster)).sizes().minCoeff() > widestStem;
}

/// Whether it is long, and too low for a room.
bool isFence(const Survey& survey, const Cluster& cluster, const Box3& walls) {
    constexpr double highestFence = 2.2, shortestFence = 4;
    const Box3 bounds = boundsOfCluster(survey, cluster);
    return walls.sizes().z() > highestFence && bounds.min().z() < walls.center().z() &&
           planBoxOf(bounds).sizes().maxCoeff() > shortestFence &&
           std::all_of(cluster.bodies.begin(), cluster.bodies.end(),
                       [&](Index body) { return survey.bodies[body].height() < highestFence; });
}

/// Those that stand clear of every building, whatever paving ties them to it.
void findTreesAndFences(Survey& survey) {
    std::vector<Cluster> clusters =
        clustersOf(survey, [](const Body& body) { return isBuilt(body.kind) && !body.isLying(); });
    Box3 walls;
    for (const Cluster& cluster : clusters)
        walls.extend(cluster.walls);
    std::vector<Box2> houses;
    for (Cluster& cluster : clusters) {
        cluster.isBuilding = !standsOnStem(survey, cluster) && !isFence(survey, cluster, walls);
        if (cluster.isBuilding && !cluster.walls.isEmpty())
            houses.push_back(planBoxOf(cluster.walls));
    }
    if (houses.empty())
        return;
    const BoxGrid grid(std::move(houses));
    const auto isSheltered = [&](Index number) {
        const Body& body = survey.bodies[number];
        return std::any_of(survey.bodies.begin(), survey.bodies.end(), [&](const Body& other) {
            return other.isLying() && isBuilt(other.kind) && other.bottom() > body.bottom() + headroom &&
                   other.plan.contains(body.plan.centre);
        });
    };
    const auto isInHouse = [&](Index number) {
        // The middle of a fence that is one body lies in the house, so a corner stands for it.
        return !grid.meeting(Box2(survey.cornersOf(survey.bodies[number].triangles.front())[0].head<2>()))
                    .empty();
    };
    for (const Cluster& cluster : clusters) {
        if (cluster.isBuilding || std::any_of(cluster.bodies.begin(), cluster.bodies.end(), isInHouse) ||
            std::any_of(cluster.bodies.begin(), cluster.bodies.end(), isSheltered))
            continue;
        for (const Index number : cluster.bodies)
            if (Body& body = survey.bodies[number]; body.isUndecided() || body.kind == PartKind::Wall)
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
        if (cluster.isBuilding)
            plots.push_back(planBoxOf(boundsOfCluster(survey, cluster)));
    }
    const BoxGrid grid(std::move(plots));
    for (const Cluster& cluster : clusters)
        for (const Index number : cluster.bodies)
            if (Body& body = survey.bodies[number];
                !cluster.isBuilding && body.isUndecided() &&
                grid.meeting(boxAround(body.plan.centre, clusterGap)).empty())
                body.kind = PartKind::Site;
}

} // namespace

void findSite(Survey& survey) {
    findTreesAndFences(survey);
    findGround(survey);
    findOutliers(survey);
}

} // namespace epura::surveying
