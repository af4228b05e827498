#include "core/geometry/angles.hpp"
#include "core/sheet/definition/round_walls.hpp"

namespace epura {
namespace {

/// In degrees: a cylinder of more has a centre line, and what is tangent to it is fixed.
constexpr double halfRound = 170;
/// The commonest fillet goes into a note if there are more than this.
constexpr std::size_t mostFilletsWithLeader = 4;

constexpr std::size_t mostRoundTargets = 12;

class RoundStater {
public:
    explicit RoundStater(Survey& survey) : survey_(survey), faces_(survey.faces) {}

    void run() {
        std::map<std::string, std::vector<RoundWall>> radii;
        std::map<std::tuple<std::string, int, bool, bool>, std::vector<RoundWall>> diameters;
        for (const RoundWall& wall : findRoundWalls(survey_)) {
            if (!wall.isFillet && !wall.axis)
                continue;
            survey_.claim(wall.faces);
            if (const Index first = wall.faces[0];
                firstOf(wall).primitive.kind == Primitive::Torus && !meetsSmoothly(faces_, first))
                survey_.definition.undefined.push_back(
                    {"the place of a ring or a round groove", survey_.pointOn(first)});
            for (const Index face : wall.faces)
                (wall.isFillet ? survey_.isBlend : survey_.isLocated)[face] = 1;
            if (!wall.isFillet)
                locate(wall);
            const Face& face = firstOf(wall);
            if (wall.hasDiameter())
                diameters[{survey_.textOf(2 * wall.radius), *wall.axis, face.concave,
                           isOnSpindle(survey_, face.primitive.origin, face.primitive.axis)}]
                    .push_back(wall);
            else
                radii[survey_.textOf(wall.radius)].push_back(wall);
        }
        for (const auto& [key, members] : diameters)
            stateDiameter(members, std::get<3>(key));
        stateRadii(radii);
    }

private:
    const Face& firstOf(const RoundWall& wall) const { return faces_.faces[wall.faces[0]]; }

    Segment3 axisOf(const Face& face) const {
        return {face.onAxisAt(face.along.from), face.onAxisAt(face.along.to)};
    }

    Witness rulingOf(const Face& face, const Vec3& spoke, Witness::Kind kind, const Vec3& direction) const {
        const double radius = face.primitive.radius;
        return {kind,
                {axisOf(face).from + radius * spoke, axisOf(face).to + radius * spoke},
                direction,
                survey_.offRound(spoke, radius, face.concave)};
    }

    Place rimsOf(const RoundWall& wall) const {
        Place rims;
        for (std::size_t i = 0; i < std::min(wall.faces.size(), mostRoundTargets); ++i) {
            const Face& face = faces_.faces[wall.faces[i]];
            for (const Vec3& spoke : spokesOf(survey_, face.primitive.axis, face.start, face.sweep))
                rims.push_back(rulingOf(face, spoke, Witness::EndOn, face.primitive.axis));
        }
        return rims;
    }

    /// Its lines in a view from the side, on which its diameter can stand.
    Place sideOf(const RoundWall& wall, const Vec3& spoke) const {
        Place side;
        for (const Index number : wall.faces)
            if (const Face& face = faces_.faces[number]; face.spans(spoke, radians(1)))
                side.push_back(rulingOf(face, spoke, Witness::EndOn, face.primitive.axis.cross(spoke)));
        return side;
    }

    /// Its centre becomes a station.
    void locate(const RoundWall& wall) {
        const Face& face = firstOf(wall);
        const Segment3 axis = axisOf(face);
        const Box3& extent = survey_.definition.extent;
        if (extent.exteriorDistance(survey_.squared(axis.from)) > extent.diagonal().norm() / 4) {
            survey_.definition.undefined.push_back(
                {"the centre of the arc R" + survey_.textOf(wall.radius), survey_.pointOn(wall.faces[0])});
            return;
        }
        const bool isHalf = wall.degrees > halfRound;
        // A hole that a pattern or a table places takes the rounds about it along.
        const Vec3 centre = survey_.squared(axis.from);
        const auto isStation = [&](int turn) {
            return survey_.stations[(*wall.axis + turn) % 3].find(centre[(*wall.axis + turn) % 3]);
        };
        if (!(isStation(1) && isStation(2)) && isAboutHole(survey_, face.primitive))
            return;
        const PerAxis<Index> centres = survey_.addCentre(axis, rimsOf(wall), isHalf ? "round" : "arc",
                                                         isHalf ? weights::centre : weights::slope);
        for (const Index number : isHalf ? wall.faces : std::vector<Index>())
            survey_.definition.roundAxes.push_back({axisOf(faces_.faces[number]), wall.radius, face.concave});
        for (int across = 0; across < 3; ++across)
            if (centres[across] != noIndex)
                tieSides(wall, across, centres[across]);
    }

    /// Its radius ties to its centre the faces that it runs into, and the ends of the part that it forms.
    void tieSides(const RoundWall& wall, int across, Index centre) {
        Stations& stations = survey_.stations[across];
        std::size_t ends = 0;
        for (const double way : {-1.0, 1.0}) {
            const std::optional<Index> side = stations.find(stations[centre].at + way * wall.radius);
            if (!side || sideOf(wall, way * survey_.definition.axes[across]).empty())
                continue;
            const std::vector<Index>& planes = stations[*side].planes;
            if (planes.empty() ? stations.isEnd(*side) : wall.degrees > halfRound && touches(wall, planes)) {
                stations.implied.push_back({centre, *side});
                ends += stations.isEnd(*side) ? 1U : 0U;
            }
        }
        stations.isSpannedByDiameter |= ends == 2 && wall.hasDiameter();
    }

    bool touches(const RoundWall& wall, const std::vector<Index>& planes) const {
        return std::any_of(wall.faces.begin(), wall.faces.end(), [&](Index face) {
            const std::span<const Index> edges = faces_.edgesOf(face);
            return std::any_of(edges.begin(), edges.end(), [&](Index edge) {
                return std::count(planes.begin(), planes.end(), faces_.edges[edge].across(face)) > 0;
            });
        });
    }

    void stateDiameter(const std::vector<RoundWall>& members, bool isTurned) {
        const RoundWall& first = members[0];
        Statement statement{"diameter", "the diameter " + survey_.textOf(2 * first.radius),
                            survey_.pointOn(first.faces[0]), weights::diameter};
        statement.prefersLeader = !isTurned;
        const auto goesThrough = [&](const Hole& hole) {
            return hole.through &&
                   std::abs(hole.diameter - 2 * first.radius) < hole.precision + survey_.slack &&
                   std::count(hole.faces.begin(), hole.faces.end(), first.faces[0]) > 0;
        };
        if (!isTurned &&
            std::any_of(survey_.features.holes.begin(), survey_.features.holes.end(), goesThrough))
            statement.remark = " THRU";
        statement.prefix = timesText(isTurned ? stepsIn(first) : members.size());
        for (std::size_t i = 0; i < std::min(members.size(), mostRoundTargets); ++i) {
            const RoundWall& wall = members[i];
            statement.targets.push_back(
                {Target::Diameter, survey_.addPlace(rimsOf(wall)), axisOf(firstOf(wall)).from, wall.radius});
            for (const int turn : {1, 2}) {
                const Vec3& across = survey_.definition.axes[(*wall.axis + turn) % 3];
                statement.spans.push_back({across, survey_.addPlace(sideOf(wall, -across)),
                                           survey_.addPlace(sideOf(wall, across))});
            }
        }
        survey_.state(std::move(statement));
    }

    /// How many separate lengths of a shaft have one diameter.
    std::size_t stepsIn(const RoundWall& wall) const {
        std::vector<std::pair<double, double>> lengths;
        for (const Index number : wall.faces) {
            const Segment3 axis = axisOf(faces_.faces[number]);
            lengths.emplace_back(
                std::minmax({survey_.squared(axis.from)[*wall.axis], survey_.squared(axis.to)[*wall.axis]}));
        }
        std::sort(lengths.begin(), lengths.end());
        std::size_t steps = 0;
        double reached = -HUGE_VAL;
        for (const auto& [from, to] : lengths) {
            steps += from > reached + survey_.slack ? 1 : 0;
            reached = std::max(reached, to);
        }
        return steps;
    }

    /// A torus shows its radius in outline or in section, at the four places where a view looks along its
    /// tube.
    void addTorusTargets(const RoundWall& wall, Statement& statement) {
        const Face& face = firstOf(wall);
        const Primitive& torus = face.primitive;
        const Vec2 middle =
            (torus.profileOf(survey_.pointOn(wall.faces[0])) - Vec2(torus.radius, 0)).normalized();
        const std::optional<int> axis = survey_.axisAlong(torus.axis);
        for (int way = 0; axis && way < 4; ++way) {
            const Vec3 spoke = (way % 2 == 0 ? 1 : -1) * survey_.definition.axes[(*axis + 1 + way / 2) % 3];
            if (!face.spans(spoke, radians(1)))
                continue;
            const Vec3 centre = torus.origin + torus.radius * spoke;
            const Vec3 outwards = middle.x() * spoke + middle.y() * torus.axis;
            const Vec3 tip = centre + wall.radius * outwards;
            const Vec3 toAir = survey_.offRound(outwards, wall.radius, face.concave);
            statement.targets.push_back(
                {Target::Radius,
                 survey_.addPlace({{Witness::EndOn, {tip, tip}, torus.axis.cross(spoke), toAir}}), centre,
                 wall.radius});
        }
    }

    /// Where fillets meet, they leave balls of their radius.
    void claimBalls(const std::map<std::string, std::vector<RoundWall>>& radii) {
        for (Index face = 0; face < faces_.faces.size(); ++face)
            if (const Primitive& own = faces_.faces[face].primitive;
                own.kind == Primitive::Sphere && radii.contains(survey_.textOf(own.radius)))
                survey_.claim(face);
    }

    void stateRadii(std::map<std::string, std::vector<RoundWall>>& radii) {
        claimBalls(radii);
        const auto filletsAmong = [](const auto& entry) {
            return static_cast<std::size_t>(
                std::count_if(entry.second.begin(), entry.second.end(), std::mem_fn(&RoundWall::isFillet)));
        };
        const auto commonest =
            std::max_element(radii.begin(), radii.end(),
                             [&](const auto& a, const auto& b) { return filletsAmong(a) < filletsAmong(b); });
        if (commonest != radii.end() && filletsAmong(*commonest) > mostFilletsWithLeader) {
            survey_.definition.notes.push_back({"Fillets without a size are R" + commonest->first + ".",
                                                {survey_.pointOn(commonest->second[0].faces[0])}});
            std::erase_if(commonest->second, std::mem_fn(&RoundWall::isFillet));
        }
        for (auto& [text, members] : radii)
            if (!members.empty())
                stateRadius(text, members);
    }

    void stateRadius(const std::string& text, std::vector<RoundWall>& members) {
        // Those that show best come first.
        std::stable_sort(members.begin(), members.end(), [](const RoundWall& a, const RoundWall& b) {
            return std::pair(a.axis.has_value(), !a.isFillet) > std::pair(b.axis.has_value(), !b.isFillet);
        });
        Statement statement{"radius", "the radius " + text, survey_.pointOn(members[0].faces[0]),
                            weights::radius};
        statement.words = "R" + text;
        const bool areParallel = std::all_of(members.begin(), members.end(), [&](const RoundWall& wall) {
            return wall.axis == members[0].axis;
        });
        if (areParallel)
            statement.prefix = timesText(members.size());
        else
            statement.remark = " TYP";
        for (std::size_t i = 0; i < members.size() && statement.targets.size() < 2 * mostRoundTargets; ++i) {
            const RoundWall& wall = members[i];
            if (firstOf(wall).primitive.kind == Primitive::Torus)
                addTorusTargets(wall, statement);
            else
                statement.targets.push_back({Target::Radius, survey_.addPlace(rimsOf(wall)),
                                             axisOf(firstOf(wall)).from, wall.radius});
        }
        for (std::size_t i = 0; i < std::min(members.size(), mostRoundTargets); ++i)
            statement.targets.push_back(survey_.targetOn(members[i].faces[0], members[i].radius));
        survey_.state(std::move(statement));
    }

    Survey& survey_;
    const Faces& faces_;
};

} // namespace

void stateRounds(Survey& survey) {
    RoundStater(survey).run();
}

} // namespace epura
