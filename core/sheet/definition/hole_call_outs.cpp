#include "core/geometry/angles.hpp"
#include "core/sheet/definition/drilling.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

constexpr std::size_t mostHoleTargets = 12;

using HoleGroup = std::vector<const Drilled*>;

/// Whether each hole has a twin that is drilled towards it, from the other side of the part.
bool areTwins(const Survey& survey, const HoleGroup& one, const HoleGroup& other) {
    const auto hasTwin = [&](const Drilled* own) {
        return std::any_of(other.begin(), other.end(), [&](const Drilled* twin) {
            return own->hole->direction.dot(twin->hole->direction) < 0 &&
                   areOneLine(own->hole->mouth, own->hole->direction, twin->hole->mouth,
                              twin->hole->direction, own->hole->depth, 4 * survey.slack);
        });
    };
    return one.size() == other.size() && one[0]->size == other[0]->size && one[0]->circle() == nullptr &&
           other[0]->circle() == nullptr && std::all_of(one.begin(), one.end(), hasTwin);
}

/// Those that share a call-out: they read the same and are drilled the same way, or are twins.
std::vector<HoleGroup> groupsAmong(const Survey& survey, const std::vector<Drilled>& all) {
    std::vector<HoleGroup> found;
    for (const Drilled& drilled : all) {
        const auto same = std::find_if(found.begin(), found.end(), [&](const HoleGroup& group) {
            const double cosine = group[0]->hole->direction.dot(drilled.hole->direction);
            return group[0]->size == drilled.size && group[0]->circle() == drilled.circle() &&
                   (drilled.wording.isTwoWay ? std::abs(cosine) : cosine) > cosDegrees(meantParallelDegrees);
        });
        if (!drilled.isInTable)
            (same == found.end() ? found.emplace_back() : *same).push_back(&drilled);
    }
    for (auto one = found.begin(); one != found.end(); ++one) {
        const auto twins = std::find_if(
            one + 1, found.end(), [&](const HoleGroup& other) { return areTwins(survey, *one, other); });
        if (twins != found.end()) {
            append(*one, *twins);
            found.erase(twins);
        }
    }
    return found;
}

/// Holes whose mouths are level share a tie.
void addTie(const Survey& survey, const Tie& tie, std::vector<Tie>& ties) {
    const auto level = std::find_if(ties.begin(), ties.end(), [&](const Tie& other) {
        return tie.along.empty()
                   ? other.along.empty()
                   : !other.along.empty() &&
                         std::abs(tie.along[0].dot(other.points[0] - tie.points[0])) < survey.slack;
    });
    if (level == ties.end())
        ties.push_back(tie);
    else
        append(level->points, tie.points);
}

void addCircle(Survey& survey, const Pattern& circle, const HoleGroup& group, Statement& statement) {
    const int axis = group[0]->axis.value();
    const std::array across{survey.definition.axes[(axis + 1) % 3], survey.definition.axes[(axis + 2) % 3]};
    statement.remark += circle.columns == 0
                            ? "\nEQUALLY SPACED ON Ø" + survey.textOf(circle.diameter)
                            : fmt::format("\nON Ø{}, IN STEPS OF {}", survey.textOf(circle.diameter),
                                          angleText(360.0 / static_cast<double>(circle.columns)));
    statement.weight += weights::centre;
    Tie tie{{circle.origin}, {across[0], across[1]}};
    Place rims;
    for (const Drilled* drilled : group) {
        tie.points.push_back(drilled->hole->mouth);
        rims.push_back(rimsOf(survey, *drilled, false)[0]);
    }
    const Index place = survey.addPlace(rims);
    survey.definition.pitchCircles.push_back(
        {circle.origin, circle.diameter / 2, {tie.points.begin() + 1, tie.points.end()}});
    statement.ties.push_back(tie);
    survey.addCentre({circle.origin, circle.origin + group[0]->hole->depth * group[0]->hole->direction}, rims,
                     "pitch circle", weights::centre);

    // The angle from a centre line to the nearest hole, unless one lies on it.
    Statement angle{"angle", "the angle of the holes on Ø" + survey.textOf(circle.diameter), circle.origin,
                    weights::centre};
    double least = 90;
    const auto forEachPair = [&](const auto& visit) {
        for (const Drilled* drilled : group)
            for (const Vec3& line : {across[0], across[1], Vec3(-across[0]), Vec3(-across[1])}) {
                const Vec3 spoke = drilled->hole->mouth - circle.origin;
                visit(spoke, line, degrees(std::atan2(spoke.cross(line).norm(), spoke.dot(line))));
            }
    };
    forEachPair([&](const Vec3&, const Vec3&, double between) { least = std::min(least, between); });
    forEachPair([&](const Vec3& spoke, const Vec3& line, double between) {
        if (angleText(between) != angleText(least))
            return;
        // Its arc lies beyond the holes, or else within them, with an arm from the centre.
        const Vec3& centre = circle.origin;
        angle.corners.push_back({place,
                                 centre,
                                 {centre + spoke, centre + spoke.norm() * line},
                                 spoke.norm(),
                                 spoke.norm() + group[0]->wording.mouthRadius});
        angle.corners.push_back({place,
                                 centre,
                                 {centre + Corner::stubShare * spoke, centre + spoke.norm() * line},
                                 spoke.norm(),
                                 spoke.norm() / 2,
                                 true});
    });
    if (angleText(least) != angleText(0))
        survey.state(std::move(angle));
}

void callOut(Survey& survey, const HoleGroup& group) {
    const Drilled& first = *group[0];
    const Hole& hole = *first.hole;
    Statement statement{
        "hole",
        fmt::format("the size of {}Ø{}", timesText(group.size()), survey.textOf(hole.diameter)),
        hole.mouth,
        weights::hole,
        timesText(group.size()),
        first.wording.remark};
    const bool hasTwins = !first.wording.isTwoWay && hole.direction.dot(group.back()->hole->direction) < 0;
    if (hasTwins)
        statement.remark += fmt::format("\n{} FROM EACH SIDE", group.size() / 2);
    for (std::size_t i = 0; i < group.size(); i += (group.size() + mostHoleTargets - 1) / mostHoleTargets)
        addTargets(survey, *group[i], statement);
    if (hasTwins)
        std::erase_if(statement.targets, std::mem_fn(&Target::isSecondBest));
    for (const Drilled* drilled : group)
        for (const Tie& tie : depthTiesOf(*drilled))
            addTie(survey, tie, statement.ties);
    if (const Pattern* circle = first.circle())
        addCircle(survey, *circle, group, statement);
    survey.state(std::move(statement));
}

} // namespace

void callOutHoles(Survey& survey, const std::vector<Drilled>& holes) {
    for (const HoleGroup& group : groupsAmong(survey, holes))
        callOut(survey, group);
}

} // namespace epura
