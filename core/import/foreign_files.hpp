#pragma once

#include "core/import/file_sample.hpp"

namespace epura {

/// What a file that Epura cannot read appears to be, and what to do about it. Null if it is none of the
/// kinds that people are known to try.
const char* asForeignFile(const FileSample& file);

} // namespace epura
