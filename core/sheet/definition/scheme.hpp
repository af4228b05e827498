#pragma once

#include "core/base/enum_words.hpp"

namespace epura {

/// How the places along an axis are tied together.
enum class Scheme { Automatic, Baseline, Chain, Ordinate };
inline constexpr auto schemeWords = enumWords(
    EnumWord(Scheme::Automatic, "auto", "Automatic"), EnumWord(Scheme::Baseline, "baseline", "Baseline"),
    EnumWord(Scheme::Chain, "chain", "Chain"), EnumWord(Scheme::Ordinate, "ordinate", "Ordinates"));

} // namespace epura
