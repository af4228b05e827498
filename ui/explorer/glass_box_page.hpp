#pragma once

#include "core/display/glass_views.hpp"
#include "ui/explorer/diagram_page.hpp"

class QLabel;

namespace epura {

/// The épura: the glass box around the model, which unfolds into the first- or third-angle sheet.
class GlassBoxPage : public DiagramPage {
    Q_OBJECT

public:
    explicit GlassBoxPage(Explored& explored);

    /// Whether the views are still being drawn.
    bool isPreparing() const { return drawing_.progress() != nullptr; }

private:
    bool adopt(const Scene& before) override;
    Stand stand() const override;
    OutsideView::Content describe(double position, const Diagram::Kinds& off) override;

    static QString purposeOf(int stage, Method method);
    QString notice(double position) const;

    Choice* method_;
    QLabel* purpose_;
    std::optional<GlassViews> views_;
    Task drawing_;
};

} // namespace epura
