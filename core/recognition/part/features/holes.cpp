#include "core/recognition/part/features/holes.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// In degrees: cones that differ by less were cut by one tool.
constexpr double sameToolDegrees = 0.25;

/// Of a floor's width: a fillet round it is no higher.
constexpr double widestFloorFillet = 0.5;

/// Bands that follow each other along an axis without a wall between them.
struct Hollow {
    std::vector<Band> bands;
    BandEnd low, high;

    /// Null if it has no cylinder.
    const Band* bore() const {
        const Band* narrowest = nullptr;
        for (const Band& band : bands)
            if (band.kind == Primitive::Cylinder &&
                (narrowest == nullptr || band.radii.from < narrowest->radii.from))
                narrowest = &band;
        return narrowest;
    }

    /// The same, along the opposite direction.
    void reverse() {
        std::reverse(bands.begin(), bands.end());
        for (Band& band : bands) {
            band.along = {-band.along.to, -band.along.from};
            std::swap(band.radii.from, band.radii.to);
        }
        low = std::exchange(high, {low.isClosed, -low.height});
        low.height = -low.height;
    }
};

/// The outer wall of a groove has a core standing in it for most of its height.
bool hasCore(const Coaxial& coaxial, const Band& wall) {
    return std::any_of(coaxial.bands.begin(), coaxial.bands.end(), [&](const Band& core) {
        return !core.facesAxis && core.kind == Primitive::Cylinder &&
               core.radii.from < std::min(wall.radii.from, wall.radii.to) - coaxial.precision &&
               std::min(core.along.to, wall.along.to) - std::max(core.along.from, wall.along.from) >
                   wall.length() / 2;
    });
}

/// Whether one drill made both, across a gap that is no wider than the drill or the shorter of them.
bool crossesSlit(const Hollow& one, const Hollow& next, double precision) {
    const Band* bore = one.bore();
    if (bore == nullptr || next.bore() == nullptr || one.high.isClosed || next.low.isClosed ||
        std::abs(bore->radii.from - next.bore()->radii.from) > precision)
        return false;
    const double shorter = std::min(one.high.height - one.low.height, next.high.height - next.low.height);
    return next.low.height - one.high.height <= std::max(2 * bore->radii.from, shorter) + precision;
}

/// Whether the narrower of two opens in the floor of the wider, beyond a fillet that was not recognised.
bool sharesFloor(const Hollow& one, const Hollow& next) {
    const double radius = one.bands.back().radii.to;
    const double nextRadius = next.bands.front().radii.from;
    return one.high.isClosed != next.low.isClosed && one.high.isClosed == (radius > nextRadius) &&
           next.low.height - one.high.height <= widestFloorFillet * std::abs(radius - nextRadius);
}

std::vector<Hollow> hollowsOf(const Faces& faces, const Coaxial& coaxial) {
    std::vector<Hollow> pieces;
    double reached = -HUGE_VAL;
    for (const Band& band : coaxial.bands) {
        if (!band.facesAxis || hasCore(coaxial, band))
            continue;
        if (band.along.from > reached + coaxial.precision)
            pieces.push_back({{}, endOf(faces, band, coaxial.axis, -1), {}});
        pieces.back().bands.push_back(band);
        if (band.along.to > reached)
            pieces.back().high = endOf(faces, band, coaxial.axis, 1);
        reached = std::max(reached, band.along.to);
    }
    std::vector<Hollow> hollows;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (i > 0 && (crossesSlit(pieces[i - 1], pieces[i], coaxial.precision) ||
                      sharesFloor(pieces[i - 1], pieces[i]))) {
            append(hollows.back().bands, pieces[i].bands);
            hollows.back().high = pieces[i].high;
        } else {
            hollows.push_back(pieces[i]);
        }
    }
    return hollows;
}

double fullAngleOf(const Band& cone) {
    return 2 * degrees(std::atan2(std::abs(cone.radii.from - cone.radii.to), cone.length()));
}

/// The hole that is entered from a hollow's lower end, along `direction` from `origin`.
Hole holeFrom(const Hollow& hollow, const Vec3& origin, const Vec3& direction, double precision) {
    const double mouth = hollow.low.height;
    Hole hole{2 * hollow.bore()->radii.from, origin + mouth * direction, direction,
              hollow.high.height - mouth, !hollow.high.isClosed};
    hole.precision = precision;
    for (const Band& band : hollow.bands) {
        append(hole.faces, band.faces);
        if (band.kind == Primitive::Cone && hole.stages.empty() && !hole.countersink &&
            band.radii.from > band.radii.to)
            hole.countersink = {2 * band.radii.from, fullAngleOf(band)};
        if (band.kind == Primitive::Cylinder)
            hole.stages.push_back(
                {2 * band.radii.from,
                 {std::max(band.along.from - mouth, 0.0), std::min(band.along.to - mouth, hole.depth)}});
    }
    if (const Hole::Stage& first = hole.stages.front(); first.diameter > hole.diameter + precision) {
        // A fillet in the counterbore's corner is part of its depth.
        const auto cylinder = std::find_if(hollow.bands.begin(), hollow.bands.end(),
                                           [](const Band& band) { return band.kind == Primitive::Cylinder; });
        const bool isFilleted =
            cylinder[1].kind == Primitive::Torus && cylinder[1].radii.from >= cylinder->radii.to - precision;
        hole.counterbore = {first.diameter, isFilleted
                                                ? cylinder[1].along.to - mouth
                                                : std::max(first.depths.to, cylinder[1].along.from - mouth)};
    }
    if (const Band& last = hollow.bands.back();
        !hole.through && last.kind == Primitive::Cone && last.radii.to <= precision) {
        hole.pointAngle = fullAngleOf(last);
        hole.depth = last.along.from - mouth;
    }
    return hole;
}

/// A through hole is entered from the side that is counterbored or countersunk, and else from above.
bool isBetterEntered(const Hole& one, const Hole& other) {
    const auto sizesOf = [](const Hole& hole) {
        return std::array{hole.counterbore ? hole.counterbore->diameter : 0,
                          hole.counterbore ? hole.counterbore->depth : 0,
                          hole.countersink ? hole.countersink->diameter : 0};
    };
    const std::array own = sizesOf(one);
    const std::array others = sizesOf(other);
    const auto [a, b] = std::mismatch(own.begin(), own.end(), others.begin(),
                                      [&](double x, double y) { return std::abs(x - y) <= one.precision; });
    return a != own.end() && *a > *b;
}

} // namespace

bool areAlike(const Hole& one, const Hole& other) {
    const auto same = [&](double a, double b) {
        return std::abs(a - b) <= std::max(one.precision, other.precision);
    };
    const auto sameAngle = [](double a, double b) { return std::abs(a - b) <= sameToolDegrees; };
    const auto boreOf = [](const Hole& hole) { return hole.counterbore.value_or(Hole::Counterbore{0, 0}); };
    const auto sinkOf = [](const Hole& hole) { return hole.countersink.value_or(Hole::Countersink{0, 0}); };
    return same(one.diameter, other.diameter) && one.through == other.through &&
           (one.through || same(one.depth, other.depth)) &&
           same(boreOf(one).diameter, boreOf(other).diameter) &&
           same(boreOf(one).depth, boreOf(other).depth) &&
           same(sinkOf(one).diameter, sinkOf(other).diameter) &&
           sameAngle(sinkOf(one).angle, sinkOf(other).angle) &&
           sameAngle(one.pointAngle.value_or(0), other.pointAngle.value_or(0));
}

std::vector<Hole> findHoles(const Faces& faces, const std::vector<Coaxial>& coaxials) {
    std::vector<Hole> holes;
    for (const Coaxial& coaxial : coaxials) {
        for (Hollow& hollow : hollowsOf(faces, coaxial)) {
            if (hollow.bore() == nullptr || (hollow.low.isClosed && hollow.high.isClosed))
                continue;
            const bool opensBelow = !hollow.low.isClosed;
            const Hole upwards = holeFrom(hollow, coaxial.axis.origin, coaxial.axis.axis, coaxial.precision);
            hollow.reverse();
            const Hole downwards =
                holeFrom(hollow, coaxial.axis.origin, -coaxial.axis.axis, coaxial.precision);
            holes.push_back(hollow.low.isClosed || (opensBelow && isBetterEntered(upwards, downwards))
                                ? upwards
                                : downwards);
            holes.back().part = coaxial.part;
        }
    }
    std::stable_sort(holes.begin(), holes.end(), [](const Hole& a, const Hole& b) {
        const auto keyOf = [](const Hole& hole) { // In floats, so that the last digits of a fit do not count.
            const Vec3f mouth = hole.mouth.cast<float>();
            return std::tuple(hole.part, static_cast<float>(hole.diameter), mouth.x(), mouth.y(), mouth.z());
        };
        return keyOf(a) < keyOf(b);
    });
    return holes;
}

} // namespace epura
