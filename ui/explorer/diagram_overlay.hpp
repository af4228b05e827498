#pragma once

#include "core/display/diagram.hpp"
#include "core/display/label_layout.hpp"

#include <QWidget>

namespace epura {

/// A diagram's dots and labels, over its picture, and under them a notice of whatever is left out.
class DiagramOverlay : public QWidget {
    Q_OBJECT

public:
    explicit DiagramOverlay(QWidget* parent);

    /// The matrix leads to its own pixels. The notice goes on to name the labels that find no room.
    void display(const Diagram& diagram, const Mat4& pixelsFromScene, const Diagram::Kinds& unlabelled,
                 const QString& notice);

    struct Label {
        QString text;
        Role role;
        Vec2 anchor;
        std::optional<LabelPlace> place{};
    };

    /// Of the marks that are in sight.
    const std::vector<Label>& labels() const { return labels_; }
    const QString& notice() const { return notice_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF noticeBox() const;
    void placeLabels(LabelProblem& problem);

    std::vector<std::pair<Vec2, Role>> dots_;
    std::vector<Label> labels_;
    QString notice_;
};

} // namespace epura
