#pragma once

#include "core/geometry/geometry.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace epura {

/// Why a line is drawn.
enum class EdgeKind : std::uint8_t {
    None,       ///< It is no edge of the model, such as a ground line or an arrow.
    Crease,     ///< Two faces meet at an angle.
    Silhouette, ///< A smooth surface turns away from the viewer.
    Border,     ///< A face ends.
    Junction,   ///< More than two faces meet.
    Seam,       ///< Solids meet flush.
    Crossing,   ///< Two faces pierce each other.
    Polyline,   ///< The file has it as a line.
    Cut,        ///< A section plane cuts the surface.
    Tangent,    ///< Two faces meet smoothly.
};

/// What a line stands for. Where the edges of several parts coincide, it is one of them.
struct LineSource {
    Index part = noIndex;
    EdgeKind kind = EdgeKind::None;
    /// The recognised faces that it lies on, where they may give it a true curve.
    std::array<Index, 2> faces{noIndex, noIndex};

    bool operator==(const LineSource&) const = default;
};

struct SourcedSegment2 : Segment2 {
    LineSource source{};
};

struct SourcedSegment3 : Segment3 {
    LineSource source{};
};

/// From this point on, up to the next change, a path stands for this source. The point may lie within a
/// piece, since one straight piece may run along several parts.
struct SourceChange {
    Index piece; ///< Of its own path, from 0.
    Vec2 from;
    LineSource source;

    bool operator==(const SourceChange&) const = default;
};

/// Adds a change to those of one path, unless it changes nothing.
inline void noteSource(std::vector<SourceChange>& changes, const SourceChange& change) {
    if (change.source != (changes.empty() ? LineSource() : changes.back().source))
        changes.push_back(change);
}

/// Calls `visit(from, source)` for each stretch of one piece of a path, in order. `start` is the piece's own.
template <class Visit>
void forEachSource(std::span<const SourceChange> changes, Index piece, const Vec2& start,
                   const Visit& visit) {
    auto next = std::partition_point(changes.begin(), changes.end(),
                                     [&](const SourceChange& change) { return change.piece < piece; });
    if (next == changes.end() || next->piece != piece || next->from != start)
        visit(start, next == changes.begin() ? LineSource() : next[-1].source);
    for (; next != changes.end() && next->piece == piece; ++next)
        visit(next->from, next->source);
}

} // namespace epura
