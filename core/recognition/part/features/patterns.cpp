#include "core/recognition/part/features/patterns.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/plane_frame.hpp"
#include "core/geometry/tolerance.hpp"

#include <map>

namespace epura {
namespace {

constexpr std::size_t fewestInPattern = 3;

/// Bolt circles are sought about this many of a part's widest round features.
constexpr std::size_t mostCentres = 24;

/// The steps of rows and grids are sought towards this many of a hole's nearest neighbours.
constexpr std::size_t mostStepsTried = 8;

/// The holes of one kind whose mouths lie in one plane, from which patterns are taken one by one.
class Field {
public:
    Field(const std::vector<Hole>& holes, std::vector<Index> members)
        : members_(std::move(members)), slack_(holes[members_[0]].precision),
          plane_(holes[members_[0]].direction, holes[members_[0]].direction.dot(holes[members_[0]].mouth),
                 holes[members_[0]].mouth),
          places_(placesOf(holes)), grid_(std::vector<Box2>(places_.begin(), places_.end())),
          isTaken_(members_.size(), 0) {}

    void takeCircles(const std::vector<const Coaxial*>& rounds, std::vector<Pattern>& patterns) {
        for (const Coaxial* round : rounds)
            if (round->axis.axis.cross(plane_.normal).norm() < radians(tolerance::flatDegrees))
                takeCirclesAbout(plane_.flat(round->axis.origin), true, patterns);
        Vec2 sum = Vec2::Zero();
        const std::vector<Index> rest = left();
        for (const Index member : rest)
            sum += places_[member] / static_cast<double>(rest.size());
        takeCirclesAbout(sum, false, patterns);
    }

    void takeRowsAndGrids(std::vector<Pattern>& patterns) {
        // The first hole along a slanting direction is at a corner of any pattern that it is in.
        std::vector<Index> order = left();
        std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
            return Vec2(1, 0.137).dot(places_[a]) < Vec2(1, 0.137).dot(places_[b]);
        });
        for (const Index corner : order) {
            if (isTaken_[corner] != 0)
                continue;
            Pattern best;
            const std::vector<Vec2> steps = stepsFrom(corner);
            for (const Vec2& step : steps) {
                for (const Vec2& rowStep : steps) {
                    const bool isSquare =
                        std::abs(step.dot(rowStep)) <= slack_ * (step.norm() + rowStep.norm());
                    if (!isSquare && rowStep != step)
                        continue;
                    if (Pattern found = latticeFrom(corner, step, isSquare ? rowStep : Vec2(0, 0));
                        std::pair(found.holes.size(), found.columns) >
                        std::pair(best.holes.size(), best.columns))
                        best = std::move(found);
                }
            }
            if (best.holes.size() >= fewestInPattern)
                take(std::move(best), patterns);
        }
    }

private:
    std::vector<Vec2> placesOf(const std::vector<Hole>& holes) const {
        std::vector<Vec2> places;
        places.reserve(members_.size());
        for (const Index member : members_)
            places.push_back(plane_.flat(holes[member].mouth));
        return places;
    }

    std::vector<Index> left() const {
        std::vector<Index> rest;
        for (Index member = 0; member < members_.size(); ++member)
            if (isTaken_[member] == 0)
                rest.push_back(member);
        return rest;
    }

    Index memberAt(const Vec2& place) const {
        for (const Index member : grid_.meeting(boxAround(place, 2 * slack_)))
            if (isTaken_[member] == 0)
                return member;
        return noIndex;
    }

    void take(Pattern pattern, std::vector<Pattern>& patterns) {
        for (Index& hole : pattern.holes) {
            isTaken_[hole] = 1;
            hole = members_[hole];
        }
        patterns.push_back(std::move(pattern));
    }

    void takeCirclesAbout(const Vec2& centre, bool isAxis, std::vector<Pattern>& patterns) {
        std::vector<Index> rest = left();
        const auto radiusOf = [&](Index member) { return (places_[member] - centre).norm(); };
        std::stable_sort(rest.begin(), rest.end(),
                         [&](Index a, Index b) { return radiusOf(a) < radiusOf(b); });
        // The corners of a grid lie on a circle about its middle too, so a larger field must be mostly on it.
        const std::size_t fewest = std::max(fewestInPattern, rest.size() / 2 + 1);
        const auto onOneCircle = [&](Index a, Index b) { return radiusOf(b) - radiusOf(a) <= slack_; };
        forEachRun(std::span(rest), onOneCircle, [&](std::span<Index> ring) {
            const bool isSquare = ring.size() == 4;
            if (ring.size() < (isSquare ? fewest : fewestInPattern) || (isSquare && !isAxis))
                return;
            Pattern circle{Pattern::Circle, {}, plane_.lifted(centre), 2 * radiusOf(ring[0])};
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Eigen::Rotation2Dd turn(
                    radians(360 * static_cast<double>(i) / static_cast<double>(ring.size())));
                circle.holes.push_back(memberAt(centre + turn * (places_[ring[0]] - centre)));
            }
            if (std::find(circle.holes.begin(), circle.holes.end(), noIndex) == circle.holes.end())
                take(std::move(circle), patterns);
        });
    }

    std::vector<Vec2> stepsFrom(Index corner) const {
        std::vector<Vec2> steps;
        for (const Index member : left())
            if ((places_[member] - places_[corner]).norm() > 4 * slack_)
                steps.emplace_back(places_[member] - places_[corner]);
        const auto kept = steps.begin() + static_cast<std::ptrdiff_t>(std::min(steps.size(), mostStepsTried));
        std::partial_sort(steps.begin(), kept, steps.end(),
                          [](const Vec2& a, const Vec2& b) { return a.squaredNorm() < b.squaredNorm(); });
        steps.erase(kept, steps.end());
        return steps;
    }

    /// As many holes as follow each other by one step, and as many whole rows of them as follow by the other.
    Pattern latticeFrom(Index corner, const Vec2& step, const Vec2& rowStep) const {
        const auto lifted = [&](const Vec2& flat) -> Vec3 {
            return flat.x() * plane_.u + flat.y() * plane_.v;
        };
        Pattern found{Pattern::Row, {}, plane_.lifted(places_[corner]), 0, lifted(step)};
        for (Index member = corner; member != noIndex; member = memberAt(places_[member] + step))
            found.holes.push_back(member);
        found.columns = found.holes.size();
        for (std::vector<Index> row = found.holes; !rowStep.isZero(0);) {
            for (Index& member : row)
                member = memberAt(places_[member] + rowStep);
            if (std::find(row.begin(), row.end(), noIndex) != row.end())
                break;
            append(found.holes, row);
            found.kind = Pattern::Grid;
            found.rowStep = lifted(rowStep);
        }
        return found;
    }

    std::vector<Index> members_;
    double slack_;
    PlaneFrame plane_;
    std::vector<Vec2> places_;
    BoxGrid grid_;
    std::vector<std::uint8_t> isTaken_;
};

std::vector<std::vector<Index>> fieldsAmong(const std::vector<Hole>& holes) {
    std::vector<std::vector<Index>> fields;
    std::size_t firstOfPart = 0;
    for (Index number = 0; number < holes.size(); ++number) {
        const Hole& hole = holes[number];
        firstOfPart = number > 0 && holes[number - 1].part == hole.part ? firstOfPart : fields.size();
        const auto field = std::find_if(
            fields.begin() + static_cast<std::ptrdiff_t>(firstOfPart), fields.end(),
            [&](const std::vector<Index>& members) {
                const Hole& first = holes[members[0]];
                return areAlike(first, hole) &&
                       first.direction.dot(hole.direction) > cosDegrees(tolerance::flatDegrees) &&
                       std::abs(first.direction.dot(hole.mouth - first.mouth)) <= hole.precision;
            });
        (field == fields.end() ? fields.emplace_back() : *field).push_back(number);
    }
    return fields;
}

double widestRadiusOf(const Coaxial& coaxial) {
    double widest = 0;
    for (const Band& band : coaxial.bands)
        widest = std::max({widest, band.radii.from, band.radii.to});
    return widest;
}

} // namespace

std::string_view nameOf(Pattern::Kind kind) {
    switch (kind) {
    case Pattern::Circle:
        return "circle";
    case Pattern::Row:
        return "row";
    case Pattern::Grid:
        return "grid";
    }
    unreachable();
}

std::vector<Pattern> findPatterns(const std::vector<Hole>& holes, const std::vector<Coaxial>& coaxials) {
    std::map<Index, std::vector<const Coaxial*>> roundsOfPart;
    for (const Coaxial& coaxial : coaxials)
        roundsOfPart[coaxial.part].push_back(&coaxial);
    for (auto& [part, rounds] : roundsOfPart) {
        std::stable_sort(rounds.begin(), rounds.end(), [](const Coaxial* a, const Coaxial* b) {
            return widestRadiusOf(*a) > widestRadiusOf(*b);
        });
        rounds.erase(rounds.begin() + static_cast<std::ptrdiff_t>(std::min(rounds.size(), mostCentres)),
                     rounds.end());
    }
    std::vector<Pattern> patterns;
    for (std::vector<Index>& members : fieldsAmong(holes)) {
        if (members.size() < fewestInPattern)
            continue;
        const Index part = holes[members[0]].part;
        Field field(holes, std::move(members));
        field.takeCircles(roundsOfPart[part], patterns);
        field.takeRowsAndGrids(patterns);
    }
    return patterns;
}

} // namespace epura
