#include "core/recognition/building/building_recognition.hpp"

#include "core/model/part_names.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "core/recognition/squaring.hpp"

namespace epura {

Mesh recogniseBuilding(const Mesh& source, UpAxis up, double unitMillimetres,
                       const BuildingOverrules& overrules, Progress& progress) {
    progress.throwIfCancelled();
    Mesh mesh = source;
    for (const KindRule& rule : overrules.kinds) {
        const PartSet meant(source, {rule.parts});
        for (Index part = 0; part < mesh.parts.size(); ++part)
            if (meant.has(part))
                mesh.parts[part].kind = rule.kind;
    }
    Building building;
    building.frame = {up};
    building.metre = 1000 / unitMillimetres;
    building.bounds = boundsOf(mesh);
    building.turn = dominantTurn(mesh, up);
    for (const double height :
         overrules.floors.empty() ? floorLevels(mesh, up, unitMillimetres) : overrules.floors)
        building.floors.push_back({height, {}, height + planHeight(building.bounds, up, unitMillimetres)});
    building.ground = overrules.ground.value_or(building.floors.front().height);
    building.floorOfPart.assign(mesh.parts.size(), 0);
    mesh.building = std::make_shared<Building>(std::move(building));
    return mesh;
}

} // namespace epura
