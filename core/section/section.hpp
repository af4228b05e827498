#pragma once

#include "core/base/enum_words.hpp"
#include "core/geometry/plane_frame.hpp"

#include <optional>
#include <string>
#include <vector>

namespace epura {

enum class CutFill { Hatch, Solid, None };
inline constexpr auto cutFillWords =
    enumWords(EnumWord(CutFill::Hatch, "hatch", "Hatched"), EnumWord(CutFill::Solid, "solid", "Solid"),
              EnumWord(CutFill::None, "none", "Plain"));

/// A plane that takes one side of a model away. What lies in the plane goes with that side, so a plane
/// along a face shows the material just behind the face.
struct Section {
    Vec3 normal = Vec3::UnitZ(); ///< Of unit length, towards the side that is removed.
    double offset = 0;           ///< The plane is where normal · point equals this.
    CutFill fill = CutFill::Hatch;
    std::optional<double> depth{};    ///< What lies further behind the plane is left out too.
    std::vector<std::string> uncut{}; ///< Parts that stay whole, such as shafts and bolts.
    /// What is removed shows mirrored in the plane, in place of the rest, as in a reflected ceiling plan.
    bool reflected = false;

    /// The same plane, removing the other side.
    Section flipped() const { return {-normal, -offset, fill, depth, uncut, reflected}; }

    /// 0, 1 or 2, if it is square to x, y or z.
    std::optional<int> axis() const;

    bool operator==(const Section&) const = default;
};

/// Reads "x=12.5", "y=3:+" or "z=0:-". Without a sign, the side removed is the one that `viewer` (a point
/// with w = 1, or a direction with w = 0) is on, else the greater. Throws ParameterError.
Section parseSection(std::string_view text, const Vec4& viewer);

} // namespace epura
