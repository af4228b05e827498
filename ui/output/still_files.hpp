#pragma once

#include "ui/output/traced_still.hpp"

#include <filesystem>

namespace epura {

enum class StillFormat { Png, Jpeg, OpenExr };

/// Their extensions.
inline constexpr auto stillFormatWords =
    enumWords(EnumWord(StillFormat::Png, "png"), EnumWord(StillFormat::Jpeg, "jpg"),
              EnumWord(StillFormat::OpenExr, "exr"));

/// By its extension. Throws ParameterError about "output".
StillFormat stillFormatOf(const std::filesystem::path& path);

/// The reason, if a format could not hold all of such a still.
std::optional<const char*> whyNotAs(StillFormat format, bool isCutOut, bool hasLines);

/// OpenEXR holds the light itself, in cd/m², with the eye's glare but before any exposure.
std::string encodedStill(const TracedStill& still, const Development& development, StillFormat format,
                         Progress& progress);

} // namespace epura
