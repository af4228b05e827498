#pragma once

#include "core/model/mesh.hpp"

#include <string_view>

namespace epura {

/// Sets the units and the up axis where the comments before the first vertex or face state them.
void readObjHeader(std::string_view head, Mesh& mesh);

/// The unit that a word such as "mm", "metres" or "Inches" names.
std::optional<Unit> unitNamed(std::string_view word);

/// The unit that is this long, if there is one.
std::optional<Unit> unitOfLength(double millimetres);

} // namespace epura
