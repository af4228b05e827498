#pragma once

#include "core/display/diagram.hpp"
#include "core/display/stage_walk.hpp"

namespace epura {

/// A model's lines for one camera, in the file's coordinates.
struct CameraLines {
    std::vector<Segment3> edges;
    std::vector<Segment3> drawing; ///< The visible lines, laid on the front plane, for the flat pictures.
};

/// A camera and its model at one position of a walk.
Diagram cameraDiagram(const StageWalk& walk, double position, const DiagramModel& model,
                      const CameraLines& lines, const Diagram::Kinds& off = {});

} // namespace epura
