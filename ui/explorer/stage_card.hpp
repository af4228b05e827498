#pragma once

#include "core/display/stage_walk.hpp"

#include <QWidget>

class QLabel;

namespace epura {

class MatrixLabel;

/// What the current stage does, its matrix, the product so far, and where that takes the picked vertex.
class StageCard : public QWidget {
    Q_OBJECT

public:
    StageCard();

    void display(const StageWalk& walk, double position, const Vec3& picked);

private:
    QLabel* purpose_;
    MatrixLabel* own_;
    MatrixLabel* product_;
    QLabel* vertex_;
};

} // namespace epura
