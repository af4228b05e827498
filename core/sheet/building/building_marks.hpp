#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/drawing.hpp"
#include "core/sheet/dimensions/length_text.hpp"

namespace epura {

/// A bar of round lengths, no longer than `longest`, with its left end at `start`.
void addScaleBar(const Vec2& start, double longest, double scale, Unit units, Ink& ink);

/// `north` is a unit direction on the page.
void addNorthArrow(const Vec2& centre, const Vec2& north, Ink& ink);

/// As "+2.80", "±0.00" or "−2.80": a height counted from the entrance floor.
std::string levelText(double height, const Building& building, double unitMillimetres,
                      const LengthFormat& format);

/// In millimetres: a level that is closer to another has no mark.
inline constexpr double closestLevels = 4;

/// Marks to the left of an elevation or a section: for its floors, and where there is room, its top and the
/// ground.
class LevelMarks {
public:
    LevelMarks(const BuildingView& view, double unitMillimetres, const LengthFormat& format);

    void add(const Mat4& paperFromModel, const Box2& view, Ink& ink) const;

    /// How far the widest reaches to the left of its view.
    double width() const;

private:
    struct Level {
        Vec3 point;
        std::string text;
    };

    std::vector<Level> levels_; ///< Those that matter most come first.
};

} // namespace epura
