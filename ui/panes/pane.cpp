#include "ui/panes/pane.hpp"

#include "ui/panes/pane_overlay.hpp"
#include "ui/panes/renderer.hpp"

#include <QResizeEvent>

namespace epura {

Pane::Pane(Renderer& renderer, QWidget* parent)
    : QOpenGLWidget(parent), renderer_(renderer), overlay_(new PaneOverlay(this)), picture_{{}, size()} {
    setFocusPolicy(Qt::StrongFocus);
    setUpdateBehavior(PartialUpdate); // Keeps the picture when only the overlay changes.
    rest_.setSingleShot(true);
    rest_.setInterval(std::chrono::milliseconds(120));
    connect(&rest_, &QTimer::timeout, this, &Pane::findExactLines);
    refresh();
}

void Pane::setScene(const Scene& scene) {
    if (scene == picture_.scene)
        return;
    picture_.scene = scene;
    refresh();
    update();
}

void Pane::setActive(bool active) {
    overlay_->setActive(active);
}

QString Pane::title() const {
    return overlay_->title();
}

void Pane::paintGL() {
    renderer_.draw(picture_, devicePixelRatioF(), exact_ ? &*exact_ : nullptr);
    emit painted();
}

void Pane::resizeEvent(QResizeEvent* event) {
    picture_.size = event->size().expandedTo({1, 1});
    refresh();
    QOpenGLWidget::resizeEvent(event);
}

void Pane::refresh() {
    exact_.reset();
    linework_.cancel();
    if (picture_.scene.wantsLinework())
        rest_.start();
    else
        rest_.stop();
    overlay_->display(picture_);
    setAccessibleName(title());
}

void Pane::findExactLines() {
    linework_.start([this, picture = picture_](Progress& progress) {
        return [this, lines = std::make_shared<ExactLines>(picture.findExactLines(progress))] {
            exact_ = std::move(*lines);
            update();
        };
    });
}

} // namespace epura
