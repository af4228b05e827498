#include "core/document/laid_out.hpp"

#include "core/model/building.hpp"
#include "core/recognition/assembly/explosion.hpp"

namespace epura {

namespace {

/// A drawing must not measure walls that it does not show, nor mark what has been moved away.
void forgetWhatIsGone(Mesh& mesh, const std::vector<std::uint8_t>& shown, bool isExploded) {
    Building building = *mesh.building;
    bool hidesWalls = isExploded;
    for (Index part = 0; part < mesh.parts.size(); ++part)
        hidesWalls = hidesWalls || (shown[part] == 0 && mesh.parts[part].kind == PartKind::Wall);
    std::erase_if(building.stairs, [&](const Stair& stair) {
        return isExploded || std::any_of(stair.parts.begin(), stair.parts.end(),
                                         [&](Index part) { return shown[part] == 0; });
    });
    if (hidesWalls) {
        building.openings.clear();
        for (Floor& floor : building.floors)
            floor.outline = floor.walls = floor.voids = {};
    }
    if (isExploded) {
        building.rooms.clear();
        mesh.stated.reset();
    }
    mesh.building = std::make_shared<Building>(std::move(building));
}

} // namespace

std::shared_ptr<const Mesh> laidOut(std::shared_ptr<const Mesh> mesh, const PartLayout& layout,
                                    Progress& progress) {
    std::vector<std::uint8_t> shown = shownParts(*mesh, layout);
    for (Index part = 0; part < mesh->parts.size(); ++part)
        if (mesh->parts[part].kind == PartKind::Space)
            shown[part] = 0;
    if (layout.explode == 0 && std::count(shown.begin(), shown.end(), 0) == 0)
        return mesh;
    // The whole is exploded, so that hiding a part does not move the others.
    Mesh laid = layout.explode != 0 ? exploded(*mesh, layout.explode, progress) : Mesh();
    if (std::count(shown.begin(), shown.end(), 0) > 0)
        laid = onlyParts(layout.explode != 0 ? laid : *mesh, shown);
    if (laid.building)
        forgetWhatIsGone(laid, shown, layout.explode != 0);
    return std::make_shared<Mesh>(std::move(laid));
}

} // namespace epura
