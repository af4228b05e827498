#include "core/model/part_layout.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/model/part_names.hpp"

namespace epura {
namespace {

template <class Visit>
void forEachCorner(Mesh& mesh, std::size_t run, const Visit& visit) {
    for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle)
        std::for_each(mesh.triangles[triangle].begin(), mesh.triangles[triangle].end(), visit);
    for (Index line = mesh.runs[run].firstLine; line < endOfLines(mesh, run); ++line)
        std::for_each(mesh.lines[line].begin(), mesh.lines[line].end(), visit);
}

void explode(Mesh& mesh, const Vec3& middle, double factor) {
    const std::vector<PartExtent> extents = partExtentsOf(mesh);
    const auto moveOf = [&](std::size_t slot) -> Vec3 {
        return factor * (extents[slot].bounds.center() - middle);
    };
    for (std::size_t part = 0; part < mesh.parts.size(); ++part)
        if (!extents[part].bounds.isEmpty())
            mesh.parts[part].transform = translation(moveOf(part)) * mesh.parts[part].transform;

    // Parts may share vertices, so each run gets its own.
    const std::vector<Vec3> positions = std::exchange(mesh.positions, {});
    const std::vector<Vec3f> colours = std::exchange(mesh.colours, {});
    std::vector<Index> copies(positions.size(), noIndex);
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const Index first = countOf(mesh.positions);
        const Vec3 move = moveOf(slotOf(mesh, mesh.runs[run]));
        forEachCorner(mesh, run, [&](Index& corner) {
            if (copies[corner] == noIndex || copies[corner] < first) {
                copies[corner] = countOf(mesh.positions);
                mesh.positions.emplace_back(positions[corner] + move);
                if (!colours.empty())
                    mesh.colours.push_back(colours[corner]);
            }
            corner = copies[corner];
        });
    }
}

} // namespace

std::vector<std::uint8_t> shownParts(const Mesh& mesh, const PartLayout& layout) {
    const PartSet only(mesh, layout.only);
    const PartSet hidden(mesh, layout.hidden);
    std::vector<std::uint8_t> shown(mesh.parts.size() + 1, layout.only.empty() ? 1 : 0);
    for (Index part = 0; part < mesh.parts.size(); ++part)
        shown[part] = (layout.only.empty() || only.has(part)) && !hidden.has(part) ? 1 : 0;
    return shown;
}

Mesh onlyParts(const Mesh& mesh, const std::vector<std::uint8_t>& kept) {
    EPURA_ASSERT(kept.size() == mesh.parts.size() + 1);
    Mesh some = withoutFaces(mesh);
    some.faces = mesh.faces;
    for (std::size_t number = 0; number < mesh.runs.size(); ++number) {
        const Run& run = mesh.runs[number];
        if (kept[slotOf(mesh, run)] == 0)
            continue;
        beginRun(some, run);
        for (Index triangle = run.firstTriangle; triangle < mesh.endOfRun(number); ++triangle) {
            copyTriangle(mesh, triangle, some);
            if (!mesh.faceOf.empty())
                some.faceOf.push_back(mesh.faceOf[triangle]);
        }
        some.lines.insert(some.lines.end(), mesh.lines.begin() + run.firstLine,
                          mesh.lines.begin() + endOfLines(mesh, number));
    }
    return some;
}

std::shared_ptr<const Mesh> laidOut(std::shared_ptr<const Mesh> mesh, const PartLayout& layout) {
    if (layout == PartLayout())
        return mesh;
    Mesh shown = onlyParts(*mesh, shownParts(*mesh, layout));
    if (layout.explode != 0)
        explode(shown, boundsOf(*mesh).center(), layout.explode);
    return std::make_shared<Mesh>(std::move(shown));
}

} // namespace epura
