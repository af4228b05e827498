#pragma once

#include "core/projection/camera.hpp"

namespace epura {

// Steering a perspective from its eye, as one who stands in the model does.

/// A two-point view from `eye`, looking level towards a place on the plan, with the lens of another view.
ViewSpec standingAt(const ViewSpec& lens, const Vec3& eye, Vec3 towards, const ViewContext& context);

/// Moves the eye to the right and ahead, at its height.
ViewSpec walked(const ViewSpec& spec, const ViewContext& context, const Vec2& step);

/// Turns the head by a drag in picture heights. The eye stays, and verticals stay vertical: looking up
/// shifts the frame.
ViewSpec lookedAround(const ViewSpec& spec, const ViewContext& context, const Vec2& move);

/// Moves a view that `dragged` has turned, so that `pivot` stays where `before` showed it.
ViewSpec turnedAbout(const Vec3& pivot, const ViewSpec& before, ViewSpec after, const ViewContext& context);

/// A perspective for a parallel view, or the reverse, from the same side and of the same size.
ViewSpec withOtherProjection(const ViewSpec& spec, const ViewContext& context);

/// On the way from one view to another, whatever their kinds.
View blend(const View& from, const View& to, double share, const BoundingHull& hull);

} // namespace epura
