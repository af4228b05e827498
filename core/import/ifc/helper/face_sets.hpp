#pragma once

#include "core/import/ifc/helper/solid.hpp"
#include "core/import/ifc/helper/styles.hpp"

namespace epura::ifc {

/// An item that lists its faces: a boundary representation without its voids,  a shell, a
/// tessellation or a bounded plane. None if it is of another type.
std::optional<Solid> listedSolidOf(const Value& item, const Measures& measures, Styles& styles);

/// Each closed shell is a solid, even where they touch. The others are welded into one, since some writers
/// make a shell of each face.
std::vector<Solid> solidsOfSurfaceModel(const Value& model, const Measures& measures, Styles& styles);

} // namespace epura::ifc
