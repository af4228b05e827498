#pragma once

#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// Where a plumb line passes through a face.
struct Crossing {
    double height = 0;
    Index body = 0;
    int step = 0; ///< Going up: 1 into a solid, -1 out of one, and 0 through a sheet or the skin of a block.
    bool isLevel = false;
};

/// Plumb lines on a square grid, through some of a model's bodies.
class Soundings {
public:
    Soundings(const Survey& survey, const Box2& field, const std::function<bool(const Body&)>& counts);

    Index count() const { return countOf(lines_); }
    double spacing() const { return spacing_; }
    Vec2 placeOf(Index line) const;

    /// From the lowest up.
    const std::vector<Crossing>& operator[](Index line) const { return lines_[line]; }

    std::vector<Index> linesWithin(const Box2& box) const;

private:
    void pierce(const Corners& corners, Index number, const Body& body);

    Vec2 first_ = Vec2::Zero();
    double spacing_ = 1;
    Index columns_ = 0, rows_ = 0;
    std::vector<std::vector<Crossing>> lines_;
};

/// Of the plan.
inline Box2 planBoxOf(const Box3& box) {
    return box.isEmpty() ? Box2() : Box2(box.min().head<2>(), box.max().head<2>());
}

} // namespace epura::surveying
