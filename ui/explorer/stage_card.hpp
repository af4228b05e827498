#pragma once

#include "core/display/stage_walk.hpp"

#include <QWidget>

class QLabel;

namespace epura {

class MatrixLabel;

/// What the current stage does, its matrix, the product so far, where that takes the picked vertex, and how
/// it differs from the dock's matrix.
class StageCard : public QWidget {
    Q_OBJECT

public:
    /// Its height in lines of text, where it is wide enough.
    static constexpr int lines = 14;

    StageCard();

    /// `inPane` is the same camera as the pane and the dock have it.
    void setCamera(const StageWalk& walk, const View& inPane);
    void display(const StageWalk& walk, double position, const Vec3& picked);

private:
    /// What makes this projection the kind that it is.
    static QString natureOf(const View& view);
    QString differenceAt(const StageWalk& walk, double position) const;

    QLabel* purpose_;
    MatrixLabel* own_;
    MatrixLabel* product_;
    QLabel* vertex_;
    QLabel* difference_;
    QString nature_;
    Vec2 paneFactors_ = Vec2::Ones();
};

} // namespace epura
