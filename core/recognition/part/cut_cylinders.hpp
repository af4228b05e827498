#pragma once

#include "core/recognition/part/division.hpp"

namespace epura {

/// Claims the cylinders of programs that cut meshes and not surfaces, as OpenSCAD does. A cut leaves new
/// corners on the facets, inside the true cylinder, so these are told by their equal bends and fitted
/// through their rulings alone.
void claimCutCylinders(Division& division);

} // namespace epura
