#include "ui/explorer/stage_bar.hpp"

#include "core/display/playback.hpp"
#include "ui/session/preferences.hpp"
#include "ui/widgets/icons.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace epura {
namespace {

constexpr int stepsPerStage = 200;

/// For one stage. More take longer, by the square root.
constexpr double glideMilliseconds = 700;

/// In pixels, beside a stage's name.
constexpr int stageButtonPadding = 12;

constexpr std::array playSpeeds{0.25, 0.5, 1.0, 2.0, 4.0};
constexpr const char* speedKey = "explorer/speed";

} // namespace

StageBar::StageBar()
    : play_(new QPushButton(iconOf(Symbol::Play), tr("Play"))), speed_(new QComboBox),
      slider_(new QSlider(Qt::Horizontal)), buttonRow_(new QHBoxLayout) {
    play_->setObjectName("play");
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("The speed of Play"));
    for (const double speed : playSpeeds)
        speed_->addItem(tr("%L1×").arg(speed), speed);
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
    grid->addWidget(speed_, 0, 1);
    grid->addWidget(slider_, 0, 2);
    grid->addLayout(buttonRow_, 1, 0, 1, 3);
    grid->setColumnStretch(2, 1);

    connect(play_, &QPushButton::clicked, this, &StageBar::togglePlay);
    connect(speed_, &QComboBox::activated, this, &StageBar::changeSpeed);
    connect(slider_, &QSlider::actionTriggered, this, &StageBar::stop);
    connect(slider_, &QSlider::valueChanged, this, [this] {
        showStage();
        emit moved();
    });
    // An animation also reports a value when it is only being set up.
    connect(&gliding_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (gliding_.state() == QAbstractAnimation::Running)
            moveTo(value.toDouble());
    });
    connect(&playing_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (playing_.state() == QAbstractAnimation::Running)
            moveTo(playback::positionAt(value.toDouble()));
    });
    connect(&playing_, &QAbstractAnimation::stateChanged, this, [this](QAbstractAnimation::State state) {
        play_->setIcon(iconOf(state == QAbstractAnimation::Running ? Symbol::Pause : Symbol::Play));
        play_->setText(state == QAbstractAnimation::Running ? tr("Pause") : tr("Play"));
    });
    playing_.setParent(this);
    playing_.setObjectName("playing");
}

void StageBar::setStages(const QStringList& names) {
    if (names == names_)
        return;
    stop();
    const auto present = static_cast<qsizetype>(std::ceil(position()));
    const qsizetype same = names.indexOf(std::exchange(names_, names).value(present));
    qDeleteAll(std::exchange(buttons_, {}));
    for (int stage = 0; stage < names.size(); ++stage) {
        auto* button = new QToolButton;
        button->setObjectName("stage-" + names[stage].toLower());
        button->setAccessibleName(names[stage]);
        button->setToolTip(names[stage]);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setAutoRaise(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, stage] { glideTo(stage); });
        buttonRow_->addWidget(button);
        buttons_.push_back(button);
    }
    const QSignalBlocker quiet(slider_);
    slider_->setMaximum(lastStage() * stepsPerStage);
    moveTo(static_cast<double>(same >= 0 ? same : present));
    showStage();
}

double StageBar::position() const {
    return static_cast<double>(slider_->value()) / stepsPerStage;
}

void StageBar::rewind() {
    stop();
    moveTo(0);
}

void StageBar::moveTo(double position) {
    slider_->setValue(qRound(position * stepsPerStage));
}

/// Where the names do not all fit, the other stages go by their numbers.
void StageBar::showStage() {
    const auto widthOf = [&](const QString& text) {
        return fontMetrics().horizontalAdvance(text) + stageButtonPadding;
    };
    int needed = 0;
    for (const QString& name : names_)
        needed += widthOf(name);
    for (int stage = 0; stage < std::ssize(buttons_); ++stage) {
        QToolButton& button = *buttons_[static_cast<std::size_t>(stage)];
        const bool isPresent = stage == std::ceil(position());
        button.setText(isPresent || needed <= width() ? names_[stage] : QString::number(stage));
        buttonRow_->setStretch(stage, widthOf(button.text()));
        if (isPresent)
            button.setChecked(true);
    }
}

void StageBar::showEvent(QShowEvent* /*event*/) {
    const int kept = speed_->findData(preferences().value(speedKey).toDouble());
    speed_->setCurrentIndex(kept >= 0 ? kept : speed_->findData(1.0));
}

void StageBar::hideEvent(QHideEvent* /*event*/) {
    stop();
}

void StageBar::resizeEvent(QResizeEvent* /*event*/) {
    showStage();
}

void StageBar::stop() {
    gliding_.stop();
    playing_.stop();
}

void StageBar::glideTo(int stage) {
    stop();
    gliding_.setKeyValues({{0, position()}, {1, static_cast<double>(stage)}});
    gliding_.setDuration(qRound(glideMilliseconds * std::sqrt(std::abs(stage - position()))));
    gliding_.start();
}

void StageBar::togglePlay() {
    const bool wasPlaying = playing_.state() == QAbstractAnimation::Running;
    stop();
    if (wasPlaying || names_.isEmpty())
        return;
    if (position() == lastStage())
        moveTo(0);
    emit played();
    playFrom(playback::timeOfLeaving(position()));
}

void StageBar::playFrom(double seconds) {
    const double end = playback::timeOfLeaving(lastStage()) - playback::resting;
    playing_.stop();
    playing_.setKeyValues({{0, seconds}, {1, end}});
    playing_.setDuration(std::max(1, qRound(1000 * (end - seconds) / speed_->currentData().toDouble())));
    playing_.start();
}

void StageBar::changeSpeed() {
    preferences().setValue(speedKey, speed_->currentData());
    if (playing_.state() == QAbstractAnimation::Running)
        playFrom(playing_.currentValue().toDouble());
}

} // namespace epura
