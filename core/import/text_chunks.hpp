#pragma once

#include "core/base/files.hpp"

#include <memory>
#include <vector>

namespace epura {

/// Whole statements of a text file. A line feed and a zero byte follow `text`, so a scanner needs no
/// check for the end inside a line.
struct TextChunk {
    std::vector<char> buffer;
    std::string_view text;
};

/// Cuts an OBJ or MTL file at the ends of statements. UTF-16 and UTF-32 arrive as UTF-8; other
/// encodings arrive as they are.
class TextChunks {
public:
    /// Small enough to stay in the processor's cache from reading to parsing.
    static constexpr std::size_t usualSize = std::size_t{1} << 18U;

    explicit TextChunks(const Input& input, std::size_t chunkSize = usualSize);

    /// Returns false at the end. Throws FileError for a line beyond the limit.
    bool next(TextChunk& chunk);

    /// All of the file as one chunk.
    TextChunk whole() const;

    void rewind() { offset_ = 0; }
    std::size_t size() const { return input_->size(); }

private:
    std::unique_ptr<Input> converted_;
    const Input* input_;
    std::size_t chunkSize_;
    std::size_t offset_ = 0;
};

/// The first few thousand bytes, converted as TextChunks would, without a byte-order mark.
std::string headAsText(const Input& input);

} // namespace epura
