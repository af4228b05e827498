#pragma once

#include <string>
#include <string_view>

namespace epura::ifc {

/// What stands between the quotes of an ISO 10303-21 string, as UTF-8. It reads doubled quotes and
/// backslashes, \S\, \P?\, \X\, \X2\ and \X4\. Bytes that are not escaped may be UTF-8 or Windows-1252.
std::string decodeEscapes(std::string_view quoted);

} // namespace epura::ifc
