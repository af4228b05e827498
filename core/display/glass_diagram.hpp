#pragma once

#include "core/display/diagram.hpp"
#include "core/display/glass_box.hpp"
#include "core/display/glass_views.hpp"

namespace epura {

/// A model in its glass box, at one position of the unfolding. A view that `toWatcher` sees from behind is
/// mirrored, so it is drawn faintly.
Diagram glassDiagram(const GlassViews& views, Quadrant quadrant, double position, const DiagramModel& model,
                     const Vec3& toWatcher, const Diagram::Kinds& off = {});

} // namespace epura
