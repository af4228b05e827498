#include "core/linework/page_sight.hpp"

namespace epura {
namespace {

constexpr float endlessMargin = std::numeric_limits<float>::infinity();

/// Takes a surface's points to the page, and fits boxes around its triangles there.
class Projected {
public:
    Projected(const Surface& surface, const ViewVolume& volume)
        : surface_(surface), volume_(volume),
          rounding_(static_cast<float>(PageTree::roundingOn(volume.pageSize))) {
        const auto gradient = [&](int row) { return volume.pageFromSurface.block<1, 3>(row, 0).norm(); };
        reach_ = static_cast<float>(surface.epsilon *
                                    (gradient(0) + gradient(1) + volume.pageSize.sum() * gradient(3)));
    }

    std::vector<Eigen::Array4f> points() const {
        std::vector<Eigen::Array4f> points(surface_.points.size());
        parallelFor(points.size(), [&](Index i) {
            const Vec3& point = surface_.points[i];
            if (valueAt(volume_.walls[0], point) < 0) {
                points[i] = {0, 0, -endlessMargin, endlessMargin};
                return;
            }
            const Eigen::Array4f place = onPage(point);
            const auto rounding =
                static_cast<float>(PageTree::roundingOn(place.head<2>().abs().cast<double>()));
            points[i] = fourFloats(place[0], place[1], place[2], marginAt(place[2]) + rounding);
        });
        return points;
    }

    PageTree tree(std::span<const Eigen::Array4f> points, std::span<const Facing> facings, Kernel kernel) {
        points_ = points;
        facings_ = facings;
        return {surface_.tree, [&](Index begin, Index end) { return boxOf(begin, end); },
                [&](Index begin, Index end, std::vector<Vec2>& corners) {
                    return cornersOf(begin, end, corners);
                },
                kernel};
    }

private:
    FloatBox boxOf(Index begin, Index end) const {
        // Indexing instead of branching: which way a triangle faces cannot be predicted.
        std::array<FloatBox, 2> boxes;
        for (Index triangle = begin; triangle < end; ++triangle) {
            const auto [a, b, c] = surface_.triangles[triangle];
            boxes[occludes(facings_[triangle]) ? 1 : 0].extend(FloatBox{
                points_[a].min(points_[b]).min(points_[c]), points_[a].max(points_[b]).max(points_[c])});
        }
        FloatBox box = boxes[1].high[3] == endlessMargin ? boxOfClipped(begin, end) : boxes[1];
        if (box.isEmpty())
            return box;
        const float margin = marginAt(box.low[2]);
        const Eigen::Array4f grow = fourFloats(margin, margin, 0, 0);
        // Cut to the page, where every probe lies, so that no huge coordinate drowns the rest in rounding.
        box.low = (box.low - grow).max(fourFloats(-rounding_, -rounding_, box.low[2], 0));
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
        if (box.high[3] == endlessMargin)
            return std::numeric_limits<double>::infinity();
        return marginAt(box.low[2]) +
               PageTree::roundingOn(box.low.abs().max(box.high.abs()).head<2>().cast<double>());
    }

    Eigen::Array4f onPage(const Vec3& point) const {
        const Vec4 image = volume_.pageFromSurface * homogeneous(point);
        const Vec2 place = (image.head<2>() / image.w()).cwiseMax(-1e30).cwiseMin(1e30);
        return toFloats({place.x(), place.y(), valueAt(volume_.depth, point)});
    }

    FloatBox boxOfClipped(Index begin, Index end) const {
        FloatBox box;
        for (Index triangle = begin; triangle < end; ++triangle) {
            const auto [a, b, c] = surface_.triangles[triangle];
            if (occludes(facings_[triangle]) &&
                std::min({points_[a][3], points_[b][3], points_[c][3]}) < endlessMargin)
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
    std::span<const Facing> facings_;
    std::span<const Eigen::Array4f> points_;
    float rounding_;
    float reach_ = 0;
};

/// With a spare byte at the end, so that any eight in a row can be read as two bytes.
std::vector<std::uint8_t> bitsOfOccluding(const std::vector<Facing>& facings) {
    std::vector<std::uint8_t> bytes(facings.size() / 8 + 2, 0);
    parallelFor((facings.size() + 7) / 8, [&](std::size_t byte) {
        unsigned bits = 0;
        for (std::size_t i = 8 * byte; i < std::min(8 * byte + 8, facings.size()); ++i)
            bits |= (occludes(facings[i]) ? 1U : 0U) << i % 8;
        bytes[byte] = static_cast<std::uint8_t>(bits);
    });
    return bytes;
}

} // namespace

ProbeStrip::ProbeStrip(const Segment2& segment, float deepest) : probe(segment, deepest) {
    const Vec2 run = segment.to - segment.from;
    const double length = run.norm();
    const auto x = static_cast<float>(length > 0 ? run.x() / length : 1);
    const auto y = static_cast<float>(length > 0 ? run.y() / length : 0);
    const float aside = x * probe.fromY - y * probe.fromX;
    perX = fourFloats(x, -x, -y, y);
    perY = fourFloats(y, -y, x, -x);
    atOrigin = fourFloats(-x * probe.fromX - y * probe.fromY, x * probe.toX + y * probe.toY, -aside, aside);
}

void ProbeStrip::shrinkTo(const Segment2& stretch, float deepest) {
    probe = Probe(stretch, deepest);
    atOrigin = fourFloats(-perX[0] * probe.fromX - perY[0] * probe.fromY,
                          perX[0] * probe.toX + perY[0] * probe.toY, atOrigin[2], atOrigin[3]);
}

PageSight::PageSight(const Surface& seen, const ViewVolume& view, std::vector<Facing> turned, Kernel kernel)
    : surface(seen), volume(view), facings(std::move(turned)), points_(Projected(seen, view).points()),
      occluding_(bitsOfOccluding(facings)), tree_(Projected(seen, view).tree(points_, facings, kernel)) {}

} // namespace epura
