#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/units.hpp"
#include "core/projection/bounding_hull.hpp"
#include "core/projection/view.hpp"

#include <string>

namespace epura {

enum class Dialect { OpenGl, Glm, ThreeJs, Latex, Command };
inline constexpr auto dialectWords = enumWords(
    EnumWord(Dialect::OpenGl, "opengl", "Copy as &OpenGL Calls"),
    EnumWord(Dialect::Glm, "glm", "Copy as &GLM"), EnumWord(Dialect::ThreeJs, "threejs", "Copy as &three.js"),
    EnumWord(Dialect::Latex, "latex", "Copy as a &LaTeX Matrix"),
    EnumWord(Dialect::Command, "command", "Copy as an epura &draw Command"));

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
