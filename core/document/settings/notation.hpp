#pragma once

#include "core/base/enum_words.hpp"

#include <span>
#include <string>
#include <vector>

namespace epura {

// Values as people type them. Each reader throws ParameterError about `parameter`.

/// Exactly `count` finite numbers with `separator` between them. A single one may have a decimal comma.
std::vector<double> parseNumbers(std::string_view parameter, std::string_view text, std::size_t count,
                                 char separator = ',');

/// The place of `text`, in any case, among `words`.
std::size_t placeOfWord(std::string_view parameter, std::string_view text,
                        const std::vector<std::string_view>& words);

template <class Value>
Value valueOfWord(std::string_view parameter, std::string_view text, std::span<const EnumWord<Value>> rows) {
    std::vector<std::string_view> words;
    for (const EnumWord<Value>& row : rows)
        words.push_back(row.word);
    return rows[placeOfWord(parameter, text, words)].value;
}

} // namespace epura
