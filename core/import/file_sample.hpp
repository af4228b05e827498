#pragma once

#include "core/base/files.hpp"

#include <string>

namespace epura {

/// The start of a file, by which its format is told.
struct FileSample {
    static constexpr std::size_t length = 512;

    explicit FileSample(const Input& input);

    std::string bytes;
    std::string text;      ///< In lower case, without leading blanks.
    std::string extension; ///< In lower case, without its dot.
    std::size_t size;      ///< Of the whole file.

    bool says(std::string_view words) const { return text.find(words) != std::string::npos; }
    bool isBinary() const;
};

} // namespace epura
