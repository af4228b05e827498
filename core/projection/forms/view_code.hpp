#pragma once

#include "core/base/units.hpp"
#include "core/projection/bounding_hull.hpp"
#include "core/projection/view.hpp"

#include <string>

namespace epura {

enum class Dialect { OpenGl, Glm, ThreeJs, Latex, Command };
inline constexpr std::array<std::string_view, 5> dialectNames{"opengl", "glm", "threejs", "latex", "command"};

/// What code says beside the view.
struct CodeContext {
    const BoundingHull& hull;
    Vec4 viewport;       ///< x, y, width, height.
    std::string model{}; ///< The path, for a command.
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    double modelScale = 1; ///< Also carries the enlargement of a true-length axonometric.
};

/// Text to paste elsewhere, which gives the same picture there. Obliques get their shear.
std::string codeFor(const View& view, Dialect dialect, const CodeContext& context);

} // namespace epura
