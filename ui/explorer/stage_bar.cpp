#include "ui/explorer/stage_bar.hpp"

#include <QGridLayout>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace epura {
namespace {

constexpr int stepsPerStage = 200;
constexpr int playMillisecondsPerStage = 2200;

} // namespace

StageBar::StageBar()
    : play_(new QPushButton(tr("Play"))), slider_(new QSlider(Qt::Horizontal)), buttonRow_(new QHBoxLayout) {
    play_->setObjectName("play");
    slider_->setObjectName("stage");
    slider_->setAccessibleName(tr("Stage"));
    slider_->setTickPosition(QSlider::TicksBelow);
    slider_->setTickInterval(stepsPerStage);
    slider_->setPageStep(stepsPerStage);
    slider_->setSingleStep(stepsPerStage / 10);
    buttonRow_->setSpacing(0);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->addWidget(play_, 0, 0);
    grid->addWidget(slider_, 0, 1);
    grid->addLayout(buttonRow_, 1, 0, 1, 2);

    connect(play_, &QPushButton::clicked, this, &StageBar::togglePlay);
    connect(slider_, &QSlider::actionTriggered, &motion_, &QAbstractAnimation::stop);
    connect(slider_, &QSlider::valueChanged, this, [this] {
        buttons_[static_cast<std::size_t>(std::ceil(position()))]->setChecked(true);
        emit moved();
    });
    connect(&motion_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (motion_.state() == QAbstractAnimation::Running)
            slider_->setValue(qRound(value.toDouble() * stepsPerStage));
    });
    connect(&motion_, &QAbstractAnimation::stateChanged, this, [this](QAbstractAnimation::State state) {
        play_->setText(state == QAbstractAnimation::Running ? tr("Pause") : tr("Play"));
    });
}

void StageBar::setStages(const QStringList& names) {
    if (names == names_)
        return;
    motion_.stop();
    const auto present = static_cast<qsizetype>(std::ceil(position()));
    const qsizetype same = names.indexOf(std::exchange(names_, names).value(present));
    qDeleteAll(std::exchange(buttons_, {}));
    for (int stage = 0; stage < names.size(); ++stage) {
        auto* button = new QToolButton;
        button->setText(names[stage]);
        button->setObjectName("stage-" + names[stage].toLower());
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setAutoRaise(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, stage] { glideTo(stage); });
        buttonRow_->addWidget(button, fontMetrics().horizontalAdvance(names[stage]) + 16);
        buttons_.push_back(button);
    }
    const QSignalBlocker quiet(slider_);
    slider_->setMaximum(static_cast<int>(names.size() - 1) * stepsPerStage);
    slider_->setValue(static_cast<int>(same >= 0 ? same : present) * stepsPerStage);
    buttons_[static_cast<std::size_t>(position())]->setChecked(true);
}

double StageBar::position() const {
    return static_cast<double>(slider_->value()) / stepsPerStage;
}

void StageBar::hideEvent(QHideEvent* /*event*/) {
    motion_.stop();
}

void StageBar::glideTo(int stage) {
    motion_.stop();
    motion_.setKeyValues({{0, position()}, {1, static_cast<double>(stage)}});
    motion_.setDuration(static_cast<int>(700 * std::sqrt(std::abs(stage - position()))));
    motion_.start();
}

void StageBar::togglePlay() {
    if (motion_.state() == QAbstractAnimation::Running) {
        motion_.stop();
        return;
    }
    const auto last = static_cast<int>(names_.size() - 1);
    const double start = position() == last ? 0 : position();
    const auto first = static_cast<int>(start);
    const double count = last - first;
    // Each stage moves, and then rests long enough to be read.
    QVariantAnimation::KeyValues keys{{0, start}};
    for (int stage = first + 1; stage <= last; ++stage) {
        keys.append({(stage - first - 0.35) / count, static_cast<double>(stage)});
        keys.append({(stage - first) / count, static_cast<double>(stage)});
    }
    motion_.setKeyValues(keys);
    motion_.setDuration((last - first) * playMillisecondsPerStage);
    motion_.start();
}

} // namespace epura
