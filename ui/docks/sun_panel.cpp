#include "ui/docks/panels.hpp"
#include "ui/widgets/words.hpp"

#include <QDate>
#include <QLocale>

namespace epura {

Panel* Panels::sun(Session& session) {
    auto* panel = new Panel(session);
    panel->addSwitch("sun", tr("Sun and shadows"),
                     [](Document& document) -> bool& { return document.sun.on; });
    panel->addSlider("north", tr("North"), {-180, 180, 1, "°"},
                     [](Document& document) -> double& { return document.sun.north; });

    panel->when([](const Document& document) { return document.sun.on; });
    panel->addSwitch("ground", tr("Shadows on the ground"),
                     [](Document& document) -> bool& { return document.sun.ground; });
    panel->addChoice("sun-by", tr("Set by"), {tr("Azimuth and altitude"), tr("Place and time")},
                     [](Document& document) -> bool& { return document.sun.byClock; });

    panel->when([](const Document& document) { return document.sun.on && !document.sun.byClock; });
    panel->addSlider("sun-azimuth", tr("Azimuth"), {0, 360, 1, "°"},
                     [](Document& document) -> double& { return document.sun.angles.azimuth; });
    panel->addSlider("sun-altitude", tr("Altitude"), {-10, 90, 1, "°"},
                     [](Document& document) -> double& { return document.sun.angles.altitude; });

    panel->when([](const Document& document) { return document.sun.on && document.sun.byClock; });
    const auto dateOf = [](const Document& document) {
        return QDate(document.sun.clock.year, document.sun.clock.month, document.sun.clock.day);
    };
    panel->addSlider("latitude", tr("Latitude"), {-90, 90, 0.5, "°"},
                     [](Document& document) -> double& { return document.sun.clock.latitude; });
    panel->addSlider("longitude", tr("Longitude"), {-180, 180, 0.5, "°"},
                     [](Document& document) -> double& { return document.sun.clock.longitude; });
    panel->addSlider("utc-offset", tr("UTC offset"), {-12, 14, 0.25, tr(" h")},
                     [](Document& document) -> double& { return document.sun.clock.utcOffset; });
    panel->addSlider(
        "day", tr("Day of year"),
        [dateOf](const Document& document) {
            return Panel::Range{1, static_cast<double>(dateOf(document).daysInYear()), 1};
        },
        [dateOf](const Document& document) { return dateOf(document).dayOfYear(); },
        [](Document& document, double day) {
            SunClock& clock = document.sun.clock;
            QDate(clock.year, 1, 1).addDays(qRound(day) - 1).getDate(&clock.year, &clock.month, &clock.day);
        });
    panel->addSlider("hour", tr("Hour"), {0, 24, 0.25, tr(" h")},
                     [](Document& document) -> double& { return document.sun.clock.hour; });
    panel->addNote("sun-clock", {}, [dateOf](const Document& document) {
        const SunAngles angles = document.sun.position();
        const int minutes = qRound(60 * document.sun.clock.hour);
        return tr("%1 at %2:%3: azimuth %4°, altitude %5°")
            .arg(QLocale().toString(dateOf(document), "d MMMM yyyy"))
            .arg(minutes / 60)
            .arg(minutes % 60, 2, 10, QChar('0'))
            .arg(Words::fixed(angles.azimuth, 1), Words::fixed(angles.altitude, 1));
    });

    panel->when([](const Document& document) { return document.sun.on && !document.sun.shines(); });
    panel->addNote("sun-down", {},
                   [](const Document&) { return tr("The sun is below the horizon, and casts no shadows."); });
    return panel;
}

} // namespace epura
