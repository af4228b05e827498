#pragma once

#include "core/base/progress.hpp"
#include "core/photo/clues.hpp"

#include <filesystem>
#include <string>

namespace epura {

/// Lines are sought in a copy of a photograph with at most so many pixels to a side.
inline constexpr int searchedSide = 1600;

/// A photograph's brightness, at the size at which lines are sought.
struct GreyPicture {
    int width = 0, height = 0;
    std::string bytes{}; ///< One to a pixel, with the top row first.
};

/// The straight edges of a picture, longest first, in its pixels. Their axes mean nothing yet. A helper
/// program finds them; whatever goes wrong with that is a FileError about `photograph`.
std::vector<GuideLine> findSegments(const GreyPicture& picture, const std::filesystem::path& photograph,
                                    Progress& progress);

} // namespace epura
