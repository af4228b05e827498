#pragma once

#include "core/base/units.hpp"
#include "core/geometry/geometry.hpp"

#include <optional>
#include <string_view>

namespace epura {

enum class Classification {
    Orthographic,
    Isometric,
    Dimetric,
    Trimetric,
    Cavalier,
    Cabinet,
    Military,
    Oblique,
    OnePoint,
    TwoPoint,
    ThreePoint
};

std::string_view nameOf(Classification classification);

/// Reads the kind of projection from a matrix to any picture whose two axes have one scale.
Classification classify(const Mat4& pictureFromModel, UpAxis up);

/// The drawn lengths of unit steps along x, y and z, where a true length is 1. None in perspective.
std::optional<Vec3> foreshortening(const Mat4& pictureFromModel);

/// Where lines along x, y and z meet in the picture; none for an axis whose lines stay parallel.
std::array<std::optional<Vec2>, 3> vanishingPoints(const Mat4& pictureFromModel);

/// The picture of level directions, as a, b, c of ax + by + c = 0 with a² + b² = 1. None at infinity.
std::optional<Vec3> horizon(const Mat4& pictureFromModel, UpAxis up);

} // namespace epura
