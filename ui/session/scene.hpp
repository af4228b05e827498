#pragma once

#include "core/document/document.hpp"
#include "ui/session/model.hpp"

namespace epura {

/// All that decides one pane's picture. A pane repaints only when its scene changes.
struct Scene {
    ModelPtr model; ///< Null while nothing is open.
    PaneState pane;
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    LineOptions lines;
    bool linked = false;

    Setting setting(double aspect) const {
        static const Subject nothing;
        return {model ? model->prepared->subject : nothing, up, aspect};
    }

    View view(double aspect) const { return makeView(pane.view, setting(aspect)); }
    bool wantsLinework() const {
        return model && (pane.style == Style::HiddenLine || pane.style == Style::HiddenDashed);
    }

    bool operator==(const Scene&) const = default;
};

} // namespace epura
