#include "ui/docks/panels.hpp"
#include "ui/widgets/words.hpp"

#include <QCalendarWidget>
#include <QDateEdit>
#include <QHBoxLayout>
#include <QSlider>
#include <QSpinBox>
#include <QTextCharFormat>

namespace epura {
namespace {

constexpr int minutesInHour = 60;
constexpr int lastMinute = 24 * minutesInHour - 1;

/// With a calendar that drops down.
void addDateRow(Panel& panel, const SettingInfo& info) {
    auto* date = new QDateEdit;
    date->setObjectName(toQString(info.key));
    date->setAccessibleName(Panels::tr(info.label));
    date->setCalendarPopup(true);
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday}) // Their red is illegible in the dark theme.
        date->calendarWidget()->setWeekdayTextFormat(day, {});
    for (QSpinBox* year : date->calendarWidget()->findChildren<QSpinBox*>())
        year->setAccessibleName(Panels::tr("Year"));
    date->setDisplayFormat("d MMMM yyyy");
    date->setMinimumDate(QDate(100, 1, 1)); // Qt's earliest.
    date->setKeyboardTracking(false);
    QObject::connect(date, &QDateEdit::dateChanged, &panel,
                     [&panel, condition = panel.condition()](QDate day) {
                         panel.edit(condition, [&](Document& document) {
                             SunClock& clock = document.sun.clock;
                             day.getDate(&clock.year, &clock.month, &clock.day);
                         });
                     });
    panel.addRow(Panels::tr(info.label), date, [date](const Document& document) {
        const SunClock& clock = document.sun.clock;
        const QSignalBlocker quiet(date);
        if (const QDate day(clock.year, clock.month, clock.day); day != date->date())
            date->setDate(day);
    });
}

/// A clock to type in, and a slider that sweeps the shadows through the day.
void addTimeRow(Panel& panel, const SettingInfo& info) {
    constexpr int minutesInStep = 5;
    auto* sweep = new QSlider(Qt::Horizontal);
    sweep->setRange(0, lastMinute / minutesInStep);
    sweep->setPageStep(minutesInHour / minutesInStep);
    auto* time = new QTimeEdit;
    time->setDisplayFormat("HH:mm");
    time->setKeyboardTracking(false);
    auto* holder = new QWidget;
    holder->setToolTip(Panels::tr(info.help));
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{sweep, time}) {
        widget->setObjectName(toQString(info.key));
        widget->setAccessibleName(Panels::tr(info.label));
        row->addWidget(widget);
    }
    const auto setMinute = [&panel, condition = panel.condition()](double minute) {
        panel.edit(condition, [&](Document& document) { document.sun.clock.hour = minute / minutesInHour; });
    };
    QObject::connect(sweep, &QSlider::valueChanged, &panel,
                     [setMinute](int steps) { setMinute(steps * minutesInStep); });
    QObject::connect(time, &QTimeEdit::timeChanged, &panel,
                     [setMinute](QTime now) { setMinute(now.hour() * minutesInHour + now.minute()); });
    panel.addRow(Panels::tr(info.label), holder, [sweep, time](const Document& document) {
        const int minute = std::min(qRound(minutesInHour * document.sun.clock.hour), lastMinute);
        const QSignalBlocker quietSweep(sweep);
        const QSignalBlocker quietTime(time);
        sweep->setValue(minute / minutesInStep);
        if (const QTime now(minute / minutesInHour, minute % minutesInHour); now != time->time())
            time->setTime(now);
    });
}

} // namespace

Panel* Panels::sun(Session& session) {
    auto* panel = new Panel(session);
    addSettings(*panel, settings::sun(), {{"sun.day", addDateRow}, {"sun.hour", addTimeRow}});

    panel->when([](const Document& document) { return document.sun.byClock && document.sun.shines(); });
    panel->addNote("sun-clock", {}, [](const Document& document) {
        const SunAngles angles = document.sun.position();
        return tr("The sun stands %1° above the horizon, %2° clockwise from north.")
            .arg(Words::fixed(angles.altitude, 1), Words::fixed(angles.azimuth, 1));
    });

    panel->when([](const Document& document) { return document.sun.on && !document.sun.shines(); });
    panel->addNote("sun-down", {},
                   [](const Document&) { return tr("The sun is below the horizon, and casts no shadows."); });
    return panel;
}

} // namespace epura
