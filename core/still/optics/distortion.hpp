#pragma once

#include "core/still/optics/lens.hpp"

namespace epura {

/// Where a lens images each direction: where its chief ray, the one through the middle of the stop, meets
/// the film. A direction is given by the tangent of its angle to the axis, as a pinhole would image it on a
/// film one unit behind. Pictures are upright, so a point's image lies on its own side of the axis.
class Distortion {
public:
    explicit Distortion(const Lens& lens);

    /// In millimetres. Beyond the widest chief ray it goes on as a pinhole would.
    Vec2 filmPointOf(const Vec2& tangent) const;
    Vec2 tangentOf(const Vec2& filmPoint) const;

private:
    /// Both rise, from 0.
    std::vector<double> tangents_{0}, heights_{0};
};

} // namespace epura
