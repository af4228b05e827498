#include "core/base/text.hpp"

#include <iconv.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <memory>
#include <system_error>

namespace epura {
namespace {

/// Whether it has only ASCII, and those characters of two or three bytes that need no further check. That is
/// nearly all text, and iconv is slow to open.
bool isPlainlyUtf8(std::string_view bytes) {
    int owed = 0;
    for (const char letter : bytes) {
        const auto byte = static_cast<unsigned char>(letter);
        if ((std::countl_one(byte) == 1) != (owed > 0))
            return false;
        if (owed > 0)
            --owed;
        else if (byte >= 0xC2 && byte <= 0xEC && byte != 0xE0)
            owed = std::countl_one(byte) - 1;
        else if (byte >= 0x80)
            return false;
    }
    return owed == 0;
}

} // namespace

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::optional<double> parseTypedNumber(std::string_view text) {
    std::string pointed(trimmed(text));
    if (const std::size_t comma = pointed.find(','); comma != std::string::npos) {
        if (mayGroupThousands(pointed) || comma + 1 == pointed.size())
            return std::nullopt;
        pointed[comma] = '.';
    }
    return parseNumber(pointed);
}

bool mayGroupThousands(std::string_view number) {
    constexpr std::string_view digits = "0123456789";
    constexpr std::size_t groupLength = 3;
    number = trimmed(number);
    number.remove_prefix(number.starts_with('-') || number.starts_with('+') ? 1 : 0);
    const std::size_t mark = number.find_first_not_of(digits);
    return mark >= 1 && mark <= groupLength && number[0] != '0' &&
           (number[mark] == '.' || number[mark] == ',') && number.size() == mark + 1 + groupLength &&
           number.find_last_not_of(digits) == mark;
}

std::optional<double> parseInfinity(std::string_view text) {
    const std::string word = lowerCase(text.substr(text.starts_with('-') ? 1 : 0));
    if (word != "inf" && word != "infinity" && word != "∞")
        return std::nullopt;
    return text.starts_with('-') ? -HUGE_VAL : HUGE_VAL;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view space = " \t\r\n\f\v";
    const std::size_t first = text.find_first_not_of(space);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
        end = text.find(separator);
        pieces.push_back(text.substr(0, end));
    }
    return pieces;
}

std::vector<std::string_view> trimmedPieces(std::string_view text, char separator) {
    std::vector<std::string_view> pieces = split(text, separator);
    std::transform(pieces.begin(), pieces.end(), pieces.begin(), trimmed);
    return pieces;
}

std::string percentDecoded(std::string_view text) {
    std::string decoded;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned char byte = 0;
        const char* const digits = text.data() + i + 1;
        const bool escaped = text[i] == '%' && i + 2 < text.size() &&
                             std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        decoded += escaped ? static_cast<char>(byte) : text[i];
        i += escaped ? 2 : 0;
    }
    return decoded;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::string convertToUtf8(std::string_view bytes, const char* encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw std::system_error(errno, std::generic_category(), std::string("cannot decode ") + encoding);
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

    std::string text;
    std::string block(std::min<std::size_t>(4 * bytes.size() + 4, 1U << 16U), '\0');
    char* input = const_cast<char*>(bytes.data()); // iconv only reads it.
    std::size_t inputLeft = bytes.size();
    while (inputLeft > 0) {
        char* output = block.data();
        std::size_t outputLeft = block.size();
        const bool stopped = iconv(opened, &input, &inputLeft, &output, &outputLeft) == SIZE_MAX;
        const bool invalid = stopped && errno != E2BIG;
        text.append(block.data(), output);
        if (invalid) {
            const std::size_t unit = std::string_view(encoding).starts_with("UTF-16") ? 2 : 1;
            text += "\uFFFD";
            input += std::min(unit, inputLeft);
            inputLeft -= std::min(unit, inputLeft);
        }
    }
    return text;
}

std::string toUtf8(std::string_view bytes) {
    if (isPlainlyUtf8(bytes) || convertToUtf8(bytes, "UTF-8") == bytes)
        return std::string(bytes);
    return convertToUtf8(bytes, "WINDOWS-1252");
}

std::string printable(std::string_view bytes) {
    std::string text = toUtf8(bytes);
    std::replace_if(
        text.begin(), text.end(), [](unsigned char byte) { return byte < 0x20 || byte == 0x7F; }, '?');
    for (const char* forbidden : {"\xEF\xBF\xBE", "\xEF\xBF\xBF"}) // No characters, in XML.
        for (std::size_t at = text.find(forbidden); at != std::string::npos; at = text.find(forbidden))
            text.replace(at, 3, "?");
    return text;
}

std::string listOfAlternatives(const std::vector<std::string>& words) {
    std::string list;
    for (std::size_t i = 0; i < words.size(); ++i)
        list += (i == 0 ? "" : (i + 1 == words.size() ? " or " : ", ")) + words[i];
    return list;
}

std::u32string codePointsOf(std::string_view bytes) {
    std::u32string characters;
    characters.reserve(bytes.size());
    for (const char letter : toUtf8(bytes)) {
        // A byte's leading ones say what it is: none for ASCII, one for a continuation, more for a start.
        const auto byte = static_cast<unsigned char>(letter);
        const int ones = std::countl_one(byte);
        const char32_t bits = byte & (0x7FU >> ones);
        if (ones == 1)
            characters.back() = characters.back() << 6U | bits;
        else
            characters.push_back(bits);
    }
    return characters;
}

} // namespace epura
