#include "core/sheet/definition/drilling.hpp"

#include "core/geometry/angles.hpp"

namespace epura {

Place rimsOf(const Survey& survey, const Drilled& drilled, bool fromBehind) {
    const Hole& hole = *drilled.hole;
    const bool isPlain = drilled.wording.isTwoWay && hole.stages.size() == 1 && !hole.countersink;
    const double radius = fromBehind ? hole.diameter / 2 : drilled.wording.mouthRadius;
    // Under the mouth, since a chamfer or a curved face takes the rim itself away.
    const Segment3 line = isPlain || fromBehind
                              ? drilled.line()
                              : Segment3{hole.mouth, hole.mouth + survey.slack * hole.direction};
    Place rims;
    for (const Vec3& spoke : spokesOf(survey, hole.direction, hole.direction.unitOrthogonal(), radians(360)))
        rims.push_back({isPlain ? Witness::EndOn : Witness::Facing,
                        {line.from + radius * spoke, line.to + radius * spoke},
                        fromBehind ? hole.direction : Vec3(-hole.direction),
                        survey.offRound(spoke, radius, true)});
    return rims;
}

void addTargets(Survey& survey, const Drilled& drilled, Statement& statement) {
    const Hole& hole = *drilled.hole;
    for (const bool fromBehind : {false, true})
        statement.targets.push_back({Target::Hole, survey.addPlace(rimsOf(survey, drilled, fromBehind)),
                                     hole.mouth, hole.diameter / 2, fromBehind && !drilled.wording.isTwoWay});
}

std::vector<Tie> depthTiesOf(const Drilled& drilled) {
    const Hole& hole = *drilled.hole;
    std::vector<Tie> ties{{{hole.mouth}, {hole.direction}}};
    for (const double depth : drilled.wording.depths)
        ties[0].points.emplace_back(hole.mouth + depth * hole.direction);
    if (drilled.wording.depths.empty())
        ties[0].along.clear();
    if (!drilled.wording.farDepths.empty())
        ties.push_back({{drilled.line().to}, {hole.direction}});
    for (const double depth : drilled.wording.farDepths)
        ties[1].points.emplace_back(drilled.line().to - depth * hole.direction);
    return ties;
}

} // namespace epura
