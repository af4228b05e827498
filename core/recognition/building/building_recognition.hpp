#pragma once

#include "core/base/progress.hpp"
#include "core/model/building.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Says that the parts that a name means, as PartSet reads it, are of a kind.
struct KindRule {
    std::string parts;
    PartKind kind = PartKind::Other;

    bool operator==(const KindRule&) const = default;
};

/// What the user states about a building, in place of what would be guessed.
struct BuildingOverrules {
    std::vector<KindRule> kinds; ///< A later rule wins. Its "kind:" means the kind that was guessed.
    std::vector<double> floors;  ///< If there are any, these are all the floors.
    std::optional<double> ground;

    bool operator==(const BuildingOverrules&) const = default;
};

/// The same triangles, with a kind for each part and with Mesh::building filled in. A part that holds things
/// of several kinds is split: it keeps its number and the chief kind, and the others are added after the last
/// part. The split does not depend on the overrules, so the ids of parts hold whatever is overruled.
Mesh recogniseBuilding(const Mesh& source, UpAxis up, double unitMillimetres,
                       const BuildingOverrules& overrules, Progress& progress);

} // namespace epura
