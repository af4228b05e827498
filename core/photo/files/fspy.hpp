#pragma once

#include "core/photo/clues.hpp"
#include "core/photo/photo_camera.hpp"

#include <filesystem>

namespace epura {

/// The two halves of an fSpy project's file.
struct FspyFile {
    std::string_view json, picture;
};

bool isFspy(std::string_view bytes);

/// Throws FileError about `path`.
FspyFile splitFspy(std::string_view bytes, const std::filesystem::path& path);

/// A project's camera, in its own coordinates, and the lines from which it came.
struct FspyProject {
    PhotoCamera camera;
    std::vector<GuideLine> lines{}; ///< Their axes are those of its coordinates: 0 for x, 1 for y, 2 for z.
    bool isFocalStated = false;     ///< As it is with one vanishing point.
    bool isToScale = false;         ///< Whether it has a reference distance.
    std::optional<double> unitMillimetres{};
};

/// The camera is the one that the project states, or in an older one that which its control points give.
/// Its size is that which fSpy saw, and else `pictureSize`. Throws FileError about `path`.
FspyProject parseFspy(std::string_view json, const Vec2& pictureSize, const std::filesystem::path& path);

} // namespace epura
