#pragma once

#include "core/projection/view.hpp"

namespace epura {

/// A view's way from the world to the viewport, at any point between its stages. Position 0 is the
/// world, and position n the end of stage n.
class StageWalk {
public:
    StageWalk(const View& view, const Vec2& viewportSize);

    const View& view() const { return view_; }

    /// "world" first.
    const std::vector<Stage>& stages() const { return stages_; }
    double end() const { return static_cast<double>(stages_.size() - 1); }

    /// The stage that is under way, or has just ended.
    std::size_t stageAt(double position) const;

    /// From 0 before the stage to 1 after it; 0 throughout if the view has none of that name.
    double doneOf(std::string_view stage, double position) const;

    /// The part of the current stage's matrix that has been applied.
    Mat4 partAt(double position) const;

    /// The product so far. A flattened model keeps `thickness` of its depth, so that near still hides far.
    Mat4 productAt(double position, double thickness = 0) const;

    /// How many times the x and y of another view's clip space are this one's. The other has the same
    /// projectors, and a window about the same centre.
    Vec2 factorsTo(const View& other) const;

private:
    View view_;
    std::vector<Stage> stages_;
};

} // namespace epura
