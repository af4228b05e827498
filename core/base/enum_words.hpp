#pragma once

#include "core/base/assertion.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace epura {

/// Whether an enumeration that counts from 0 has just this many values. The compiler spells a value that
/// has no name as a cast, as in "(Style)4", and that shows in the name of this function.
template <class Enum, std::size_t Count, Enum Next = static_cast<Enum>(Count)>
consteval bool listsEveryValue() {
    const std::string_view name = __PRETTY_FUNCTION__;
    const char first = name[name.rfind("Next = ") + std::string_view("Next = ").size()];
    return first == '(' || (first >= '0' && first <= '9');
}

/// What a value of an enumeration is called.
template <class Enum>
struct EnumWord {
    constexpr EnumWord(Enum ownValue, std::string_view ownWord, const char* ownTitle = "")
        : value(ownValue), word(ownWord), title(ownTitle) {}

    Enum value;
    std::string_view word; ///< In flags and documents.
    const char* title;     ///< In the window.
};

/// A table of words, which does not compile unless it has each value once.
template <class Enum, class... More>
consteval auto enumWords(EnumWord<Enum> first, More... more) {
    const std::array words{first, more...};
    static_assert(listsEveryValue<Enum, 1 + sizeof...(More)>(), "a value of the enumeration has no word");
    for (std::size_t i = 0; i < words.size(); ++i)
        for (std::size_t before = 0; before < i; ++before)
            EPURA_ASSERT(words[i].value != words[before].value && words[i].word != words[before].word);
    return words;
}

template <class Enum, std::size_t Count>
constexpr const EnumWord<Enum>& rowOf(const std::array<EnumWord<Enum>, Count>& words, Enum value) {
    return *std::find_if(words.begin(), words.end(), [&](const auto& row) { return row.value == value; });
}

/// Null if there is no such word.
template <class Enum, std::size_t Count>
constexpr const EnumWord<Enum>* findWord(const std::array<EnumWord<Enum>, Count>& words,
                                         std::string_view word) {
    const auto found =
        std::find_if(words.begin(), words.end(), [&](const auto& row) { return row.word == word; });
    return found == words.end() ? nullptr : &*found;
}

} // namespace epura
