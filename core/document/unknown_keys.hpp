#pragma once

#include "core/document/json_archive.hpp"

namespace epura {

/// Copies the keys that Epura does not know from a document as it was read into the one that is to be saved.
/// `known` is what Epura itself writes of `read`. An item of a list, such as a sheet, takes its unknown keys
/// along when it moves or is edited, and they go when it is deleted.
void carryUnknownKeys(const Json& read, const Json& known, Json& saved);

} // namespace epura
