#pragma once

#include "ui/session/session.hpp"

#include <QCoreApplication>

namespace epura {

/// What the pointer's tools do with their picks.
class Tools {
    Q_DECLARE_TR_FUNCTIONS(Tools)

public:
    /// Standing a camera also sets a plan beside a perspective.
    static void take(Session& session, Tool tool);

    /// Whether the tool wants centres, vertices and edges, and not just faces.
    static bool snaps(Tool tool) { return tool >= Tool::Distance && tool <= Tool::Calibrate; }

    /// `adding` keeps the parts that are selected already.
    static void click(Session& session, const std::optional<Pick>& pick, bool adding);

    /// What to do next, or else the result.
    static QString hint(const Session& session);

    /// Short, to stand in the picture. Empty until there is one.
    static QString measurement(const Session& session);

    /// Makes the distance between the two picks this long, in the document's unit.
    static void calibrate(Session& session, double length);

    /// The perspective pane on show whose camera the plans mark.
    static std::optional<PaneId> cameraPane(const Document& document);

    /// Of one who stands on the floor that the section cuts, or else on the lowest.
    static double eyeLevel(const Session& session);

private:
    static void select(Session& session, const std::optional<Pick>& pick, bool adding);
    static void finish(Session& session);
};

/// The floors of the open model, from the lowest up.
std::vector<double> floorsOf(const Session& session);

} // namespace epura
