#pragma once

#include "core/document/document.hpp"
#include "ui/session/model.hpp"
#include "ui/session/pointer.hpp"
#include "ui/widgets/lengths.hpp"

namespace epura {

/// All that decides one pane's picture. A pane repaints only when its scene changes.
struct Scene {
    ModelPtr model; ///< Null while nothing is open.
    PaneState pane;
    UpAxis up = UpAxis::Y;
    Lengths lengths;
    LineOptions lines;
    bool linked = false;
    double turn = 0;
    std::optional<Daylight> daylight{};
    bool grid = false;
    Highlights highlights{};

    ViewContext context(double aspect) const {
        static const BoundingHull nothing;
        return {model ? model->prepared->hull : nothing, up, aspect, turn};
    }

    View view(double aspect) const { return makeView(pane.view, context(aspect)); }

    /// Of the ground grid, in model units: a round real length.
    double gridStep() const { return lengths.roundedDown(context(1).hull.size() / 12); }

    /// Whether its exact lines take so little time that they can be found for every frame.
    bool isLight() const {
        constexpr std::size_t mostTriangles = 110'000; // A hundred thousand, with room for a section's caps.
        return model && model->mesh->triangles.size() <= mostTriangles;
    }

    /// A depth buffer lets edges show through what is thinner than a pixel, so shaded panes want it too.
    bool wantsLinework() const {
        return model && !model->isSketch && pane.style != Style::Wireframe &&
               (pane.style != Style::Shaded || isLight());
    }

    /// Even while the view moves.
    bool wantsLiveLinework() const { return wantsLinework() && pane.style != Style::Shaded && isLight(); }

    bool operator==(const Scene&) const = default;
};

} // namespace epura
