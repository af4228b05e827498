#include "core/sheet/definition/definition.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/sheet/definition/survey.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

void noteLettering(Survey& survey) {
    std::vector<GeneralNote>& notes = survey.definition.notes;
    for (const Lettering& lettering : survey.features.lettering) {
        survey.claim(lettering.faces);
        const std::string depth = survey.textOf(std::abs(lettering.depth));
        const std::string text = lettering.depth > 0
                                     ? "Lettering is engraved " + depth + " deep, as in the 3D model."
                                     : "Lettering is raised by " + depth + ", as in the 3D model.";
        const auto same = std::find_if(notes.begin(), notes.end(),
                                       [&](const GeneralNote& note) { return note.text == text; });
        (same == notes.end() ? notes.emplace_back(GeneralNote{text}) : *same)
            .points.push_back(lettering.point);
    }
}

std::string_view nameOfUnclaimed(const Face& face) {
    switch (face.primitive.kind) {
    case Primitive::FreeForm:
        return "free-form";
    case Primitive::Plane:
        return "slanted";
    default:
        return "curved";
    }
}

/// Faces that touch are listed as one, by the largest.
void listUnclaimed(Survey& survey) {
    const Faces& faces = survey.faces;
    DisjointSets groups(faces.faces.size());
    for (const FaceEdge& edge : faces.edges)
        if (const auto [one, other] = edge.faces;
            one != noIndex && other != noIndex && !survey.isClaimed(one) && !survey.isClaimed(other))
            groups.join(one, other);
    std::map<Index, std::vector<Index>> members;
    for (Index face = 0; face < faces.faces.size(); ++face)
        if (!survey.isClaimed(face))
            members[groups.groupOf(face)].push_back(face);
    for (const auto& [first, group] : members) {
        const Index largest = *std::max_element(group.begin(), group.end(), [&](Index a, Index b) {
            return faces.faces[a].area < faces.faces[b].area;
        });
        const std::string more =
            group.size() > 1 ? fmt::format(", and {} more beside it", group.size() - 1) : "";
        survey.definition.undefined.push_back(
            {fmt::format("a {} face{}", nameOfUnclaimed(faces.faces[largest]), more),
             survey.pointOn(largest)});
    }
}

void judgeWhole(Survey& survey) {
    constexpr std::ptrdiff_t mostStatements = 300;
    constexpr std::size_t mostFaces = 20000;
    Definition& definition = survey.definition;
    const std::vector<Face>& faces = survey.faces.faces;
    const auto outsideTables = std::count_if(definition.statements.begin(), definition.statements.end(),
                                             [](const Statement& statement) { return !statement.table; });
    definition.isBeyondAnySheet = outsideTables > mostStatements || faces.size() > mostFaces;
    double claimedLessRest = 0;
    for (Index face = 0; face < faces.size(); ++face)
        claimedLessRest += (survey.isClaimed(face) ? 1 : -1) * faces[face].area;
    definition.isShapeless = claimedLessRest <= 0 && survey.features.holes.empty();
}

/// Lengths have the sheet's decimal sign already. This gives it to angles and threads.
void separateDecimals(Definition& definition, const LengthFormat& format) {
    const auto separate = [&](std::string& text) { text = format.separated(std::move(text)); };
    for (Statement& statement : definition.statements)
        for (std::string* text : {&statement.prefix, &statement.remark, &statement.text, &statement.words})
            separate(*text);
    for (HoleTable& table : definition.tables)
        for (HoleTable::Row& row : table.rows)
            separate(row.size);
    for (DrilledHole& hole : definition.holes)
        separate(hole.remark);
    for (GeneralNote& note : definition.notes)
        separate(note.text);
}

} // namespace

Definition definePart(const ModelGeometry& model, const DefinitionRequest& request, Progress& progress) {
    Survey survey(model, request, progress);
    const PerAxis<Vec3>& axes = survey.definition.axes;
    if (std::any_of(axes.begin(), axes.end(),
                    [](const Vec3& axis) { return axis.maxCoeff() < 1 - tolerance::direction; }))
        survey.definition.notes.push_back({"The part is drawn squared up. In the 3D model it lies tilted."});
    noteLettering(survey);
    findEnds(survey);
    findSpindle(survey);
    const std::optional<Chamfer> noted = stateChamfers(survey);
    stateHoles(survey, noted);
    listHoles(survey, noted);
    addSquareFaces(survey);
    noteRepeats(survey);
    progress.throwIfCancelled();
    stateRounds(survey);
    stateTapers(survey);
    stateSlopes(survey);
    releaseEnds(survey);
    Vec3 datums;
    for (int axis = 0; axis < 3; ++axis) {
        linkStations(survey, axis);
        datums[axis] = survey.stations[axis][survey.stations[axis].datum].at;
    }
    for (HoleTable& table : survey.definition.tables)
        table.origin = survey.unsquared(datums);
    listUnclaimed(survey);
    judgeWhole(survey);
    separateDecimals(survey.definition, request.format);
    return std::move(survey.definition);
}

} // namespace epura
