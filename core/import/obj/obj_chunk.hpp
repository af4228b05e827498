#pragma once

#include "core/import/flaws.hpp"
#include "core/import/text_chunks.hpp"

namespace epura {

/// One number each for positions, texture coordinates and normals, in the order of a face's corner.
using ObjCounts = std::array<std::int64_t, 3>;

/// What a first reading learned of the whole file. With it, every index can be judged on its own line.
struct ObjCensus {
    ObjCounts total{};
    std::vector<ObjCounts> before;      ///< For each chunk.
    std::vector<Index> damagedVertices; ///< In order.
};

/// A statement that sets something for the faces and lines after it.
struct ObjStatement {
    enum Kind { Object, Group, Smoothing, Material, Library };

    Kind kind;
    std::string text;
    std::size_t line;
    Index trianglesBefore;
    Index linesBefore;
};

/// One stretch of an OBJ file, parsed with no knowledge of the others. Polygons are fans.
struct ObjChunk {
    /// An index that counts back is stored as this plus its place from the chunk's start.
    static constexpr Index relativeZero = 3U << 30U;
    static constexpr Index firstRelative = 2U << 30U;

    Mesh mesh;
    std::vector<ObjStatement> statements;
    std::vector<Index> damagedVertices;
    Flaws flaws;
    std::size_t lineCount = 0;

    bool hasRelative = false;
    ObjCounts highest{};  ///< How many of each the whole file must have.
    ObjCounts earliest{}; ///< Negated, how many of each must come before this chunk.

    /// Why the file cannot be read at all, and on which of the chunk's lines.
    std::optional<std::pair<std::string, std::size_t>> refusal;
};

/// Fills `chunk`, reusing its memory. `census` is null on a first reading.
void parseObjChunk(const TextChunk& text, std::size_t number, const ObjCensus* census, ObjChunk& chunk);

} // namespace epura
