#include "core/import/ifc/helper/escapes.hpp"

#include "core/base/text.hpp"

#include <charconv>

namespace epura::ifc {
namespace {

/// Stops at the first pair that is not hexadecimal.
std::string bytesOfHex(std::string_view digits) {
    constexpr int hexadecimal = 16;
    std::string bytes;
    for (unsigned char byte = 0; digits.size() >= 2; digits.remove_prefix(2)) {
        if (std::from_chars(digits.data(), digits.data() + 2, byte, hexadecimal).ptr != digits.data() + 2)
            break;
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

/// Decodes the escape that `rest` begins with, and returns its length: zero if it is none. `page` is the part
/// of ISO 8859 that \S\ shifts into.
std::size_t decodeEscape(std::string_view rest, std::string& page, std::string& text) {
    constexpr std::string_view endMark = "\\X0\\";
    constexpr char upperHalf = '\x80';
    if (rest.starts_with("\\X2\\") || rest.starts_with("\\X4\\")) {
        const std::string bytes = bytesOfHex(rest.substr(4));
        text += convertToUtf8(bytes, rest[2] == '2' ? "UTF-16BE" : "UTF-32BE");
        const std::size_t length = 4 + 2 * bytes.size();
        return length + (rest.substr(length).starts_with(endMark) ? endMark.size() : 0);
    }
    if (rest.starts_with("\\X\\") && !bytesOfHex(rest.substr(3, 2)).empty()) {
        text += toUtf8(bytesOfHex(rest.substr(3, 2)));
        return 5;
    }
    if (rest.starts_with("\\S\\") && rest.size() > 3) {
        text += convertToUtf8(std::string(1, static_cast<char>(rest[3] | upperHalf)), page.c_str());
        return rest[3] == '\'' ? 5 : 4;
    }
    if (rest.starts_with("\\P") && rest.size() > 3 && rest[2] >= 'A' && rest[2] <= 'I' && rest[3] == '\\') {
        page = "ISO-8859-" + std::to_string(rest[2] - 'A' + 1);
        return 4;
    }
    return 0;
}

} // namespace

std::string decodeEscapes(std::string_view quoted) {
    std::string whole = toUtf8(quoted);
    std::erase_if(whole,
                  [](char letter) { return letter == '\n' || letter == '\r'; }); // Long lines are folded.
    std::string page = "ISO-8859-1";
    std::string text;
    for (std::string_view rest = whole; !rest.empty();) {
        std::size_t length = rest[0] == '\\' ? decodeEscape(rest, page, text) : 0;
        if (length == 0) {
            text += rest[0];
            length = rest.starts_with("''") || rest.starts_with("\\\\") ? 2 : 1;
        }
        rest.remove_prefix(std::min(length, rest.size()));
    }
    return text;
}

} // namespace epura::ifc
