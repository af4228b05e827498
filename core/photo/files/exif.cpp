#include "core/photo/files/exif.hpp"

#include "core/base/text.hpp"
#include "core/photo/photo_camera.hpp"

#include <libexif/exif-data.h>

#include <chrono>
#include <memory>

namespace epura {
namespace {

/// In millimetres: no lens on a frame of 36 × 24 is shorter or longer.
constexpr Interval believedLenses{5, 3000};

/// In hours: no clock is further from UTC.
constexpr double widestZone = 14;

class ExifTags {
public:
    explicit ExifTags(std::string_view tiff) : data_(exif_data_new(), exif_data_unref) {
        if (!data_)
            throw std::bad_alloc();
        // Otherwise the library makes up the tags that a file should have had.
        exif_data_unset_option(data_.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
        const std::string block = std::string("Exif\0\0", 6).append(tiff);
        exif_data_load_data(data_.get(), reinterpret_cast<const unsigned char*>(block.data()),
                            static_cast<unsigned>(block.size()));
    }

    std::optional<double> number(ExifIfd directory, int tag, std::size_t place = 0) const {
        const ExifEntry* entry = entryOf(directory, tag);
        const std::size_t width = entry != nullptr ? exif_format_get_size(entry->format) : 0;
        if (width == 0 || (place + 1) * width > entry->size)
            return std::nullopt;
        const unsigned char* bytes = entry->data + place * width;
        const ExifByteOrder order = exif_data_get_byte_order(data_.get());
        if (entry->format == EXIF_FORMAT_SHORT)
            return exif_get_short(bytes, order);
        if (entry->format == EXIF_FORMAT_LONG)
            return exif_get_long(bytes, order);
        const bool isRatio = entry->format == EXIF_FORMAT_RATIONAL || entry->format == EXIF_FORMAT_SRATIONAL;
        const ExifRational ratio = isRatio ? exif_get_rational(bytes, order) : ExifRational{};
        return ratio.denominator == 0 ? std::nullopt
                                      : std::optional(1.0 * ratio.numerator / ratio.denominator);
    }

    /// Of three numbers: whole degrees or hours, minutes and seconds.
    std::optional<double> sexagesimal(int gpsTag) const {
        const std::optional<double> whole = number(EXIF_IFD_GPS, gpsTag);
        return whole ? std::optional(*whole + number(EXIF_IFD_GPS, gpsTag, 1).value_or(0) / 60 +
                                     number(EXIF_IFD_GPS, gpsTag, 2).value_or(0) / 3600)
                     : std::nullopt;
    }

    std::string_view text(ExifIfd directory, int tag) const {
        const ExifEntry* entry = entryOf(directory, tag);
        if (entry == nullptr || entry->format != EXIF_FORMAT_ASCII)
            return {};
        const std::string_view all(reinterpret_cast<const char*>(entry->data), entry->size);
        return all.substr(0, all.find('\0'));
    }

private:
    const ExifEntry* entryOf(ExifIfd directory, int tag) const {
        const ExifEntry* entry = exif_content_get_entry(data_->ifd[directory], static_cast<ExifTag>(tag));
        return entry != nullptr && entry->data != nullptr ? entry : nullptr;
    }

    std::unique_ptr<ExifData, decltype(&exif_data_unref)> data_;
};

/// As the camera states it, or else from its true focal length and the size of its sensor.
std::optional<double> equivalentLensIn(const ExifTags& tags) {
    const auto number = [&](int tag) { return tags.number(EXIF_IFD_EXIF, tag).value_or(0); };
    double lens = number(EXIF_TAG_FOCAL_LENGTH_IN_35MM_FILM);
    if (lens == 0) {
        constexpr double centimetreCode = 3, millimetreCode = 4;
        const double code = number(EXIF_TAG_FOCAL_PLANE_RESOLUTION_UNIT);
        const Unit unit = code == centimetreCode ? Unit::Centimetre
                                                 : (code == millimetreCode ? Unit::Millimetre : Unit::Inch);
        lens = equivalentLensOf(number(EXIF_TAG_FOCAL_LENGTH) * number(EXIF_TAG_FOCAL_PLANE_X_RESOLUTION) /
                                    millimetresIn(unit),
                                {number(EXIF_TAG_PIXEL_X_DIMENSION), number(EXIF_TAG_PIXEL_Y_DIMENSION)});
    }
    return lens >= believedLenses.from && lens <= believedLenses.to ? std::optional(lens) : std::nullopt;
}

/// The numbers of a text such as "2026:06:21" or "14:05:09"; fewer if some are none.
std::vector<double> numbersIn(std::string_view text) {
    std::vector<double> numbers;
    for (const std::string_view piece : split(text, ':'))
        if (const std::optional<double> number = parseNumber(piece); number && *number >= 0 && *number < 1e4)
            numbers.push_back(*number);
    return numbers;
}

std::optional<double> hoursIn(std::string_view text) {
    const std::vector<double> numbers = numbersIn(text);
    return numbers.size() < 2
               ? std::nullopt
               : std::optional(numbers[0] + numbers[1] / 60 + (numbers.size() > 2 ? numbers[2] / 3600 : 0));
}

/// Returns whether there is such a day.
bool setDate(std::string_view text, SunClock& clock) {
    const std::vector<double> numbers = numbersIn(text);
    if (numbers.size() != 3 || numbers[1] > 12 || numbers[2] > 31)
        return false;
    clock.year = static_cast<int>(numbers[0]);
    clock.month = static_cast<int>(numbers[1]);
    clock.day = static_cast<int>(numbers[2]);
    using namespace std::chrono;
    return clock.year > 0 && (year(clock.year) / clock.month / clock.day).ok();
}

/// The camera's own clock with its stated zone is best. Then comes the satellites' time, which is that of
/// the last fix, and last the camera's clock in the zone that the longitude suggests.
void readClock(const ExifTags& tags, Exif& exif) {
    const std::optional<double> latitude = tags.sexagesimal(EXIF_TAG_GPS_LATITUDE);
    const std::optional<double> longitude = tags.sexagesimal(EXIF_TAG_GPS_LONGITUDE);
    // A phone without a fix may write zeros.
    if (!latitude || !longitude || *latitude > 90 || *longitude > 180 || *latitude + *longitude == 0)
        return;
    SunClock local{tags.text(EXIF_IFD_GPS, EXIF_TAG_GPS_LATITUDE_REF) == "S" ? -*latitude : *latitude,
                   tags.text(EXIF_IFD_GPS, EXIF_TAG_GPS_LONGITUDE_REF) == "W" ? -*longitude : *longitude};
    SunClock universal = local;
    const std::vector<std::string_view> taken =
        split(tags.text(EXIF_IFD_EXIF, EXIF_TAG_DATE_TIME_ORIGINAL), ' ');
    local.hour = taken.size() == 2 ? hoursIn(taken[1]).value_or(HUGE_VAL) : HUGE_VAL;
    const bool hasLocal = local.hour < 24 && setDate(taken[0], local);
    universal.hour = tags.sexagesimal(EXIF_TAG_GPS_TIME_STAMP).value_or(HUGE_VAL);
    const bool hasUniversal =
        universal.hour < 24 && setDate(tags.text(EXIF_IFD_GPS, EXIF_TAG_GPS_DATE_STAMP), universal);
    const std::string_view zone = tags.text(EXIF_IFD_EXIF, EXIF_TAG_OFFSET_TIME_ORIGINAL);
    const double offset = zone.empty() ? HUGE_VAL : hoursIn(zone.substr(1)).value_or(HUGE_VAL);
    if (hasLocal && offset <= widestZone) {
        local.utcOffset = zone.front() == '-' ? -offset : offset;
        exif.clock = local;
    } else if (hasUniversal) {
        exif.clock = universal;
    } else if (hasLocal) {
        local.utcOffset = std::round(local.longitude / 15);
        exif.clock = local;
        exif.isZoneGuessed = true;
    }
}

} // namespace

Exif parseExif(std::string_view tiff) {
    const ExifTags tags(tiff);
    Exif exif;
    if (const double orientation = tags.number(EXIF_IFD_0, EXIF_TAG_ORIENTATION).value_or(1);
        orientation >= 1 && orientation <= 8)
        exif.orientation = static_cast<int>(orientation);
    exif.equivalentLens = equivalentLensIn(tags);
    readClock(tags, exif);
    if (const auto bearing = tags.number(EXIF_IFD_GPS, EXIF_TAG_GPS_IMG_DIRECTION); bearing <= 360.0)
        exif.bearing = bearing;
    return exif;
}

Eigen::Affine2d uprightFromStored(int orientation, const Vec2& stored) {
    // From 5 on, rows become columns. Then, within each four, nothing, x, both or y is mirrored.
    const int mirrored = (orientation - 1) % 4;
    Eigen::Affine2d transform = Eigen::Affine2d::Identity();
    if (orientation >= 5)
        transform.linear() << 0, 1, 1, 0;
    transform.prescale(Vec2(mirrored == 1 || mirrored == 2 ? -1 : 1, mirrored >= 2 ? -1 : 1));
    return transform.pretranslate(-(transform * stored).cwiseMin(0));
}

} // namespace epura
