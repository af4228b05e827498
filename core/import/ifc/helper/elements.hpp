#pragma once

#include "core/import/ifc/helper/exchange_file.hpp"
#include "core/model/mesh.hpp"

namespace epura::ifc {

/// One part for each element that has a body, in an assembly for each storey. It is in metres, or in feet if
/// the file is in feet or inches. Throws FileError.
Mesh meshOf(const ExchangeFile& file);

} // namespace epura::ifc
