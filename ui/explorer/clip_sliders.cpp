#include "ui/explorer/clip_sliders.hpp"

#include "core/projection/stated_view.hpp"
#include "ui/widgets/words.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace epura {
namespace {

constexpr int stepCount = 400;

} // namespace

ClipSliders::ClipSliders(Session& session) : session_(session) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    for (std::size_t plane = 0; plane < 2; ++plane) {
        auto* label = new QLabel(plane == 0 ? tr("Near") : tr("Far"));
        sliders_[plane] = new QSlider(Qt::Horizontal);
        sliders_[plane]->setObjectName(plane == 0 ? "near" : "far");
        sliders_[plane]->setAccessibleName(label->text());
        sliders_[plane]->setRange(1, stepCount);
        values_[plane] = new QLabel;
        values_[plane]->setFixedWidth(fontMetrics().horizontalAdvance("0.00000"));
        const auto row = static_cast<int>(plane);
        grid->addWidget(label, row, 0);
        grid->addWidget(sliders_[plane], row, 1);
        grid->addWidget(values_[plane], row, 2);
        connect(sliders_[plane], &QSlider::valueChanged, this,
                [this, plane](int steps) { move(plane, steps); });
    }
    connect(&session, &Session::changed, this, &ClipSliders::refresh);
    refresh();
}

ClipSliders::Range ClipSliders::range() const {
    const Scene scene = session_.activeScene();
    const ViewContext context = scene.context(session_.paneAspect());
    const View view = statedView(scene.pane.view, context);
    const Vec3 n = view.vpn.normalized();
    const double start = std::max(n.dot(view.prp - view.vrp), 0.0);
    const double toModel = std::abs(start - n.dot(context.hull.bounds().center() - view.vrp));
    return {view, start, 2 * (toModel + context.hull.size())};
}

void ClipSliders::refresh() {
    const auto [view, start, length] = range();
    for (std::size_t plane = 0; plane < 2; ++plane) {
        const double distance = start - (plane == 0 ? view.front : view.back);
        const QSignalBlocker quiet(sliders_[plane]);
        sliders_[plane]->setValue(qRound(std::clamp(distance / length, 0.0, 1.0) * stepCount));
        values_[plane]->setText(Words::number(distance, 3));
    }
}

void ClipSliders::move(std::size_t plane, int steps) {
    Range now = range();
    View& view = now.view;
    const double step = now.length / stepCount;
    // Each plane pushes the other ahead of it.
    if (plane == 0) {
        view.front = now.start - steps * step;
        view.back = std::min(view.back, view.front - step);
    } else {
        view.back = now.start - std::max(steps, 2) * step;
        view.front = std::max(view.front, view.back + step);
    }
    session_.edit([&](Document& document) {
        document.steer(document.active, generalSpec(view, ClipPlanes::AsStated));
    });
}

} // namespace epura
