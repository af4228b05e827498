#pragma once

#include "ui/docks/panel.hpp"

#include <QCoreApplication>

namespace epura {

/// The dock's pages that are plain forms.
class Panels {
    Q_DECLARE_TR_FUNCTIONS(Panels)

public:
    static Panel* section(Session& session);
    static Panel* sun(Session& session);
    static Panel* output(Session& session);

    /// What the model is and what is wrong with it; the size, area and volume of the selected parts.
    static Panel* report(Session& session);

    /// Rows that more than one page has.
    static void addStillRows(Panel& panel);
    static void addScaleRow(Panel& panel, const char* name, const Panel::Field<std::optional<double>>& field);
    static QStringList papers();
};

/// Through the model's middle, square to the axis that the active pane looks along most.
Section sectionFacingViewer(const Session& session);

} // namespace epura
