#pragma once

#include "core/sheet/definition/definition.hpp"

#include <map>

namespace epura {

/// A place along one axis that the sheet must fix. All that lies there shares one dimension.
struct Station {
    double at;
    Vec3 point;       ///< Of the first thing that was found there.
    const char* name; ///< Of that thing.
    double weight = 0;
    std::vector<Index> planes{}; ///< Square faces. Their witnesses are found only when they are needed.
    PerAxis<Place> centres{};    ///< The witnesses of holes and rounds, by the axis that they lie along.
    Place witnesses{};           ///< Of all else.
    std::vector<Box3> extents{}; ///< Of each thing, along the definition's axes, to tell mirror images by.
    double area = 0;
    double facing = 0; ///< The area that looks along the axis, less that which looks back.
    bool isCentre = false;
    double widestRound = 0; ///< Of the diameters that it is the centre of.
};

/// Among ordinates, a row of no more holes than this gets one for each.
inline constexpr std::size_t shortRow = 3;

/// Like holes at even steps along an axis.
struct EvenRow {
    Index first, last;
    std::vector<Vec3> centres;
};

/// The stations of one axis, and what is known of them before any dimension is chosen.
class Stations {
public:
    Stations() = default;
    Stations(Vec3 along, double slack) : along_(std::move(along)), slack_(slack) {}

    std::optional<Index> find(double at) const {
        const auto found = byPlace_.lower_bound(at - slack_);
        return found != byPlace_.end() && found->first <= at + slack_ ? std::optional(found->second)
                                                                      : std::nullopt;
    }

    /// The one that holds a point, which is new if there is none.
    Index add(const Vec3& point, const char* name, double weight) {
        const Index number = find(along_.dot(point)).value_or(countOf(all));
        if (number == all.size()) {
            all.push_back({along_.dot(point), point, name});
            byPlace_.emplace(all.back().at, number);
        }
        all[number].weight = std::max(all[number].weight, weight);
        return number;
    }

    double distance(Index one, Index other) const { return std::abs(all[one].at - all[other].at); }
    bool isEnd(Index station) const { return station == low || station == high; }

    Station& operator[](Index number) { return all[number]; }
    const Station& operator[](Index number) const { return all[number]; }

    std::vector<Station> all;
    Index low = noIndex, high = noIndex; ///< The part's ends.
    Index datum = noIndex;
    std::vector<Edge> implied;    ///< Pairs that a size ties together, as a radius does a slot's side.
    std::vector<Edge> ownSizes;   ///< Pairs that bound one feature, such as a pocket's walls.
    std::vector<Index> following; ///< Ends of the part that follow from its angles and radii.
    std::vector<EvenRow> rows;
    bool isSpannedByDiameter = false;

private:
    Vec3 along_ = Vec3::UnitX();
    double slack_ = 0;
    std::map<double, Index> byPlace_;
};

} // namespace epura
