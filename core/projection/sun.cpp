#include "core/projection/sun.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/projection/camera.hpp"

#include <chrono>

#include <fmt/core.h>
#include <set>

namespace epura {
namespace {

/// Since noon on 1 January 2000, UTC.
double daysOf(const SunClock& clock) {
    using namespace std::chrono;
    require(clock.year >= 1 && clock.year <= 9999 && clock.month >= 1 && clock.month <= 12 &&
                clock.day >= 1 && clock.day <= 31,
            "date", "there is no such day");
    const year_month_day date{year(clock.year), month(static_cast<unsigned>(clock.month)),
                              day(static_cast<unsigned>(clock.day))};
    require(date.ok(), "date", "there is no such day");

    return static_cast<double>((sys_days(date) - sys_days(2000y / January / 1)).count()) +
           (clock.hour - clock.utcOffset - 12) / 24;
}

} // namespace

SunAngles solarPosition(const SunClock& clock) {

    const double days = daysOf(clock);
    const double centuries = days / 36525;
    const double anomaly = 357.52911 + 35999.05029 * centuries;
    const double node = 125.04 - 1934.136 * centuries;
    const double longitude = 280.46646 + 36000.76983 * centuries +
                             (1.914602 - 0.004817 * centuries) * sinDegrees(anomaly) +
                             0.019993 * sinDegrees(2 * anomaly) - 0.00569 - 0.00478 * sinDegrees(node);
    const double obliquity = 23.439291 - 0.0130042 * centuries + 0.00256 * cosDegrees(node);
    const double ascension =
        degrees(std::atan2(cosDegrees(obliquity) * sinDegrees(longitude), cosDegrees(longitude)));
    const double declination = degrees(std::asin(sinDegrees(obliquity) * sinDegrees(longitude)));
    const double hourAngle = 280.46061837 + 360.98564736629 * days + clock.longitude - ascension;

    const double meridian = cosDegrees(declination) * cosDegrees(hourAngle);
    const double east = -cosDegrees(declination) * sinDegrees(hourAngle);
    const double north =
        cosDegrees(clock.latitude) * sinDegrees(declination) - sinDegrees(clock.latitude) * meridian;
    const double up =
        sinDegrees(clock.latitude) * sinDegrees(declination) + cosDegrees(clock.latitude) * meridian;
    const double altitude = degrees(std::atan2(up, std::hypot(east, north)));
    const double refraction =
        altitude > -1 ? 1.02 / 60 / tanDegrees(altitude + 10.3 / (altitude + 5.11)) : 0; // Sæmundsson's.
    return {180 + wrapDegrees(degrees(std::atan2(east, north)) - 180), altitude + std::max(refraction, 0.0)};
}

Vec3 directionOf(const SunAngles& angles, double north, UpAxis up) {
    const double bearing = angles.azimuth + north;
    const double level = cosDegrees(angles.altitude);
    return standingAxes(up) *
           Vec3(level * sinDegrees(bearing), sinDegrees(angles.altitude), -level * cosDegrees(bearing));
}

std::vector<Vec3> Daylight::shadowsOf(const std::vector<Vec3>& points, double reach) const {
    std::vector<Vec3> shadows;
    if (!ground)
        return shadows;
    for (const Vec3& point : points) {
        shadows.emplace_back(point - std::min((point[upAxis] - *ground) / toSun[upAxis], reach) * toSun);
        shadows.back()[upAxis] = *ground;
    }
    return shadows;
}

std::optional<Daylight> daylightOf(const Sun& sun, UpAxis up, const Box3& bounds) {
    if (!sun.shines())
        return std::nullopt;
    return Daylight{directionOf(sun.position(), sun.north, up), axisIndex(up),
                    sun.ground ? std::optional(bounds.min()[axisIndex(up)]) : std::nullopt};
}

std::vector<Sun> eachHourOf(const Sun& sun) {
    std::set<double> hours{sun.clock.hour};
    if (sun.byClock)
        hours.insert(sun.otherHours.begin(), sun.otherHours.end());
    std::vector<Sun> suns;
    for (const double hour : hours)
        suns.emplace_back(sun).clock.hour = hour;
    return suns;
}

std::string timeText(double hour) {
    const long minutes = std::lround(60 * hour);
    return fmt::format("{:02}:{:02}", minutes / 60, minutes % 60);
}

std::vector<Daylight> daylightsOf(const Sun& sun, UpAxis up, double ground) {
    const std::vector<Sun> suns = eachHourOf(sun);
    std::vector<Daylight> all;
    for (const Sun& each : suns) {
        if (const std::optional<Daylight> daylight = daylightOf(each, up, Box3(Vec3::Constant(ground))))
            all.emplace_back(*daylight).caption = suns.size() > 1 ? timeText(each.clock.hour) : "";
    }
    return all;
}

std::string captionOfHours(const Sun& sun) {
    const std::vector<Sun> suns = eachHourOf(sun);
    if (!sun.on || suns.size() < 2)
        return {};
    std::string caption =
        fmt::format("Shadows on {}-{:02}-{:02} at", sun.clock.year, sun.clock.month, sun.clock.day);
    for (const Sun& each : suns)
        caption += (&each == suns.data() ? " " : ", ") + timeText(each.clock.hour) +
                   (each.shines() ? "" : " (none)");
    return caption;
}

} // namespace epura
