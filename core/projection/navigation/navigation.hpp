#pragma once

#include "core/projection/camera.hpp"

namespace epura {

// Steering by hand. Positions and moves are in picture heights from the picture's centre, y up.
// Each result is pinned, so the frame holds still while the model turns in it.

/// Drags the model from one position to another and keeps the view's kind: an axonometric or a
/// three-point view orbits, an oblique turns its receding axis, and an upright view moves its eye.
ViewSpec dragged(const ViewSpec& spec, const ViewContext& context, const Vec2& from, const Vec2& to);

/// Moves what lies on the view plane by `move`.
ViewSpec panned(const ViewSpec& spec, const ViewContext& context, const Vec2& move);

/// Enlarges by `factor` about a position that stays put. A perspective eye walks along its line of sight;
/// a general camera stays, and narrows its window.
ViewSpec zoomed(const ViewSpec& spec, const ViewContext& context, const Vec2& about, double factor);

/// Frames the whole model again, from the same direction.
ViewSpec fitted(ViewSpec spec, const ViewContext& context);

} // namespace epura
