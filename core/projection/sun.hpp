#pragma once

#include "core/base/units.hpp"
#include "core/geometry/geometry.hpp"

#include <optional>
#include <string>
#include <vector>

namespace epura {

struct SunAngles {
    double azimuth = 215; ///< Degrees clockwise from north.
    double altitude = 35; ///< Degrees above the horizon.

    bool operator==(const SunAngles&) const = default;
};

/// A place on the earth, and a time there.
struct SunClock {
    double latitude = 51.5, longitude = 0; ///< Degrees north and east.
    int year = 2026, month = 6, day = 21;
    double hour = 15;     ///< By the local clock.
    double utcOffset = 0; ///< Hours ahead of UTC.

    bool operator==(const SunClock&) const = default;
};

/// Where the sun appears, refraction included, by Meeus's series of low accuracy: within about 0.02° from
/// 1800 to 2200. Throws ParameterError for a date that does not exist.
SunAngles solarPosition(const SunClock& clock);

struct Sun {
    bool on = false;
    bool byClock = false;
    SunAngles angles;
    SunClock clock;
    std::vector<double> otherHours; ///< Of the clock's day, whose shadows a drawing shows too.
    bool ground = true;             ///< Whether shadows also fall on a level ground under the model.
    double north = 0; ///< Degrees clockwise from the direction that is up in the file's top view.

    SunAngles position() const { return byClock ? solarPosition(clock) : angles; }
    bool shines() const { return on && position().altitude > 0; }

    bool operator==(const Sun&) const = default;
};

/// The unit vector at these angles, in the model's coordinates.
Vec3 directionOf(const SunAngles& angles, double north, UpAxis up);

/// A sun as it falls on one model.
struct Daylight {
    Vec3 toSun;
    int upAxis = 1;
    std::optional<double> ground; ///< Its height.
    std::string caption{};        ///< Its time, if it is one of several.

    /// Where points cast their shadows on the ground, if there is one. A low sun's are cut off at `reach`.
    std::vector<Vec3> shadowsOf(const std::vector<Vec3>& points, double reach) const;

    bool operator==(const Daylight&) const = default;
};

/// None unless the sun is on and above the horizon. The ground lies under the lowest point of `bounds`.
std::optional<Daylight> daylightOf(const Sun& sun, UpAxis up, const Box3& bounds);

/// The same for each of the sun's hours at which it is above the horizon, in order, on a ground at a height.
std::vector<Daylight> daylightsOf(const Sun& sun, UpAxis up, double ground);

/// As "Shadows on 2026-06-21 at 09:00, 12:00, 15:00". Empty unless the sun has several hours.
std::string captionOfHours(const Sun& sun);

/// The sun at each of its hours, in order.
std::vector<Sun> eachHourOf(const Sun& sun);

/// As "09:30".
std::string timeText(double hour);

} // namespace epura
