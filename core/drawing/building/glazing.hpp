#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/depth_probe.hpp"

namespace epura {

/// The windows and doors that an elevation or a section faces. Models often have no pane in them, but a
/// drawing shows nothing through them.
class Glazing {
public:
    Glazing(const BuildingView& view, const DepthProbe& probe);

    /// Whether a line of the page, at this depth, is seen through one.
    bool liesBehind(const Segment2& line, double depth) const;

    /// Whether a line of the page, at this depth, is the jamb or the head of one, and so has no depth beside
    /// it.
    bool isFramedBy(const Segment2& line, double depth) const;

private:
    struct Pane {
        Box2 box;     ///< On the page.
        double depth; ///< Of its far side.
    };

    void add(const std::vector<Vec3>& corners, double metre, const DepthProbe& probe);

    double deepestJamb_; ///< In the model's unit.
    std::vector<Pane> panes_;
};

} // namespace epura
