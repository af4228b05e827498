#pragma once

#include "core/geometry/line_source.hpp"
#include "core/geometry/regions.hpp"
#include "core/section/mesh_clip.hpp"

namespace epura {

/// Rings that hang together, each wound as most of its faces are.
struct Loop {
    Region rings;
    std::vector<Index> parts; ///< That it runs through, in order.
};

struct Loops {
    std::vector<Loop> closed;
    std::vector<SourcedSegment2> open; ///< What could not be closed.
};

/// Lengths that decide what closes.
struct CutGaps {
    double weld;  ///< Ends this close are one.
    double small; ///< A gap up to this is bridged.
    double wall;  ///< So is one up to this, if the loop is then no thicker: a wall without an end face.
};

/// Joins segments within each part first, then across parts and gaps.
Loops findLoops(std::vector<CutSegment> segments, const CutGaps& gaps);

/// Twice the area over the perimeter: the width of a strip, or the radius of a disc.
inline double thicknessOf(const Region& region) {
    return 2 * std::abs(areaOf(region)) / perimeterOf(region);
}

} // namespace epura
