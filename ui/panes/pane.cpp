#include "ui/panes/pane.hpp"

#include "core/projection/navigation/walking.hpp"
#include "ui/panes/pane_overlay.hpp"
#include "ui/panes/renderer.hpp"

#include <QGuiApplication>
#include <QResizeEvent>

namespace epura {
namespace {

/// If the lines of a frame take longer, the depth buffer stands in for them until the view rests.
constexpr std::chrono::milliseconds longestLiveFrame(500);

} // namespace

Pane::Pane(const Session& session, Renderer& renderer, QWidget* parent)
    : QOpenGLWidget(parent), session_(session), renderer_(renderer),
      overlay_(new PaneOverlay(session, this)), picture_{{}, size()} {
    setFocusPolicy(Qt::StrongFocus);
    setUpdateBehavior(PartialUpdate); // Keeps the picture when only the overlay changes.
    rest_.setSingleShot(true);
    rest_.setInterval(std::chrono::milliseconds(120));
    connect(&rest_, &QTimer::timeout, this, &Pane::comeToRest);
    glide_.setDuration(260);
    glide_.setEasingCurve(QEasingCurve::InOutQuad);
    glide_.setKeyValues({{0, 0.0}, {1, 1.0}});
    picture_.dark = isDarkTheme();
    refresh();
}

void Pane::setScene(const Scene& scene) {
    if (scene == picture_.scene)
        return;
    const View before = picture_.view();
    const bool sameModel = scene.model && scene.model == picture_.scene.model;
    const bool moved =
        sameModel && (scene.pane.view != picture_.scene.pane.view || scene.turn != picture_.scene.turn);
    const bool lit = sameModel && scene.daylight != picture_.scene.daylight;
    glide_.stop();
    picture_.passing.reset();
    picture_.lighter = moved || lit ? session_.store().aidsOf(scene.model).lighter : nullptr;
    if (moved || lit || !sameModel) {
        picture_.isResting = false;
        hovered_ = {};
    }
    picture_.scene = scene;
    if (moved && session_.isGliding())
        glideFrom(before);
    refresh();
    redraw();
}

void Pane::glideFrom(const View& start) {
    glide_.disconnect(this);
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this, start](const QVariant& value) {
        const Scene& scene = picture_.scene;
        const double share = value.toDouble();
        picture_.passing =
            share < 1
                ? std::optional(blend(start, scene.view(picture_.aspect()), share, scene.context(1).hull))
                : std::nullopt;
        refresh();
        redraw();
    });
    picture_.passing = start;
    glide_.start();
}

void Pane::comeToRest() {
    if (picture_.passing || (picture_.lighter && QGuiApplication::mouseButtons() != Qt::NoButton)) {
        rest_.start();
        return;
    }
    const bool wasLighter = std::exchange(picture_.lighter, nullptr) != nullptr;
    const bool gainsOcclusion =
        !std::exchange(picture_.isResting, true) && picture_.scene.pane.style == Style::Shaded;
    const bool awaitsLines = picture_.scene.wantsLinework() && !exact_;
    if (wasLighter || (gainsOcclusion && !awaitsLines))
        redraw();
    if (awaitsLines)
        findExactLines();
}

void Pane::redraw() {
    due_ = Due::Everything;
    update();
}

void Pane::setHovered(const Hovered& hovered) {
    if (std::exchange(hovered_, hovered) == hovered)
        return;
    due_ = std::max(due_, Due::Hovered);
    update();
}

void Pane::changeEvent(QEvent* event) {
    if (const bool dark = isDarkTheme(); std::exchange(picture_.dark, dark) != dark) {
        overlay_->display(picture_);
        redraw();
    }
    QOpenGLWidget::changeEvent(event);
}

void Pane::setActive(bool active, bool framed) {
    overlay_->setActive(active, framed);
}

QString Pane::title() const {
    return overlay_->title();
}

void Pane::paintGL() {
    if (!exact_ && keepsUp_ && picture_.scene.wantsLiveLinework()) {
        linework_.cancel();
        exact_ = picture_.exactLinesWithin(longestLiveFrame);
        keepsUp_ = exact_.has_value();
        if (!keepsUp_)
            rest_.start();
    }
    // When nothing is due it is Qt that asks, and the framebuffer may be a new one.
    const bool keepsPicture =
        std::exchange(due_, Due::Nothing) == Due::Hovered && (!showsHovered_ || renderer_.keepsCopyOf(*this));
    if (!keepsPicture)
        renderer_.paint(*this, picture_, exact_ ? &*exact_ : nullptr);
    if (picture_.scene.model && (!hovered_.isEmpty() || (keepsPicture && showsHovered_)))
        renderer_.paintHovered(*this, picture_, hovered_);
    showsHovered_ = !hovered_.isEmpty();
    emit painted();
}

void Pane::resizeEvent(QResizeEvent* event) {
    picture_.size = event->size().expandedTo({1, 1});
    picture_.isResting = false;
    due_ = Due::Everything;
    refresh();
    QOpenGLWidget::resizeEvent(event);
}

void Pane::refresh() {
    exact_.reset();
    linework_.cancel();
    if (picture_.scene.wantsLinework() || picture_.lighter ||
        (picture_.scene.model && !picture_.scene.model->isSketch && !picture_.isResting))
        rest_.start();
    else
        rest_.stop();
    overlay_->display(picture_);
    setAccessibleName(title());
}

void Pane::findExactLines() {
    linework_.start([this, picture = picture_](Progress& progress) {
        const auto start = std::chrono::steady_clock::now();
        const auto lines = std::make_shared<ExactLines>(picture.findExactLines(progress));
        return [this, lines, took = std::chrono::steady_clock::now() - start] {
            keepsUp_ = took < longestLiveFrame;
            exact_ = std::move(*lines);
            redraw();
        };
    });
}

} // namespace epura
