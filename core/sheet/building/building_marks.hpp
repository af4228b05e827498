#pragma once

#include "core/drawing/drawing.hpp"
#include "core/sheet/dimensions/length_text.hpp"

namespace epura {

/// A bar of round lengths, no longer than `longest`, with its left end at `start`.
void addScaleBar(const Vec2& start, double longest, double scale, Unit units, Ink& ink);

/// `north` is a unit direction on the page.
void addNorthArrow(const Vec2& centre, const Vec2& north, Ink& ink);

/// Marks to the left of a level view, for its floors. Heights count from the lowest floor.
struct LevelMarks {
    std::vector<double> floors;
    int upAxis;
    double unitMillimetres;
    LengthFormat format;

    void add(const Mat4& paperFromModel, const Box2& view, Ink& ink) const;

    /// How far the widest reaches to the left of its view.
    double width() const;

private:
    std::string textOf(double floor) const;
};

} // namespace epura
