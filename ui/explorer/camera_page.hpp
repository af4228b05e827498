#pragma once

#include "core/display/camera_diagram.hpp"
#include "ui/explorer/diagram_page.hpp"

namespace epura {

class StageCard;

/// Looks at the active pane's camera from outside, and walks it to the viewport.
class CameraPage : public DiagramPage {
    Q_OBJECT

public:
    explicit CameraPage(Explored& explored);

private:
    bool adopt(const Scene& before) override;
    Stand stand() const override;
    double leadShare(double position) const override;
    OutsideView::Content describe(double position, const Diagram::Kinds& off) override;

    StageCard* card_;
    std::optional<StageWalk> walk_;
    CameraLines lines_;
    bool lacksLines_ = false;
};

} // namespace epura
