#include "core/recognition/building/walking_line.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// A tread with a longer going is a landing.
constexpr double longestGoing = 0.6;

/// How far a tread reaches from a point along a direction.
double extentOf(const Tread& tread, const Vec2& from, const Vec2& direction) {
    double extent = 0;
    for (const Vec2& corner : tread.shape.front())
        extent = std::max(extent, direction.dot(corner - from));
    return extent;
}

/// The corners that lead across a landing, from one nosing to the next and square to both.
void crossLanding(const Tread& landing, const Oblong& next, std::vector<Vec3>& line) {
    const Vec2 entry = landing.nosing.centre;
    const Vec2 in = quarterTurned(landing.nosing.along);
    const Vec2 out = quarterTurned(next.along);
    if (in.dot(out) < -0.9) {
        const Vec2 turn = entry + in * std::max(extentOf(landing, entry, in) - next.length / 2,
                                                extentOf(landing, entry, in) / 2);
        line.push_back(atHeight(turn, landing.height));
        line.push_back(atHeight(next.centre + in * in.dot(turn - next.centre), landing.height));
    } else if (std::abs(cross(in, out)) > 0.7) {
        const double reach = cross(next.centre - entry, out) / cross(in, out);
        if (reach > 0 && windingAbout(landing.shape, entry + reach * in) != 0)
            line.push_back(atHeight(entry + reach * in, landing.height));
    }
    line.push_back(atHeight(next.centre, landing.height));
}

void dropStraightPoints(std::vector<Vec3>& line) {
    constexpr double bend = 0.002;
    std::vector<Vec3> kept;
    for (const Vec3& point : line) {
        if (kept.size() > 1 &&
            (kept.back() - kept[kept.size() - 2]).cross((point - kept[kept.size() - 2]).normalized()).norm() <
                bend)
            kept.pop_back();
        kept.push_back(point);
    }
    line = std::move(kept);
}

} // namespace

std::vector<Vec3> walkingLineOf(std::span<const Tread> climb, double rise, std::optional<double> arrival) {
    const Oblong& second = climb[1].nosing;
    const Vec2 back = -quarterTurned(second.along);
    const Vec2 foot = second.centre + back * extentOf(climb[0], second.centre, back);
    std::vector<Vec3> line{atHeight(foot, climb[0].height - rise), atHeight(foot, climb[0].height)};
    for (std::size_t i = 1; i < climb.size(); ++i) {
        if (i > 1 && (climb[i].nosing.centre - climb[i - 1].nosing.centre).norm() > longestGoing)
            crossLanding(climb[i - 1], climb[i].nosing, line);
        line.push_back(atHeight(climb[i].nosing.centre, climb[i].height));
    }
    if (arrival) {
        const Oblong& last = climb.back().nosing;
        const Vec2 on = quarterTurned(last.along);
        line.push_back(atHeight(last.centre + on * extentOf(climb.back(), last.centre, on), *arrival));
    }
    dropStraightPoints(line);
    return line;
}

} // namespace epura::surveying
