#pragma once

#include "core/base/progress.hpp"
#include "core/recognition/part/division.hpp"

namespace epura {

/// Claims the cylinders, cones, spheres and tori among the open facets whose corners lie on them within
/// `tolerance`.
void claimCurvedFaces(Division& division, double tolerance, const Progress& progress);

/// Claims cylinders of about a quarter turn or more whose corners lie further off than any other face's may.
void claimRoughCylinders(Division& division, const Progress& progress);

} // namespace epura
