#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

constexpr std::size_t fewestOnBrokenCircle = 5;

/// Circles are sought about this many of the widest holes, among no more loose holes than this.
constexpr std::size_t mostBores = 8;
constexpr std::size_t mostLooseHoles = 500;

/// The fewest even places round a circle that hold all of some holes, if they fill most of them.
std::size_t placesHolding(const Survey& survey, const Primitive& axis, const std::vector<Index>& ring) {
    const Vec3 first = axis.spokeTo(survey.features.holes[ring[0]].mouth);
    for (std::size_t places = ring.size() + 1; 2 * places <= 3 * ring.size(); ++places) {
        const auto isOnPlace = [&](Index hole) {
            const Vec3 spoke = axis.spokeTo(survey.features.holes[hole].mouth);
            const double angle = std::atan2(axis.axis.dot(first.cross(spoke)), first.dot(spoke));
            return std::abs(std::remainder(angle, radians(360) / static_cast<double>(places))) *
                       first.norm() <
                   2 * survey.slack;
        };
        if (std::all_of(ring.begin(), ring.end(), isOnPlace))
            return places;
    }
    return 0;
}

std::vector<Primitive> centresOf(const Survey& survey) {
    std::vector<Primitive> axes;
    for (const Hole& hole : survey.features.holes)
        axes.push_back({Primitive::Cylinder, hole.mouth, hole.direction, hole.diameter / 2});
    for (const Boss& boss : survey.features.bosses)
        axes.push_back({Primitive::Cylinder, boss.foot, boss.direction, boss.diameter / 2});
    if (const std::optional<RoundAxis>& spindle = survey.definition.spindle)
        axes.push_back({Primitive::Cylinder, spindle->line.from, spindle->direction(), spindle->radius});
    std::stable_sort(axes.begin(), axes.end(),
                     [](const Primitive& a, const Primitive& b) { return a.radius > b.radius; });
    axes.resize(std::min(axes.size(), mostBores));
    return axes;
}

} // namespace

std::vector<Pattern> findBrokenCircles(const Survey& survey, std::vector<Index> holes) {
    const std::vector<Hole>& all = survey.features.holes;
    std::vector<Pattern> found;
    for (const Primitive& axis :
         holes.size() <= mostLooseHoles ? centresOf(survey) : std::vector<Primitive>()) {
        for (const Index first : std::vector(holes)) {
            const Vec2 place = axis.profileOf(all[first].mouth);
            std::vector<Index> ring;
            std::copy_if(holes.begin(), holes.end(), std::back_inserter(ring), [&](Index other) {
                return areAlike(all[first], all[other]) &&
                       all[other].direction.cross(axis.axis).norm() < radians(meantParallelDegrees) &&
                       (axis.profileOf(all[other].mouth) - place).norm() < 2 * survey.slack;
            });
            const std::size_t places =
                ring.size() >= fewestOnBrokenCircle ? placesHolding(survey, axis, ring) : 0;
            if (places == 0 || !survey.isRoundNumber(2 * place.x()))
                continue;
            found.push_back({.kind = Pattern::Circle,
                             .holes = ring,
                             .origin = axis.origin + place.y() * axis.axis,
                             .diameter = 2 * place.x(),
                             .columns = places});
            std::erase_if(holes, [&](Index hole) { return std::count(ring.begin(), ring.end(), hole) > 0; });
        }
    }
    return found;
}

} // namespace epura
