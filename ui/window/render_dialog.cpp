#include "ui/window/render_dialog.hpp"

#include "ui/docks/panels.hpp"
#include "ui/output/still_picture.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/task_indicator.hpp"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace epura {
namespace {

constexpr int previewSide = 2000;
constexpr int sketchSide = 480;

} // namespace

RenderDialog::RenderDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session), screen_(new QWidget), save_(new QPushButton(tr("Save as PNG…"))) {
    setWindowTitle(tr("Render"));
    resize(QSize(1150, 560).boundedTo(parent->size()));
    screen_->setMinimumSize(320, 200);
    screen_->installEventFilter(this);
    auto* settings = new Panel(session);
    Panels::addStillRows(*settings);
    settings->setFixedWidth(fontMetrics().horizontalAdvance('0') * 38);
    save_->setObjectName("save-still");
    save_->setAutoDefault(false);

    auto* side = new QVBoxLayout;
    side->addWidget(settings);
    side->addStretch();
    side->addWidget(new TaskIndicator(task_, TaskIndicator::Requested));
    side->addWidget(save_);
    auto* row = new QHBoxLayout(this);
    row->addWidget(screen_, 1);
    row->addLayout(side);

    connect(&session, &Session::changed, this, &RenderDialog::follow);
    connect(save_, &QPushButton::clicked, this, [this] { emit saveRequested(still_); });
    connect(&task_, &Task::failed, this, [this](const QString& message) {
        failure_ = Words::sentence(message.toStdString());
        screen_->update();
    });
}

void RenderDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    follow();
}

void RenderDialog::hideEvent(QHideEvent* /*event*/) {
    task_.cancel();
    asked_.reset();
}

void RenderDialog::follow() {
    const ModelPtr model = session_.activeScene().model;
    if (!isVisible() || !model || model->isSketch ||
        (model_.lock() == model && asked_ == session_.document()))
        return;
    model_ = model;
    asked_ = session_.document();
    still_ = {};
    failure_.clear();
    save_->setEnabled(false);
    start(model, session_.document());
}

void RenderDialog::start(const ModelPtr& model, const Document& document) {
    const QSize size(stillSizeOf(document).x(), stillSizeOf(document).y());
    preview_ = QImage(size.boundedTo(size.scaled(previewSide, previewSide, Qt::KeepAspectRatio)),
                      QImage::Format_ARGB32_Premultiplied);
    preview_.fill(Qt::transparent);
    task_.start([this, model, document, size, round = ++round_](Progress& progress) {
        const auto pass = [&](const QSize& pixels, Quality quality) {
            StillRequest request = stillRequestFor(*model, document);
            request.size = {pixels.width(), pixels.height()};
            request.settings.lines = request.settings.lines && pixels == size;
            return StillPicture(model, request, document.lines)
                .render(quality, progress, [&](const QImage& band, int row) {
                    const QRectF share(0, 1.0 * row / pixels.height(), 1,
                                       1.0 * band.height() / pixels.height());
                    QMetaObject::invokeMethod(this, [this, band, share, round] {
                        if (round == round_)
                            showBand(band, share);
                    });
                });
        };
        if (std::max(size.width(), size.height()) > sketchSide)
            pass(size.scaled(sketchSide, sketchSide, Qt::KeepAspectRatio), Quality::Draft);
        const QImage still = pass(size, document.still.quality);
        return [this, still,
                small = still.scaled(size.boundedTo({previewSide, previewSide}), Qt::KeepAspectRatio,
                                     Qt::SmoothTransformation)] {
            still_ = still;
            preview_ = small;
            save_->setEnabled(true);
            screen_->update();
        };
    });
}

void RenderDialog::showBand(const QImage& band, const QRectF& share) {
    QPainter painter(&preview_);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QTransform::fromScale(preview_.width(), preview_.height()).mapRect(share), band);
    screen_->update();
}

bool RenderDialog::eventFilter(QObject* watched, QEvent* event) {
    if (watched != screen_ || event->type() != QEvent::Paint)
        return QDialog::eventFilter(watched, event);
    QPainter painter(screen_);
    QRectF place({}, QSizeF(preview_.size()).scaled(screen_->size(), Qt::KeepAspectRatio));
    place.moveCenter(QRectF(screen_->rect()).center());
    painter.fillRect(place, QBrush(palette().mid().color(), Qt::Dense6Pattern));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(place, preview_);
    painter.drawText(screen_->rect(), Qt::AlignCenter | Qt::TextWordWrap, failure_);
    return true;
}

} // namespace epura
