#include "core/import/file_sample.hpp"

#include "core/base/text.hpp"
#include "core/import/text_chunks.hpp"

#include <algorithm>

namespace epura {

FileSample::FileSample(const Input& input)
    : bytes(input.head(length)), text(lowerCase(trimmed(headAsText(input)))),
      extension(lowerCase(input.path().extension().string()).erase(0, 1)), size(input.size()) {}

bool FileSample::isBinary() const {
    using namespace std::string_view_literals;
    constexpr int strayControls = 3;                           // So many turn up in text too.
    const std::size_t end = text.find_last_not_of("\0\x1A"sv); // Old tools pad text with these.
    const auto isControl = [](unsigned char byte) { return byte < '\t'; };
    return end == std::string::npos ||
           std::count_if(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(end), isControl) >
               strayControls;
}

} // namespace epura
