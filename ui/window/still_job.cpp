#include "ui/window/still_job.hpp"

#include "core/document/outputs.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

/// The longest sides, in pixels, of a preview and of what is shown of a finished picture.
constexpr int previewSide = 480, proofSide = 2000;

/// All of a document that decides which rays are traced.
auto tracedPartOf(const Document& document, const Model& model) {
    StillSettings still = document.still;
    still.development = {};
    return std::tuple(document.viewOf(document.active, model.prepared->hull), still, stillSizeOf(document),
                      document.sun, document.lines, document.up, document.turn, document.unitMillimetres(),
                      document.looksThroughPhoto() ? document.photo : std::nullopt);
}

QSize boundedSize(const Pixels& pixels, int longestSide) {
    const QSize size(pixels.x(), pixels.y());
    return size.boundedTo(size.scaled(longestSide, longestSide, Qt::KeepAspectRatio));
}

TracedStillPtr proofOf(const TracedStillPtr& still) {
    if (still->negative.film.size.maxCoeff() <= proofSide)
        return still;
    return std::make_shared<TracedStill>(
        TracedStill{reduced(still->negative, proofSide), still->lines, still->photo});
}

} // namespace

StillJob::StillJob() {
    for (Task* task : {&preview_, &full_, &developing_}) {
        connect(task, &Task::failed, this, &StillJob::fail);
        // Queued, so that the task's own finish has run.
        connect(
            task, &Task::runningChanged, this,
            [this] {
                startPreview();
                startDeveloping();
                emit changed();
            },
            Qt::QueuedConnection);
    }
}

bool StillJob::isIdle() const {
    return !needsPreview_ && !needsDeveloping_ && preview_.progress() == nullptr &&
           full_.progress() == nullptr && developing_.progress() == nullptr;
}

void StillJob::follow(const ModelPtr& model, const Document& document) {
    const bool isSameTrace =
        model == model_ && tracedPartOf(document, *model) == tracedPartOf(document_, *model);
    needsDeveloping_ =
        needsDeveloping_ || (proof_.still && document.still.development != document_.still.development);
    model_ = model;
    document_ = document;
    if (!isSameTrace) {
        ++round_;
        full_.cancel();
        finished_.reset();
        needsPreview_ = true;
        startPreview();
        emit changed();
    }
    startDeveloping();
}

void StillJob::stop() {
    needsPreview_ = needsDeveloping_ = false;
    ++round_;
    for (Task* task : {&preview_, &full_, &developing_})
        task->cancel();
    model_.reset();
    tracer_.reset();
    finished_.reset();
    proof_ = {};
    picture_ = {};
}

void StillJob::startPreview() {
    if (preview_.progress() == nullptr && std::exchange(needsPreview_, false))
        trace(Size::Preview);
}

void StillJob::traceInFull() {
    if (!model_)
        return;
    needsPreview_ = false;
    preview_.cancel();
    finished_.reset();
    trace(Size::Full);
}

void StillJob::trace(Size size) {
    (size == Size::Full ? full_ : preview_)
        .start([this, size, model = model_, document = document_, known = tracer_,
                round = ++round_](Progress& progress) {
            StillRequest request = stillRequestFor(*model, document);
            const bool isKnown = known && known->serves(model, request.up, request.unitMillimetres);
            const auto tracer =
                isKnown ? known
                        : std::make_shared<StillTracer>(model, request.up, request.unitMillimetres, progress);
            const StillPhoto photo = photoForStill(document, request);
            RenderOptions options;
            if (size == Size::Preview) {
                const QSize small = boundedSize(request.size, previewSide);
                request.size = {small.width(), small.height()};
                request.settings.quality = Quality::Draft;
            } else if (!photo.behind) { // Over a photograph, the preview stays until all is traced.
                options.watcher = [&](const Negative& rows, int firstRow) {
                    const double height = request.size.y();
                    QMetaObject::invokeMethod(
                        this, [this, round, image = pictureOf(rows, {}, request.settings.development),
                               share = QRectF(0, firstRow / height, 1, rows.film.size.y() / height)] {
                            if (round == round_ && full_.progress() != nullptr)
                                showRows(image, share);
                        });
                };
            }
            const auto still =
                std::make_shared<TracedStill>(tracer->trace(request, document.lines, progress, options));
            still->setInto(photo.behind);
            const TracedStillPtr proof = proofOf(still);
            return [this, size, tracer, isKnown, still, proof, remarks = photo.remarks] {
                if (size == Size::Full)
                    emit remarked(remarks);
                if (!isKnown)
                    emit warned(tracer->warnings());
                tracer_ = tracer;
                finished_ = size == Size::Full ? still : nullptr;
                const char* remark = remarkOnDarkness(proof->negative);
                failure_ = remark != nullptr ? Words::sentence(remark) : QString();
                proof_ = {proof};
                needsDeveloping_ = true;
            };
        });
}

void StillJob::startDeveloping() {
    if (developing_.progress() != nullptr || !std::exchange(needsDeveloping_, false))
        return;
    developing_.start([this, proof = proof_, development = document_.still.development](Progress& progress) {
        const Negative& negative = proof.still->negative;
        const double adaptation = adaptationOf(negative.metering, development);
        const bool isEye = development.vision == Vision::Eye;
        Proof seen = proof;
        if (isEye && (!proof.retina || proof.adaptation != adaptation))
            seen = {proof.still, std::make_shared<Negative>(onRetina(negative, development, progress)),
                    adaptation};
        return [this, seen, picture = pictureOf(isEye ? *seen.retina : negative, *seen.still, development)] {
            if (seen.still == proof_.still)
                proof_ = seen;
            picture_ = failure_.isEmpty() ? picture : QImage();
        };
    });
}

void StillJob::showRows(const QImage& rows, const QRectF& share) {
    if (const QSize size = boundedSize(stillSizeOf(document_), proofSide); picture_.isNull()) {
        picture_ = QImage(size, rows.format());
        picture_.fill(Qt::gray);
    } else if (picture_.size() != size) {
        picture_ = picture_.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    QPainter painter(&picture_);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QTransform::fromScale(picture_.width(), picture_.height()).mapRect(share), rows);
    emit changed();
}

void StillJob::fail(const QString& message) {
    failure_ = Words::sentence(message.toStdString());
    needsDeveloping_ = false;
    developing_.cancel();
    proof_ = {};
    picture_ = {};
    emit changed();
}

} // namespace epura
