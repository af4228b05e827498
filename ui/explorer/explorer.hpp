#pragma once

#include "core/display/diagram.hpp"
#include "ui/session/session.hpp"

#include <QWidget>

namespace epura {

class Choice;
class DepthPlot;
class LensBench;
class OutsideView;
class StageBar;
class StageCard;

/// The workspace that looks at the active pane's camera from outside, and walks it to the viewport.
class Explorer : public QWidget {
    Q_OBJECT

public:
    /// Takes in `pane`, which shows what the camera sees.
    Explorer(Session& session, QWidget* pane);

    /// Whether the model is still being made lighter.
    bool isPreparing() const { return lightening_.progress() != nullptr; }

private:
    void addWidgets(QWidget* pane);
    void refresh();
    void adopt(const Model& model);
    void showPosition();
    void watchFrom(int side);
    void pickAt(const QPointF& place);

    Session& session_;
    Choice* watch_;
    OutsideView* outside_;
    StageBar* bar_;
    StageCard* card_;
    DepthPlot* plot_;
    LensBench* lens_;

    int side_ = 0;
    double lead_ = 0; ///< How far the viewer follows the camera round while it stands in the world.
    Scene scene_;
    std::optional<StageWalk> walk_;
    DiagramModel diagramModel_;
    Task lightening_;
};

} // namespace epura
