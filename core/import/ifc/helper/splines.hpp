#pragma once

#include "core/import/ifc/helper/placements.hpp"

namespace epura::ifc {

/// One direction of a B-spline: its degree and its knots.
class SplineBasis {
public:
    /// Without `knots` they are spread evenly and clamped at both ends, which covers Bézier curves.
    SplineBasis(const Value& degree, std::size_t controlPoints, const Value& multiplicities,
                const Value& knots);

    double first() const { return knots_[degree_]; }
    double last() const { return knots_[knots_.size() - degree_ - 1]; }

    /// De Boor's algorithm. `control` gives each control point in homogeneous coordinates.
    template <class Control>
    Vec4 at(double t, const Control& control) const {
        const std::size_t span = spanOf(t);
        std::vector<Vec4> points;
        for (std::size_t i = span - degree_; i <= span; ++i)
            points.push_back(control(i));
        return blend(t, span, points);
    }

    /// Rising parameters from one to the other, several in each span.
    std::vector<double> samples(double from, double to) const;

private:
    std::size_t spanOf(double t) const;
    Vec4 blend(double t, std::size_t span, std::vector<Vec4>& points) const;

    std::size_t degree_;
    std::vector<double> knots_;
};

/// A list of IfcCartesianPoint in homogeneous coordinates. `weights` need not be given.
std::vector<Vec4> controlPointsOf(const Value& points, const Value& weights);

inline Vec3 cartesian(const Vec4& point) {
    return Vec3(point.x(), point.y(), point.z()) / point.w();
}

} // namespace epura::ifc
