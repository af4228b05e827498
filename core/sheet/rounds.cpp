#include "core/sheet/rounds.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/tolerance.hpp"

#include <Eigen/LU>

#include <bitset>
#include <map>

namespace epura {
namespace {

/// Of the view volume's depth: ends of rulings this close lie in one plane.
constexpr double sameDepth = 1e-4;

/// An edge between two facets of a cylinder, seen end-on.
struct Ruling {
    Vec2 place;
    Interval depths;
    bool concave;
};

std::vector<Ruling> rulingsOf(const PreparedMesh& mesh, const Mat4& paperFromModel) {
    const Mat4 matrix = paperFromModel * translation(mesh.surface.origin);
    const double smooth = cosDegrees(tolerance::facetDegrees);
    std::vector<Ruling> rulings;
    const auto add = [&](const Hinge& hinge) {
        const Vec3 from = project(matrix, mesh.surface.points[hinge.ends[0]]);
        const Vec3 to = project(matrix, mesh.surface.points[hinge.ends[1]]);
        if (hinge.bendCosine > smooth && (to - from).head<2>().norm() < radialTolerance(0) &&
            std::abs(to.z() - from.z()) > sameDepth)
            rulings.push_back(
                {from.head<2>(), {std::min(from.z(), to.z()), std::max(from.z(), to.z())}, hinge.concave});
    };
    std::for_each(mesh.edges.hinges.begin(), mesh.edges.hinges.end(), add);
    for (const PartHinge& part : mesh.edges.partHinges)
        add(part.hinge);
    return rulings;
}

void findCylinders(Round& round, std::vector<Ruling> near, const Mat4& modelFromPaper) {
    std::erase_if(near, [&](const Ruling& ruling) {
        return std::abs((ruling.place - round.centre).norm() - round.radius) >
               2 * radialTolerance(round.radius);
    });
    if (near.size() < 2)
        return;
    round.isHole =
        2 * static_cast<std::size_t>(std::count_if(near.begin(), near.end(), std::mem_fn(&Ruling::concave))) >
        near.size();
    std::sort(near.begin(), near.end(),
              [](const Ruling& a, const Ruling& b) { return a.depths.from < b.depths.from; });
    const auto at = [&](double depth) {
        return project(modelFromPaper, {round.centre.x(), round.centre.y(), depth});
    };
    for (std::size_t first = 0; first < near.size();) {
        Interval span = near[first].depths;
        std::size_t end = first + 1;
        for (; end < near.size() && near[end].depths.from <= span.to + sameDepth; ++end)
            span.to = std::max(span.to, near[end].depths.to);
        if (end - first >= 2)
            round.axes.push_back({at(span.from), at(span.to)});
        first = end;
    }
}

Round roundOf(const std::vector<Arc>& arcs, const std::vector<Index>& members, std::size_t visibleCount) {
    const Index longest = *std::max_element(members.begin(), members.end(), [&](Index a, Index b) {
        return std::abs(arcs[a].sweep) < std::abs(arcs[b].sweep);
    });
    Round round{arcs[longest].centre, arcs[longest].radius, {}, 0, {}};
    std::bitset<72> drawn;
    for (const Index member : members) {
        for (std::size_t step = 0; step < drawn.size(); ++step)
            drawn[step] = drawn[step] || arcs[member].spans(radians(5 * static_cast<double>(step) + 2.5));
        if (member < visibleCount)
            round.visible.push_back(arcs[member]);
    }
    round.degrees = 5 * static_cast<double>(drawn.count());
    return round;
}

} // namespace

std::vector<Round> findRounds(const TracedView& traced, const PreparedMesh& mesh,
                              const Mat4& paperFromModel) {
    constexpr double smallest = 0.35; // A lesser radius is a dot on the page.
    const std::vector<Arc> arcs = concatenate<Arc>({traced.visibleArcs, traced.hiddenArcs});
    std::vector<Box2> centres;
    centres.reserve(arcs.size());
    for (const Arc& arc : arcs)
        centres.emplace_back(arc.centre);
    const BoxGrid grid(std::move(centres));
    DisjointSets sets(arcs.size());
    for (Index i = 0; i < arcs.size(); ++i) {
        const double reach =
            8 * radialTolerance(arcs[i].radius); // A short arc's centre is less sure than its rim.
        for (const Index other : grid.meeting(boxAround(arcs[i].centre, reach)))
            if (std::abs(arcs[other].radius - arcs[i].radius) < reach)
                sets.join(i, other);
    }
    std::map<Index, std::vector<Index>> groups;
    for (Index i = 0; i < arcs.size(); ++i)
        if (arcs[i].radius >= smallest)
            groups[sets.groupOf(i)].push_back(i);

    const std::vector<Ruling> rulings =
        groups.empty() ? std::vector<Ruling>() : rulingsOf(mesh, paperFromModel);
    std::vector<Box2> places;
    places.reserve(rulings.size());
    for (const Ruling& ruling : rulings)
        places.emplace_back(ruling.place);
    const BoxGrid rulingGrid(std::move(places));
    std::vector<Round> rounds;
    for (const auto& [first, members] : groups) {
        Round round = roundOf(arcs, members, traced.visibleArcs.size());
        if (round.degrees < 55)
            continue;
        std::vector<Ruling> near;
        for (const Index ruling : rulingGrid.meeting(boxAround(round.centre, 1.01 * round.radius + 0.01)))
            near.push_back(rulings[ruling]);
        findCylinders(round, std::move(near), paperFromModel.inverse());
        rounds.push_back(std::move(round));
    }
    std::stable_sort(rounds.begin(), rounds.end(),
                     [](const Round& a, const Round& b) { return a.radius > b.radius; });
    return rounds;
}

} // namespace epura
