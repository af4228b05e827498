#include "core/export/dxf/dxf_tags.hpp"

#include "core/base/text.hpp"

#include <fmt/format.h>

namespace epura {
namespace {

enum class Entity { Text, Dimension };

std::string escapedFor(Entity entity, std::string_view text) {
    constexpr std::string_view enDash = "–";
    const bool inDimension = entity == Entity::Dimension;
    const std::string plain = printable(text);
    std::string safe;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        const char letter = plain[i];
        const std::string rest = lowerCase(std::string_view(plain).substr(i, 3));
        if (letter == '%' && (rest.starts_with("%%") || (i > 0 && plain[i - 1] == '%')))
            safe += "%%%"; // Two of them would begin a code.
        else if (letter == '^')
            safe += "^ ";
        else if (inDimension && (letter == '\\' || letter == '{' || letter == '}'))
            safe += {'\\', letter};
        else if (inDimension && rest.starts_with("<>"))
            safe += "<{}";         // The pair stands for the measurement.
        else if (rest == enDash) { // The stroke fonts of CAD programs lack it.
            safe += '-';
            i += enDash.size() - 1;
        } else if (rest == "\\u+" || rest == "\\m+")
            safe += "\\U+005C";
        else
            safe += letter;
    }
    return safe;
}

/// Half the last of nine decimals. A negative number under it would read "-0.0".
constexpr double writtenAsZero = 5e-10;

} // namespace

DxfTags& DxfTags::text(int code, std::string_view value) {
    fmt::format_to(std::back_inserter(bytes_), "{:3}\n{}\n", code, value);
    return *this;
}

DxfTags& DxfTags::whole(int code, long value) {
    return text(code, std::to_string(value));
}

DxfTags& DxfTags::real(int code, double value) {
    std::string digits = fmt::format("{:.9f}", std::abs(value) < writtenAsZero ? 0 : value);
    digits.erase(std::max(digits.find_last_not_of('0'), digits.find('.') + 1) + 1);
    return text(code, digits);
}

DxfTags& DxfTags::handle(int code, unsigned value) {
    return text(code, fmt::format("{:X}", value));
}

std::string escapedForText(std::string_view text) {
    return escapedFor(Entity::Text, text);
}

std::string escapedForDimension(std::string_view text) {
    return escapedFor(Entity::Dimension, text);
}

} // namespace epura
