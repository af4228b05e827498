#pragma once

#include "core/import/ifc/helper/relations.hpp"
#include "core/model/part_kind.hpp"

namespace epura::ifc {

/// Whether it is a product that has a shape and is a thing to draw: no opening, annotation, grid, zone or
/// item of a structural analysis.
bool isDrawnProduct(const Value& entity);

/// As the schema spells it, from the capitals of the file.
std::string classNameOf(const Value& product);

/// By its class, and by the whole that it is a part of.
PartKind kindOf(const Value& product, const Relations& relations);

} // namespace epura::ifc
