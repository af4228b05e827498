#include "core/drawing/building/blots.hpp"

#include "core/geometry/box_grid.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace epura {
namespace {

/// In millimetres: two lines with less paper between them read as one thick one.
constexpr double leastClearance = 0.13;

/// In millimetres: a shorter line may be a piece of a curve, whose neighbours are always near.
constexpr double shortestBlot = 1.5;

/// For each line, how much is drawn in all along the endless line through it, and where that lies. The pieces
/// of one glazing bar agree in both, so that all of them stay or go.
std::vector<std::pair<double, double>> alignmentsOf(const std::vector<PennedLine>& lines) {
    constexpr double stepsPerRadian = 1000, stepsPerMillimetre = 50, lengthStepsPerMillimetre = 5;
    std::vector<std::pair<long, long>> keys;
    std::map<std::pair<long, long>, double> lengths;
    for (const PennedLine& each : lines) {
        const Vec2 run = each.line.to - each.line.from;
        const Vec2 along =
            run.dot(Vec2(1, 0.618)) < 0 ? -run.normalized() : run.normalized(); // Off any usual angle.
        keys.emplace_back(std::lround(stepsPerRadian * std::atan2(along.y(), along.x())),
                          std::lround(stepsPerMillimetre * cross(along, each.line.from)));
        lengths[keys.back()] += run.norm();
    }
    std::vector<std::pair<double, double>> alignments;
    alignments.reserve(keys.size());
    for (const auto& key : keys)
        alignments.emplace_back(std::round(lengthStepsPerMillimetre * lengths[key]), key.second);
    return alignments;
}

} // namespace

std::vector<bool> findBlots(const std::vector<PennedLine>& lines) {
    const std::vector<std::pair<double, double>> alignments = alignmentsOf(lines);
    std::vector<Index> order(lines.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
        return std::tuple(!lines[a].mayGo, lines[a].width, alignments[a]) >
               std::tuple(!lines[b].mayGo, lines[b].width, alignments[b]);
    });
    std::vector<Box2> boxes;
    boxes.reserve(lines.size());
    for (const PennedLine& each : lines)
        boxes.push_back(grown(boxOf(each.line), each.width / 2));
    const BoxGrid grid(std::move(boxes));
    std::vector<bool> stays(lines.size(), false);
    for (const Index i : order) {
        const PennedLine& own = lines[i];
        const double reach = own.width / 2 + leastClearance;
        const auto isSwallowedAt = [&](double share) {
            const Vec2 point = mix(own.line.from, own.line.to, share);
            const std::vector<Index> near = grid.meeting(boxAround(point, reach));
            return std::any_of(near.begin(), near.end(), [&](Index other) {
                const Segment2& beside = lines[other].line;
                return stays[other] &&
                       (nearestOn(beside, point) - point).norm() < reach + lines[other].width / 2 &&
                       std::abs(cross((beside.to - beside.from).normalized(), own.line.to - own.line.from)) <
                           2 * reach;
            });
        };
        const std::array shares{0.5, 0.05, 0.95, 0.25, 0.75};
        stays[i] = !own.mayGo || (own.line.to - own.line.from).norm() < shortestBlot ||
                   !std::all_of(shares.begin(), shares.end(), isSwallowedAt);
    }
    stays.flip();
    return stays;
}

} // namespace epura
