#include "core/recognition/part/proof.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/plane_frame.hpp"
#include "core/geometry/tolerance.hpp"

#include <numeric>

namespace epura {
namespace {

/// A facet of a sphere or a torus may span the widest angle both ways, and so more along its diagonal.
constexpr double widestDoublyCurvedDegrees = 48;

/// Facets tilt no further from their surface, but for slivers between three points of an arc, which make up
/// no more than this share of its area.
constexpr double mostTiltDegrees = 30;
constexpr double mostSliverShare = 0.1;

/// Times the fit's error: a true face bulges from any plane, and its neighbours leave it, by more.
constexpr double clearMargin = 12;

/// The points of a true face agree with it in this many digits, all told.
constexpr double leastDigitsConfirmed = 7;

/// Times the shell's size.
constexpr double largestRadius = 100;

/// Of a patch's area: a facet that has more is a plane, with some crumbs beside it.
constexpr double mostShareOfOneFacet = 0.7;

/// A torus that turns less, either way, is a cylinder or a cone with some facets of their neighbours.
constexpr double leastTorusSpan = radians(8);

/// Of the radius, over a span of one radian: no likeness comes nearer to a free-form surface.
constexpr double likenessError = 3e-5;

/// Of a cylinder's outline: with more than one whole end going on into like facets, it is a band of a tube.
constexpr double mostBandShare = 0.7;

/// Of a patch's outline: along no more may the mesh leave the primitive only faintly.
constexpr double mostFaintShare = 0.2;

/// Of a narrow face's own curvature: its neighbours' differs by at least this.
constexpr double leastContrast = 0.25;

/// A face with no more rulings than this is narrow.
constexpr std::size_t mostNarrowRulings = 5;

/// Relative: facets that differ in angle by less were meant to be equal.
constexpr double evenShare = 0.12;

/// Steps of angle, in order round a circle, without the one that is the face's opening.
struct Steps {
    std::vector<double> angles;

    std::size_t placeCount() const { return angles.size() + 1; }
    double total() const { return std::accumulate(angles.begin(), angles.end(), 0.0); }
    double widest() const { return angles.empty() ? 0 : *std::max_element(angles.begin(), angles.end()); }

    /// Four places that mirror each other lie on a circle whatever they are, as a flat between two chamfers
    /// does. They show a curve only if they are evenly spaced too.
    bool showCircle() const {
        const auto areEqual = [&](std::size_t one, std::size_t other) {
            return std::abs(angles[one] - angles[other]) <= evenShare * widest();
        };
        return placeCount() > 4 || (placeCount() == 4 && (!areEqual(0, 2) || areEqual(0, 1)));
    }
};

Steps stepsBetween(std::vector<double> places, double leastStep) {
    std::sort(places.begin(), places.end());
    std::vector<double> steps;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const double next = i + 1 < places.size() ? places[i + 1] : places[0] + 2 * std::numbers::pi;
        if (next - places[i] > leastStep)
            steps.push_back(next - places[i]);
    }
    if (!steps.empty()) {
        std::rotate(steps.begin(), std::max_element(steps.begin(), steps.end()), steps.end());
        steps.erase(steps.begin());
    }
    return {std::move(steps)};
}

class Prover {
public:
    Prover(const Patch& patch, const Division& division)
        : patch_(patch), primitive_(patch.fit.primitive), division_(division), facets_(division.facets()),
          points_(facets_.pointsOf(patch.corners)),
          error_(std::max(patch.fit.worst, facets_.shell().precision.rounding / 3)) {
        for (const Index facet : patch.facets) {
            area_ += facets_.areaOf(facet);
            for (const Facets::Side& side : facets_.sidesOf(facet))
                if (!std::binary_search(patch.facets.begin(), patch.facets.end(), side.neighbour))
                    outline_.emplace_back(facet, side);
        }
    }

    Verdict run() const {
        if (!isBeyondChance() || !facetsFollowIt() || isBandOfTube())
            return Verdict::Unproven;
        if (!endsClearly() && !isExactForItsSpan())
            return Verdict::FadesOut;
        return showsItsKind() ? Verdict::Proven : Verdict::Unproven;
    }

private:
    using Border = std::pair<Index, Facets::Side>;

    bool showsItsKind() const {
        if (primitive_.kind == Primitive::Sphere) // Any two circles about one axis lie on a sphere.
            return hasInnerCorner() && points_.size() > freedomOf(primitive_.kind) + 2;
        const Steps around = stepsAroundAxis();
        if (primitive_.kind == Primitive::Torus)
            return around.placeCount() >= 3 && span() >= leastTorusSpan && hasInnerCorner() &&
                   isCircle(stepsAroundTube());
        return around.widest() <= radians(tolerance::facetDegrees) && isCircle(around) && !isFanOfRim() &&
               (around.placeCount() > mostNarrowRulings || contrastsSideways());
    }

    /// Each point beyond those that fix the primitive might have missed it by as much as the patch bulges.
    bool isBeyondChance() const {
        const Vec3& normal = facets_.normalOf(patch_.facets[patch_.facets.size() / 2]);
        const auto [low, high] =
            std::minmax_element(points_.begin(), points_.end(),
                                [&](const Vec3& a, const Vec3& b) { return normal.dot(a - b) < 0; });
        const double odds = normal.dot(*high - *low) / error_;
        const double checks =
            static_cast<double>(points_.size()) - static_cast<double>(freedomOf(primitive_.kind));
        return odds > clearMargin &&
               (checks * std::log10(odds) >= leastDigitsConfirmed || leavesANeighbourTangentially());
    }

    bool facetsFollowIt() const {
        const double leastCosine = cosDegrees(mostTiltDegrees);
        double tilted = 0;
        for (const Index facet : patch_.facets) {
            const std::span<const Index> corners = facets_.cornersOf(facet);
            const Vec3 inside =
                (facets_.point(corners[0]) + facets_.point(corners[1]) + facets_.point(corners[2])) / 3;
            if (facets_.areaOf(facet) > mostShareOfOneFacet * area_)
                return false;
            if (std::abs(primitive_.normalAt(inside).dot(facets_.normalOf(facet))) < leastCosine)
                tilted += facets_.areaOf(facet);
        }
        return tilted <= mostSliverShare * area_;
    }

    /// The facets between two rings of any bent tube lie on a cylinder.
    bool isBandOfTube() const {
        double length = 0;
        double goingOn = 0;
        for (const auto& [facet, side] : outline_) {
            length += facets_.runOf(side).norm();
            if (primitive_.kind == Primitive::Cylinder && side.isSmooth && division_.isOpen(side.neighbour) &&
                goesOnAsBand(primitive_, facets_, facet, side))
                goingOn += facets_.runOf(side).norm();
        }
        return goingOn > mostBandShare * length;
    }

    /// How far a facet beyond the outline leaves the primitive.
    double departureOf(Index facet) const {
        constexpr std::size_t mostTried = 8;
        const std::span<const Index> corners = facets_.cornersOf(facet);
        const std::size_t tried = std::min(corners.size(), mostTried);
        double departure = 0;
        for (std::size_t i = 0; i < tried; ++i)
            departure =
                std::max(departure,
                         std::abs(primitive_.distanceTo(facets_.point(corners[i * corners.size() / tried]))));
        return departure;
    }

    /// A true face ends where the surface changes. A mere likeness fades out.
    bool endsClearly() const {
        double length = 0;
        double faint = 0;
        for (const auto& [facet, side] : outline_) {
            length += facets_.runOf(side).norm();
            if (side.isSmooth && departureOf(side.neighbour) < clearMargin * error_ &&
                couldBeFacetOf(primitive_, facets_, side.neighbour))
                faint += facets_.runOf(side).norm();
        }
        return faint <= mostFaintShare * length;
    }

    /// In radians: how far it turns, in the direction in which it turns least.
    double span() const {
        if (primitive_.kind == Primitive::Sphere) // That of a cap with its area.
            return std::sqrt(area_) / primitive_.radius;
        const double around = stepsAroundAxis().total();
        return primitive_.kind == Primitive::Torus ? std::min(around, stepsAroundTube().total()) : around;
    }

    /// The best likeness of a free-form surface misses it by the fourth power of the angle that it spans, or
    /// by more. A patch that does far better is true, even if a fine mesh leaves it only gradually.
    bool isExactForItsSpan() const {
        const double angle = std::min(span(), std::numbers::pi / 2);
        const double radius = primitive_.bendRadiusAt(points_[points_.size() / 2]);
        // A short piece of any tube is nearly straight, and misses by the square of its length.
        const double length = primitive_.isRuled() ? area_ / (span() * radius * radius) : HUGE_VAL;
        return error_ < likenessError * radius * std::min(std::pow(angle, 4), length * length);
    }

    bool isAlongRuling(const Facets::Side& side) const {
        const Vec3 around = primitive_.axis.cross(primitive_.spokeTo(facets_.middleOf(side))).normalized();
        return std::abs(around.dot(facets_.runOf(side).normalized())) < radians(tolerance::tangentDegrees);
    }

    /// A few facets of an ellipse or a spline may lie on a circle by chance. The next ones then nearly do.
    bool contrastsSideways() const {
        return std::all_of(outline_.begin(), outline_.end(), [&](const Border& border) {
            const auto& [facet, side] = border;
            if (!side.isSmooth || !isAlongRuling(side) || !division_.isOpen(side.neighbour))
                return true;
            const double width = facets_.widthFrom(side.neighbour, side);
            const double ofTangentPlane =
                std::min(width * width / (2 * primitive_.bendRadiusAt(facets_.middleOf(side))), width / 2);
            return departureOf(side.neighbour) >= leastContrast * ofTangentPlane;
        });
    }

    /// Being tangent to a neighbour is as good a check as one more point.
    bool isCircle(const Steps& steps) const {
        return steps.showCircle() || (steps.placeCount() >= 3 && leavesANeighbourTangentially());
    }

    bool leavesANeighbourTangentially() const {
        return std::any_of(outline_.begin(), outline_.end(), [&](const Border& border) {
            const auto& [facet, side] = border;
            if (!side.isSmooth || (primitive_.isRuled() && !isAlongRuling(side)))
                return false;
            const Vec3& end = facets_.point(side.ends[0]);
            const Primitive* other = division_.primitiveOf(side.neighbour);
            if (other == nullptr || other->kind == Primitive::FreeForm)
                return false;
            // Only a small share of the bend between the facets may be left.
            constexpr double mostLeft = 0.02;
            return primitive_.normalAt(end).cross(other->normalAt(end)).norm() <
                   mostLeft * facets_.normalOf(facet).cross(facets_.normalOf(side.neighbour)).norm();
        });
    }

    bool hasInnerCorner() const {
        std::vector<Index> outer;
        outer.reserve(outline_.size());
        for (const auto& [facet, side] : outline_)
            outer.push_back(side.ends[0]);
        std::sort(outer.begin(), outer.end());
        return !std::includes(outer.begin(), outer.end(), patch_.corners.begin(), patch_.corners.end());
    }

    /// A circle and any one point lie on a cone. It is a true one only if that point is its apex.
    bool isFanOfRim() const {
        if (primitive_.kind != Primitive::Cone)
            return false;
        std::vector<Vec2> profiles;
        profiles.reserve(points_.size());
        for (const Vec3& point : points_)
            profiles.push_back(primitive_.profileOf(point));
        std::sort(profiles.begin(), profiles.end(),
                  [](const Vec2& a, const Vec2& b) { return a.y() < b.y(); });
        const double slack = clearMargin * error_;
        const Vec2& rim = profiles[profiles.size() / 2];
        std::erase_if(profiles, [&, rim](const Vec2& profile) { return (profile - rim).norm() < slack; });
        return profiles.empty() || (profiles.size() == 1 && profiles[0].x() > slack);
    }

    Steps stepsAroundAxis() const {
        const PlaneFrame plane(primitive_.axis, primitive_.axis.dot(primitive_.origin), primitive_.origin);
        std::vector<double> places;
        double reach = 0;
        for (const Vec3& point : points_) {
            if (const Vec2 flat = plane.flat(point); flat.norm() > clearMargin * error_) {
                places.push_back(std::atan2(flat.y(), flat.x()));
                reach = std::max(reach, flat.norm());
            }
        }
        return stepsBetween(std::move(places), leastStepAt(reach));
    }

    Steps stepsAroundTube() const {
        std::vector<double> places;
        places.reserve(points_.size());
        for (const Vec3& point : points_) {
            const Vec2 profile = primitive_.profileOf(point);
            places.push_back(std::atan2(profile.y(), profile.x() - primitive_.radius));
        }
        return stepsBetween(std::move(places), leastStepAt(primitive_.tubeRadius));
    }

    /// Points that are closer in angle stand on one ruling, but for rounding.
    double leastStepAt(double radius) const {
        constexpr double mostRounded = radians(0.5);
        return std::min(clearMargin * error_ / std::max(radius, tolerance::tiny), mostRounded);
    }

    const Patch& patch_;
    const Primitive& primitive_;
    const Division& division_;
    const Facets& facets_;
    std::vector<Vec3> points_;
    double error_;
    double area_ = 0;
    std::vector<Border> outline_;
};

} // namespace

[[gnu::flatten]] bool couldBeFacetOf(const Primitive& primitive, const Facets& facets, Index facet) {
    static const double ruledCosine = cosDegrees(tolerance::facetDegrees);
    static const double doublyCurvedCosine = cosDegrees(widestDoublyCurvedDegrees);
    static const double polygonCosine = cosDegrees(mostTiltDegrees);
    const double tiltCosine = facets.trianglesOf(facet).size() > 1 ? polygonCosine : 0;
    const double spanCosine = primitive.isRuled() ? ruledCosine : doublyCurvedCosine;
    const double nearApex = 4 * facets.shell().precision.loosest;
    std::optional<Vec3> first;
    Vec3 furthest = Vec3::Zero();
    double least = 1;
    const auto allNormals = [&](const auto& holds) {
        return std::ranges::all_of(facets.cornersOf(facet), [&](Index corner) {
            const Vec3& point = facets.point(corner);
            return (primitive.kind == Primitive::Cone && primitive.spokeTo(point).norm() < nearApex) ||
                   holds(primitive.normalAt(point));
        });
    };
    // The two normals that differ most are found in two sweeps, as the diameter of a tree is.
    const bool staysNearFirst = allNormals([&](const Vec3& normal) {
        if (!first)
            first = furthest = normal;
        if (normal.dot(*first) < least) {
            least = normal.dot(*first);
            furthest = normal;
        }
        return !(least < spanCosine || std::abs(normal.dot(facets.normalOf(facet))) < tiltCosine);
    });
    // Normals that are all within half the span of one need no second sweep.
    const bool isNarrow = least > 0 && 2 * least * least - 1 > spanCosine;
    return staysNearFirst &&
           (isNarrow || allNormals([&](const Vec3& normal) { return !(normal.dot(furthest) < spanCosine); }));
}

bool goesOnAsBand(const Primitive& ruled, const Facets& facets, Index facet, const Facets::Side& side) {
    constexpr double acrossRulingsCosine = 0.7;
    const Vec3 around = ruled.axis.cross(ruled.spokeTo(facets.middleOf(side))).normalized();
    if (std::abs(around.dot(facets.runOf(side).normalized())) < acrossRulingsCosine)
        return false;
    const double ratio = facets.widthFrom(facet, side) / facets.widthFrom(side.neighbour, side);
    return ratio < widthsOfOneSurface && ratio > 1 / widthsOfOneSurface;
}

bool hasLikelySize(const Primitive& primitive, const Facets& facets) {
    const double size = primitive.kind == Primitive::Torus ? primitive.tubeRadius : primitive.radius;
    return size > 0 && std::max(size, std::abs(primitive.radius)) <= largestRadius * facets.shell().size;
}

Verdict verdictOn(const Patch& patch, const Division& division) {
    const Primitive& primitive = patch.fit.primitive;
    if (!hasLikelySize(primitive, division.facets()) || patch.facets.size() < 2 ||
        patch.corners.size() <= freedomOf(primitive.kind))
        return Verdict::Unproven;
    return Prover(patch, division).run();
}

} // namespace epura
