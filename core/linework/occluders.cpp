#include "core/linework/occluders.hpp"

namespace epura {
namespace {

class Projected {
public:
    Projected(const Surface& surface, const ViewVolume& volume, const std::vector<Facing>& facings)
        : surface_(surface), volume_(volume), facings_(facings), points_(surface.points.size()),
          rounding_(static_cast<float>(PageTree::roundingOn(volume.pageSize))) {
        const auto gradient = [&](int row) { return volume.pageFromSurface.block<1, 3>(row, 0).norm(); };
        reach_ = static_cast<float>(surface.epsilon *
                                    (gradient(0) + gradient(1) + volume.pageSize.sum() * gradient(3)));
        parallelFor(points_.size(), [&](Index i) {
            const Vec3& point = surface.points[i];
            points_[i] = valueAt(volume.walls[0], point) >= 0 ? onPage(point) : Eigen::Array4f(0, 0, 0, 1);
        });
    }

    FloatBox boxOf(Index begin, Index end) const {
        // Indexing instead of branching: which way a triangle faces cannot be predicted.
        std::array<FloatBox, 2> boxes;
        for (Index triangle = begin; triangle < end; ++triangle) {
            const auto [a, b, c] = surface_.triangles[triangle];
            boxes[occludes(facings_[triangle]) ? 1 : 0].extend(FloatBox{
                points_[a].min(points_[b]).min(points_[c]), points_[a].max(points_[b]).max(points_[c])});
        }
        FloatBox box = boxes[1].high[3] > 0 ? boxOfClipped(begin, end) : boxes[1];
        if (box.isEmpty())
            return box;
        const float margin = marginAt(box.low[2]);
        const Eigen::Array4f grow(margin, margin, 0, 0);
        // Cut to the page, where every probe lies, so that no huge coordinate drowns the rest in rounding.
        box.low = (box.low - grow).max(Eigen::Array4f(-rounding_, -rounding_, box.low[2], 0));
        box.high =
            (box.high + grow).min(toFloats({volume_.pageSize.x(), volume_.pageSize.y(), 0}) + rounding_);
        return box.low[0] <= box.high[0] && box.low[1] <= box.high[1] ? box : FloatBox();
    }

    double cornersOf(Index begin, Index end, std::vector<Vec2>& corners) const {
        FloatBox box;
        for (Index triangle = begin; triangle < end; ++triangle) {
            if (!occludes(facings_[triangle]))
                continue;
            for (const Index corner : surface_.triangles[triangle]) {
                box.extend(points_[corner]);
                corners.emplace_back(points_[corner][0], points_[corner][1]);
            }
        }
        if (box.high[3] > 0)
            return std::numeric_limits<double>::infinity();
        return marginAt(box.low[2]) +
               PageTree::roundingOn(box.low.abs().max(box.high.abs()).head<2>().cast<double>());
    }

private:
    Eigen::Array4f onPage(const Vec3& point) const {
        const Vec4 image = volume_.pageFromSurface * homogeneous(point);
        const Vec2 place = (image.head<2>() / image.w()).cwiseMax(-1e30).cwiseMin(1e30);
        return toFloats({place.x(), place.y(), valueAt(volume_.depth, point)});
    }

    FloatBox boxOfClipped(Index begin, Index end) const {
        FloatBox box;
        for (Index triangle = begin; triangle < end; ++triangle) {
            const auto [a, b, c] = surface_.triangles[triangle];
            if (occludes(facings_[triangle]) && points_[a][3] + points_[b][3] + points_[c][3] < 3)
                for (const Vec3& corner : volume_.clip(surface_.cornersOf(triangle), 1))
                    box.extend(onPage(corner));
        }
        return box;
    }

    /// How large ε may look at this depth, and what floats may add.
    float marginAt(float depth) const {
        return rounding_ + (volume_.centre.w() == 0 ? reach_ : reach_ / depth);
    }

    const Surface& surface_;
    const ViewVolume& volume_;
    const std::vector<Facing>& facings_;
    std::vector<Eigen::Array4f> points_; ///< x, y, depth, and 1 for a point before the front plane.
    float rounding_;
    float reach_ = 0;
};

} // namespace

PageTree fitOccluders(const Surface& surface, const ViewVolume& volume, const std::vector<Facing>& facings,
                      Kernel kernel) {
    const Projected projected(surface, volume, facings);
    return {surface.tree, [&](Index begin, Index end) { return projected.boxOf(begin, end); },
            [&](Index begin, Index end, std::vector<Vec2>& corners) {
                return projected.cornersOf(begin, end, corners);
            },
            kernel};
}

} // namespace epura
