#include "core/import/ifc/helper/chains.hpp"

#include "core/geometry/tolerance.hpp"

#include <algorithm>

namespace epura::ifc {

Vec3 pointOnChain(const Points& chain, double parameter) {
    const double first = std::clamp(std::floor(parameter), 0.0, static_cast<double>(chain.size() - 2));
    const auto chord = static_cast<std::size_t>(first);
    return mix(chain[chord], chain[chord + 1], parameter - first);
}

double parameterOnChain(const Points& chain, const Vec3& point) {
    double best = 0;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
        const Vec3 along = chain[i + 1] - chain[i];
        const double share =
            std::clamp((point - chain[i]).dot(along) / (along.squaredNorm() + tolerance::tiny), 0.0, 1.0);
        if (const double distance = (chain[i] + share * along - point).norm(); distance < least) {
            least = distance;
            best = static_cast<double>(i) + share;
        }
    }
    return best;
}

Points stretchOfChain(Points chain, const Vec3& from, const Vec3& to, bool forwards, double tolerance) {
    const double start = parameterOnChain(chain, from);
    const bool isClosed = (chain.front() - chain.back()).norm() < tolerance;
    if (isClosed ? !forwards : parameterOnChain(chain, to) < start)
        std::reverse(chain.begin(), chain.end());
    const std::size_t chords = chain.size() - 1;
    const double first = parameterOnChain(chain, from);
    double last = parameterOnChain(chain, to);
    if (isClosed && (last <= first || (to - from).norm() < tolerance))
        last += last - first < 1 ? static_cast<double>(chords) : 0;
    Points points{from};
    constexpr double leastShare = 1e-3; // Of a chord: a corner this near an end is that end.
    for (auto i = static_cast<std::size_t>(first + leastShare) + 1;
         static_cast<double>(i) < last - leastShare; ++i)
        points.push_back(chain[i % chords]);
    points.push_back(to);
    return points;
}

Points arcThrough(const Vec3& a, const Vec3& b, const Vec3& c, const Measures& measures) {
    const Vec3 normal = areaNormal(a, b, c);
    if (normal.norm() <= measures.tolerance() * (c - a).norm())
        return {a, b, c};
    const Vec3 centre =
        a + ((c - a).squaredNorm() * normal.cross(b - a) - (b - a).squaredNorm() * normal.cross(c - a)) /
                (2 * normal.squaredNorm());
    const Mat4 frame = frameAt(centre, normal.normalized(), (a - centre).normalized());
    const double end = std::atan2((c - centre).dot(axisOf(frame, 1)), (c - centre).dot(axisOf(frame, 0)));
    Points points = placed(
        frame, pointsOfArc(Vec2::Constant((a - centre).norm()), 0, end > 0 ? end : end + fullTurn, measures));
    points.front() = a;
    points.back() = c;
    return points;
}

Points pointsOfArc(const Vec2& radii, double start, double sweep, const Measures& measures) {
    const int chords = measures.chordsOfArc(std::max(radii.x(), radii.y()), sweep);
    Points points;
    for (int i = 0; i <= chords; ++i) {
        const double angle = start + sweep * i / chords;
        points.emplace_back(radii.x() * std::cos(angle), radii.y() * std::sin(angle), 0);
    }
    return points;
}

Points filletAt(const Vec3& before, const Vec3& corner, const Vec3& after, double radius,
                const Measures& measures) {
    const Vec3 in = (corner - before).normalized();
    const Vec3 out = (after - corner).normalized();
    const Vec3 normal = in.cross(out);
    if (radius <= measures.tolerance() || normal.norm() < tolerance::direction)
        return {corner};
    const double turn = std::atan2(normal.norm(), in.dot(out));
    const double shortest = std::min((corner - before).norm(), (after - corner).norm());
    const double fitted = std::min(radius, shortest / std::tan(turn / 2));
    const Vec3 inwards = normal.normalized().cross(in);
    const Vec3 centre = corner - fitted * std::tan(turn / 2) * in + fitted * inwards;
    return placed(frameAt(centre, normal.normalized(), -inwards),
                  pointsOfArc({fitted, fitted}, 0, turn, measures));
}

Points withoutRepeats(const Points& points, double tolerance) {
    Points kept;
    for (const Vec3& point : points)
        if (kept.empty() || (point - kept.back()).norm() > tolerance)
            kept.push_back(point);
    return kept;
}

} // namespace epura::ifc
