#pragma once

#include "core/geometry/tolerance.hpp"
#include "core/linework/remainder.hpp"
#include "core/linework/view_volume.hpp"

namespace epura {

/// What one triangle covers of one edge, in shares of the edge's length on the page.
struct Cover {
    Interval stretch;
    unsigned sides = NoSide;
};

/// The plane of the projectors through an edge. Only a triangle's slice by it can hide the edge, so all
/// visibility is decided here, in doubles and in the model's space.
///
/// The tie rule: within ε is touching. A face hides only what lies more than ε behind its plane. It
/// hides up to and on its outline, and two faces hide what shows between them through less than ε.
class SightPlane {
public:
    /// The edge must lie in the view volume, and not along a projector.
    SightPlane(const Surface& surface, const ViewVolume& volume, const Segment3& edge)
        : surface_(surface), volume_(volume), edge_(edge), epsilon_(surface.epsilon),
          equal_(tolerance::least * surface.size) {
        const Vec3 run = edge.to - edge.from;
        const Vec3 toViewer = volume.toViewer(edge.from);
        const Vec3 normal = run.cross(toViewer);
        const double inverse = 1 / normal.norm();
        sideways_ = normal * inverse;
        alongEdge_ = toViewer.cross(sideways_) * inverse;
        toViewer_ = sideways_.cross(run) * inverse;
        leastRise_ = volume.centre.w() == 0 ? epsilon_ : epsilon_ / toViewer.norm();
        const Vec4 w = volume.pageFromSurface.row(3);
        wFrom_ = valueAt(w, edge.from);
        wTo_ = valueAt(w, edge.to);
        const Vec4& front = volume.walls[0];
        beyondFront_ = {front.head<3>().dot(run), front.head<3>().dot(toViewer), valueAt(front, edge.from)};
    }

    Cover coverBy(Index triangle) const {
        const std::array<Vec3, 3> points = pointsOf(triangle);
        const Triple aside{sideways_.dot(points[0]), sideways_.dot(points[1]), sideways_.dot(points[2])};
        const unsigned sides = sidesReachedFrom(aside);
        if (sides == NoSide)
            return {};
        const Triple rise{toViewer_.dot(points[0]), toViewer_.dot(points[1]), toViewer_.dot(points[2])};
        if (std::max({rise[0], rise[1], rise[2]}) <= leastRise_)
            return {};

        Cover cover;
        if (!sliceOnPage(points, aside, rise, cover.stretch) || !keepBehindFace(points, cover.stretch))
            return {};
        cover.sides = sides == BothSides ? sides : sidesCoveredFrom(sides, aside);
        return cover;
    }

    /// A point of the plane is edge.from + x · (edge.to - edge.from) + y · toViewer(edge.from).
    struct Slice : Segment2 {
        bool crosses; ///< Otherwise it is a side of a triangle that goes no further.
    };

    std::optional<Slice> sliceOf(Index triangle) const {
        const std::array<Vec3, 3> points = pointsOf(triangle);
        const Triple aside{sideways_.dot(points[0]), sideways_.dot(points[1]), sideways_.dot(points[2])};
        const unsigned sides = sidesReachedFrom(aside);
        if (sides == NoSide)
            return std::nullopt;
        const std::array<Vec2, 3> ends = endsOfSlice(
            points, aside, {toViewer_.dot(points[0]), toViewer_.dot(points[1]), toViewer_.dot(points[2])});
        return Slice{{ends[0], ends[1]}, sides == BothSides};
    }

    /// The share of the edge's length in space that looks like this share on the page.
    double inSpace(double onPage) const { return onPage * wFrom_ / (onPage * wFrom_ + (1 - onPage) * wTo_); }

private:
    using Triple = std::array<double, 3>;

    /// Relative to the edge's start.
    std::array<Vec3, 3> pointsOf(Index triangle) const {
        const Triangle& corners = surface_.triangles[triangle];
        return {surface_.points[corners[0]] - edge_.from, surface_.points[corners[1]] - edge_.from,
                surface_.points[corners[2]] - edge_.from};
    }

    /// None for a triangle that neither crosses the plane nor has a side in it.
    unsigned sidesReachedFrom(const Triple& aside) const {
        const int left = static_cast<int>(aside[0] > epsilon_) + static_cast<int>(aside[1] > epsilon_) +
                         static_cast<int>(aside[2] > epsilon_);
        const int right = static_cast<int>(aside[0] < -epsilon_) + static_cast<int>(aside[1] < -epsilon_) +
                          static_cast<int>(aside[2] < -epsilon_);
        if (left * right == 0 && left + right != 1)
            return NoSide;
        return (left > 0 ? LeftSide : NoSide) | (right > 0 ? RightSide : NoSide);
    }

    double onPage(const Vec2& point) const {
        if (volume_.centre.w() == 0)
            return point.x();
        return point.x() * wTo_ / ((1 - point.y() - point.x()) * wFrom_ + point.x() * wTo_);
    }

    /// The first two of them.
    std::array<Vec2, 3> endsOfSlice(const std::array<Vec3, 3>& points, const Triple& aside,
                                    const Triple& rise) const {
        const auto inPlane = [&](std::size_t i) { return Vec2(alongEdge_.dot(points[i]), rise[i]); };
        const std::array<Vec2, 3> flat{inPlane(0), inPlane(1), inPlane(2)};
        std::array<Vec2, 3> ends;
        std::size_t count = 0;
        for (std::size_t i = 0, j = 2; i < 3; j = i++) {
            if (std::abs(aside[i]) <= epsilon_)
                ends[count++] = flat[i];
            else if (std::abs(aside[j]) > epsilon_ && aside[i] * aside[j] < 0)
                // Symmetric in i and j, so that the neighbour across this side finds the very same point.
                ends[count++] = (aside[i] * flat[j] - aside[j] * flat[i]) / (aside[i] - aside[j]);
        }
        return ends;
    }

    bool sliceOnPage(const std::array<Vec3, 3>& points, const Triple& aside, const Triple& rise,
                     Interval& stretch) const {
        const std::array<Vec2, 3> ends = endsOfSlice(points, aside, rise);
        if (std::max(ends[0].y(), ends[1].y()) <= leastRise_)
            return false;

        Interval seen;
        if (!keepNonNegative(seen, beyondFront_.dot(ends[0].homogeneous()),
                             beyondFront_.dot(ends[1].homogeneous())))
            return false;
        const double one = onPage(mix(ends[0], ends[1], seen.from));
        const double other = onPage(seen.to < 1 ? mix(ends[0], ends[1], seen.to) : ends[1]);
        stretch = {std::max(0.0, std::min(one, other)), std::min(1.0, std::max(one, other))};
        return stretch.from < stretch.to;
    }

    bool keepBehindFace(const std::array<Vec3, 3>& points, Interval& stretch) const {
        Vec3 away = areaNormal(points[0], points[1], points[2]);
        away *= away.dot(volume_.toViewer(edge_.from + points[0])) > 0 ? -1 : 1;
        const double touching = epsilon_ * epsilon_ * away.squaredNorm();
        const auto behind = [&](const Vec3& point) {
            const double distance = away.dot(point - points[0]);
            return distance * distance > touching ? distance : 0;
        };
        const double from = behind(Vec3::Zero());
        const double to = behind(edge_.to - edge_.from);
        // Divided by w, the distance is linear on the page.
        return std::max(from, to) > 0 && keepNonNegative(stretch, from * wTo_, to * wFrom_);
    }

    /// A side within ε of the plane covers both sides of the edge only if it truly reaches the plane.
    /// Otherwise the facets next to a fine silhouette would hide it.
    unsigned sidesCoveredFrom(unsigned side, const Triple& aside) const {
        int reaching = 0;
        for (const double distance : aside)
            reaching += (side == LeftSide ? distance : -distance) <= equal_ ? 1 : 0;
        return reaching == 2 ? BothSides : side;
    }

    const Surface& surface_;
    const ViewVolume& volume_;
    Segment3 edge_;
    double epsilon_, equal_;
    Vec3 sideways_;             ///< The plane's unit normal.
    Vec3 alongEdge_, toViewer_; ///< They give a point's x and y in the plane.
    double leastRise_;          ///< The y of a point ε before the edge.
    double wFrom_, wTo_;
    Vec3 beyondFront_; ///< The distance behind the front plane, as a function of (x, y, 1).
};

} // namespace epura
