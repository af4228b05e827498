#include "ui/docks/panels.hpp"
#include "ui/widgets/words.hpp"

#include <QDate>
#include <QLocale>

namespace epura {

Panel* Panels::sun(Session& session) {
    auto* panel = new Panel(session);
    addSettings(*panel, settings::sun());

    panel->when([](const Document& document) { return document.sun.on && document.sun.byClock; });
    panel->addNote("sun-clock", {}, [](const Document& document) {
        const SunClock& clock = document.sun.clock;
        const SunAngles angles = document.sun.position();
        const int minutes = qRound(60 * clock.hour);
        return tr("%1 at %2:%3: azimuth %4°, altitude %5°")
            .arg(QLocale().toString(QDate(clock.year, clock.month, clock.day), "d MMMM yyyy"))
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
