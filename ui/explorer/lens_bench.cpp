#include "ui/explorer/lens_bench.hpp"

#include "core/document/outputs.hpp"
#include "core/geometry/angles.hpp"
#include "core/still/optics/lens_camera.hpp"
#include "core/still/optics/prescription.hpp"
#include "ui/docks/panels.hpp"
#include "ui/explorer/drawer.hpp"
#include "ui/explorer/lens_view.hpp"
#include "ui/widgets/words.hpp"

#include <QBoxLayout>

namespace epura {
namespace {

constexpr NumberRule pointDistances{quantity::modelLength, Bounds::positive(), Bounds::closed(0.02, 4)};
constexpr NumberRule pointAngles{quantity::angle, Bounds::closed(-80, 80), Bounds::closed(-30, 30)};

/// In degrees. A picked vertex that lies outside the picture gives way to a point at the usual angle.
constexpr double widestPicked = 23, usualAngle = 15;

/// The room of a panel: its width in digits, and its height in lines.
constexpr int leastPanelDigits = 40, panelLines = 13;

} // namespace

LensBench::LensBench(Session& session)
    : session_(session), view_(new LensView),
      distance_(new NumberSlider("point-distance", tr("The point's distance"))),
      angle_(new NumberSlider("point-angle", tr("Its angle"))) {
    auto* lens = new Panel(session);
    Panels::addLensRows(*lens);
    auto* point = new Panel(session);
    point->addRow(tr("The point's distance"), distance_);
    point->addRow(tr("Its angle"), angle_);
    point->when([](const Document& document) { return !document.still.optics.isGlass(); });
    point->addNote("lens-unused", {}, [](const Document&) {
        return tr("This is the double-Gauss lens. Stills use it once you choose it.");
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->addWidget(view_);
    column->addWidget(new Drawer(
        new SideBySide(lens, point, leastPanelDigits * fontMetrics().horizontalAdvance('0')), panelLines));

    connect(distance_, &NumberSlider::edited, this,
            [this](double value) { choose(&Chosen::distance, value); });
    const auto aim = [this](double angle) {
        choose(&Chosen::angle, std::clamp(angle, pointAngles.allowed.from(), pointAngles.allowed.to()));
    };
    connect(angle_, &NumberSlider::edited, this, aim);
    connect(view_, &LensView::aimed, this, aim);
}

void LensBench::choose(double Chosen::*which, double value) {
    chosen_.*which = value;
    isMoved_ = true;
    refresh();
}

void LensBench::follow(const Vec3& picked) {
    isMoved_ = isMoved_ && picked == picked_;
    picked_ = picked;
    refresh();
}

void LensBench::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void LensBench::refresh() {
    if (!isVisible() || !session_.model())
        return;
    const Document& document = session_.document();
    const BoundingHull& hull = session_.model()->prepared->hull;
    const double unit = document.unitMillimetres();
    try {
        const View view = stillViewOf(document, hull);
        const double focus = focusOf(document.still, view) * unit;
        if (!isMoved_) {
            const Vec3 seen = viewAxes(view) * (picked_ - view.prp);
            const double angle = degrees(std::atan2(seen.head<2>().norm(), -seen.z()));
            chosen_ = angle < widestPicked ? Chosen{-seen.z(), angle} : Chosen{focus / unit, usualAngle};
        }
        distance_->display(chosen_.distance, NumberSlider::Range::of(pointDistances, session_.lengths()));
        angle_->display(chosen_.angle, NumberSlider::Range::of(pointAngles));

        const Optics& optics = document.still.optics;
        view_->display(
            Lens(optics.isGlass() ? prescriptionOf(optics) : doubleGauss(), document.still.fNumber, focus),
            focus, {chosen_.distance * unit, chosen_.angle},
            filmSizeOf(document.still, stillAspectOf(document)).norm());
    } catch (const ParameterError& error) {
        view_->displayProblem(Words::sentence(error.what()));
    }
}

} // namespace epura
