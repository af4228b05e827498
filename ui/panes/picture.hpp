#pragma once

#include "core/render/screen_lines.hpp"
#include "ui/session/scene.hpp"

#include <QSizeF>

namespace epura {

/// The exact hidden-line drawing of a pane.
struct ExactLines {
    ScreenLines visible, hidden;
};

/// A scene at a size.
struct Picture {
    Scene scene;
    QSizeF size; ///< In logical pixels.

    double aspect() const { return size.width() / size.height(); }
    View view() const { return scene.view(aspect()); }

    /// Logical pixels for each model unit on the view plane.
    double pixelsPerUnit(const View& view) const { return size.height() / view.window.size().y(); }

    /// Slow.
    ExactLines findExactLines(Progress& progress) const;
};

} // namespace epura
