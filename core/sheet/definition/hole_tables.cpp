#include "core/sheet/definition/drilling.hpp"

#include <set>

namespace epura {
namespace {

/// A field of holes gets a table once they need this many dimensions.
constexpr std::size_t fewestPlacesInTable = 18;
constexpr std::size_t fewestHolesInTable = 12;

/// A row or a grid of this many holes is stated as one, even beside a table.
constexpr std::size_t largePattern = 12;

std::string tagLetter(std::size_t number) {
    constexpr std::string_view letters = "ABCDEFGHJKLMNPSTUVWZ"; // Without those that read as other things.
    std::string letter(number / letters.size() + 1, letters[number % letters.size()]);
    return letter;
}

void addRow(Survey& survey, Drilled& drilled, const std::string& tag, HoleTable& table) {
    drilled.isInTable = true;
    drilled.pattern = nullptr;
    if (!drilled.wording.isTwoWay)
        table.entry = -drilled.hole->direction;
    table.rows.push_back(
        {tag, drilled.size, drilled.hole->mouth, drilled.wording.mouthRadius, depthTiesOf(drilled)});
    Statement statement{"table", "the hole Ø" + survey.textOf(drilled.hole->diameter), drilled.hole->mouth,
                        weights::centre};
    statement.table = countOf(survey.definition.tables);
    addTargets(survey, drilled, statement);
    survey.state(std::move(statement));
}

/// Makes a table of the holes that are drilled from one side, if they are a field.
void tabulate(Survey& survey, std::vector<Drilled>& all, int axis, double way, std::size_t& lettersUsed) {
    std::vector<Drilled*> field;
    std::set<std::pair<int, long>> places;
    for (Drilled& drilled : all) {
        const Pattern* pattern = drilled.pattern;
        if (drilled.axis != axis || drilled.isInTable ||
            (pattern != nullptr &&
             (pattern->kind == Pattern::Circle || pattern->holes.size() >= largePattern)) ||
            (!drilled.wording.isTwoWay && way * survey.squared(drilled.hole->direction)[axis] < 0))
            continue;
        field.push_back(&drilled);
        const bool isFirst = pattern == nullptr || pattern->holes.size() <= shortRow ||
                             drilled.hole == &survey.features.holes[pattern->holes[0]];
        for (const int across : {(axis + 1) % 3, (axis + 2) % 3})
            if (isFirst)
                places.emplace(across,
                               std::lround(survey.squared(drilled.hole->mouth)[across] / (4 * survey.slack)));
    }
    if (field.size() < fewestHolesInTable || places.size() < fewestPlacesInTable)
        return;
    std::vector<std::string> sizes;
    HoleTable table;
    for (const Drilled* first : field) {
        if (std::count(sizes.begin(), sizes.end(), first->size) > 0)
            continue;
        sizes.push_back(first->size);
        const std::string letter = tagLetter(lettersUsed++);
        std::size_t count = 0;
        for (Drilled* drilled : field)
            if (drilled->size == first->size)
                addRow(survey, *drilled, letter + std::to_string(++count), table);
    }
    survey.definition.tables.push_back(std::move(table));
}

} // namespace

void tabulateHoles(Survey& survey, std::vector<Drilled>& holes) {
    std::size_t lettersUsed = 0;
    for (int side = 0; side < 6; ++side)
        tabulate(survey, holes, side / 2, side % 2 == 0 ? -1 : 1, lettersUsed);
}

} // namespace epura
