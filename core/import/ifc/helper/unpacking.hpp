#pragma once

#include "core/base/files.hpp"

namespace epura::ifc {

/// The text of an IFC file, or of the one that a ZIP archive holds. Throws FileError, also for ifcXML.
std::string textOf(const Input& input);

} // namespace epura::ifc
