#include "ui/window/render_dialog.hpp"

#include "core/document/outputs.hpp"
#include "ui/docks/panels.hpp"
#include "ui/window/task_indicator.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>

namespace epura {

RenderDialog::RenderDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session), screen_(new QWidget), state_(new QLabel),
      start_(new QPushButton(tr("Render"))), save_(new QPushButton(tr("Save…"))) {
    setWindowTitle(tr("Render"));
    resize(QSize(1200, 660).boundedTo(parent->size()));
    screen_->setMinimumSize(320, 200);
    screen_->installEventFilter(this);
    start_->setObjectName("start-still");
    save_->setObjectName("save-still");
    auto* leave = new QPushButton(tr("Close"));
    connect(leave, &QPushButton::clicked, this, &QDialog::reject);
    for (QPushButton* button : {start_, save_, leave})
        button->setAutoDefault(false);

    auto* foot = new QHBoxLayout;
    foot->addWidget(state_, 1);
    foot->addWidget(new TaskIndicator(job_.fullTask(), TaskIndicator::Requested));
    foot->addWidget(start_);
    foot->addWidget(save_);
    foot->addWidget(leave);
    auto* row = new QHBoxLayout;
    row->addWidget(screen_, 1);
    row->addWidget(makeSettings());
    auto* column = new QVBoxLayout(this);
    column->addLayout(row, 1);
    column->addLayout(foot);

    connect(&session, &Session::changed, this, &RenderDialog::follow);
    connect(&job_, &StillJob::changed, this, &RenderDialog::showState);
    connect(&job_, &StillJob::warned, this, [this](const std::vector<Warning>& warnings) {
        for (const Warning& warning : warnings)
            session_.warnOf({warning.message});
    });
    connect(&job_, &StillJob::remarked, &session_, &Session::warnOf);
    connect(start_, &QPushButton::clicked, &job_, &StillJob::traceInFull);
    connect(save_, &QPushButton::clicked, this, [this] { emit saveRequested(job_.finished()); });
    showState();
}

QWidget* RenderDialog::makeSettings() {
    auto* panel = new Panel(session_);
    panel->addHeading(tr("Picture and light"));
    addSettings(*panel, settings::picture());
    addSettings(*panel, settings::still());
    panel->addHeading(tr("Camera"));
    Panels::addLensRows(*panel);
    addSettings(*panel, settings::flare());
    panel->addHeading(tr("Exposure and colour"));
    addSettings(*panel, settings::development());
    auto* scroller = new QScrollArea;
    scroller->setWidget(panel);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedWidth(fontMetrics().horizontalAdvance('0') * 44);
    return scroller;
}

void RenderDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    follow();
}

void RenderDialog::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) // A window that is only minimised goes on rendering.
        job_.stop();
}

void RenderDialog::follow() {
    if (const ModelPtr model = session_.activeScene().model; isVisible() && model && !model->isSketch)
        job_.follow(model, session_.document());
}

void RenderDialog::showState() {
    const bool isTracing = job_.fullTask().progress() != nullptr;
    const Pixels size = stillSizeOf(session_.document());
    QString state = tr("A quick preview. Render makes the picture of %1 × %2 pixels.");
    if (isTracing || job_.finished())
        state = isTracing ? tr("Rendering %1 × %2 pixels") : tr("Finished, at %1 × %2 pixels");
    state_->setText(state.arg(size.x()).arg(size.y()));
    start_->setEnabled(!isTracing && !job_.finished());
    save_->setEnabled(job_.finished() != nullptr);
    screen_->update();
}

bool RenderDialog::eventFilter(QObject* watched, QEvent* event) {
    if (watched != screen_ || event->type() != QEvent::Paint)
        return QDialog::eventFilter(watched, event);
    QPainter painter(screen_);
    if (const QImage& picture = job_.picture(); !picture.isNull()) {
        QRect place({}, picture.size().scaled(screen_->size(), Qt::KeepAspectRatio));
        place.moveCenter(screen_->rect().center());
        painter.fillRect(place, QBrush(palette().mid().color(), Qt::Dense6Pattern));
        painter.drawImage(place, picture.scaled(place.size() * devicePixelRatioF(), Qt::IgnoreAspectRatio,
                                                Qt::SmoothTransformation));
    }
    painter.drawText(screen_->rect(), Qt::AlignCenter | Qt::TextWordWrap, job_.failure());
    return true;
}

} // namespace epura
