#pragma once

#include "core/model/mesh.hpp"

namespace epura::surveying {

/// What the words of a name stand for.
struct Naming {
    /// The likeliest first: "Wall lamp" is furniture before it is a wall.
    std::vector<PartKind> kinds;
    bool saysCeiling = false;
};

/// Reads whole words in the main European languages, whatever their case and accents, also where they are
/// run together as in "IfcWallStandardCase" or "Innenwand".
Naming namingOf(std::string_view name);

/// From the nearest of a part's name, its aliases, its object and its assemblies that says anything.
Naming namingOf(const Mesh& mesh, Index part);

/// A material tells less: sofas wear wall paint, and floors are laid on tables.
Naming namingOfMaterial(std::string_view name);

/// Whether it could be lettered in a room, as a GlobalId, "IfcSpace" or "Mesh 12" could not.
bool isTellingName(std::string_view name);

} // namespace epura::surveying
