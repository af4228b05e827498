#include "core/import/ifc/helper/curves.hpp"

#include "core/geometry/angles.hpp"
#include "core/import/ifc/helper/splines.hpp"
#include "core/import/limits.hpp"

#include <algorithm>
#include <optional>

namespace epura::ifc {
namespace {

bool isConic(const Value& curve) {
    return curve.is("IFCCIRCLE") || curve.is("IFCELLIPSE");
}

bool isSpline(const Value& curve) {
    return curve.type().find("BSPLINECURVE") != std::string_view::npos ||
           curve.type().ends_with("BEZIERCURVE");
}

Vec2 radiiOf(const Value& conic) {
    Vec2 radii(conic[1].number(), conic[2].numberOr(conic[1].number()));
    if (radii.x() <= 0 || radii.y() <= 0)
        conic.fail("a radius is not positive");
    return radii;
}

double angleOnConic(const Value& conic, const Vec3& point) {
    const Vec3 local = placed(inverseOf(matrixOf(conic[0])), point);
    const Vec2 radii = radiiOf(conic);
    return std::atan2(local.y() / radii.y(), local.x() / radii.x());
}

Points stretchOfConic(const Value& conic, double from, double to, bool forwards, const Measures& measures) {
    constexpr double leastSweep = 1e-7;
    double sweep = std::fmod(forwards ? to - from : from - to, fullTurn);
    sweep += sweep < 0 ? fullTurn : 0;
    sweep = sweep < leastSweep ? fullTurn : sweep;
    return placed(matrixOf(conic[0]), pointsOfArc(radiiOf(conic), from, forwards ? sweep : -sweep, measures));
}

Points stretchOfSpline(const Value& curve, std::optional<Interval> range) {
    const bool hasKnots = curve.type().ends_with("WITHKNOTS");
    const std::vector<Vec4> control = controlPointsOf(curve[1], curve[hasKnots ? 8 : 5]);
    const SplineBasis basis(curve[0], control.size(), hasKnots ? curve[5] : Value(),
                            hasKnots ? curve[6] : Value());
    const Interval within = range.value_or(Interval{basis.first(), basis.last()});
    Points points;
    for (const double t : basis.samples(std::max(within.from, basis.first()), within.to))
        points.push_back(cartesian(basis.at(t, [&](std::size_t i) { return control[i]; })));
    return points;
}

Points stretchByParameters(const Value& curve, double from, double to, bool forwards,
                           const Measures& measures) {
    if (isConic(curve)) {
        // An angle of over two turns shows that the file means degrees without saying so.
        const double unit = std::max(std::abs(from), std::abs(to)) * measures.radians > 2 * fullTurn
                                ? radians(1)
                                : measures.radians;
        return stretchOfConic(curve, from * unit, to * unit, forwards, measures);
    }
    if (curve.is("IFCLINE")) {
        const Vec3 step = directionOf(curve[1][0], {1, 0, 0}) * curve[1][1].number();
        return {pointOf(curve[0]) + from * step, pointOf(curve[0]) + to * step};
    }
    if (isSpline(curve)) {
        Points points = stretchOfSpline(curve, Interval{std::min(from, to), std::max(from, to)});
        if (from > to)
            std::reverse(points.begin(), points.end());
        return points;
    }
    if (!curve.is("IFCPOLYLINE"))
        curve.fail("a trimmed " + std::string(curve.type()) + " is not read");
    const Points chain = pointsOfCurve(curve, measures);
    const auto pointAt = [&](double t) {
        return pointOnChain(chain, std::clamp(t, 0.0, static_cast<double>(chain.size() - 1)));
    };
    return stretchOfChain(chain, pointAt(from), pointAt(to), forwards, measures.tolerance());
}

Points pointsOfTrimmed(const Value& curve, const Measures& measures) {
    std::array<Value, 2> points;
    std::array<Value, 2> parameters;
    for (std::size_t end = 0; end < 2; ++end)
        for (const Value& trim : curve[1 + end].items())
            (trim.id() != 0 ? points : parameters)[end] = trim;
    const bool forwards = !curve[3].isFalse();
    // Points are preferred, since writers are careless about the unit of angles.
    if (points[0] && points[1])
        return pointsBetween(curve[0], pointOf(points[0]), pointOf(points[1]), forwards, measures);
    if (parameters[0] && parameters[1])
        return stretchByParameters(curve[0], parameters[0].number(), parameters[1].number(), forwards,
                                   measures);
    const auto endAt = [&](std::size_t end) {
        if (points[end])
            return pointOf(points[end]);
        return stretchByParameters(curve[0], parameters[end].number(), 0, true, measures).front();
    };
    return pointsBetween(curve[0], endAt(0), endAt(1), forwards, measures);
}

Points pointsOfIndexed(const Value& curve, const Measures& measures) {
    Points listed = pointsOfList(curve[0]);
    if (!curve[1])
        return listed;
    Points points;
    for (const Value& segment : curve[1].items()) {
        Points piece;
        for (const Value& index : segment[0].items())
            piece.push_back(listed[placeOf(index, listed.size())]);
        if (segment.is("IFCARCINDEX") && piece.size() == 3)
            piece = arcThrough(piece[0], piece[1], piece[2], measures);
        points.insert(points.end(), piece.begin(), piece.end());
    }
    return points;
}

Points pointsOfComposite(const Value& curve, const Measures& measures) {
    constexpr double gapInTolerances = 20; // Ends that are meant to meet are often rounded differently.
    Points points;
    for (const Value& segment : curve[0].items()) {
        if (!segment.type().ends_with("COMPOSITECURVESEGMENT"))
            segment.failAsUnread();
        Points piece = pointsOfCurve(segment[2], measures);
        const auto gapTo = [&](const Vec3& end) { return (end - points.back()).norm(); };
        const double gap = gapInTolerances * measures.tolerance();
        if (segment[1].isFalse())
            std::reverse(piece.begin(), piece.end());
        if (!points.empty() && gapTo(piece.front()) > gap && gapTo(piece.back()) < gap)
            std::reverse(piece.begin(), piece.end()); // Its sense is misstated.
        const bool meets = !points.empty() && gapTo(piece.front()) < gap;
        points.insert(points.end(), piece.begin() + (meets ? 1 : 0), piece.end());
        if (points.size() > 3 && gapTo(points.front()) < gap)
            points.back() = points.front();
        if (points.size() > limits::cornersOfFace)
            curve.fail("a curve has more corners than the limit");
    }
    return points;
}

Points pointsByType(const Value& curve, const Measures& measures) {
    if (curve.is("IFCPOLYLINE")) {
        Points points;
        for (const Value& point : curve[0].items())
            points.push_back(pointOf(point));
        return points;
    }
    if (curve.is("IFCINDEXEDPOLYCURVE"))
        return pointsOfIndexed(curve, measures);
    if (curve.is("IFCTRIMMEDCURVE"))
        return pointsOfTrimmed(curve, measures);
    if (curve.type().find("COMPOSITECURVE") != std::string_view::npos ||
        curve.type().ends_with("BOUNDARYCURVE"))
        return pointsOfComposite(curve, measures);
    if (isConic(curve))
        return stretchOfConic(curve, 0, 0, true, measures);
    if (isSpline(curve))
        return stretchOfSpline(curve, std::nullopt);
    curve.failAsUnread();
}

} // namespace

Points pointsOfCurve(const Value& curve, const Measures& measures) {
    const Nesting nesting(curve);
    Points points = pointsByType(curve, measures);
    if (points.size() < 2)
        curve.fail("a curve has fewer than two points");
    return points;
}

Points pointsBetween(const Value& curve, const Vec3& from, const Vec3& to, bool forwards,
                     const Measures& measures) {
    const Nesting nesting(curve);
    if (curve.is("IFCLINE"))
        return {from, to};
    if (curve.is("IFCSURFACECURVE") || curve.is("IFCSEAMCURVE") || curve.is("IFCINTERSECTIONCURVE"))
        return pointsBetween(curve[0], from, to, forwards, measures);
    if (!isConic(curve))
        return stretchOfChain(pointsOfCurve(curve, measures), from, to, forwards, measures.tolerance());
    Points points =
        stretchOfConic(curve, angleOnConic(curve, from), angleOnConic(curve, to), forwards, measures);
    points.front() = from;
    points.back() = to;
    return points;
}

Points pointsOfDirectrix(const Value& curve, const Value& start, const Value& end, const Measures& measures) {
    // Writers disagree on what the parameter of a composite curve counts, and mean the whole of it.
    const bool hasPlainParameter =
        isConic(curve) || isSpline(curve) || curve.is("IFCLINE") ||
        (curve.is("IFCPOLYLINE") && (start.numberOr(0) != 0 || end.numberOr(1) != 1));
    return withoutRepeats(start && end && hasPlainParameter
                              ? stretchByParameters(curve, start.number(), end.number(), true, measures)
                              : pointsOfCurve(curve, measures),
                          measures.tolerance());
}

} // namespace epura::ifc
