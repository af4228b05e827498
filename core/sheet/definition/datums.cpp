#include "core/sheet/definition/datums.hpp"

namespace epura {
namespace {

/// Of the stations: if this many have a mirror image, the part is dimensioned about its centre line.
constexpr double leastMirrored = 0.7;

/// The far end must be this many times larger to be the datum, and a face within the part this many.
constexpr double clearlyLargerEnd = 1.3;
constexpr double clearlyLargerFace = 2.5;

/// Of the part's length: a narrower hole is no datum.
constexpr double leastDatumBore = 0.15;

/// Of the model's diagonal: the middles of a thing and of its mirror image lie this near.
constexpr double imageReach = 0.02;
constexpr std::size_t mostCompared = 40;

/// The station that holds the mirror image of something in this one.
std::optional<Index> imageOf(const Survey& survey, int axis, Index station, double middle) {
    const Stations& stations = survey.stations[axis];
    const std::optional<Index> image = stations.find(2 * middle - stations[station].at);
    if (!image || stations.isEnd(station))
        return image;
    const std::vector<Box3>& own = stations[station].extents;
    const std::vector<Box3>& others = stations[*image].extents;
    for (const Box3& box : std::span(own).first(std::min(own.size(), mostCompared))) {
        Vec3 mirrored = box.center();
        mirrored[axis] = 2 * middle - mirrored[axis];
        if (std::any_of(others.begin(), others.end(), [&](const Box3& other) {
                return (other.center() - mirrored).norm() < imageReach * survey.surface.size;
            }))
            return image;
    }
    return std::nullopt;
}

/// Its line is drawn right across each view, so extension lines start at the view's edge.
Index addCentreLine(Survey& survey, int axis, double at) {
    const Box3& extent = survey.definition.extent;
    Stations& stations = survey.stations[axis];
    Vec3 point = extent.center();
    point[axis] = at;
    const Index centre = stations.add(survey.unsquared(point), "centre line", 0);
    for (const int across : {(axis + 1) % 3, (axis + 2) % 3}) {
        Segment3 line{point, point};
        line.from[across] = extent.min()[across];
        line.to[across] = extent.max()[across];
        stations[centre].witnesses.push_back(
            {Witness::Outline, {survey.unsquared(line.from), survey.unsquared(line.to)}});
    }
    return centre;
}

std::ptrdiff_t roundNumbersFrom(Index datum, const Survey& survey, int axis,
                                const std::vector<Index>& order) {
    return std::count_if(order.begin(), order.end(), [&](Index other) {
        return survey.isRoundNumber(survey.stations[axis].distance(datum, other));
    });
}

} // namespace

Mirror findMirror(Survey& survey, int axis, const std::vector<Index>& order) {
    const Stations& stations = survey.stations[axis];
    const double middle = stations.datum != noIndex
                              ? stations[stations.datum].at
                              : (stations[stations.low].at + stations[stations.high].at) / 2;
    Mirror mirror;
    double inner = 0;
    double mirrored = 0;
    for (const Index station : order) {
        const std::optional<Index> image = imageOf(survey, axis, station, middle);
        const bool isOnMiddle = std::abs(stations[station].at - middle) <= survey.slack;
        if (image && !isOnMiddle && stations[station].at < middle)
            mirror.pairs.push_back({station, *image});
        if (stations.isEnd(station))
            continue;
        ++inner;
        if (isOnMiddle ? stations[station].isCentre : image.has_value())
            ++mirrored;
    }
    if (inner == 0 || mirrored < leastMirrored * inner)
        return {};
    mirror.centre = addCentreLine(survey, axis, middle);
    return mirror;
}

Index faceDatumOf(const Survey& survey, int axis, const std::vector<Index>& order, Scheme scheme) {
    const Stations& stations = survey.stations[axis];
    const auto merit = [&](Index number) {
        if (stations.isEnd(number))
            return stations[number].area / (number == stations.low ? 1 : clearlyLargerEnd);
        return scheme == Scheme::Ordinate ? 0 : stations[number].area / clearlyLargerFace;
    };
    const auto roundNumbers = [&](Index datum) { return roundNumbersFrom(datum, survey, axis, order); };
    const Index largest =
        *std::max_element(order.begin(), order.end(), [&](Index a, Index b) { return merit(a) < merit(b); });
    for (const auto& [centre, side] : stations.implied)
        if (stations.isEnd(side) && (merit(largest) == 0 || roundNumbers(centre) > roundNumbers(largest)))
            return centre;
    // A bore is the datum if its designer plainly measured from it.
    Index datum = largest;
    for (const Index station : order)
        if (stations[station].widestRound > leastDatumBore * stations.distance(stations.low, stations.high) &&
            2 * roundNumbers(station) > 3 * roundNumbers(datum))
            datum = station;
    return datum;
}

Index chooseDatum(const Survey& survey, int axis, const std::vector<Index>& order, Scheme scheme,
                  const Mirror& mirror) {
    const Index face = faceDatumOf(survey, axis, order, scheme);
    if (mirror.centre == noIndex || scheme == Scheme::Baseline)
        return face;
    const bool readsBetter = 3 * roundNumbersFrom(mirror.centre, survey, axis, order) >
                                 4 * roundNumbersFrom(face, survey, axis, order) ||
                             survey.stations[axis][face].area == 0;
    return scheme == Scheme::Automatic || readsBetter ? mirror.centre : face;
}

} // namespace epura
