#include "core/import/scanner.hpp"

#include "core/base/text.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace epura {
namespace {

bool isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
}

/// Control characters count as blanks: old tools pad files with zeros or end them with Ctrl-Z.
bool isBlank(char letter) {
    return static_cast<unsigned char>(letter) <= ' ' && !isLineEnd(letter);
}

/// The length of a byte-order mark or a no-break space here, else 0.
int invisibleLength(const char* at) {
    if (at[0] == '\xC2' && at[1] == '\xA0')
        return 2;
    return at[0] == '\xEF' && at[1] == '\xBB' && at[2] == '\xBF' ? 3 : 0;
}

/// Whether a line begins as a statement does, and so cannot be the rest of a name.
bool beginsStatement(const char* at) {
    while (isLineEnd(*at) || *at == ' ' || *at == '\t')
        ++at;
    const char* end = at;
    while (static_cast<unsigned char>(*end) > ' ')
        ++end;
    const auto keywords = split("f v vt vn l g o s usemtl mtllib newmtl ka kd ks ns d illum map_kd", ' ');
    return isBlank(*end) && std::count(keywords.begin(), keywords.end(), lowerCase({at, end})) > 0;
}

} // namespace

const char* Scanner::continuationEnd(const char* at) {
    if (*at++ != '\\')
        return nullptr;
    while (*at == ' ' || *at == '\t')
        ++at;
    return isLineEnd(*at) ? at : nullptr;
}

bool Scanner::atOddBlank() const {
    return continuationEnd(at_) != nullptr || invisibleLength(at_) > 0;
}

bool Scanner::skipOddBlanks() {
    for (;;) {
        if (isBlank(*at_)) {
            ++at_;
        } else if (const int length = invisibleLength(at_)) {
            at_ += length;
        } else if (const char* lineEnd = continuationEnd(at_)) {
            at_ = lineEnd;
            if (at_ + (at_[0] == '\r' && at_[1] == '\n' ? 2 : 1) > end_)
                return false;
            passLineEnd();
        } else {
            return !isLineEnd(*at_) && *at_ != '#';
        }
    }
}

std::string_view Scanner::word() {
    if (!hasWord())
        return {};
    const char* const first = at_;
    // A # inside a word stays in it where it spells a broken number, as in 1.#QNAN.
    while (!atWordEnd() || (*at_ == '#' && at_[-1] == '.'))
        ++at_;
    return {first, at_};
}

std::string Scanner::name() {
    std::string text;
    for (;;) {
        const char* const gap = at_;
        const std::size_t gapLine = linesPassed_;
        // A folder's name may end in a backslash, which must not swallow the face that follows.
        const char* const lineEnd = continuationEnd(at_ + std::strspn(at_, " \t"));
        if (lineEnd != nullptr && !text.empty() && beginsStatement(lineEnd))
            return *std::exchange(at_, lineEnd) == '\\' ? text + '\\' : text;
        // Names such as "Material #25", "#ff8800" and "wall#2" hold a # that begins no comment.
        if (!hasWord()) {
            const bool inName =
                *at_ == '#' && (text.empty() ? static_cast<unsigned char>(at_[1]) > ' '
                                             : at_ == gap || (at_[1] >= '0' && at_[1] <= '9'));
            if (!inName)
                return text;
        }
        if (!text.empty())
            text += linesPassed_ == gapLine ? std::string_view(gap, at_) : " ";
        do
            text += *at_++;
        while (!atWordEnd());
    }
}

bool Scanner::oddNumber(double& value) {
    std::string_view text = word();
    if (text.ends_with(','))
        text.remove_suffix(1);
    std::optional<double> parsed = parseNumber(text);
    if (!parsed) {
        std::string plain = lowerCase(text);
        std::replace(plain.begin(), plain.end(), ',', '.');
        std::replace(plain.begin(), plain.end(), 'd', 'e'); // Fortran's exponent.
        parsed = parseNumber(plain);
    }
    value = parsed.value_or(0);
    return parsed.has_value();
}

} // namespace epura
