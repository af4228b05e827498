#include "core/recognition/building/treads.hpp"

#include "core/base/buckets.hpp"

#include <algorithm>
#include <numeric>

namespace epura::surveying {
namespace {

constexpr double lowestRiser = 0.09, highestRiser = 0.27;
constexpr double narrowestStair = 0.5, shortestGoing = 0.12;

/// In m².
constexpr double leastTread = 0.06, largestLanding = 16;

/// Open treads may lie so far apart in the plan.
constexpr double treadGap = 0.06;

/// Faces that differ less in height are one tread.
constexpr double oneLevel = 0.003;

void addTreads(const Survey& survey, Index number, std::vector<Tread>& treads) {
    constexpr std::size_t mostFaces = 2000;
    const Body& body = survey.bodies[number];
    std::vector<std::pair<double, Index>> faces;
    for (const Index triangle : body.triangles) {
        const Corners corners = survey.cornersOf(triangle);
        if (const Vec3 normal = normalOf(corners); isLevel(normal) && normal.z() * body.volume >= 0)
            faces.emplace_back(corners[0].z(), triangle);
    }
    std::sort(faces.begin(), faces.end());
    forEachRun(
        std::span(faces), [](const auto& a, const auto& b) { return b.first - a.first < oneLevel; },
        [&](std::span<std::pair<double, Index>> level) {
            std::vector<Index> triangles;
            double area = 0;
            for (const auto& face : level) {
                triangles.push_back(face.second);
                area += normalOf(survey.cornersOf(face.second)).norm() / 2;
            }
            if (area < leastTread || triangles.size() > mostFaces)
                return;
            for (Region& shape : islandsOf(footprintOf(survey, triangles))) {
                const Oblong around = oblongAround(shape.front());
                if (areaOf(shape) < std::max(leastTread, 0.3 * around.area()) ||
                    areaOf(shape) > largestLanding || around.length < narrowestStair ||
                    around.width < shortestGoing)
                    continue;
                const Vec2 centre = centroidOf(shape);
                treads.push_back({number, level.back().first, std::move(shape), centre});
            }
        });
}

/// The edge between two treads, if one can step from the lower onto the upper.
std::optional<Oblong> nosingBetween(const Tread& lower, const Tread& upper) {
    const double rise = upper.height - lower.height;
    if (rise < lowestRiser || rise > highestRiser || (upper.centre - lower.centre).norm() < shortestGoing)
        return std::nullopt;
    const RegionAlgebra algebra(grown(boundsOf(lower.shape).extend(boundsOf(upper.shape)), 1));
    const Region shared = algebra.within(algebra.grown(lower.shape, treadGap), upper.shape);
    if (shared.empty())
        return std::nullopt;
    Oblong nosing = oblongAround(*std::max_element(
        shared.begin(), shared.end(), [](const Ring& a, const Ring& b) { return areaOf(a) < areaOf(b); }));
    if (nosing.length < narrowestStair)
        return std::nullopt;
    // The way up is to the left of `along`.
    if (cross(nosing.along, nosing.centre - lower.centre) < 0)
        nosing.along = -nosing.along;
    nosing.centre -= quarterTurned(nosing.along) * (nosing.width / 2);
    // A landing is wider than the flight that leads to it.
    Box2 ends;
    for (const Vec2& corner : lower.shape.front())
        ends.extend(Vec2(nosing.along.dot(corner - nosing.centre), 0));
    const double from = std::max(ends.min().x(), -nosing.length / 2),
                 to = std::min(ends.max().x(), nosing.length / 2);
    nosing.centre += nosing.along * ((from + to) / 2);
    nosing.length = to - from;
    // Shelves lie over each other, and leave nothing to stand on.
    if (cross(nosing.along, nosing.centre - lower.centre) < -shortestGoing / 2)
        return std::nullopt;
    return nosing;
}

/// The underside of a tread is level too, and only a solid tells which way it faces.
void dropUndersides(std::vector<Tread>& treads) {
    std::vector<Tread> kept;
    for (std::size_t i = 0; i < treads.size(); ++i) {
        bool isCovered = false;
        for (std::size_t above = i + 1;
             !isCovered && above < treads.size() && treads[above].height - treads[i].height < lowestRiser;
             ++above)
            isCovered = windingAbout(treads[above].shape, treads[i].centre) != 0;
        if (!isCovered)
            kept.push_back(std::move(treads[i]));
    }
    treads = std::move(kept);
}

} // namespace

std::vector<Climb> climbsOf(const Survey& survey, const std::function<bool(const Body&)>& counts) {
    constexpr std::size_t mostTreads = 20000;
    std::vector<Tread> treads;
    for (Index body = 0; body < survey.bodies.size() && treads.size() < mostTreads; ++body)
        if (survey.bodies[body].levelArea >= leastTread && counts(survey.bodies[body]))
            addTreads(survey, body, treads);
    std::stable_sort(treads.begin(), treads.end(),
                     [](const Tread& a, const Tread& b) { return a.height < b.height; });
    dropUndersides(treads);

    // The longest path to each tread, in the acyclic graph of the steps up.
    std::vector<Box2> boxes;
    boxes.reserve(treads.size());
    for (const Tread& tread : treads)
        boxes.push_back(grown(boundsOf(tread.shape), treadGap));
    const BoxGrid grid(boxes);
    std::vector<Index> before(treads.size(), noIndex), steps(treads.size(), 0);
    for (Index upper = 0; upper < treads.size(); ++upper) {
        for (const Index lower : grid.meeting(boxes[upper])) {
            if (lower >= upper || steps[lower] < steps[upper])
                continue;
            if (const std::optional<Oblong> nosing = nosingBetween(treads[lower], treads[upper])) {
                treads[upper].nosing = *nosing;
                before[upper] = lower;
                steps[upper] = steps[lower] + 1;
            }
        }
    }
    std::vector<Index> order(treads.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return steps[a] > steps[b]; });
    std::vector<bool> taken(treads.size(), false);
    std::vector<Climb> climbs;
    for (const Index top : order) {
        Climb climb;
        for (Index at = top; at != noIndex && !taken[at]; at = before[at]) {
            taken[at] = true;
            climb.push_back(treads[at]);
        }
        if (climb.size() > 1)
            climbs.emplace_back(climb.rbegin(), climb.rend());
    }
    return climbs;
}

} // namespace epura::surveying
