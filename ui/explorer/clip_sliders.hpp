#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QLabel;
class QSlider;

namespace epura {

/// Moves the active pane's near and far planes, from the eye to twice the model's distance.
class ClipSliders : public QWidget {
    Q_OBJECT

public:
    explicit ClipSliders(Session& session);

private:
    struct Range {
        View view;
        double start; ///< The n at which distances are 0: the eye, or PRP.
        double length;
    };

    Range range() const;
    void refresh();
    void move(std::size_t plane, int steps);

    Session& session_;
    std::array<QSlider*, 2> sliders_{};
    std::array<QLabel*, 2> values_{};
};

} // namespace epura
