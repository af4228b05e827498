#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Relative: faces whose areas differ by less may be copies, however they are tessellated.
constexpr double copyAreaShare = 0.05;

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

} // namespace

void noteRepeats(Survey& survey) {
    const std::optional<RoundAxis>& turned = survey.definition.spindle;
    if (!turned)
        return;
    const Primitive spindle{Primitive::Cylinder, turned->line.from, turned->direction()};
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

} // namespace epura
