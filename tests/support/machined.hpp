#pragma once

#include "core/recognition/part/features/features.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {

// Parts as a CAD program exports them: every corner lies on the true surface. Their z is up.

using Outline = std::vector<Vec2>;

/// From one angle to another in degrees, with both ends.
Outline arcOf(const Vec2& centre, double radius, double from, double to, int facets);
Outline ringOfCorners(const Vec2& centre, double radius, int sides);
Outline rectangle(const Vec2& low, const Vec2& high);
Outline roundedRectangle(const Vec2& low, const Vec2& high, double radius, int facets);
Outline joined(std::initializer_list<Outline> pieces);

/// A plane face at a height, facing up. Its first outline runs anticlockwise, and the others are its holes.
Soup flat(const std::vector<Outline>& outlines, double height);

/// The walls between two heights. They face out of an outline that runs anticlockwise.
Soup walls(const Outline& outline, double bottom, double top);

Soup extruded(const Outline& outline, double height);

/// Each point is a radius and a height. The material lies to the left of the profile.
Soup revolved(const Outline& profile, int sides, const Vec2& centre = Vec2::Zero());

/// A profile from the top of a plate downwards, which ends on its axis if it is blind.
struct Drilling {
    Vec2 centre;
    Outline profile;
    int sides = 24;
};

Soup drilledPlate(const Outline& outline, double thickness, const std::vector<Drilling>& drillings);

/// As a file has it that keeps this many significant digits, or floats for 0.
Soup roundedTo(Soup soup, int digits);

/// A soup, read as a mesh, with all that is recognised in it.
struct Recognised {
    explicit Recognised(const Soup& soup);

    std::vector<Face> facesOfKind(Primitive::Kind kind) const;
    std::size_t edgesThatJoin(FaceEdge::Join join) const;

    Faces faces;
    Features features;
};

} // namespace epura::test
