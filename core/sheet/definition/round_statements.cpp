#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

// In degrees of a cylinder.
constexpr double halfRound = 170; ///< From this on it has a centre line, and what is tangent to it is fixed.
constexpr double fullRound = 200; ///< Over this it has a diameter.
constexpr double widestRunOut = 100; ///< Up to this it is a fillet, though it meets only one face smoothly.

/// Of the model's diagonal: the radius of such a fillet is no larger.
constexpr double largestRunOut = 0.1;

/// The commonest fillet goes into a note if there are more than this.
constexpr std::size_t mostFilletsWithLeader = 4;

constexpr std::size_t mostRoundTargets = 12;

/// The faces on one cylinder, or one torus.
struct Wall {
    std::vector<Index> faces;
    double radius;
    std::optional<int> axis{}; ///< That a cylinder lies along.
    double degrees = 0;        ///< From its first face round to its last.
    bool isFillet = false;

    bool hasDiameter() const { return !isFillet && degrees > fullRound; }
};

class RoundStater {
public:
    explicit RoundStater(Survey& survey)
        : survey_(survey), faces_(survey.faces), isFillet_(faces_.faces.size(), 0) {
        for (const Fillet& fillet : survey.features.fillets)
            isFillet_[fillet.face] = 1;
    }

    void run() {
        std::map<std::string, std::vector<Wall>> radii;
        std::map<std::tuple<std::string, int, bool, bool>, std::vector<Wall>> diameters;
        for (Wall& wall : walls()) {
            classify(wall);
            if (!wall.isFillet && !wall.axis)
                continue;
            survey_.claim(wall.faces);
            if (const Index first = wall.faces[0];
                firstOf(wall).primitive.kind == Primitive::Torus && !meetsSmoothly(first))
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
    const Face& firstOf(const Wall& wall) const { return faces_.faces[wall.faces[0]]; }

    std::vector<Wall> walls() const {
        std::vector<Wall> found;
        std::multimap<double, std::size_t> byPlace; // A number that the faces of one cylinder share.
        const double slack = 4 * survey_.slack;
        for (Index number = 0; number < faces_.faces.size(); ++number) {
            const Face& face = faces_.faces[number];
            const Primitive& own = face.primitive;
            if (own.kind == Primitive::Torus && !survey_.isClaimed(number))
                found.push_back({{number}, own.tubeRadius});
            if (own.kind != Primitive::Cylinder || survey_.isClaimed(number))
                continue;
            const double key = own.spokeTo(survey_.surface.origin).dot(Vec3(2, 3, 6) / 7) + own.radius;
            const auto end = byPlace.upper_bound(key + 4 * slack);
            const auto same = std::find_if(byPlace.lower_bound(key - 4 * slack), end, [&](const auto& entry) {
                const Face& other = firstOf(found[entry.second]);
                return other.concave == face.concave &&
                       std::abs(other.primitive.radius - own.radius) < slack &&
                       areOneLine(face.onAxisAt(face.along.from), own.axis, other.primitive.origin,
                                  other.primitive.axis, own.radius, slack);
            });
            if (same != end) {
                found[same->second].faces.push_back(number);
            } else {
                byPlace.emplace(key, found.size());
                found.push_back({{number}, own.radius, survey_.axisAlong(own.axis)});
            }
        }
        return found;
    }

    bool meetsSmoothly(Index face) const {
        const std::span<const Index> edges = faces_.edgesOf(face);
        return std::any_of(edges.begin(), edges.end(),
                           [&](Index edge) { return faces_.edges[edge].join == FaceEdge::Tangent; });
    }

    /// An arc that a lesser fillet runs into is no fillet itself, since nothing else would fix the two.
    bool carriesFillet(Index face) const {
        const Primitive& own = faces_.faces[face].primitive;
        const std::span<const Index> edges = faces_.edgesOf(face);
        return survey_.axisAlong(own.axis) && std::any_of(edges.begin(), edges.end(), [&](Index edge) {
                   if (faces_.edges[edge].join != FaceEdge::Tangent)
                       return false;
                   const Index other = faces_.edges[edge].across(face);
                   const Primitive& next = faces_.faces[other].primitive;
                   return isFillet_[other] != 0 && next.kind == Primitive::Cylinder &&
                          survey_.axisAlong(next.axis) == survey_.axisAlong(own.axis) &&
                          next.radius < own.radius / 2;
               });
    }

    bool isAboutHole(const Primitive& cylinder) const {
        const std::vector<Hole>& holes = survey_.features.holes;
        return std::any_of(holes.begin(), holes.end(), [&](const Hole& hole) {
            return areOneLine(hole.mouth, hole.direction, cylinder.origin, cylinder.axis, hole.diameter,
                              4 * survey_.slack) &&
                   !isBore(survey_, hole);
        });
    }

    void classify(Wall& wall) const {
        const Primitive& own = firstOf(wall).primitive;
        if (own.kind == Primitive::Torus) {
            wall.isFillet = true;
            return;
        }
        wall.degrees = degrees(sweepOver(sweepsOf(faces_, wall.faces, own.axis), radians(1)).angle);
        const auto isBlending = [&](Index face) {
            const bool runsOut = degrees(faces_.faces[face].sweep) < widestRunOut && meetsSmoothly(face) &&
                                 wall.radius < largestRunOut * survey_.surface.size;
            return (isFillet_[face] != 0 || runsOut) && !carriesFillet(face);
        };
        wall.isFillet = std::all_of(wall.faces.begin(), wall.faces.end(), isBlending) &&
                        !isOnSpindle(survey_, own.origin, own.axis) && !isAboutHole(own);
    }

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

    Place rimsOf(const Wall& wall) const {
        Place rims;
        for (std::size_t i = 0; i < std::min(wall.faces.size(), mostRoundTargets); ++i) {
            const Face& face = faces_.faces[wall.faces[i]];
            for (const Vec3& spoke : spokesOf(survey_, face.primitive.axis, face.start, face.sweep))
                rims.push_back(rulingOf(face, spoke, Witness::EndOn, face.primitive.axis));
        }
        return rims;
    }

    /// Its lines in a view from the side, on which its diameter can stand.
    Place sideOf(const Wall& wall, const Vec3& spoke) const {
        Place side;
        for (const Index number : wall.faces)
            if (const Face& face = faces_.faces[number]; face.spans(spoke, radians(1)))
                side.push_back(rulingOf(face, spoke, Witness::EndOn, face.primitive.axis.cross(spoke)));
        return side;
    }

    /// Its centre becomes a station.
    void locate(const Wall& wall) {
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
        if (!(isStation(1) && isStation(2)) && isAboutHole(face.primitive))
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
    void tieSides(const Wall& wall, int across, Index centre) {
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

    bool touches(const Wall& wall, const std::vector<Index>& planes) const {
        return std::any_of(wall.faces.begin(), wall.faces.end(), [&](Index face) {
            const std::span<const Index> edges = faces_.edgesOf(face);
            return std::any_of(edges.begin(), edges.end(), [&](Index edge) {
                return std::count(planes.begin(), planes.end(), faces_.edges[edge].across(face)) > 0;
            });
        });
    }

    void stateDiameter(const std::vector<Wall>& members, bool isTurned) {
        const Wall& first = members[0];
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
            const Wall& wall = members[i];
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
    std::size_t stepsIn(const Wall& wall) const {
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
    void addTorusTargets(const Wall& wall, Statement& statement) {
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
    void claimBalls(const std::map<std::string, std::vector<Wall>>& radii) {
        for (Index face = 0; face < faces_.faces.size(); ++face)
            if (const Primitive& own = faces_.faces[face].primitive;
                own.kind == Primitive::Sphere && radii.contains(survey_.textOf(own.radius)))
                survey_.claim(face);
    }

    void stateRadii(std::map<std::string, std::vector<Wall>>& radii) {
        claimBalls(radii);
        const auto filletsAmong = [](const auto& entry) {
            return static_cast<std::size_t>(
                std::count_if(entry.second.begin(), entry.second.end(), std::mem_fn(&Wall::isFillet)));
        };
        const auto commonest =
            std::max_element(radii.begin(), radii.end(),
                             [&](const auto& a, const auto& b) { return filletsAmong(a) < filletsAmong(b); });
        if (commonest != radii.end() && filletsAmong(*commonest) > mostFilletsWithLeader) {
            survey_.definition.notes.push_back({"Fillets without a size are R" + commonest->first + ".",
                                                {survey_.pointOn(commonest->second[0].faces[0])}});
            std::erase_if(commonest->second, std::mem_fn(&Wall::isFillet));
        }
        for (auto& [text, members] : radii)
            if (!members.empty())
                stateRadius(text, members);
    }

    void stateRadius(const std::string& text, std::vector<Wall>& members) {
        // Those that show best come first.
        std::stable_sort(members.begin(), members.end(), [](const Wall& a, const Wall& b) {
            return std::pair(a.axis.has_value(), !a.isFillet) > std::pair(b.axis.has_value(), !b.isFillet);
        });
        Statement statement{"radius", "the radius " + text, survey_.pointOn(members[0].faces[0]),
                            weights::radius};
        statement.words = "R" + text;
        const bool areParallel = std::all_of(members.begin(), members.end(),
                                             [&](const Wall& wall) { return wall.axis == members[0].axis; });
        if (areParallel)
            statement.prefix = timesText(members.size());
        else
            statement.remark = " TYP";
        for (std::size_t i = 0; i < members.size() && statement.targets.size() < 2 * mostRoundTargets; ++i) {
            const Wall& wall = members[i];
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
    std::vector<std::uint8_t> isFillet_;
};

} // namespace

void stateRounds(Survey& survey) {
    RoundStater(survey).run();
}

} // namespace epura
