#include "core/geometry/angles.hpp"
#include "core/recognition/part/sweep.hpp"
#include "core/sheet/definition/survey.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Of a turned part's diameter: a narrower hole in its axis is drilled, and gets a call-out.
constexpr double narrowestBore = 0.2;

/// Elsewhere, a step in a hole is a seat and no counterbore if the hole is over this many millimetres wide,
/// and the step over this share of the part's width.
constexpr double widestDrill = 14;
constexpr double narrowestSeat = 0.45;

/// The tips of a toothed wheel are at least this many faces on one cylinder.
constexpr std::size_t fewestTeeth = 5;

/// Relative: faces whose areas differ by less may be copies, however they are tessellated.
constexpr double copyAreaShare = 0.05;

/// The axis of a cylinder that holds the whole part, and shows as the tips of its teeth.
std::optional<Primitive> toothedRim(const Survey& survey) {
    std::vector<Primitive> rims;
    for (const Face& face : survey.faces.faces) {
        const Primitive& own = face.primitive;
        const std::optional<int> axis = survey.axisAlong(own.axis);
        if (own.kind != Primitive::Cylinder || face.concave || !axis)
            continue;
        Vec3 sizes = survey.definition.extent.sizes();
        sizes[*axis] = 0;
        constexpr double offMiddleShare = 0.05;
        if (2 * own.radius > sizes.maxCoeff() - survey.slack &&
            own.spokeTo(survey.unsquared(survey.definition.extent.center())).norm() <
                offMiddleShare * own.radius)
            rims.push_back(own);
    }
    return rims.size() >= fewestTeeth ? std::optional(rims[0]) : std::nullopt;
}

/// Faces that are copies of each other, turned about the spindle.
std::vector<std::vector<Index>> copiesAboutSpindle(const Survey& survey, const Primitive& spindle) {
    constexpr std::size_t mostKinds = 200;
    const double reach = 2e-3 * survey.surface.size; // Tessellation moves a centroid by less.
    std::vector<std::vector<Index>> kinds;
    for (Index number = 0; number < survey.faces.faces.size() && kinds.size() < mostKinds; ++number) {
        const Face& face = survey.faces.faces[number];
        if (survey.isBlend[number] != 0 ||
            (survey.isClaimed(number) && face.primitive.kind != Primitive::Plane))
            continue;
        const auto same = std::find_if(kinds.begin(), kinds.end(), [&](const std::vector<Index>& kind) {
            const Face& other = survey.faces.faces[kind[0]];
            return other.primitive.kind == face.primitive.kind &&
                   std::abs(other.area - face.area) < copyAreaShare * face.area &&
                   (spindle.profileOf(other.centroid) - spindle.profileOf(face.centroid)).norm() < reach;
        });
        (same == kinds.end() ? kinds.emplace_back() : *same).push_back(number);
    }
    return kinds;
}

/// The most even steps about the spindle that lead each of some faces to another.
std::size_t stepsOf(const Survey& survey, const Primitive& spindle, const std::vector<Index>& copies) {
    const auto spokeOf = [&](Index face) { return spindle.spokeTo(survey.faces.faces[face].centroid); };
    for (const std::size_t steps : {copies.size(), copies.size() / 2}) {
        const Eigen::AngleAxisd turn(radians(360) / static_cast<double>(steps), spindle.axis);
        const auto hasNext = [&](Index face) {
            return std::any_of(copies.begin(), copies.end(), [&](Index other) {
                return (turn * spokeOf(face) - spokeOf(other)).norm() <
                       0.02 * turn.angle() * spokeOf(face).norm();
            });
        };
        if (steps >= fewestTeeth && std::all_of(copies.begin(), copies.end(), hasNext))
            return steps;
    }
    return 0;
}

void stateOrCount(Survey& survey, Statement statement, std::map<std::string, std::size_t>& counts) {
    std::vector<Statement>& stated = survey.definition.statements;
    const auto same = std::find_if(stated.begin(), stated.end(),
                                   [&](const Statement& other) { return other.what == statement.what; });
    const std::size_t count = ++counts[statement.what];
    if (same == stated.end()) {
        survey.state(std::move(statement));
        return;
    }
    same->prefix = timesText(count);
    append(same->spans, statement.spans);
    append(same->corners, statement.corners);
}

} // namespace

bool isOnSpindle(const Survey& survey, const Vec3& point, const Vec3& direction) {
    const std::optional<RoundAxis>& spindle = survey.definition.spindle;
    return spindle && areOneLine(point, direction, spindle->line.from,
                                 (spindle->line.to - spindle->line.from).normalized(), spindle->radius,
                                 4 * survey.slack);
}

bool isBore(const Survey& survey, const Hole& hole) {
    const std::optional<int> axis = survey.axisAlong(hole.direction);
    if (!axis || hole.pointAngle)
        return false;
    if (isOnSpindle(survey, hole.mouth, hole.direction))
        return hole.diameter > 2 * narrowestBore * survey.definition.spindle->radius;
    const Vec3 sizes = survey.definition.extent.sizes();
    return hole.counterbore && hole.diameter * survey.request.unitMillimetres > widestDrill &&
           hole.counterbore->diameter >
               narrowestSeat * std::min(sizes[(*axis + 1) % 3], sizes[(*axis + 2) % 3]);
}

void findSpindle(Survey& survey) {
    const std::vector<TurnedProfile>& turned = survey.features.turned;
    const std::vector<Face>& faces = survey.faces.faces;
    const bool isOnePart =
        std::all_of(faces.begin(), faces.end(), [&](const Face& face) { return face.part == faces[0].part; });
    const std::optional<Primitive> line =
        turned.size() == 1 && isOnePart ? Primitive{Primitive::Cylinder, turned[0].origin, turned[0].axis}
                                        : toothedRim(survey);
    const std::optional<int> axis = line ? survey.axisAlong(line->axis) : std::nullopt;
    const Box3& extent = survey.definition.extent;
    if (!axis || extent.sizes()[*axis] <= survey.slack)
        return;
    Segment3 ends{survey.squared(line->origin), survey.squared(line->origin)};
    ends.from[*axis] = extent.min()[*axis];
    ends.to[*axis] = extent.max()[*axis];
    RoundAxis& spindle =
        survey.definition.spindle.emplace(RoundAxis{{survey.unsquared(ends.from), survey.unsquared(ends.to)},
                                                    extent.sizes()[(*axis + 1) % 3] / 2,
                                                    false});
    spindle.isHole =
        std::any_of(survey.features.holes.begin(), survey.features.holes.end(), [&](const Hole& hole) {
            return isOnSpindle(survey, hole.mouth, hole.direction) && isBore(survey, hole);
        });
    for (const int turn : {1, 2}) {
        Stations& across = survey.stations[(*axis + turn) % 3];
        across.datum = across.add(spindle.line.from, "axis", weights::centre);
        across[across.datum].isCentre = true;
        across[across.datum].witnesses.push_back({Witness::Outline, spindle.line});
    }
}

void noteRepeats(Survey& survey) {
    const std::optional<RoundAxis>& turned = survey.definition.spindle;
    if (!turned)
        return;
    const Primitive spindle{Primitive::Cylinder, turned->line.from,
                            (turned->line.to - turned->line.from).normalized()};
    std::size_t steps = 0;
    std::vector<Index> repeated;
    for (const std::vector<Index>& copies : copiesAboutSpindle(survey, spindle)) {
        const bool isOpen =
            std::any_of(copies.begin(), copies.end(), [&](Index face) { return !survey.isClaimed(face); });
        if (const std::size_t own = isOpen ? stepsOf(survey, spindle, copies) : 0;
            own > 0 && (steps == 0 || own == steps)) {
            steps = own;
            append(repeated, copies);
        }
    }
    if (steps == 0)
        return;
    // The one that is dimensioned lies about the face that is most nearly on an axis: at best a gap's floor.
    const auto spokeOf = [&](Index face) {
        return spindle.spokeTo(survey.faces.faces[face].centroid).normalized();
    };
    const auto merit = [&](Index face) {
        return survey.squared(spokeOf(face)).maxCoeff() + (survey.isClaimed(face) ? 1 : 0);
    };
    const Vec3 middle = spokeOf(*std::max_element(repeated.begin(), repeated.end(),
                                                  [&](Index a, Index b) { return merit(a) < merit(b); }));
    const std::vector<Fillet>& fillets = survey.features.fillets;
    for (const Index face : repeated) {
        const Primitive& own = survey.faces.faces[face].primitive;
        const bool keepsItsSize = (own.hasAxis() && isOnSpindle(survey, own.origin, own.axis)) ||
                                  std::any_of(fillets.begin(), fillets.end(),
                                              [&](const Fillet& fillet) { return fillet.face == face; });
        if (!keepsItsSize && spokeOf(face).dot(middle) < cosDegrees(181.0 / static_cast<double>(steps)))
            survey.claim(face);
    }
    survey.definition.notes.push_back(
        {fmt::format("The profile repeats {} times about the axis, equally spaced.", steps),
         {survey.pointOn(repeated[0])}});
}

void stateTapers(Survey& survey) {
    std::map<std::string, std::size_t> counts;
    for (Index number = 0; number < survey.faces.faces.size(); ++number) {
        const Face& face = survey.faces.faces[number];
        const Primitive& cone = face.primitive;
        const std::optional<int> axis = survey.axisAlong(cone.axis);
        constexpr double leastDegrees = 170;
        if (cone.kind != Primitive::Cone || !axis || survey.isClaimed(number) ||
            degrees(face.sweep) < leastDegrees)
            continue;
        survey.claim(number);
        const Arc3 arc{Vec3::Zero(), cone.axis, 1, face.start, face.sweep};
        const auto pointAt = [&](double height, const Vec3& spoke) -> Vec3 {
            return face.onAxisAt(height) + (cone.radius + cone.taper * height) * spoke;
        };
        const double half = degrees(std::atan(std::abs(cone.taper)));
        Statement angle{"angle", "the taper of " + angleText(half), survey.pointOn(number), weights::slope};
        const double wide = cone.taper > 0 ? face.along.to : face.along.from;
        const double narrow = face.along.from + face.along.to - wide;
        Place ends;
        Statement diameter{"diameter", "the diameter of a taper", angle.point, weights::slope};
        for (const int turn : {1, 2}) {
            const Vec3 across = survey.definition.axes[(*axis + turn) % 3];
            std::vector<Index> rims;
            for (const Vec3& spoke : {across, Vec3(-across)}) {
                if (!arc.spans(spoke, radians(1)))
                    continue;
                const Segment3 ruling{pointAt(narrow, spoke), pointAt(wide, spoke)};
                const Vec3 toAir = survey.offRound(spoke, cone.radius + cone.taper * wide, face.concave);
                const Vec3 view = cone.axis.cross(spoke);
                const Index place = survey.addPlace({{Witness::EndOn, ruling, view, toAir}});
                const double length = (ruling.to - ruling.from).norm();
                const Vec3 level = (wide - narrow) * cone.axis / 100;
                angle.corners.push_back({place, ruling.from, {ruling.to, ruling.from + level}, length});
                angle.corners.push_back({place, ruling.to, {ruling.from, ruling.to - level}, length});
                ends.push_back({Witness::EndOn, {ruling.from, ruling.from}, view, toAir});
                ends.push_back({Witness::EndOn, {ruling.to, ruling.to}, view, toAir});
                rims.push_back(survey.addPlace({ends.back()}));
            }
            if (rims.size() == 2)
                diameter.spans.push_back({across, rims[1], rims[0]});
        }
        // A taper has a place, a length, an angle and two diameters, of which any but two follow.
        std::size_t onCylinders = 0;
        for (const Index edge : survey.faces.edgesOf(number))
            if (const Index other = survey.faces.edges[edge].across(number);
                other != noIndex && survey.isLocated[other] != 0)
                ++onCylinders;
        Stations& along = survey.stations[*axis];
        std::size_t known = std::min<std::size_t>(onCylinders, 2);
        for (const double height : {wide, narrow})
            known += along.find(survey.squared(face.onAxisAt(height))[*axis]) ? 1U : 0U;
        for (const double height : {wide, narrow}) {
            const double at = survey.squared(face.onAxisAt(height))[*axis];
            if (known >= (onCylinders == 0 ? 2 : 3) || along.find(at))
                continue;
            Station& station = along[along.add(face.onAxisAt(height), "end of a taper", weights::slope)];
            std::copy_if(ends.begin(), ends.end(), std::back_inserter(station.witnesses),
                         [&](const Witness& end) {
                             return std::abs(survey.squared(end.line.from)[*axis] - at) < survey.slack;
                         });
            ++known;
        }
        // Copies share their sizes.
        const std::string size = survey.textOf(2 * (cone.radius + cone.taper * wide));
        angle.what += " on Ø" + size;
        diameter.what = "the diameter " + size + " of a taper";
        if (onCylinders == 0) {
            survey.addCentre({face.onAxisAt(narrow), face.onAxisAt(wide)}, {}, "taper", weights::slope);
            stateOrCount(survey, std::move(diameter), counts);
        }
        stateOrCount(survey, std::move(angle), counts);
    }
}

} // namespace epura
