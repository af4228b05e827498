#pragma once

#include "core/document/flags/options.hpp"

#include <epura/epura.hpp>

namespace epura {

// Each request as the flags of a command. `ofModel` are those that the model was read with. All throw
// ParameterError for a setting that the command lacks.

Options optionsOf(const ReadRequest& request);
Options optionsOf(const DrawRequest& request, Options ofModel);
Options optionsOf(const SheetRequest& request, Options ofModel);

} // namespace epura
