#include "core/recognition/building/part_splitting.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/model/part_names.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

/// For each part, the kind with the most area. Walls go before the site and the spaces, which are large.
void giveChiefKinds(const Survey& survey, std::vector<Part>& parts) {
    constexpr double weightOfUnbuilt = 1e-6;
    constexpr double leastArea = 1e-12; // So that a part whose faces have no area still gets a kind.
    std::vector<std::array<double, partKindWords.size()>> areas(parts.size());
    for (const Body& body : survey.bodies)
        for (const Index triangle : body.triangles)
            if (const Index part = survey.partOf[triangle]; part != noIndex)
                areas[part][static_cast<std::size_t>(body.kind)] +=
                    (normalOf(survey.cornersOf(triangle)).norm() + leastArea) *
                    (isBuilt(body.kind) ? 1 : weightOfUnbuilt);
    for (std::size_t part = 0; part < parts.size(); ++part)
        if (const auto* most = std::max_element(areas[part].cbegin(), areas[part].cend()); *most > 0)
            parts[part].kind = static_cast<PartKind>(most - areas[part].cbegin());
}

Part offshootOf(const Mesh& mesh, Index source, PartKind kind) {
    Part part = source == noIndex ? Part{"Faces", {}} : mesh.parts[source];
    part.name += " (" + std::string(nameOf(kind)) + ")";
    part.definition = noIndex;
    part.aliases.clear();
    part.kind = kind;
    return part;
}

/// The triangles keep their order, so each run is cut where its part changes. Lines stay in the part they
/// had.
std::vector<Run> runsFor(const Mesh& mesh, const std::vector<Index>& partOf) {
    std::vector<Run> runs;
    for (std::size_t number = 0; number < mesh.runs.size(); ++number) {
        Run next = mesh.runs[number];
        const Index end = mesh.endOfRun(number);
        const bool hasLines = next.firstLine < endOfLines(mesh, number);
        if (hasLines || next.firstTriangle == end || partOf[next.firstTriangle] == next.part)
            runs.push_back(next);
        next.firstLine = endOfLines(mesh, number);
        for (; next.firstTriangle < end; ++next.firstTriangle)
            if (std::exchange(next.part, partOf[next.firstTriangle]) != partOf[next.firstTriangle])
                runs.push_back(next);
    }
    return runs;
}

} // namespace

Mesh splitByKind(Survey& survey, const std::vector<FloorLevel>& floors) {
    Mesh mesh = survey.mesh;
    giveChiefKinds(survey, mesh.parts);
    if (mesh.stated)
        return mesh;
    std::map<std::tuple<Index, PartKind, Index, Index>, Index> added;
    for (Index number = 0; number < survey.bodies.size(); ++number) {
        Body& body = survey.bodies[number];
        const Index element = body.kind == PartKind::Space ? number : body.element;
        const Index floor = element == noIndex && isBuilt(body.kind) ? floorAt(floors, body.bottom()) : 0;
        for (const Index triangle : body.triangles) {
            Index& part = survey.partOf[triangle];
            if (part != noIndex && mesh.parts[part].kind == body.kind)
                continue;
            const auto [entry, isNew] =
                added.try_emplace({part, body.kind, element, floor}, countOf(mesh.parts));
            if (isNew)
                mesh.parts.push_back(offshootOf(mesh, part, body.kind));
            part = entry->second;
        }
    }
    if (!added.empty()) {
        mesh.runs = runsFor(survey.mesh, survey.partOf);
        identifyParts(mesh);
    }
    return mesh;
}

void adoptKinds(Survey& survey, const std::vector<Part>& parts) {
    std::vector<Body> bodies;
    for (Body& body : survey.bodies) {
        std::map<PartKind, std::vector<Index>> byKind;
        for (const Index triangle : body.triangles)
            byKind[survey.partOf[triangle] == noIndex ? body.kind : parts[survey.partOf[triangle]].kind]
                .push_back(triangle);
        for (auto& [kind, triangles] : byKind) {
            Body& piece =
                bodies.emplace_back(byKind.size() == 1 ? body : bodyOf(survey, std::move(triangles)));
            piece.isSettled = body.isSettled || kind != body.kind;
            piece.kind = kind;
        }
    }
    survey.bodies = std::move(bodies);
}

} // namespace epura::surveying
