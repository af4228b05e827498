#pragma once

#include <QVariantAnimation>
#include <QWidget>

class QHBoxLayout;
class QPushButton;
class QSlider;
class QToolButton;

namespace epura {

/// Play, a slider through the stages, and a button for each.
class StageBar : public QWidget {
    Q_OBJECT

public:
    StageBar();

    /// The first is the start. The position stays at the stage of the same name, if there is one.
    void setStages(const QStringList& names);

    /// 0 at the start, and n at the end of stage n.
    double position() const;

signals:
    void moved();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void glideTo(int stage);
    void togglePlay();

    QStringList names_;
    QPushButton* play_;
    QSlider* slider_;
    QHBoxLayout* buttonRow_;
    std::vector<QToolButton*> buttons_;
    QVariantAnimation motion_;
};

} // namespace epura
