#include "core/base/text.hpp"
#include "core/sheet/definition/hole_wording.hpp"
#include "core/sheet/standards/threads.hpp"

#include <fmt/core.h>

#include <set>

namespace epura {
namespace {

/// Of the bore, for a thread whose name Epura cannot read. It is about that of metric ones.
constexpr double usualMajorShare = 1.2;

/// A model that is exported again may have its holes a little otherwise, or start them from the other end.
bool isThreadOf(const Survey& survey, const Thread& thread, const Hole& hole) {
    constexpr double sameBoreShare = 0.005;
    const double slack = std::max({4 * survey.slack, 2 * hole.precision, sameBoreShare * hole.diameter});
    const auto isAt = [&](double depth) {
        return (hole.mouth + depth * hole.direction - thread.mouth).norm() < slack;
    };
    return std::abs(thread.bore - hole.diameter) < slack && (isAt(0) || (hole.through && isAt(hole.depth))) &&
           areOneLine(hole.mouth, hole.direction, thread.mouth, thread.direction, hole.depth, slack);
}

CutThread cutThreadOf(const Survey& survey, const Thread& thread, const Hole& hole) {
    // It begins where the bore does, under any counterbore.
    const Vec3 inwards = hole.direction * (hole.direction.dot(thread.direction) < 0 ? -1 : 1);
    const Vec3 mouth = hole.direction.dot(inwards) > 0 ? hole.mouth : centreLineOf(hole).to;
    Interval bore{HUGE_VAL, -HUGE_VAL};
    for (const Hole::Stage& stage : hole.stages)
        for (const double depth : {stage.depths.from, stage.depths.to})
            if (const double place = inwards.dot(hole.mouth + depth * hole.direction - mouth);
                stage.diameter < hole.diameter + hole.precision)
                bore = {std::min(bore.from, place), std::max(bore.to, place)};
    const double end =
        std::clamp(thread.depth.value_or(bore.to), bore.from, hole.through ? bore.to : HUGE_VAL);
    const std::optional<ThreadSize> size = threadNamed(thread.size);
    return {{mouth + bore.from * inwards, mouth + end * inwards},
            size ? size->major / survey.request.unitMillimetres : usualMajorShare * hole.diameter,
            hole.through && end > bore.to - survey.slack,
            static_cast<Index>(&thread - survey.request.threads.data())};
}

/// What speaks against it; null if nothing does.
const char* doubtAboutThread(const Survey& survey, const Thread& thread, const CutThread& cut,
                             const Hole& hole) {
    // Of the bore: from a hole of the full size, to beyond the coarsest thread.
    constexpr Interval majorShares{0.98, 1.45};
    if (cut.major < majorShares.from * hole.diameter || cut.major > majorShares.to * hole.diameter)
        return "does not suit the diameter of its hole";
    if (cut.line.from == cut.line.to)
        return "ends within its counterbore; its depth counts from the hole's mouth";
    return !hole.through && thread.depth > hole.depth + survey.slack ? "is deeper than its hole" : nullptr;
}

} // namespace

const Thread* threadIn(const Survey& survey, const Hole& hole) {
    const std::vector<Thread>& threads = survey.request.threads;
    const auto found = std::find_if(threads.begin(), threads.end(),
                                    [&](const Thread& thread) { return isThreadOf(survey, thread, hole); });
    return found == threads.end() ? nullptr : &*found;
}

void listHoles(Survey& survey, const std::optional<Chamfer>& noted) {
    Definition& definition = survey.definition;
    std::set<std::string> doubts;
    std::vector<std::uint8_t> isFound(survey.request.threads.size(), 0);
    for (const Hole& hole : survey.features.holes) {
        const HoleWording wording = wordingOf(survey, hole, noted);
        DrilledHole& listed = definition.holes.emplace_back(
            DrilledHole{centreLineOf(hole), hole.diameter, wording.mouthRadius, wording.remark});
        const Thread* thread = threadIn(survey, hole);
        if (thread == nullptr)
            continue;
        listed.thread = cutThreadOf(survey, *thread, hole);
        isFound[listed.thread->number] = 1;
        if (const char* doubt = doubtAboutThread(survey, *thread, *listed.thread, hole))
            doubts.insert(fmt::format("the thread {} {}", printable(thread->size), doubt));
    }
    definition.doubts.assign(doubts.begin(), doubts.end());
    std::map<std::string, std::vector<Vec3>> lost;
    for (std::size_t i = 0; i < isFound.size(); ++i)
        if (isFound[i] == 0)
            lost[survey.request.threads[i].size].push_back(survey.request.threads[i].mouth);
    for (const auto& [size, mouths] : lost) {
        const std::string threads = timesText(mouths.size()) + printable(size);
        definition.doubts.push_back("the model no longer has the hole of the thread " + threads);
        definition.notes.push_back({"(?) The model no longer has the hole of " + threads + ".", mouths});
    }
}

} // namespace epura
