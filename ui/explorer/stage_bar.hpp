#pragma once

#include <QVariantAnimation>
#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QPushButton;
class QSlider;
class QToolButton;

namespace epura {

/// Play and its speed, a slider through the stages, and a button for each.
class StageBar : public QWidget {
    Q_OBJECT

public:
    StageBar();

    /// The first is the start. The position stays at the stage of the same name, if there is one.
    void setStages(const QStringList& names);

    /// 0 at the start, and n at the end of stage n.
    double position() const;
    int lastStage() const { return static_cast<int>(names_.size() - 1); }

    void rewind();

signals:
    void moved();
    void played();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void moveTo(double position);
    void showStage();
    void stop();
    void glideTo(int stage);
    void togglePlay();
    void playFrom(double seconds);
    void changeSpeed();

    QStringList names_;
    QPushButton* play_;
    QComboBox* speed_;
    QSlider* slider_;
    QHBoxLayout* buttonRow_;
    std::vector<QToolButton*> buttons_;
    QVariantAnimation gliding_; ///< Its value is the position.
    QVariantAnimation playing_; ///< Its value is the time in the timetable.
};

} // namespace epura
