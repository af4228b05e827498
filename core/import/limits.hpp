#pragma once

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

namespace epura {

/// docs/formats.md states these.
namespace limits {
inline constexpr std::size_t triangles = 200'000'000;
inline constexpr std::size_t vertices = 600'000'000; ///< Also for normals, texture points and lines.
inline constexpr std::size_t cornersOfFace = 1'000'000;
inline constexpr std::size_t lineBytes = std::size_t{64} << 20U;
inline constexpr int texturePixelsAcross = 16384;
inline constexpr double coordinate = 1e15; ///< So that squared lengths fit a float.
inline constexpr int nesting = 256;        ///< Of nodes and components.
/// Of the list of parts with their names: about three million parts.
inline constexpr std::size_t partBytes = std::size_t{1} << 30U;
/// What reading a compressed or structured file may take: this much, plus a multiple of its size.
inline constexpr std::size_t unpackedBytes = std::size_t{512} << 20U;
inline constexpr std::size_t unpackedRatio = 400;
constexpr std::size_t unpackedFrom(std::size_t fileBytes) {
    return unpackedBytes + unpackedRatio * fileBytes;
}
/// What a reader may take for each vertex or triangle that it has counted, with room for its lists to grow.
inline constexpr std::size_t bytesOfVertex = 512;
} // namespace limits

inline constexpr const char* outOfMemory = "there is not enough memory to read it";

/// "FILE" or "FILE:LINE", as messages begin.
inline std::string placeIn(const std::filesystem::path& path, std::optional<std::size_t> line = {}) {
    return printable(path.string()) + (line ? ":" + std::to_string(*line) : "");
}

[[noreturn]] inline void refuse(const std::filesystem::path& path, const std::string& reason,
                                std::optional<std::size_t> line = {}) {
    throw FileError(placeIn(path, line) + ": " + reason);
}

inline void requireWithinLimits(const std::filesystem::path& path, std::size_t triangles,
                                std::size_t vertices, std::size_t cornersOfFace = 0) {
    if (cornersOfFace > limits::cornersOfFace)
        refuse(path,
               "a face has more than the limit of " + std::to_string(limits::cornersOfFace) + " corners");
    if (triangles > limits::triangles)
        refuse(path, "it has more than the limit of " + std::to_string(limits::triangles) + " triangles");
    if (vertices > limits::vertices)
        refuse(path, "it has more than the limit of " + std::to_string(limits::vertices) + " vertices");
}

} // namespace epura
