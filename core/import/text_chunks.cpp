#include "core/import/text_chunks.hpp"

#include "core/import/limits.hpp"

namespace epura {
namespace {

using namespace std::string_view_literals;

/// The length of the longest start of `text` that ends a statement; 0 if there is none.
std::size_t wholeStatements(std::string_view text) {
    if (text.ends_with('\r')) // Its line feed may follow.
        text.remove_suffix(1);
    for (std::size_t end = text.find_last_of("\r\n"); end != std::string_view::npos;) {
        const std::size_t last = text.find_last_not_of(" \t\r\n", end);
        if (last == std::string_view::npos || text[last] != '\\')
            return end + 1;
        end = text.find_last_of("\r\n", last);
    }
    return 0;
}

void seal(TextChunk& chunk, std::size_t length) {
    chunk.buffer[length] = '\n';
    chunk.buffer[length + 1] = '\0';
    chunk.text = {chunk.buffer.data(), length};
}

/// The iconv name of the UTF-16 or UTF-32 in which a file begins, or null.
const char* wideEncodingOf(std::string_view head) {
    if (head.starts_with("\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (head.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    // Without a byte-order mark, the zero in every other byte of ASCII text gives the order away.
    const auto zeroInEachPair = [&](std::size_t at) {
        for (std::size_t pair = 0; pair < 8; pair += 2)
            if (head.size() < 8 || head[pair + at] != 0 || head[pair + 1 - at] < '\t')
                return false;
        return true;
    };
    if (head.starts_with("\xFF\xFE") || zeroInEachPair(1))
        return "UTF-16LE";
    return head.starts_with("\xFE\xFF") || zeroInEachPair(0) ? "UTF-16BE" : nullptr;
}

} // namespace

std::string headAsText(const Input& input) {
    std::string head = input.head(8192);
    if (const char* encoding = wideEncodingOf(head))
        head = convertToUtf8(head, encoding);
    return head.starts_with("\xEF\xBB\xBF") ? head.substr(3) : head;
}

TextChunks::TextChunks(const Input& input, std::size_t chunkSize) : input_(&input), chunkSize_(chunkSize) {
    if (const char* encoding = wideEncodingOf(input.head(8))) {
        converted_ = std::make_unique<Input>(input.path(), convertToUtf8(input.all(), encoding));
        input_ = converted_.get();
    }
}

TextChunk TextChunks::whole() const {
    TextChunk chunk{std::vector<char>(size() + 2), {}};
    input_->read(0, {chunk.buffer.data(), size()});
    seal(chunk, size());
    return chunk;
}

bool TextChunks::next(TextChunk& chunk) {
    const std::size_t left = size() - offset_;
    std::size_t length = 0;
    for (std::size_t wanted = chunkSize_; length == 0 && left > 0; wanted *= 2) {
        if (wanted > limits::lineBytes)
            refuse(input_->path(), "it has a line longer than the limit of " +
                                       std::to_string(limits::lineBytes >> 20U) + " MB");
        const std::size_t count = std::min(wanted, left);
        chunk.buffer.resize(count + 2);
        input_->read(offset_, {chunk.buffer.data(), count});
        length = count == left ? left : wholeStatements({chunk.buffer.data(), count});
    }
    if (length == 0)
        return false;
    seal(chunk, length);
    offset_ += length;
    return true;
}

} // namespace epura
