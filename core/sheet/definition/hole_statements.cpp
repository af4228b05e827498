#include "core/sheet/definition/drilling.hpp"

namespace epura {
namespace {

class HoleStater {
public:
    HoleStater(Survey& survey, const std::optional<Chamfer>& noted) : survey_(survey) {
        for (const Hole& hole : survey.features.holes) {
            const bool isCalledOut = !isBore(survey, hole) && !survey.isClaimed(hole.faces[0]);
            numbers_.push_back(isCalledOut ? countOf(all_) : noIndex);
            if (!isCalledOut)
                continue;
            const HoleWording wording = wordingOf(survey, hole, noted);
            all_.push_back({&hole, wording, "Ø" + survey.textOf(hole.diameter) + wording.remark,
                            survey.axisAlong(hole.direction)});
        }
    }

    void run() {
        for (const Drilled& drilled : all_)
            claimFacesOf(drilled);
        adopt(survey_.features.patterns);
        std::vector<Index> loose;
        for (Index hole = 0; hole < numbers_.size(); ++hole)
            if (numbers_[hole] != noIndex && all_[numbers_[hole]].pattern == nullptr &&
                all_[numbers_[hole]].axis)
                loose.push_back(hole);
        brokenCircles_ = findBrokenCircles(survey_, loose);
        adopt(brokenCircles_);
        if (survey_.request.scheme == Scheme::Automatic)
            tabulateHoles(survey_, all_);
        callOutHoles(survey_, all_);
        for (const Drilled& drilled : all_)
            if (!drilled.isInTable)
                locate(drilled);
    }

private:
    void adopt(const std::vector<Pattern>& patterns) {
        for (const Pattern& pattern : patterns)
            if (isWorthStating(pattern))
                for (const Index hole : pattern.holes)
                    all_[numbers_[hole]].pattern = &pattern;
    }

    /// Its walls, and the floors that nothing but its walls surround.
    void claimFacesOf(const Drilled& drilled) {
        const Hole& hole = *drilled.hole;
        const Faces& faces = survey_.faces;
        survey_.claim(hole.faces);
        const Primitive axis{Primitive::Cylinder, hole.mouth, hole.direction};
        double widest = 0;
        for (const Hole::Stage& stage : hole.stages)
            widest = std::max(widest, stage.diameter / 2);
        const auto isInside = [&](Index edge) {
            const std::span<const Vec3> points = faces.pointsOf(faces.edges[edge]);
            return std::all_of(points.begin(), points.end(), [&](const Vec3& point) {
                return axis.spokeTo(point).norm() < widest + hole.precision;
            });
        };
        for (const Index wall : hole.faces) {
            survey_.isLocated[wall] = 1;
            for (const Index edge : faces.edgesOf(wall))
                if (const Index other = faces.edges[edge].across(wall);
                    other != noIndex && faces.faces[other].primitive.kind == Primitive::Plane &&
                    std::all_of(faces.edgesOf(other).begin(), faces.edgesOf(other).end(), isInside))
                    survey_.claim(other);
        }
        survey_.definition.roundAxes.push_back(
            {drilled.line(), widest, true, !drilled.wording.depths.empty()});
    }

    /// Four holes are a circle only if their designer typed its diameter, and no grid in any case.
    bool isWorthStating(const Pattern& pattern) const {
        const auto isAlike = [&](Index hole) {
            return numbers_[hole] != noIndex && all_[numbers_[hole]].axis &&
                   all_[numbers_[hole]].size == all_[numbers_[pattern.holes[0]]].size;
        };
        if (!std::all_of(pattern.holes.begin(), pattern.holes.end(), isAlike))
            return false;
        if (pattern.kind == Pattern::Circle)
            return pattern.holes.size() != 4 || survey_.isRoundNumber(pattern.diameter);
        return survey_.request.scheme == Scheme::Automatic && survey_.axisAlong(pattern.step.normalized()) &&
               std::max(pattern.columns, pattern.holes.size() / pattern.columns) >= 3;
    }

    void locate(const Drilled& drilled) {
        const Pattern* pattern = drilled.pattern;
        if (!drilled.axis)
            locateSlantedHole(survey_, *drilled.hole, rimsOf(survey_, drilled, false));
        else if (pattern == nullptr)
            addCentreOf(drilled);
        else if (pattern->kind != Pattern::Circle &&
                 drilled.hole == &survey_.features.holes[pattern->holes[0]])
            locateLattice(*pattern);
    }

    PerAxis<Index> addCentreOf(const Drilled& drilled) {
        return survey_.addCentre(
            drilled.line(),
            concatenate<Witness>({rimsOf(survey_, drilled, false), rimsOf(survey_, drilled, true)}), "hole",
            weights::centre);
    }

    /// By the holes at its corners, and a row along each of its sides.
    void locateLattice(const Pattern& pattern) {
        const std::size_t columns = pattern.columns;
        const std::size_t rows = pattern.holes.size() / columns;
        const auto at = [&](std::size_t place) -> const Drilled& {
            return all_[numbers_[pattern.holes[place]]];
        };
        const PerAxis<Index> first = addCentreOf(at(0));
        addCentreOf(at(pattern.holes.size() - 1));
        for (const auto& [count, stride] : {std::pair(columns, std::size_t{1}), std::pair(rows, columns)}) {
            const PerAxis<Index> last = addCentreOf(at((count - 1) * stride));
            if (count < 3)
                continue;
            const int axis =
                survey_.axisAlong((stride == 1 ? pattern.step : pattern.rowStep).normalized()).value_or(0);
            if (count == shortRow)
                addCentreOf(at(stride));
            EvenRow row{first[axis], last[axis], {}};
            for (std::size_t i = 0; i < count; ++i)
                row.centres.push_back(at(i * stride).hole->mouth);
            survey_.stations[axis].rows.push_back(std::move(row));
        }
    }

    Survey& survey_;
    std::vector<Drilled> all_;
    std::vector<Index> numbers_; ///< For each hole of the model, its place among those.
    std::vector<Pattern> brokenCircles_;
};

} // namespace

void stateHoles(Survey& survey, const std::optional<Chamfer>& noted) {
    HoleStater(survey, noted).run();
}

} // namespace epura
