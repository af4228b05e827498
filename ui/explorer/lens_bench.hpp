#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

namespace epura {

class LensView;
class NumberSlider;

/// The explorer's page for the lens of stills: its section, its settings, and the point whose rays are shown.
class LensBench : public QWidget {
    Q_OBJECT

public:
    explicit LensBench(Session& session);

    /// Shows the document as it is now. The point is this one of the model, until the user moves it; another
    /// one takes over again.
    void follow(const Vec3& picked);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Its distance is in the model's unit.
    struct Chosen {
        double distance, angle;
    };

    void choose(double Chosen::*which, double value);
    void refresh();

    Session& session_;
    LensView* view_;
    NumberSlider *distance_, *angle_;
    Vec3 picked_ = Vec3::Zero();
    Chosen chosen_{1, 0};
    bool isMoved_ = false;
};

} // namespace epura
