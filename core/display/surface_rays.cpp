#include "core/display/surface_rays.hpp"

namespace epura {
namespace {

/// Of the model's size: what floats may take from a box.
constexpr double boxSlack = 1e-6;

/// Liang–Barsky clipping, of the share of a ray up to `end`.
bool passesThrough(const Segment3& ray, double end, const FloatBox& box, double slack) {
    Interval within{0, end};
    for (int axis = 0; axis < 3; ++axis) {
        const double low = box.low[axis] - slack;
        const double high = box.high[axis] + slack;
        if (!keepNonNegative(within, ray.from[axis] - low, ray.to[axis] - low) ||
            !keepNonNegative(within, high - ray.from[axis], high - ray.to[axis]))
            return false;
    }
    return true;
}

/// The share of a ray at which its line meets a triangle, by the signs of Plücker products. On a side, it
/// meets both neighbours.
std::optional<double> shareAtMeeting(const Segment3& ray, const std::array<Vec3, 3>& corners) {
    const Vec3 run = ray.to - ray.from;
    const std::array<Vec3, 3> offsets{corners[0] - ray.from, corners[1] - ray.from, corners[2] - ray.from};
    const Vec3 turns(run.dot(offsets[1].cross(offsets[2])), run.dot(offsets[2].cross(offsets[0])),
                     run.dot(offsets[0].cross(offsets[1])));
    const Vec3 normal = areaNormal(corners[0], corners[1], corners[2]);
    if ((turns.minCoeff() < 0 && turns.maxCoeff() > 0) || turns.isZero(0) || normal.dot(run) == 0)
        return std::nullopt;
    return normal.dot(offsets[0]) / normal.dot(run);
}

} // namespace

SurfaceRays::SurfaceRays(const Surface& surface) : surface_(surface), boxes_(surface.tree.nodes.size()) {
    surface.tree.bottomUp([&](Index number) {
        const BoxTree::Node& node = surface.tree.nodes[number];
        for (unsigned lane = 0; lane < node.lanes; ++lane) {
            if (node.children[lane] != noIndex)
                boxes_[number].extend(boxes_[node.children[lane]]);
            else
                for (Index triangle = node.starts[lane]; triangle < node.starts[lane + 1]; ++triangle)
                    boxes_[number].extend(surface.boxOf(triangle));
        }
    });
}

std::optional<SurfaceRays::Meeting> SurfaceRays::first(const Segment3& ray) const {
    std::optional<Meeting> nearest;
    double end = 1;
    const auto tryTriangles = [&](Index begin, Index last) {
        for (Index triangle = begin; triangle < last; ++triangle) {
            if (const auto share = shareAtMeeting(ray, surface_.cornersOf(triangle));
                share >= 0.0 && share < end) {
                end = *share;
                nearest = {triangle, mix(ray.from, ray.to, end)};
            }
        }
    };
    for (std::vector<Index> waiting(boxes_.empty() ? 0 : 1, 0); !waiting.empty();) {
        const Index number = waiting.back();
        waiting.pop_back();
        if (!passesThrough(ray, end, boxes_[number], boxSlack * surface_.size))
            continue;
        const BoxTree::Node& node = surface_.tree.nodes[number];
        for (unsigned lane = 0; lane < node.lanes; ++lane) {
            if (node.children[lane] != noIndex)
                waiting.push_back(node.children[lane]);
            else
                tryTriangles(node.starts[lane], node.starts[lane + 1]);
        }
    }
    return nearest;
}

} // namespace epura
