#pragma once

#include "core/geometry/tolerance.hpp"
#include "core/linework/remainder.hpp"
#include "core/linework/view_volume.hpp"

#include <bit>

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
        mayBeCut_ = front.w() <= surface.size / 2;
        if (mayBeCut_)
            beyondFront_ = {front.head<3>().dot(run), front.head<3>().dot(toViewer),
                            valueAt(front, edge.from)};
    }

    Cover coverBy(Index triangle) const {
        const std::array<Vec3, 3> points = pointsOf(triangle);
        const Triple aside = valuesOf(sideways_, points);
        const Lying lying = lyingOf(aside);
        if (lying.sides == NoSide)
            return {};
        const Triple rise = valuesOf(toViewer_, points);
        const auto [lowest, highest] = std::minmax({rise[0], rise[1], rise[2]});
        if (highest <= leastRise_)
            return {};

        // The usual case: a face that stands well before the edge can spare it no more than ε.
        const bool standsClear = lying.sides == BothSides && 2 * lowest > highest + 2 * leastRise_;
        Cover cover;
        if (!keepOnPage(endsOfSlice(points, aside, rise, lying), cover.stretch) ||
            (!standsClear && !keepBehindFace(points, cover.stretch)))
            return {};
        cover.sides = lying.sides == BothSides ? BothSides : sidesCoveredFrom(lying.sides, aside);
        return cover;
    }

    /// A point of the plane is edge.from + x · (edge.to - edge.from) + y · toViewer(edge.from).
    struct Slice : Segment2 {
        bool crosses; ///< Otherwise it is a side of a triangle that goes no further.
    };

    std::optional<Slice> sliceOf(Index triangle) const {
        const std::array<Vec3, 3> points = pointsOf(triangle);
        const Triple aside = valuesOf(sideways_, points);
        const Lying lying = lyingOf(aside);
        if (lying.sides == NoSide)
            return std::nullopt;
        return Slice{endsOfSlice(points, aside, valuesOf(toViewer_, points), lying),
                     lying.sides == BothSides};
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

    static Triple valuesOf(const Vec3& direction, const std::array<Vec3, 3>& points) {
        return {direction.dot(points[0]), direction.dot(points[1]), direction.dot(points[2])};
    }

    /// How a triangle lies across the plane.
    struct Lying {
        /// That it reaches to. None unless it crosses the plane or has a side in it.
        std::uint8_t sides = NoSide;
        /// For each end of its slice, the two corners that it lies between, or twice the one that it is.
        std::array<std::array<std::uint8_t, 2>, 2> ends{};
    };

    /// `left` and `right` have a bit for each corner that lies over ε to that side.
    static constexpr Lying lyingFor(unsigned left, unsigned right) {
        Lying lying;
        if ((left & right) != 0 || ((left == 0 || right == 0) && !std::has_single_bit(left | right)))
            return lying;
        lying.sides = (left != 0 ? LeftSide : NoSide) | (right != 0 ? RightSide : NoSide);
        for (std::uint8_t i = 0, j = 2, count = 0; i < 3; j = i++) {
            if (((left | right) >> i & 1U) == 0)
                lying.ends[count++] = {i, i};
            else if (((left >> i & right >> j) | (right >> i & left >> j)) % 2 != 0)
                lying.ends[count++] = {i, j};
        }
        return lying;
    }

    /// From a table, since branches on the corners could not be predicted.
    Lying lyingOf(const Triple& aside) const {
        static constexpr auto table = [] {
            std::array<Lying, 64> all{};
            for (unsigned bits = 0; bits < all.size(); ++bits)
                all[bits] = lyingFor(bits % 8, bits / 8);
            return all;
        }();
        unsigned bits = 0;
        for (unsigned i = 0; i < 3; ++i)
            bits |= static_cast<unsigned>(aside[i] > epsilon_) << i |
                    static_cast<unsigned>(aside[i] < -epsilon_) << (i + 3);
        return table[bits];
    }

    double onPage(const Vec2& point) const {
        if (volume_.centre.w() == 0)
            return point.x();
        return point.x() * wTo_ / ((1 - point.y() - point.x()) * wFrom_ + point.x() * wTo_);
    }

    Segment2 endsOfSlice(const std::array<Vec3, 3>& points, const Triple& aside, const Triple& rise,
                         const Lying& lying) const {
        const Triple along = valuesOf(alongEdge_, points);
        const auto endBetween = [&](std::size_t i, std::size_t j) {
            // Symmetric in i and j, so that the neighbour across this side finds the very same point.
            const auto isCorner = static_cast<double>(i == j);
            const double ofJ = aside[i] * (1 - isCorner) + isCorner;
            const double ofI = aside[j] * (1 - isCorner);
            return Vec2((ofJ * along[j] - ofI * along[i]) / (ofJ - ofI),
                        (ofJ * rise[j] - ofI * rise[i]) / (ofJ - ofI));
        };
        return {endBetween(lying.ends[0][0], lying.ends[0][1]),
                endBetween(lying.ends[1][0], lying.ends[1][1])};
    }

    /// What a slice covers of the edge on the page, if it lies before that anywhere.
    bool keepOnPage(Segment2 slice, Interval& stretch) const {
        if (std::max(slice.from.y(), slice.to.y()) <= leastRise_)
            return false;
        if (mayBeCut_) {
            Interval seen;
            if (!keepNonNegative(seen, beyondFront_.dot(slice.from.homogeneous()),
                                 beyondFront_.dot(slice.to.homogeneous())))
                return false;
            slice = {mix(slice.from, slice.to, seen.from),
                     seen.to < 1 ? mix(slice.from, slice.to, seen.to) : slice.to};
        }
        const double one = onPage(slice.from);
        const double other = onPage(slice.to);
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
    bool mayBeCut_;                   ///< Whether the front plane may pass through the surface.
    Vec3 beyondFront_ = Vec3::Zero(); ///< The distance behind the front plane, as a function of (x, y, 1).
};

} // namespace epura
