#pragma once

#include "core/display/screen_lines.hpp"
#include "ui/session/scene.hpp"

#include <QSizeF>

#include <chrono>

namespace epura {

/// The exact hidden-line drawing of a pane.
struct ExactLines {
    ScreenLines visible, hidden, cut, tangent;
};

/// A scene at a size.
struct Picture {
    Scene scene;
    QSizeF size;                                 ///< In logical pixels.
    std::optional<View> passing{};               ///< In place of the scene's, during an animation.
    std::shared_ptr<const ShadedMesh> lighter{}; ///< In place of the model, while the view moves.
    bool dark = false;
    bool isCutOut = false; ///< Whether its background is clear.

    double aspect() const { return size.width() / size.height(); }
    View view() const { return passing ? *passing : scene.view(aspect()); }
    Mat4 paneFromModel() const { return pageFromModel(view(), {size.width(), size.height()}); }

    /// Logical pixels for each model unit on the view plane.
    double pixelsPerUnit(const View& view) const { return size.height() / view.window.size().y(); }

    /// Slow.
    ExactLines findExactLines(Progress& progress) const;

    /// The same for the window's own thread. None if they take longer, or cannot be found.
    std::optional<ExactLines> exactLinesWithin(std::chrono::milliseconds limit) const;
};

} // namespace epura
