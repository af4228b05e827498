#include "core/geometry/angles.hpp"
#include "core/sheet/definition/hole_wording.hpp"

#include <fmt/core.h>

#include <set>

namespace epura {
namespace {

/// A field of holes gets a table once they need this many dimensions.
constexpr std::size_t fewestPlacesInTable = 18;
constexpr std::size_t fewestHolesInTable = 12;

/// A row or a grid of this many holes is stated as one, even beside a table.
constexpr std::size_t largePattern = 12;

constexpr std::size_t mostHoleTargets = 12;

/// A hole, and how the sheet fixes its place.
struct Drilling {
    const Hole* hole;
    HoleWording wording;
    std::string size;        ///< Its whole call-out, but for the count.
    std::optional<int> axis; ///< None if it is slanted.
    const Pattern* pattern = nullptr;
    bool isInTable = false;

    Segment3 line() const { return {hole->mouth, hole->mouth + hole->depth * hole->direction}; }
};

using Drillings = std::vector<const Drilling*>;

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
        for (const Drilling& drilling : all_)
            claimFacesOf(drilling);
        for (const Pattern& pattern : survey_.features.patterns)
            if (isWorthStating(pattern))
                for (const Index hole : pattern.holes)
                    all_[numbers_[hole]].pattern = &pattern;
        std::vector<Index> loose;
        for (Index hole = 0; hole < numbers_.size(); ++hole)
            if (numbers_[hole] != noIndex && all_[numbers_[hole]].pattern == nullptr &&
                all_[numbers_[hole]].axis)
                loose.push_back(hole);
        arcs_ = findBrokenCircles(survey_, loose);
        for (const Pattern& pattern : arcs_)
            if (isWorthStating(pattern))
                for (const Index hole : pattern.holes)
                    all_[numbers_[hole]].pattern = &pattern;
        for (int side = 0; side < 6 && survey_.request.scheme == Scheme::Automatic; ++side)
            tabulate(side / 2, side % 2 == 0 ? -1 : 1);
        for (const Drillings& group : groups())
            callOut(group);
        for (const Drilling& drilling : all_)
            if (!drilling.isInTable)
                locate(drilling);
    }

private:
    /// Its walls, and the floors that nothing but its walls surround.
    void claimFacesOf(const Drilling& drilling) {
        const Hole& hole = *drilling.hole;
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
            {drilling.line(), widest, true, !drilling.wording.depths.empty()});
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

    /// On its circles, as a view from its mouth or from its far end shows them.
    Place rimsOf(const Drilling& drilling, bool fromBehind) const {
        const Hole& hole = *drilling.hole;
        const bool isPlain = drilling.wording.isTwoWay && hole.stages.size() == 1 && !hole.countersink;
        const double radius = fromBehind ? hole.diameter / 2 : drilling.wording.mouthRadius;
        // Under the mouth, since a chamfer or a curved face takes the rim itself away.
        const Segment3 line = isPlain || fromBehind
                                  ? drilling.line()
                                  : Segment3{hole.mouth, hole.mouth + survey_.slack * hole.direction};
        Place rims;
        for (const Vec3& spoke :
             spokesOf(survey_, hole.direction, hole.direction.unitOrthogonal(), radians(360)))
            rims.push_back({isPlain ? Witness::EndOn : Witness::Facing,
                            {line.from + radius * spoke, line.to + radius * spoke},
                            fromBehind ? hole.direction : Vec3(-hole.direction),
                            survey_.offRound(spoke, radius, true)});
        return rims;
    }

    void addTargets(const Drilling& drilling, Statement& statement) {
        const Hole& hole = *drilling.hole;
        for (const bool fromBehind : {false, true})
            statement.targets.push_back({Target::Hole, survey_.addPlace(rimsOf(drilling, fromBehind)),
                                         hole.mouth, hole.diameter / 2,
                                         fromBehind && !drilling.wording.isTwoWay});
    }

    static std::vector<Tie> depthTiesOf(const Drilling& drilling) {
        const Hole& hole = *drilling.hole;
        std::vector<Tie> ties{{{hole.mouth}, {hole.direction}}};
        for (const double depth : drilling.wording.depths)
            ties[0].points.emplace_back(hole.mouth + depth * hole.direction);
        if (drilling.wording.depths.empty())
            ties[0].along.clear();
        if (!drilling.wording.farDepths.empty())
            ties.push_back({{drilling.line().to}, {hole.direction}});
        for (const double depth : drilling.wording.farDepths)
            ties[1].points.emplace_back(drilling.line().to - depth * hole.direction);
        return ties;
    }

    /// Makes a table of the holes that are drilled from one side, if they are a field.
    void tabulate(int axis, double way) {
        std::vector<Drilling*> field;
        std::set<std::pair<int, long>> places;
        for (Drilling& drilling : all_) {
            const Pattern* pattern = drilling.pattern;
            if (drilling.axis != axis || drilling.isInTable ||
                (pattern != nullptr &&
                 (pattern->kind == Pattern::Circle || pattern->holes.size() >= largePattern)) ||
                (!drilling.wording.isTwoWay && way * survey_.squared(drilling.hole->direction)[axis] < 0))
                continue;
            field.push_back(&drilling);
            const bool isFirst = pattern == nullptr || pattern->holes.size() <= shortRow ||
                                 drilling.hole == &survey_.features.holes[pattern->holes[0]];
            for (const int across : {(axis + 1) % 3, (axis + 2) % 3})
                if (isFirst)
                    places.emplace(across, std::lround(survey_.squared(drilling.hole->mouth)[across] /
                                                       (4 * survey_.slack)));
        }
        if (field.size() < fewestHolesInTable || places.size() < fewestPlacesInTable)
            return;
        std::vector<std::string> sizes;
        HoleTable table;
        for (const Drilling* first : field) {
            if (std::count(sizes.begin(), sizes.end(), first->size) > 0)
                continue;
            sizes.push_back(first->size);
            const std::string letter = tagLetter(tagLetters_++);
            std::size_t count = 0;
            for (Drilling* drilling : field)
                if (drilling->size == first->size)
                    addRow(*drilling, letter + std::to_string(++count), table);
        }
        survey_.definition.tables.push_back(std::move(table));
    }

    static std::string tagLetter(std::size_t number) {
        constexpr std::string_view letters =
            "ABCDEFGHJKLMNPSTUVWZ"; // Without those that read as other things.
        std::string letter(number / letters.size() + 1, letters[number % letters.size()]);
        return letter;
    }

    void addRow(Drilling& drilling, const std::string& tag, HoleTable& table) {
        drilling.isInTable = true;
        drilling.pattern = nullptr;
        if (!drilling.wording.isTwoWay)
            table.entry = -drilling.hole->direction;
        table.rows.push_back(
            {tag, drilling.size, drilling.hole->mouth, drilling.wording.mouthRadius, depthTiesOf(drilling)});
        Statement statement{"table", "the hole Ø" + survey_.textOf(drilling.hole->diameter),
                            drilling.hole->mouth, weights::centre};
        statement.table = countOf(survey_.definition.tables);
        addTargets(drilling, statement);
        survey_.state(std::move(statement));
    }

    /// Whether each hole has a twin that is drilled towards it, from the other side of the part.
    bool areTwins(const Drillings& one, const Drillings& other) const {
        const auto hasTwin = [&](const Drilling* own) {
            return std::any_of(other.begin(), other.end(), [&](const Drilling* twin) {
                return own->hole->direction.dot(twin->hole->direction) < 0 &&
                       areOneLine(own->hole->mouth, own->hole->direction, twin->hole->mouth,
                                  twin->hole->direction, own->hole->depth, 4 * survey_.slack);
            });
        };
        return one.size() == other.size() && one[0]->size == other[0]->size && circleOf(*one[0]) == nullptr &&
               circleOf(*other[0]) == nullptr && std::all_of(one.begin(), one.end(), hasTwin);
    }

    static const Pattern* circleOf(const Drilling& drilling) {
        return drilling.pattern != nullptr && drilling.pattern->kind == Pattern::Circle ? drilling.pattern
                                                                                        : nullptr;
    }

    /// Those that share a call-out: they read the same and are drilled the same way, or are twins.
    std::vector<Drillings> groups() const {
        std::vector<Drillings> found;
        for (const Drilling& drilling : all_) {
            const auto same = std::find_if(found.begin(), found.end(), [&](const Drillings& group) {
                const double cosine = group[0]->hole->direction.dot(drilling.hole->direction);
                return group[0]->size == drilling.size && circleOf(*group[0]) == circleOf(drilling) &&
                       (drilling.wording.isTwoWay ? std::abs(cosine) : cosine) > cosDegrees(0.1);
            });
            if (!drilling.isInTable)
                (same == found.end() ? found.emplace_back() : *same).push_back(&drilling);
        }
        for (auto one = found.begin(); one != found.end(); ++one) {
            const auto twins = std::find_if(one + 1, found.end(),
                                            [&](const Drillings& other) { return areTwins(*one, other); });
            if (twins != found.end()) {
                append(*one, *twins);
                found.erase(twins);
            }
        }
        return found;
    }

    void callOut(const Drillings& group) {
        const Drilling& first = *group[0];
        const Hole& hole = *first.hole;
        Statement statement{
            "hole",
            fmt::format("the size of {}Ø{}", timesText(group.size()), survey_.textOf(hole.diameter)),
            hole.mouth,
            weights::hole,
            timesText(group.size()),
            first.wording.remark};
        const bool hasTwins =
            !first.wording.isTwoWay && hole.direction.dot(group.back()->hole->direction) < 0;
        if (hasTwins)
            statement.remark += fmt::format("\n{} FROM EACH SIDE", group.size() / 2);
        for (std::size_t i = 0; i < group.size(); i += (group.size() + mostHoleTargets - 1) / mostHoleTargets)
            addTargets(*group[i], statement);
        if (hasTwins)
            std::erase_if(statement.targets, std::mem_fn(&Target::isSecondBest));
        for (const Drilling* drilling : group)
            for (const Tie& tie : depthTiesOf(*drilling))
                addTie(tie, statement.ties);
        if (const Pattern* circle = circleOf(first))
            addCircle(*circle, group, statement);
        survey_.state(std::move(statement));
    }

    /// Holes whose mouths are level share a tie.
    void addTie(const Tie& tie, std::vector<Tie>& ties) const {
        const auto level = std::find_if(ties.begin(), ties.end(), [&](const Tie& other) {
            return tie.along.empty()
                       ? other.along.empty()
                       : !other.along.empty() &&
                             std::abs(tie.along[0].dot(other.points[0] - tie.points[0])) < survey_.slack;
        });
        if (level == ties.end())
            ties.push_back(tie);
        else
            append(level->points, tie.points);
    }

    void addCircle(const Pattern& circle, const Drillings& group, Statement& statement) {
        const int axis = group[0]->axis.value();
        const std::array across{survey_.definition.axes[(axis + 1) % 3],
                                survey_.definition.axes[(axis + 2) % 3]};
        statement.remark += circle.columns == 0
                                ? "\nEQUALLY SPACED ON Ø" + survey_.textOf(circle.diameter)
                                : fmt::format("\nON Ø{}, IN STEPS OF {}", survey_.textOf(circle.diameter),
                                              angleText(360.0 / static_cast<double>(circle.columns)));
        statement.weight += weights::centre;
        Tie tie{{circle.origin}, {across[0], across[1]}};
        Place rims;
        for (const Drilling* drilling : group) {
            tie.points.push_back(drilling->hole->mouth);
            rims.push_back(rimsOf(*drilling, false)[0]);
        }
        survey_.definition.pitchCircles.push_back({circle.origin,
                                                   survey_.definition.axes[axis],
                                                   circle.diameter / 2,
                                                   survey_.addPlace(rims),
                                                   {tie.points.begin() + 1, tie.points.end()}});
        statement.ties.push_back(tie);
        survey_.addCentre({circle.origin, circle.origin + group[0]->hole->depth * group[0]->hole->direction},
                          rims, "pitch circle", weights::centre);

        // The angle from a centre line to the nearest hole, unless one lies on it.
        Statement angle{"angle", "the angle of the holes on Ø" + survey_.textOf(circle.diameter),
                        circle.origin, weights::centre};
        const Index place = survey_.definition.pitchCircles.back().place;
        double least = 90;
        const auto forEachPair = [&](const auto& visit) {
            for (const Drilling* drilling : group)
                for (const Vec3& line : {across[0], across[1], Vec3(-across[0]), Vec3(-across[1])}) {
                    const Vec3 spoke = drilling->hole->mouth - circle.origin;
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
                                     {centre + 1e-3 * spoke, centre + spoke.norm() * line},
                                     spoke.norm(),
                                     spoke.norm() / 2,
                                     true});
        });
        if (angleText(least) != angleText(0))
            survey_.state(std::move(angle));
    }

    void locate(const Drilling& drilling) {
        const Pattern* pattern = drilling.pattern;
        if (!drilling.axis)
            locateSlantedHole(survey_, *drilling.hole, rimsOf(drilling, false));
        else if (pattern == nullptr)
            addCentreOf(drilling);
        else if (pattern->kind != Pattern::Circle &&
                 drilling.hole == &survey_.features.holes[pattern->holes[0]])
            locateLattice(*pattern);
    }

    PerAxis<Index> addCentreOf(const Drilling& drilling) {
        return survey_.addCentre(drilling.line(),
                                 concatenate<Witness>({rimsOf(drilling, false), rimsOf(drilling, true)}),
                                 "hole", weights::centre);
    }

    /// By the holes at its corners, and a row along each of its sides.
    void locateLattice(const Pattern& pattern) {
        const std::size_t columns = pattern.columns;
        const std::size_t rows = pattern.holes.size() / columns;
        const auto at = [&](std::size_t place) -> const Drilling& {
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
    std::vector<Drilling> all_;
    std::vector<Index> numbers_; ///< For each hole of the model, its place among those.
    std::vector<Pattern> arcs_;
    std::size_t tagLetters_ = 0;
};

} // namespace

void stateHoles(Survey& survey, const std::optional<Chamfer>& noted) {
    HoleStater(survey, noted).run();
}

} // namespace epura
