#pragma once

#include "ui/docks/setting_rows.hpp"

#include <QCoreApplication>

namespace epura {

class PhotoEditor;

/// The dock's pages that are plain forms.
class Panels {
    Q_DECLARE_TR_FUNCTIONS(Panels)

public:
    /// Its size, what its file's numbers mean, and the unit in which they are shown.
    static Panel* model(Session& session);

    /// The active pane's style and guides.
    static Panel* paneLook(Session& session);

    /// Which edges are lines. That holds for every pane.
    static Panel* lines(Session& session);

    static Panel* section(Session& session);
    static Panel* sun(Session& session);
    static Panel* output(Session& session);

    /// `open` asks for a new photograph, and `locate` for the place of the present one.
    static Panel* photo(PhotoEditor& editor, const std::function<void()>& open,
                        const std::function<void()>& locate);

    /// What the model is and what is wrong with it; the size, area and volume of the selected parts.
    static Panel* report(Session& session);

    /// A still's lens, aperture and focus, which the Render dialog and the explorer both show.
    static void addLensRows(Panel& panel);
};

/// Through the model's middle, square to the axis that the active pane looks along most.
Section sectionFacingViewer(const Session& session);

} // namespace epura
