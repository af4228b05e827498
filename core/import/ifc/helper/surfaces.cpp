#include "core/import/ifc/helper/surfaces.hpp"

#include "core/import/ifc/helper/curves.hpp"
#include "core/import/ifc/helper/splines.hpp"

#include <algorithm>
#include <numbers>

namespace epura::ifc {
namespace {

constexpr double halfTurn = std::numbers::pi;

ParametricSurface movedSurface(const Mat4& matrix, ParametricSurface surface) {
    surface.at = [matrix, at = surface.at](const Vec2& parameters) { return placed(matrix, at(parameters)); };
    surface.parametersOf = [inverse = inverseOf(matrix), find = surface.parametersOf](const Vec3& point) {
        return find(placed(inverse, point));
    };
    return surface;
}

/// About the z axis. A meridian is given by its radius and its height, as x and y.
ParametricSurface turnedSurface(const std::function<Vec3(double)>& meridian,
                                const std::function<double(const Vec3&)>& placeOnMeridian) {
    return {[=](const Vec2& parameters) {
                const Vec3 point = meridian(parameters.y());
                return Vec3(point.x() * std::cos(parameters.x()), point.x() * std::sin(parameters.x()),
                            point.y());
            },
            [=](const Vec3& point) {
                return Vec2(std::atan2(point.y(), point.x()),
                            placeOnMeridian({std::hypot(point.x(), point.y()), point.z(), 0}));
            },
            {2 * halfTurn, 0}};
}

/// A sphere is a torus without a major radius.
ParametricSurface torusSurface(double major, double minor) {
    ParametricSurface surface =
        turnedSurface([=](double v) { return Vec3(major + minor * std::cos(v), minor * std::sin(v), 0); },
                      [=](const Vec3& point) { return std::atan2(point.y(), point.x() - major); });
    if (major == 0)
        surface.poles = {-halfTurn / 2, halfTurn / 2};
    else
        surface.period.y() = 2 * halfTurn;
    return surface;
}

double periodOfChain(const Points& chain, const Measures& measures) {
    return (chain.front() - chain.back()).norm() < measures.tolerance()
               ? static_cast<double>(chain.size() - 1)
               : 0;
}

double wrappedInto(double parameter, double period) {
    return period > 0 ? parameter - period * std::floor(parameter / period) : parameter;
}

ParametricSurface revolvedSurface(const Value& surface, const Measures& measures) {
    const Mat4 frame = matrixOf(surface[2]);
    Points meridian = placed(inverseOf(frame), pointsOfCurve(surface[0][2], measures));
    for (Vec3& point : meridian)
        point = {std::hypot(point.x(), point.y()), point.z(), 0};
    const double period = periodOfChain(meridian, measures);
    ParametricSurface turned =
        turnedSurface([=](double v) { return pointOnChain(meridian, wrappedInto(v, period)); },
                      [=](const Vec3& point) { return parameterOnChain(meridian, point); });
    turned.period.y() = period;
    turned.isRuled = meridian.size() == 2;
    for (const std::size_t end : {std::size_t{0}, meridian.size() - 1})
        if (meridian[end].x() < measures.tolerance())
            turned.poles.push_back(static_cast<double>(end));
    return movedSurface(matrixOf(surface[1]) * frame, turned);
}

ParametricSurface extrudedSurface(const Value& surface, const Measures& measures) {
    const Vec3 direction = directionOf(surface[2], {0, 0, 1});
    Points chain = pointsOfCurve(surface[0][2], measures);
    const double period = periodOfChain(chain, measures);
    for (Vec3& point : chain)
        point -= point.dot(direction) * direction;
    return movedSurface(matrixOf(surface[1]),
                        {[=](const Vec2& parameters) -> Vec3 {
                             return pointOnChain(chain, wrappedInto(parameters.x(), period)) +
                                    parameters.y() * direction;
                         },
                         [=](const Vec3& point) {
                             const double height = point.dot(direction);
                             return Vec2(parameterOnChain(chain, point - height * direction), height);
                         },
                         {period, 0},
                         true});
}

/// Gauss–Newton, within the unit square.
Vec2 nearestParameters(const ParametricSurface& surface, const Vec3& point, Vec2 parameters) {
    constexpr int steps = 8;
    for (int step = 0; step < steps; ++step) {
        const Vec3 miss = point - surface.at(parameters);
        const Vec3 u = surface.slopeAt(parameters, 0);
        const Vec3 v = surface.slopeAt(parameters, 1);
        const Vec3 normal = u.cross(v);
        if (normal.squaredNorm() == 0)
            break;
        const Vec2 move = Vec2(miss.cross(v).dot(normal), u.cross(miss).dot(normal)) / normal.squaredNorm();
        const Vec2 next(std::clamp(parameters.x() + move.x(), 0.0, 1.0),
                        std::clamp(parameters.y() + move.y(), 0.0, 1.0));
        if (!((point - surface.at(next)).norm() < miss.norm()))
            break;
        parameters = next;
    }
    return parameters;
}

/// Its parameters are brought to run from 0 to 1.
ParametricSurface splineSurface(const Value& surface, const Measures& measures) {
    std::vector<std::vector<Vec4>> rows;
    for (const Value& row : surface[2].items()) {
        rows.push_back(controlPointsOf(row, surface[12] ? surface[12][rows.size()] : Value()));
        if (rows.back().size() != rows[0].size())
            surface.fail("a spline's rows of control points differ in length");
    }
    const SplineBasis u(surface[0], rows.size(), surface[7], surface[9]);
    const SplineBasis v(surface[1], rows[0].size(), surface[8], surface[10]);
    const auto at = [=](const Vec2& shares) {
        return cartesian(u.at(mix(u.first(), u.last(), shares.x()), [&](std::size_t i) {
            return v.at(mix(v.first(), v.last(), shares.y()), [&](std::size_t k) { return rows[i][k]; });
        }));
    };
    const auto meet = [&](const Vec2& a, const Vec2& b) {
        return (at(a) - at(b)).norm() < measures.tolerance();
    };
    constexpr double probe = 0.4;
    ParametricSurface spline{at,
                             nullptr,
                             {meet({0, probe}, {1, probe}) ? 1 : 0, meet({probe, 0}, {probe, 1}) ? 1 : 0},
                             rows[0].size() == 2};
    for (const double end : {0.0, 1.0})
        if (meet({0, end}, {probe, end}))
            spline.poles.push_back(end);

    constexpr int cells = 16;
    std::vector<std::pair<Vec3, Vec2>> starts;
    for (int i = 0; i < cells; ++i) {
        for (int k = 0; k < cells; ++k) {
            const Vec2 middle((i + 0.5) / cells, (k + 0.5) / cells);
            starts.emplace_back(at(middle), middle);
        }
    }
    spline.parametersOf = [starts, open = spline](const Vec3& point) {
        const auto nearest =
            std::min_element(starts.begin(), starts.end(), [&](const auto& a, const auto& b) {
                return (a.first - point).squaredNorm() < (b.first - point).squaredNorm();
            });
        return nearestParameters(open, point, nearest->second);
    };
    spline.at = [at, period = spline.period](const Vec2& shares) {
        return at({wrappedInto(shares.x(), period.x()), wrappedInto(shares.y(), period.y())});
    };
    return spline;
}

} // namespace

Vec3 ParametricSurface::slopeAt(const Vec2& parameters, int direction) const {
    constexpr double step = 1e-5;
    const Vec2 aside(direction == 0 ? step : 0, direction == 0 ? 0 : step);
    return (at(parameters + aside) - at(parameters - aside)) / (2 * step);
}

Vec3 ParametricSurface::normalAt(const Vec2& parameters) const {
    return slopeAt(parameters, 0).cross(slopeAt(parameters, 1)).normalized();
}

ParametricSurface surfaceOf(const Value& surface, const Measures& measures) {
    if (surface.is("IFCPLANE"))
        return movedSurface(matrixOf(surface[0]),
                            {[](const Vec2& flat) { return Vec3(flat.x(), flat.y(), 0); },
                             [](const Vec3& point) { return Vec2(point.x(), point.y()); }});
    if (surface.is("IFCCYLINDRICALSURFACE")) {
        ParametricSurface cylinder =
            turnedSurface([radius = surface[1].number()](double v) { return Vec3(radius, v, 0); },
                          [](const Vec3& point) { return point.y(); });
        cylinder.isRuled = true;
        return movedSurface(matrixOf(surface[0]), cylinder);
    }
    if (surface.is("IFCSPHERICALSURFACE"))
        return movedSurface(matrixOf(surface[0]), torusSurface(0, surface[1].number()));
    if (surface.is("IFCTOROIDALSURFACE"))
        return movedSurface(matrixOf(surface[0]), torusSurface(surface[1].number(), surface[2].number()));
    if (surface.is("IFCSURFACEOFREVOLUTION"))
        return revolvedSurface(surface, measures);
    if (surface.is("IFCSURFACEOFLINEAREXTRUSION"))
        return extrudedSurface(surface, measures);
    if (surface.type().ends_with("BSPLINESURFACEWITHKNOTS"))
        return splineSurface(surface, measures);
    surface.failAsUnread();
}

} // namespace epura::ifc
