#include "core/document/settings/setting_makers.hpp"

namespace epura::settings {
namespace {

constexpr Bounds altitudes = Bounds::closed(-90, 90);
constexpr Bounds hoursOfDay = Bounds::closed(0, 24);
constexpr Bounds dateTerms =
    Bounds::whole(0, 9999); // Whether there is such a day is for solarPosition to say.

constexpr std::array sunWays{EnumWord(false, "angles", "Azimuth and altitude"),
                             EnumWord(true, "clock", "Place and time")};

bool sunIsOn(const Document& document) {
    return document.sun.on;
}
bool sunIsByAngles(const Document& document) {
    return document.sun.on && !document.sun.byClock;
}
bool sunIsByClock(const Document& document) {
    return document.sun.on && document.sun.byClock;
}

/// A flag that sets several keys at once.
Setting<Document> shorthand(const SettingInfo& info, const char* placeholder,
                            void (*set)(Sun&, const std::string&)) {
    return {info, Setting<Document>::Text{
                      {[](const Document&) { return std::string(); },
                       [set](Document& document, const std::string& text) { set(document.sun, text); }},
                      placeholder,
                      {},
                      Typing::Allowed}};
}

void setSunAngles(Sun& sun, const std::string& text) {
    const std::vector<double> angles = parseNumbers("sun", text, 2);
    require(altitudes.holds(angles[1]), "sun", "its altitude must be from -90 to 90");
    sun.angles = {angles[0], angles[1]};
    sun.on = true;
    sun.byClock = false;
}

void setDate(Sun& sun, const std::string& text) {
    const std::vector<double> terms = parseNumbers("date", text, 3, '-');
    require(std::all_of(terms.begin(), terms.end(), [](double term) { return dateTerms.holds(term); }),
            "date", "write it as 2026-06-21");
    sun.clock.year = static_cast<int>(terms[0]);
    sun.clock.month = static_cast<int>(terms[1]);
    sun.clock.day = static_cast<int>(terms[2]);
}

/// Minutes and seconds may be left off.
double parseTime(std::string_view text) {
    std::vector<double> terms =
        parseNumbers("time", text, std::min<std::size_t>(split(text, ':').size(), 3), ':');
    terms.resize(3, 0);
    require(std::min(terms[1], terms[2]) >= 0 && std::max(terms[1], terms[2]) < 60, "time",
            "write it as 14:30");
    const double hour = terms[0] + terms[1] / 60 + terms[2] / 3600;
    require(hoursOfDay.holds(hour), "time", "it must be from 0:00 to 24:00");
    return hour;
}

/// With blanks between them.
std::vector<double> parseTimes(std::string_view text) {
    std::vector<double> hours;
    for (const std::string_view time : split(text, ' '))
        if (!time.empty())
            hours.push_back(parseTime(time));
    return hours;
}

/// The last is the sun of the panes and of stills.
void setTimes(Sun& sun, const std::string& text) {
    sun.otherHours = parseTimes(text);
    require(!sun.otherHours.empty(), "time", "write it as 14:30");
    sun.clock.hour = sun.otherHours.back();
    sun.otherHours.pop_back();
}

void checkHours(const std::vector<double>& hours) {
    for (const double hour : hours)
        hoursOfDay.check("time", hour);
}

std::string formatTimes(const std::vector<double>& hours) {
    std::string text;
    for (const double hour : hours)
        text += (text.empty() ? "" : " ") + timeText(hour);
    return text;
}

} // namespace

const Topic<Document>& sun() {
    static const Topic<Document> topic{
        toggle({.key = "sun.on", .label = "Sun and shadows"}, member<&Document::sun, &Sun::on>()),
        shorthand(
            {.flag = "sun", .help = "Cast shadows from this azimuth, clockwise from north, and altitude"},
            "AZ,ALT", setSunAngles)
            .orKeyword("off"),
        number({.flag = "north",
                .key = "sun.north",
                .label = "North",
                .help = "Where north lies: clockwise from up the page in the top view"},
               member<&Document::sun, &Sun::north>(), {quantity::angle, {}, Bounds::closed(-180, 180)}),
        toggle({.flag = "ground",
                .key = "sun.ground",
                .label = "Shadows on the ground",
                .help = "Shadows fall on a level ground under the model"},
               member<&Document::sun, &Sun::ground>())
            .shownIf(sunIsOn),
        choice({.key = "sun.by-clock", .label = "Sun given by"}, member<&Document::sun, &Sun::byClock>(),
               sunWays)
            .shownIf(sunIsOn),
        number({.key = "sun.azimuth", .label = "Azimuth", .help = "Clockwise from north"},
               member<&Document::sun, &Sun::angles, &SunAngles::azimuth>(),
               {quantity::angle, {}, Bounds::closed(0, 360)})
            .shownIf(sunIsByAngles),
        number({.key = "sun.altitude", .label = "Altitude", .help = "Above the horizon"},
               member<&Document::sun, &Sun::angles, &SunAngles::altitude>(),
               {quantity::angle, altitudes, Bounds::closed(-10, 90)})
            .shownIf(sunIsByAngles),
        number({.flag = "latitude",
                .key = "sun.latitude",
                .label = "Latitude",
                .help = "The place to find the sun from, north of the equator",
                .byDefault = ""},
               member<&Document::sun, &Sun::clock, &SunClock::latitude>(),
               {quantity::angle, Bounds::closed(-90, 90)})
            .shownIf(sunIsByClock),
        number({.flag = "longitude",
                .key = "sun.longitude",
                .label = "Longitude",
                .help = "East of Greenwich",
                .byDefault = ""},
               member<&Document::sun, &Sun::clock, &SunClock::longitude>(),
               {quantity::angle, Bounds::closed(-180, 180)})
            .shownIf(sunIsByClock),
        shorthand({.flag = "date", .help = "The day there"}, "YYYY-MM-DD", setDate),
        shorthand({.flag = "time", .help = "By the local clock; give several for the shadows of each"},
                  "HH:MM", setTimes)
            .repeated(),
        number({.flag = "utc-offset",
                .key = "sun.utc-offset",
                .label = "UTC offset",
                .help = "How far the local clock is ahead of UTC"},
               member<&Document::sun, &Sun::clock, &SunClock::utcOffset>(),
               {quantity::hours, Bounds::closed(-14, 14)})
            .shownIf(sunIsByClock),
        number({.key = "sun.year"}, member<&Document::sun, &Sun::clock, &SunClock::year>(),
               {quantity::count, dateTerms}),
        number({.key = "sun.month"}, member<&Document::sun, &Sun::clock, &SunClock::month>(),
               {quantity::count, dateTerms}),
        number({.key = "sun.day", .label = "Date"}, member<&Document::sun, &Sun::clock, &SunClock::day>(),
               {quantity::count, dateTerms})
            .shownIf(sunIsByClock),
        number({.key = "sun.hour", .label = "Time", .help = "By the local clock"},
               member<&Document::sun, &Sun::clock, &SunClock::hour>(), {quantity::hours, hoursOfDay})
            .shownIf(sunIsByClock),
        written({.key = "sun.other-hours",
                 .label = "More times",
                 .help = "Drawings also show the shadows at these times, written as 9:00 12:00"},
                checked(member<&Document::sun, &Sun::otherHours>(), checkHours),
                Notation<std::vector<double>>{"HH:MM", parseTimes, formatTimes})
            .shownIf(sunIsByClock),
    };
    return topic;
}

} // namespace epura::settings
