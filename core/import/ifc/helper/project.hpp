#pragma once

#include "core/import/ifc/helper/measures.hpp"
#include "core/model/stated_building.hpp"

#include <map>

namespace epura::ifc {

struct Project {
    StatedBuilding building;           ///< Without its elements.
    std::map<EntityId, Index> storeys; ///< The number of each IfcBuildingStorey.
};

/// `scale` is from the file's unit to the mesh's. What is damaged is left out and added to `damage`.
Project projectOf(const ExchangeFile& file, const Measures& measures, double scale,
                  std::vector<Unbuildable>& damage);

} // namespace epura::ifc
