#pragma once

#include "core/recognition/building/limits.hpp"
#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// Cuts are grown by this much, which closes the cracks between walls and gives a sheet a width. Shrinking
/// them again gives back the exact faces.
inline constexpr double padding = 0.01;

/// Which faces a cut takes. Above a plan, the sloping ones are those of roofs, which close no opening.
enum class Faces { Upright, All };

/// Where a level plane cuts a body. The segments of a solid run anticlockwise round it.
std::vector<Segment2> cutOf(const Survey& survey, const Body& body, double height,
                            Faces faces = Faces::Upright);

double lengthOfCut(const std::vector<Segment2>& cut);

/// A level cut through some bodies, which may be solids, sheets or a mixture, wound in any way.
class WallCut {
public:
    /// The body that brings the corners over their limit is left out, and so are those after it.
    WallCut(const Survey& survey, const std::vector<Index>& bodies, double height, LimitsPassed& passed,
            Faces faces = Faces::All);

    /// The padded lines of the cut, and what lies between them unless it is as large as a room.
    Region padded(const RegionAlgebra& algebra) const;

    /// Whether a point lies in one of the solids.
    bool isInSolid(const Vec2& point) const;

private:
    std::vector<Segment2> ofSolids_;
    Region strokes_; ///< Each runs along a line and back.
};

/// Fills the holes that are too narrow for a room.
Region withoutCavities(const RegionAlgebra& algebra, const Region& padded);

/// What a region encloses: each hole, with the islands in it for holes of its own.
std::vector<Region> enclosuresOf(const Region& tidy);

} // namespace epura::surveying
