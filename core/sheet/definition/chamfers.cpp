#include "core/sheet/definition/survey.hpp"

#include <set>

namespace epura {
namespace {

/// The commonest chamfer goes into a note if it has more faces than this.
constexpr std::size_t mostWithLeader = 2;

/// Of the part's least size but one: a wider chamfer is a slope, with its own place and angle.
constexpr double widestChamfer = 0.25;
constexpr double widestUnevenChamfer = 0.1;

constexpr std::size_t mostChamferTargets = 8;

std::string chamferText(const Survey& survey, const Chamfer& chamfer) {
    const std::string longer = survey.textOf(chamfer.legs[0]);
    const std::string shorter = survey.textOf(chamfer.legs[1]);
    if (longer == shorter)
        return longer + " × 45°";
    return longer + " × " + (survey.isRoundNumber(chamfer.legs[1]) ? shorter : angleText(chamfer.angle()));
}

/// The middle of a chamfer, wherever a view shows it as a line.
void addTargets(Survey& survey, const Chamfer& chamfer, Statement& statement) {
    const Face& face = survey.faces.faces[chamfer.face];
    const Primitive& own = face.primitive;
    const auto add = [&](const Segment3& line, const Vec3& view, const Vec3& toAir) {
        statement.targets.push_back({Target::Words, survey.addPlace({{Witness::EndOn, line, view, toAir}}),
                                     line.from - face.outwardsAt(line.from), chamfer.legs[0]});
    };
    if (own.kind == Primitive::Plane) {
        if (const std::optional<int> axis = survey.axisSquareTo(own.axis)) {
            const Vec3 half =
                survey.extentOf(chamfer.face).sizes()[*axis] / 2 * survey.definition.axes[*axis];
            add({face.centroid - half, face.centroid + half}, survey.definition.axes[*axis],
                chamfer.legs[1] / 10 * own.axis);
        }
        return;
    }
    const std::optional<int> axis = survey.axisAlong(own.axis);
    const double height = (face.along.from + face.along.to) / 2;
    const double radius = own.radius + own.taper * height;
    for (int way = 0; axis && way < 4; ++way) {
        const Vec3 spoke = (way % 2 == 0 ? 1 : -1) * survey.definition.axes[(*axis + 1 + way / 2) % 3];
        const Vec3 point = face.onAxisAt(height) + radius * spoke;
        if (face.spans(spoke))
            add({point, point}, own.axis.cross(spoke), survey.offRound(spoke, radius, face.concave));
    }
}

/// A strip of 45° as wide as a known chamfer is one too, though its neighbours are too small to prove it.
void addLookalikes(const Survey& survey, std::vector<std::uint8_t> isTaken, std::vector<Chamfer>& chamfers) {
    std::set<std::string> known;
    for (const Chamfer& chamfer : chamfers) {
        known.insert(chamferText(survey, chamfer));
        isTaken[chamfer.face] = 1;
    }
    for (Index number = 0; number < isTaken.size() && !known.empty(); ++number) {
        const Face& face = survey.faces.faces[number];
        const Primitive& own = face.primitive;
        const std::optional<int> axis = survey.axisSquareTo(own.axis);
        Chamfer chamfer{number, {0, 0}};
        if (isTaken[number] != 0 || survey.isClaimed(number))
            continue;
        if (own.kind == Primitive::Cone) {
            chamfer.legs = {face.along.to - face.along.from,
                            std::abs(own.taper) * (face.along.to - face.along.from)};
        } else if (own.kind == Primitive::Plane && axis) {
            const Vec3 sizes = survey.extentOf(number).sizes();
            chamfer.legs = {sizes[(*axis + 1) % 3], sizes[(*axis + 2) % 3]};
        }
        if (known.contains(chamferText(survey, chamfer)))
            chamfers.push_back(chamfer);
    }
}

/// Where chamfers meet or run out, small faces are left that need no size of their own. So are the pieces of
/// a chamfer that runs on round a corner.
void claimCorners(Survey& survey, const std::vector<Chamfer>& chamfers) {
    const Faces& faces = survey.faces;
    for (const Chamfer& chamfer : chamfers) {
        for (const Index edge : faces.edgesOf(chamfer.face)) {
            const Index number = faces.edges[edge].across(chamfer.face);
            if (number == noIndex || survey.isClaimed(number))
                continue;
            const Face& face = faces.faces[number];
            const bool isSlanted =
                face.primitive.kind == Primitive::Cone || face.primitive.kind == Primitive::FreeForm ||
                (face.primitive.kind == Primitive::Plane && !survey.axisSquareTo(face.primitive.axis));
            const double width = face.area / face.bounds.diagonal().norm();
            if (isSlanted && width < 1.1 * std::hypot(chamfer.legs[0], chamfer.legs[1])) {
                survey.claim(number);
                survey.isBlend[number] = 1;
            }
        }
    }
}

} // namespace

std::optional<Chamfer> stateChamfers(Survey& survey) {
    std::vector<std::uint8_t> isCalledOut(survey.faces.faces.size(), 0);
    for (const Hole& hole : survey.features.holes)
        for (const Index face : hole.faces)
            isCalledOut[face] = isBore(survey, hole) ? 0 : 1;
    const Vec3 sizes = survey.definition.extent.sizes();
    const double middleSize = sizes.sum() - sizes.minCoeff() - sizes.maxCoeff();
    std::vector<Chamfer> chamfers = findChamfers(survey.faces, {});
    std::erase_if(chamfers, [&](const Chamfer& chamfer) {
        const Primitive& own = survey.faces.faces[chamfer.face].primitive;
        return isCalledOut[chamfer.face] != 0 || survey.isClaimed(chamfer.face) ||
               chamfer.legs[0] > widestChamfer * middleSize ||
               (chamfer.legs[0] > widestUnevenChamfer * middleSize && chamfer.angle() < 44) ||
               (own.kind == Primitive::Plane && survey.axisAlong(own.axis));
    });
    addLookalikes(survey, isCalledOut, chamfers);
    std::map<std::string, std::vector<Chamfer>> kinds;
    for (const Chamfer& chamfer : chamfers) {
        kinds[chamferText(survey, chamfer)].push_back(chamfer);
        survey.claim(chamfer.face);
        survey.isBlend[chamfer.face] = 1;
    }
    claimCorners(survey, chamfers);

    const auto commonest = std::max_element(kinds.begin(), kinds.end(), [](const auto& a, const auto& b) {
        return a.second.size() < b.second.size();
    });
    std::optional<Chamfer> noted;
    for (const auto& [text, members] : kinds) {
        const Vec3 point = survey.pointOn(members[0].face);
        if (text == commonest->first && members.size() > mostWithLeader) {
            noted = members[0];
            survey.definition.notes.push_back({"Chamfers without a size are " + text + ".", {point}});
            continue;
        }
        Statement statement{"note", "the chamfer " + text, point, weights::slope};
        statement.words = text;
        statement.remark = members.size() > 1 ? " (" + std::to_string(members.size()) + "×)" : "";
        for (std::size_t i = 0; i < std::min(members.size(), mostChamferTargets); ++i) {
            addTargets(survey, members[i], statement);
            statement.targets.push_back(survey.targetOn(members[i].face, members[i].legs[0]));
        }
        survey.state(std::move(statement));
    }
    return noted;
}

} // namespace epura
