#pragma once

#include "core/display/screen_lines.hpp"
#include "ui/session/scene.hpp"
#include "ui/widgets/colours.hpp"

#include <QSizeF>

#include <chrono>

namespace epura {

/// The exact hidden-line drawing of a pane.
struct ExactLines {
    ScreenLines visible, hidden, cut, tangent;
};

/// What lights up under the pointer: a part, or else a face.
struct Hovered {
    Index part = noIndex;
    std::shared_ptr<const PickedFace> face{};

    bool isEmpty() const { return part == noIndex && !face; }
    bool operator==(const Hovered& other) const { return identity() == other.identity(); }
    std::pair<Index, Index> identity() const { return {part, face ? face->firstTriangle : noIndex}; }
};

/// A scene at a size.
struct Picture {
    Scene scene;
    QSizeF size;                                 ///< In logical pixels.
    std::optional<View> passing{};               ///< In place of the scene's, during an animation.
    std::shared_ptr<const ShadedMesh> lighter{}; ///< In place of the model, while the view moves.
    bool dark = false;
    bool isCutOut = false;  ///< Whether its background is clear.
    bool isResting = false; ///< Only then is there time to darken its corners.

    const Colours& colours() const { return dark ? darkColours : lightColours; }

    /// For lines. Shaded faces are pale in either theme, so their edges stay dark.
    const Colours& inks() const { return scene.pane.style == Style::Shaded ? lightColours : colours(); }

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
