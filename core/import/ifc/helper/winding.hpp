#pragma once

#include "core/import/ifc/helper/solid.hpp"

namespace epura::ifc {

/// Makes neighbouring triangles agree, and turns each closed shell outwards. An open one faces as most of it
/// did. A shell that faces inwards within another is a cavity, and stays one.
void windOutwards(Solid& solid);

/// The length of the sides that no other side runs back along. It is zero for a closed solid.
double lengthOfBorder(const Solid& solid);

/// By the generalised winding number, so that a solid with small gaps still has an inside.
bool encloses(const Solid& solid, const Vec3& point);

} // namespace epura::ifc
