#pragma once

#include "core/base/enum_words.hpp"

#include <array>
#include <optional>
#include <string_view>

namespace epura {

enum class Quality { Draft, Good, Fine, Reference };
inline constexpr auto qualityWords = enumWords(
    EnumWord(Quality::Draft, "draft", "Draft"), EnumWord(Quality::Good, "good", "Good"),
    EnumWord(Quality::Fine, "fine", "Fine"), EnumWord(Quality::Reference, "reference", "Reference"));

struct StillSettings {
    Quality quality = Quality::Good;
    bool clay = false;                 ///< White, in place of the file's colours.
    bool transparent = false;          ///< No background; shadows on the ground stay.
    bool lines = false;                ///< The exact linework lies over it.
    std::optional<double> fNumber;     ///< Without one, all is sharp.
    std::optional<double> focus;       ///< From the eye to the sharp plane; else the view plane is sharp.
    std::optional<double> focalLength; ///< In millimetres; else that of the picture on a frame 36 mm wide.

    bool operator==(const StillSettings&) const = default;
};

} // namespace epura
