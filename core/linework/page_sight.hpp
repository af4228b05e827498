#pragma once

#include "core/linework/facing.hpp"
#include "core/linework/page_tree.hpp"

#include <bit>

namespace epura {

/// The strip of the page that a probe lies along, as four functions of a point: each is negative beyond one
/// of its sides.
struct ProbeStrip {
    ProbeStrip(const Segment2& segment, float deepest);

    /// To a stretch of the same segment.
    void shrinkTo(const Segment2& stretch, float deepest);

    Probe probe;
    Eigen::Array4f perX, perY, atOrigin;
};

/// A surface as one view has it: all that it takes to tell what hides what. It owns neither of the two.
class PageSight {
public:
    /// Its tree holds the triangles that occlude. A later change of their facings leaves them there.
    PageSight(const Surface& seen, const ViewVolume& view, std::vector<Facing> turned, Kernel kernel);

    PageSight(const PreparedMesh& mesh, const ViewVolume& view, Kernel kernel = fastestKernel())
        : PageSight(mesh.surface, view, findFacings(mesh, view), kernel) {}

    /// Calls `visit(triangle)` for the tree's triangles that may meet a strip no deeper than its probe, until
    /// that returns false. `visit` may shrink the strip.
    template <class Visit>
    void forEachNear(const ProbeStrip& strip, PageTree::Walk& walk, const Visit& visit) const {
        walk.restart(tree_);
        for (auto leaf = walk.nextLeaf(strip.probe); leaf.count > 0; leaf = walk.nextLeaf(strip.probe))
            for (unsigned near = trianglesNear(strip, leaf); near != 0; near &= near - 1)
                if (!visit(leaf.first + static_cast<Index>(std::countr_zero(near))))
                    return;
    }

    const Surface& surface;
    const ViewVolume& volume;
    std::vector<Facing> facings;

private:
    /// One bit for each triangle of a leaf. No branch depends on one of them, since none could be predicted.
    unsigned trianglesNear(const ProbeStrip& strip, const PageTree::Branch& leaf) const {
        const unsigned both = occluding_[leaf.first / 8] | unsigned{occluding_[leaf.first / 8 + 1]} << 8U;
        unsigned near = 0;
        for (unsigned left = both >> leaf.first % 8 & ((1U << leaf.count) - 1); left != 0; left &= left - 1) {
            const auto lane = static_cast<unsigned>(std::countr_zero(left));
            const auto [a, b, c] = surface.triangles[leaf.first + lane];
            const auto reachOf = [&](const Eigen::Array4f& point) -> Eigen::Array4f {
                return strip.perX * point[0] + strip.perY * point[1] + point[3];
            };
            const float least =
                (reachOf(points_[a]).max(reachOf(points_[b])).max(reachOf(points_[c])) + strip.atOrigin)
                    .minCoeff();
            const float nearest = std::min({points_[a][2], points_[b][2], points_[c][2]});
            near |= static_cast<unsigned>(std::min(least, strip.probe.depth - nearest) >= 0) << lane;
        }
        return near;
    }

    /// On the page: x, y, depth, and a margin for ε and rounding. That is infinite before the front plane.
    std::vector<Eigen::Array4f> points_;
    std::vector<std::uint8_t> occluding_; ///< A bit for each triangle.
    PageTree tree_;
};

} // namespace epura
