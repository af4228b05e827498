#pragma once

#include "core/base/files.hpp"

#include <optional>
#include <vector>

namespace epura {

struct PlyType {
    enum Kind { Signed, Unsigned, Real };

    Kind kind;
    std::size_t bytes;
};

struct PlyProperty {
    std::string name;
    PlyType type;
    std::optional<PlyType> countType; ///< Of a list.
};

struct PlyElement {
    std::string name;
    std::size_t count;
    std::vector<PlyProperty> properties;
};

struct PlyHeader {
    enum Encoding : std::uint8_t { Text, LittleEndian, BigEndian };

    Encoding encoding = Text;
    std::vector<PlyElement> elements;
    std::string comments; ///< As OBJ would write them.
    std::string texture;
    std::size_t bytes = 0;
    std::size_t lines = 0;
};

/// Reads the start of `file`, with any kind of line end. Throws FileError.
PlyHeader readPlyHeader(std::string_view file, const std::filesystem::path& path);

} // namespace epura
