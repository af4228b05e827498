#pragma once

#include "core/model/mesh.hpp"

#include <string_view>

namespace epura {

/// Sets the units and the up axis where the comments before the first vertex or face state them.
void readObjHeader(std::string_view head, Mesh& mesh);

} // namespace epura
