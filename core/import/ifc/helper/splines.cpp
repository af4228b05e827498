#include "core/import/ifc/helper/splines.hpp"

#include <algorithm>

namespace epura::ifc {

SplineBasis::SplineBasis(const Value& degree, std::size_t controlPoints, const Value& multiplicities,
                         const Value& knots)
    : degree_(placeOf(degree, std::max<std::size_t>(controlPoints, 1) - 1) + 1) {
    const std::size_t count = controlPoints + degree_ + 1;
    const std::vector<Value> values = knots.items();
    const std::vector<Value> repeats = multiplicities.items();
    for (std::size_t i = 0; i < std::min(values.size(), repeats.size()) && knots_.size() <= count; ++i)
        knots_.insert(knots_.end(), placeOf(repeats[i], count) + 1, values[i].number());
    for (std::size_t i = 0; values.empty() && i < count; ++i)
        knots_.push_back(static_cast<double>(std::clamp(i, degree_, controlPoints) - degree_));
    if (knots_.size() != count || !std::is_sorted(knots_.begin(), knots_.end()) || first() >= last())
        degree.fail("a spline's knots do not fit its control points");
}

std::size_t SplineBasis::spanOf(double t) const {
    const auto after = t < last() ? std::upper_bound(knots_.begin(), knots_.end(), std::max(t, first()))
                                  : std::lower_bound(knots_.begin(), knots_.end(), last());
    return static_cast<std::size_t>(after - knots_.begin()) - 1;
}

Vec4 SplineBasis::blend(double t, std::size_t span, std::vector<Vec4>& points) const {
    for (std::size_t round = 1; round <= degree_; ++round) {
        for (std::size_t i = degree_; i >= round; --i) {
            const double low = knots_[span - degree_ + i];
            const double high = knots_[span + 1 + i - round];
            points[i] = mix(points[i - 1], points[i], (t - low) / (high - low));
        }
    }
    return points.back();
}

std::vector<double> SplineBasis::samples(double from, double to) const {
    constexpr int chordsOfSpan = 8;
    const int chords = degree_ == 1 ? 1 : chordsOfSpan;
    std::vector<double> parameters{from};
    for (const double knot : knots_) {
        const double start = parameters.back();
        const double end = std::min(knot, to);
        for (int i = 1; end > start && i <= chords; ++i)
            parameters.push_back(i == chords ? end : mix(start, end, static_cast<double>(i) / chords));
    }
    return parameters;
}

std::vector<Vec4> controlPointsOf(const Value& points, const Value& weights) {
    const std::vector<Value> shares = weights.items();
    std::vector<Vec4> control;
    for (const Value& point : points.items()) {
        const double weight = control.size() < shares.size() ? shares[control.size()].number() : 1;
        if (weight <= 0)
            weights.fail("a spline's weight is not positive");
        control.emplace_back(weight * homogeneous(pointOf(point)));
    }
    return control;
}

} // namespace epura::ifc
