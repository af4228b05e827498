#pragma once

#include "core/import/text_chunks.hpp"

#include <array>
#include <cstdint>
#include <string>

namespace epura {

/// Reads the words and numbers of OBJ and MTL statements. The inline paths take the common forms;
/// all else falls through to slower code that gives the same values.
class Scanner {
public:
    explicit Scanner(const TextChunk& chunk) : at_(chunk.text.data()), end_(at_ + chunk.text.size()) {}

    bool done() const { return at_ >= end_; }

    /// The number of line ends passed.
    std::size_t linesPassed() const { return linesPassed_; }

    /// Whether the text stops here, with no line end.
    bool atCut() const { return at_ == end_; }

    /// Skips blanks and continuations, and returns whether the statement has another word.
    bool hasWord() {
        while (*at_ == ' ')
            ++at_;
        return beginsPlainWord(*at_) || (*at_ != '\n' && skipOddBlanks());
    }

    /// Skips whatever is left of the line.
    void nextLine() {
        while (*at_ != '\n' && *at_ != '\r')
            ++at_;
        passLineEnd();
    }

    /// Takes `keyword` if a space follows it.
    bool takeKeyword(std::string_view keyword) {
        for (std::size_t i = 0; i < keyword.size(); ++i)
            if (at_[i] != keyword[i])
                return false;
        if (at_[keyword.size()] != ' ')
            return false;
        at_ += keyword.size() + 1;
        return true;
    }

    bool take(char letter) {
        const bool found = *at_ == letter;
        at_ += found ? 1 : 0;
        return found;
    }

    /// Empty at the statement's end.
    std::string_view word();

    /// The rest of the statement as one name, without a trailing comment.
    std::string name();

    /// Correctly rounded. Returns false, having passed it, for a word that is not a finite number.
    bool number(double& value) {
        if (!hasWord())
            return false;
        const bool negative = *at_ == '-';
        const char* const first = at_ + (negative ? 1 : 0);
        std::uint64_t digits = 0;
        const char* const point = readDigits(first, digits);
        const char* const stop = *point == '.' ? readDigits(point + 1, digits) : point;
        // Up to 15 digits and their power of ten are exact as doubles, so one division rounds correctly.
        if (point == first || stop - first > 15 || static_cast<unsigned char>(*stop) > ' ')
            return oddNumber(value);
        const auto decimals = static_cast<std::size_t>(std::max<std::ptrdiff_t>(stop - point - 1, 0));
        value = static_cast<double>(static_cast<std::int64_t>(digits)) / powersOfTen[decimals] *
                (1 - 2 * static_cast<int>(negative));
        at_ = stop;
        return true;
    }

    /// Reads a whole number here, if there is one. One of over 18 digits reads as 10^18.
    bool integer(std::int64_t& value) {
        const bool negative = *at_ == '-';
        const char* const first = at_ + (negative || *at_ == '+' ? 1 : 0);
        std::uint64_t digits = 0;
        const char* const stop = readDigits(first, digits);
        if (stop == first)
            return false;
        value = stop - first > 18 ? 1'000'000'000'000'000'000 : static_cast<std::int64_t>(digits);
        value = negative ? -value : value;
        at_ = stop;
        return true;
    }

    bool atWordEnd() const { return static_cast<unsigned char>(*at_) <= ' ' || *at_ == '#' || atOddBlank(); }

private:
    static constexpr std::array<double, 16> powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                        1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

    static bool beginsPlainWord(char letter) { return letter > '#' && letter <= 'z' && letter != '\\'; }

    static const char* readDigits(const char* at, std::uint64_t& digits) {
        for (; static_cast<unsigned char>(*at - '0') < 10; ++at)
            digits = 10 * digits + static_cast<unsigned char>(*at - '0');
        return at;
    }

    void passLineEnd() {
        at_ += at_[0] == '\r' && at_[1] == '\n' ? 2 : 1;
        ++linesPassed_;
    }

    /// The line end that a backslash here continues over, or null.
    static const char* continuationEnd(const char* at);

    bool atOddBlank() const;
    bool skipOddBlanks();
    bool oddNumber(double& value);

    const char* at_;
    const char* end_;
    std::size_t linesPassed_ = 0;
};

} // namespace epura
