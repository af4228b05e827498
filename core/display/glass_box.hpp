#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <string_view>

namespace epura {

// The glass box has its own coordinates: about the model's middle, with x to the right, y up, and z towards
// the front view's viewer.

/// In first angle each view lies behind the model, and in third angle before it.
enum class Quadrant { First, Third };

/// The stages of unfolding. Position 0 is the closed box, and position n the end of stage n.
inline constexpr std::array<std::string_view, 5> glassStages{"box", "top and bottom", "sides", "back",
                                                             "sheet"};

/// From 0 before the last stage to 1 after it. The box is flat by then: the model goes, and the views close
/// up.
double sheetShare(double position);

/// A face of the box. All but `turn` describes it as it stands in the closed box.
struct GlassFace {
    std::string_view view;
    Vec3 toViewer, up; ///< Of its view.
    Vec3 centre;
    Vec2 halfSize;
    std::size_t parent;            ///< The face that it hangs on.
    std::optional<Segment3> hinge; ///< The front has none, and stays.
    double unfolded;               ///< From 0 to 1, about its own hinge.
    Mat4 turn;                     ///< To where it is now.

    /// From its centre, in its view's directions.
    Vec3 pointAt(const Vec2& place) const { return centre + place.x() * up.cross(toViewer) + place.y() * up; }

    /// Along its projectors, onto it.
    Mat4 projection() const;
};

enum GlassFaceNumber : std::size_t { FrontFace, TopFace, BottomFace, LeftFace, RightFace, BackFace };

using GlassFaces = std::array<GlassFace, 6>;

/// Around a model that reaches `halfModel` from its middle. Once it is flat, every view faces +z.
GlassFaces glassFaces(const Vec3& halfModel, Quadrant quadrant, double position);

} // namespace epura
