#pragma once

#include "core/linework/line_options.hpp"
#include "core/projection/camera.hpp"

namespace epura {

enum class Style { Shaded, HiddenLine, HiddenDashed, Wireframe };
inline constexpr std::array allStyles{Style::Shaded, Style::HiddenLine, Style::HiddenDashed,
                                      Style::Wireframe};

enum class Layout { Gallery, Multiview, Pair, Single };
enum class Method { FirstAngle, ThirdAngle };

struct PaneState {
    ViewSpec view;
    Style style = Style::Shaded;
    bool guides = true; ///< The horizon and vanishing points of a perspective.
    std::string form; ///< The camera form in which the dock states the view; empty for the family's sliders.

    bool operator==(const PaneState&) const = default;
};

/// Numbers one of a document's panes.
using PaneId = std::size_t;

/// The panes on show, row by row.
struct Arrangement {
    int columns = 1;
    std::vector<PaneId> panes;
};

/// Everything about a model that the user can set, as a plain value.
struct Document {
    /// Each layout has its own panes, so that it is found as it was left.
    static constexpr std::size_t paneCount = 9 + 4 + 2 + 1;

    std::array<PaneState, paneCount> panes = defaultPanes();
    PaneId active = 0; ///< Its layout is the one on show.
    bool enlarged = false;
    bool exploring = false; ///< Whether the explorer shows the active pane, in place of the layout.
    Method method = Method::FirstAngle;
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    LineOptions lines; ///< Whether hidden lines show is up to each pane's style.

    static std::array<PaneState, paneCount> defaultPanes();

    PaneState& activePane() { return panes[active]; }
    Layout layout() const;
    Arrangement arrangement() const;

    /// A single pane takes over the active one; other layouts make their first pane active.
    void showLayout(Layout wanted);
    void toggleEnlarged() { enlarged = !enlarged && layout() != Layout::Single && !exploring; }

    /// Whether the pane is a principal view of the multiview layout. Those share their scale and pan.
    bool isLinked(PaneId pane) const;

    /// What the pane shows: its own view, in the shared frame if it is linked.
    ViewSpec viewOf(PaneId pane, const Subject& subject) const;

    /// Sets a pane's view, and hands its frame on to the panes that are linked with it.
    void steer(PaneId pane, const ViewSpec& view);

    /// Gives a pane another projection, which frames the model, or joins the linked panes' frame.
    void choose(PaneId pane, const ViewSpec& view);

    /// Lets every view frame the model again.
    void reframe();

    bool operator==(const Document&) const = default;
};

} // namespace epura
