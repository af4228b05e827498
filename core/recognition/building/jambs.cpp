#include "core/recognition/building/jambs.hpp"

#include "core/recognition/building/wall_cut.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// The end of a wall: a short side between two corners that turn outwards.
struct Jamb {
    Vec2 middle, outwards;
    double width = 0;
};

std::vector<Jamb> jambsOf(const Region& padded) {
    constexpr double widest = 0.7, square = 0.9;
    std::vector<Jamb> jambs;
    for (const Ring& ring : padded) {
        const std::size_t count = ring.size();
        for (std::size_t i = 0; i < count; ++i) {
            const Vec2 before = ring[i] - ring[(i + count - 1) % count];
            const Vec2 side = ring[(i + 1) % count] - ring[i];
            const Vec2 after = ring[(i + 2) % count] - ring[(i + 1) % count];
            const Vec2 along = side.normalized();
            if (side.norm() < widest && cross(before.normalized(), along) > square &&
                cross(along, after.normalized()) > square)
                jambs.push_back({ring[i] + side / 2, -quarterTurned(along), side.norm()});
        }
    }
    return jambs;
}

/// How far it is from a jamb straight on to the next wall.
double reachOf(const Jamb& jamb, const Region& padded) {
    double least = std::numeric_limits<double>::infinity();
    for (const Ring& ring : padded) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2 from = ring[i] - jamb.middle;
            const Vec2 to = ring[(i + 1) % ring.size()] - jamb.middle;
            const double left = cross(jamb.outwards, from), right = cross(jamb.outwards, to);
            if ((left > 0) == (right > 0))
                continue;
            if (const double reach = jamb.outwards.dot(mix(from, to, left / (left - right)));
                reach > padding / 2)
                least = std::min(least, reach);
        }
    }
    return least;
}

} // namespace

Region bridgesBetweenJambs(const Region& padded, bool hasLintels, LimitsPassed& passed) {
    constexpr double narrowestDoor = 0.5, widestDoor = 1.25, widestPair = 2.5;
    const std::vector<Jamb> jambs = jambsOf(padded);
    if (jambs.size() > mostJambs) {
        passed.insert(Limit::Jambs);
        return {};
    }
    Region bridges;
    for (const Jamb& jamb : jambs) {
        const double reach = reachOf(jamb, padded);
        if (reach < narrowestDoor || reach > (hasLintels ? widestDoor : widestPair))
            continue;
        const Vec2 end = jamb.middle + reach * jamb.outwards;
        const bool isPaired = std::any_of(jambs.begin(), jambs.end(), [&](const Jamb& other) {
            return (other.middle - end).norm() < jamb.width / 4 && other.outwards.dot(jamb.outwards) < -0.99;
        });
        if (isPaired || (!hasLintels && reach < widestDoor))
            bridges.push_back(
                Oblong{(jamb.middle + end) / 2, jamb.outwards, reach + padding, jamb.width}.ring());
    }
    return bridges;
}

} // namespace epura::surveying
