#pragma once

#include "ui/explorer/diagram_page.hpp"

#include <QWidget>

class QTabWidget;

namespace epura {

class CameraPage;
class DepthPlot;
class GlassBoxPage;
class LensBench;

/// The workspace that shows how pictures come about: by the active pane's camera, the glass box and the lens.
class Explorer : public QWidget {
    Q_OBJECT

public:
    /// Takes in `pane`, which shows what the camera sees.
    Explorer(Session& session, QWidget* pane);
    ~Explorer() override;

    /// Whether the model is still being made lighter, or its views drawn.
    bool isPreparing() const;

private:
    QWidget* makeCameraColumn(QWidget* pane);
    void refresh();
    void adopt(const Model& model);
    void beginExample();

    Explored explored_;
    QTabWidget* pages_;
    CameraPage* camera_;
    GlassBoxPage* glassBox_;
    LensBench* lens_;
    DepthPlot* plot_;
    QWidget* cameraColumn_;

    std::weak_ptr<const Model> adopted_;
    Task lightening_;
};

} // namespace epura
