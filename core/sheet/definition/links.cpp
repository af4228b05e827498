#include "core/geometry/disjoint_sets.hpp"
#include "core/sheet/definition/survey.hpp"

#include <fmt/core.h>

#include <numeric>

namespace epura {
namespace {

/// More dimensions along one axis than this are ordinates. Those across a centre line say twice as much.
constexpr std::size_t mostFromBaseline = 6;
constexpr std::size_t mostAcrossCentre = 8;

/// No sheet has room for more. The lightest are listed as undefined.
constexpr std::size_t mostStations = 150;

/// Of the stations: if this many have a mirror image, the part is dimensioned about its centre line.
constexpr double leastMirrored = 0.7;

/// The far end must be this many times larger to be the datum, and a face within the part this many.
constexpr double clearlyLargerEnd = 1.3;
constexpr double clearlyLargerFace = 2.5;

/// Of the part's length: a face that is this near an end, and looks away from it, bounds a wall.
constexpr double thickestWall = 0.2;

/// Of the part's length: a narrower hole is no datum.
constexpr double leastDatumBore = 0.15;

/// A turned part with no more shoulders than this has its steps in a row.
constexpr std::size_t mostShoulders = 2;

/// Chooses the dimensions along one axis. They form a spanning tree of its stations, by Kruskal's algorithm:
/// links are tried from the most wanted to the least, and one that would close a loop is passed over.
class Linker {
public:
    Linker(Survey& survey, int axis)
        : survey_(survey), axis_(axis), stations_(survey.stations[axis]), scheme_(survey.request.scheme),
          along_(survey.definition.axes[axis]), groups_(0) {}

    void run() {
        order_ = heaviestStations();
        if (stations_.low == stations_.high) {
            stations_.datum = stations_.low;
            return;
        }
        const Index spindle = stations_.datum;
        findMirror();
        std::vector<Statement>& stated = survey_.definition.statements;
        const auto before = std::ssize(stated);
        link(spindle);
        const auto count = static_cast<std::size_t>(
            std::count_if(stated.begin() + before, stated.end(), std::not_fn(&Statement::isAuxiliary)));
        if (scheme_ == Scheme::Automatic &&
            count > (centre_ == noIndex ? mostFromBaseline : mostAcrossCentre)) {
            stated.erase(stated.begin() + before, stated.end());
            scheme_ = Scheme::Ordinate;
            link(spindle);
        }
        if (centre_ != noIndex && (scheme_ == Scheme::Automatic || stations_.datum == centre_))
            survey_.definition.centrePlanes.push_back({along_, stations_[centre_].at});
    }

private:
    /// In order of their places.
    std::vector<Index> heaviestStations() {
        std::vector<Index> order(stations_.all.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](Index a, Index b) { return stations_[a].weight > stations_[b].weight; });
        for (; order.size() > mostStations; order.pop_back())
            survey_.definition.undefined.push_back({whatOf(order.back()), stations_[order.back()].point});
        std::sort(order.begin(), order.end(),
                  [&](Index a, Index b) { return stations_[a].at < stations_[b].at; });
        return order;
    }

    std::string whatOf(Index station) const {
        const std::string_view name = stations_[station].name;
        return fmt::format("the place of {} {} along {}", name.find_first_of("aeiou") == 0 ? "an" : "a", name,
                           "xyz"[axis_]);
    }

    double distance(Index one, Index other) const {
        return std::abs(stations_[one].at - stations_[other].at);
    }
    bool isEnd(Index station) const { return station == stations_.low || station == stations_.high; }
    bool areTied(Index one, Index other) { return groups_.groupOf(one) == groups_.groupOf(other); }

    /// The station that holds the mirror image of something in this one.
    std::optional<Index> imageOf(Index station, double middle) const {
        const std::optional<Index> image = stations_.find(2 * middle - stations_[station].at);
        if (!image || isEnd(station))
            return image;
        const double reach = 0.02 * survey_.surface.size;
        constexpr std::size_t mostCompared = 40;
        const std::vector<Box3>& own = stations_[station].extents;
        const std::vector<Box3>& others = stations_[*image].extents;
        for (const Box3& box : std::span(own).first(std::min(own.size(), mostCompared))) {
            Vec3 mirrored = box.center();
            mirrored[axis_] = 2 * middle - mirrored[axis_];
            if (std::any_of(others.begin(), others.end(),
                            [&](const Box3& other) { return (other.center() - mirrored).norm() < reach; }))
                return image;
        }
        return std::nullopt;
    }

    void findMirror() {
        const double middle = stations_.datum != noIndex
                                  ? stations_[stations_.datum].at
                                  : (stations_[stations_.low].at + stations_[stations_.high].at) / 2;
        std::vector<Edge> pairs;
        std::size_t inner = 0;
        std::size_t mirrored = 0;
        for (const Index station : order_) {
            const std::optional<Index> image = imageOf(station, middle);
            const bool isOnMiddle = std::abs(stations_[station].at - middle) <= survey_.slack;
            if (image && !isOnMiddle && stations_[station].at < middle)
                pairs.push_back({station, *image});
            inner += isEnd(station) ? 0U : 1U;
            mirrored +=
                !isEnd(station) && (isOnMiddle ? stations_[station].isCentre : image.has_value()) ? 1U : 0U;
        }
        if (inner == 0 || static_cast<double>(mirrored) < leastMirrored * static_cast<double>(inner) ||
            isAlongSpindle())
            return;
        pairs_ = std::move(pairs);
        Vec3 point = survey_.definition.extent.center();
        point[axis_] = middle;
        centre_ = stations_.add(survey_.unsquared(point), "centre line", 0);
        // Its line is drawn right across each view, so extension lines start at the view's edge.
        for (const int across : {(axis_ + 1) % 3, (axis_ + 2) % 3}) {
            Segment3 line{point, point};
            line.from[across] = survey_.definition.extent.min()[across];
            line.to[across] = survey_.definition.extent.max()[across];
            stations_[centre_].witnesses.push_back(
                {Witness::Outline, {survey_.unsquared(line.from), survey_.unsquared(line.to)}});
        }
    }

    bool isAlongSpindle() const {
        const std::optional<RoundAxis>& spindle = survey_.definition.spindle;
        return spindle && survey_.axisAlong((spindle->line.to - spindle->line.from).normalized()) == axis_;
    }

    /// The largest face, and rather an end. Where a round forms an end, its axis serves as well as a face.
    Index faceDatum() const {
        const auto merit = [&](Index number) {
            const double share = number == stations_.low
                                     ? 1
                                     : 1 / (number == stations_.high ? clearlyLargerEnd : clearlyLargerFace);
            return stations_[number].area * (scheme_ == Scheme::Ordinate && !isEnd(number) ? 0 : share);
        };
        const Index largest = *std::max_element(order_.begin(), order_.end(),
                                                [&](Index a, Index b) { return merit(a) < merit(b); });
        for (const auto& [centre, side] : stations_.implied)
            if (isEnd(side) && (merit(largest) == 0 || roundNumbersFrom(centre) > roundNumbersFrom(largest)))
                return centre;
        // A bore is the datum if its designer plainly measured from it.
        Index datum = largest;
        for (const Index station : order_)
            if (stations_[station].isCentre &&
                stations_[station].widestRound > leastDatumBore * distance(stations_.low, stations_.high) &&
                2 * roundNumbersFrom(station) > 3 * roundNumbersFrom(datum))
                datum = station;
        return datum;
    }

    std::size_t roundNumbersFrom(Index datum) const {
        return static_cast<std::size_t>(std::count_if(order_.begin(), order_.end(), [&](Index other) {
            return survey_.isRoundNumber(distance(datum, other));
        }));
    }

    Index chooseDatum(Index spindle) const {
        if (scheme_ == Scheme::Chain)
            return stations_.low;
        if (spindle != noIndex)
            return spindle;
        const Index face = faceDatum();
        if (centre_ == noIndex || scheme_ == Scheme::Baseline)
            return face;
        const bool readsBetter =
            3 * roundNumbersFrom(centre_) > 4 * roundNumbersFrom(face) || stations_[face].area == 0;
        return scheme_ == Scheme::Automatic || readsBetter ? centre_ : face;
    }

    void link(Index spindle) {
        groups_ = DisjointSets(stations_.all.size());
        hasOverall_ = false;
        stations_.datum = chooseDatum(spindle);
        for (const auto& [centre, side] : stations_.implied)
            groups_.join(centre, side);
        for (const Index end : stations_.following)
            groups_.join(end, stations_.datum);
        for (const EvenRow& row : stations_.rows)
            if (scheme_ != Scheme::Ordinate || row.centres.size() > shortRow)
                linkRow(row);
        if (scheme_ == Scheme::Chain)
            for (std::size_t i = 1; i < order_.size(); ++i)
                add(order_[i - 1], order_[i]);
        if (scheme_ == Scheme::Automatic)
            linkFeatures();
        linkToDatum();
        // Across a turned part, the diameters tell the stock.
        const bool isGiven = hasOverall_ || stations_.isSpannedByDiameter ||
                             (spindle != noIndex && stations_.following.size() == 2);
        if (!isGiven)
            state(stations_.low, stations_.high, true);
    }

    /// Whether an end of the part follows from a round or an angle, so that no dimension should fix it.
    bool follows(Index station) const {
        return std::count(stations_.following.begin(), stations_.following.end(), station) > 0 ||
               std::any_of(stations_.implied.begin(), stations_.implied.end(),
                           [&](const Edge& pair) { return pair[1] == station; });
    }

    void linkFeatures() {
        for (const auto& [one, other] : pairs_)
            if (!follows(one) && !follows(other))
                addAcrossCentre(one, other);
        if (!follows(stations_.low) && !follows(stations_.high))
            add(stations_.low, stations_.high);
        if (isAlongSpindle())
            linkSteps();
        for (const auto& [one, other] : stations_.ownSizes)
            add(one, other);
        const double length = distance(stations_.low, stations_.high);
        for (const Index station : order_) {
            const Index end = stations_[station].facing > 0 ? stations_.low : stations_.high;
            if (stations_[station].facing != 0 && stations_[end].area > 0 && !follows(station) &&
                !isLinkedOnwards(station) && distance(station, end) < thickestWall * length &&
                (stations_.datum == centre_ || distance(station, end) <= distance(station, stations_.datum)))
                add(end, station);
        }
    }

    bool isLinkedOnwards(Index station) {
        return std::any_of(order_.begin(), order_.end(),
                           [&](Index other) { return other != station && areTied(station, other); });
    }

    /// A few shoulders stand in a row, whose longest step is auxiliary. More are measured from the end that
    /// they face, as they are turned, and so are the floors of bores.
    void linkSteps() {
        std::vector<Index> shoulders;
        for (const Index station : order_) {
            if (!isEnd(station) && isInBore(stations_[station]))
                add(stations_[station].facing > 0 ? stations_.high : stations_.low, station);
            else if (isEnd(station) || !stations_[station].planes.empty())
                shoulders.push_back(station);
        }
        if (shoulders.size() > mostShoulders + 2) {
            for (const Index shoulder : shoulders)
                add(stations_[shoulder].facing > 0 ? stations_.high : stations_.low, shoulder);
            return;
        }
        std::vector<Edge> steps;
        for (std::size_t i = 1; i < shoulders.size(); ++i)
            steps.push_back({shoulders[i - 1], shoulders[i]});
        std::stable_sort(steps.begin(), steps.end(), [&](const Edge& a, const Edge& b) {
            return distance(a[0], a[1]) < distance(b[0], b[1]) - survey_.slack;
        });
        for (const auto& [from, to] : steps)
            if (!add(from, to) && steps.size() > 2)
                state(from, to, true);
    }

    bool isInBore(const Station& station) const {
        const Faces& faces = survey_.faces;
        return !station.planes.empty() &&
               std::all_of(station.planes.begin(), station.planes.end(), [&](Index plane) {
                   const std::span<const Index> edges = faces.edgesOf(plane);
                   return std::any_of(edges.begin(), edges.end(), [&](Index edge) {
                       const Index other = faces.edges[edge].across(plane);
                       return other != noIndex && faces.faces[other].concave &&
                              faces.edges[edge].join != FaceEdge::Convex &&
                              isOnSpindle(survey_, faces.faces[other].primitive.origin,
                                          faces.faces[other].primitive.axis) &&
                              faces.faces[other].primitive.kind == Primitive::Cylinder;
                   });
               });
    }

    void linkToDatum() {
        // A plane of symmetry is nothing to hold a gauge against, so what has no image is measured from a
        // face.
        const Index datum = stations_.datum;
        const bool isOnlyALine =
            datum == centre_ && !stations_[datum].isCentre && scheme_ == Scheme::Automatic;
        const Index from = isOnlyALine && areTied(faceDatum(), datum) ? faceDatum() : datum;
        std::vector<Index> nearestFirst = order_;
        std::stable_sort(nearestFirst.begin(), nearestFirst.end(), [&](Index a, Index b) {
            return std::pair(follows(a), distance(from, a)) < std::pair(follows(b), distance(from, b));
        });
        for (const Index station : nearestFirst) {
            if (add(from, station) && scheme_ == Scheme::Ordinate)
                survey_.definition.statements.back().isOrdinate = true;
        }
    }

    void linkRow(const EvenRow& row) {
        const std::string pitch =
            survey_.textOf(distance(row.first, row.last) / static_cast<double>(row.centres.size() - 1));
        const std::string text = fmt::format("{} × {} (= {})", row.centres.size() - 1, pitch,
                                             survey_.textOf(distance(row.first, row.last)));
        const bool isCentred =
            scheme_ == Scheme::Automatic && centre_ != noIndex &&
            std::abs(distance(row.first, centre_) - distance(row.last, centre_)) < 2 * survey_.slack;
        // Like rows side by side share one. Another between the same ends has its own pitch to state.
        const std::vector<Statement>& stated = survey_.definition.statements;
        if (areTied(row.first, row.last) &&
            std::any_of(stated.begin(), stated.end(),
                        [&](const Statement& other) { return other.text == text; }))
            return;
        const bool wasOverall = hasOverall_;
        groups_.join(row.first, row.last);
        Statement& statement = state(row.first, row.last, false);
        hasOverall_ = wasOverall;
        statement.kind = "pattern";
        statement.what = "the pitch of a row of holes";
        statement.text = text;
        statement.ties = {{row.centres, {along_}}};
        if (isCentred) {
            groups_.join(row.first, centre_);
            statement.ties[0].points.emplace_back((row.centres.front() + row.centres.back()) / 2);
        }
        for (const Vec3& centre : row.centres)
            if (const std::optional<Index> station = stations_.find(along_.dot(centre)))
                groups_.join(row.first, *station);
    }

    void addAcrossCentre(Index one, Index other) {
        if (areTied(one, centre_) && areTied(other, centre_))
            return;
        groups_.join(one, centre_);
        groups_.join(other, centre_);
        state(one, other, false).spans[0].middle = stations_[centre_].at;
        repeatForOtherKinds(one, other);
    }

    /// Returns whether it was needed.
    bool add(Index from, Index to) {
        if (areTied(from, to))
            return false;
        groups_.join(from, to);
        state(from, to, false);
        repeatForOtherKinds(from, to);
        return true;
    }

    /// What lies at a station but may lie there by chance: its faces, and its holes along each axis.
    std::vector<Place> kindsAt(Index number) const {
        const Station& station = stations_[number];
        std::vector<Place> kinds{survey_.witnessesOfFaces(station)};
        kinds.insert(kinds.end(), station.centres.begin(), station.centres.end());
        return kinds;
    }

    bool isReference(Index station) const {
        return station == stations_.datum || station == centre_ || isEnd(station);
    }

    /// A dimension points at the first kind of thing at a station, and auxiliary ones at the rest. What
    /// everything is measured from is known by all that lies there, and so is the place of an ordinate.
    Index placeOf(Index station) {
        const auto [known, isNew] = places_.try_emplace({station, scheme_}, noIndex);
        if (!isNew)
            return known->second;
        Place place = stations_[station].witnesses;
        bool isFirst = true;
        for (const Place& kind : kindsAt(station))
            if (!kind.empty() &&
                (std::exchange(isFirst, false) || isReference(station) || scheme_ == Scheme::Ordinate))
                append(place, kind);
        return known->second = survey_.addPlace(std::move(place));
    }

    /// After the last statement, which links two stations.
    void repeatForOtherKinds(Index from, Index to) {
        if (isReference(to) || scheme_ == Scheme::Ordinate)
            return;
        const Statement main = survey_.definition.statements.back();
        const bool isPair = main.spans[0].middle.has_value();
        const std::vector<Place> others = isPair ? kindsAt(from) : std::vector<Place>();
        const std::vector<Place> kinds = kindsAt(to);
        bool isFirst = true;
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            if (kinds[kind].empty() || std::exchange(isFirst, false) || (isPair && others[kind].empty()))
                continue;
            Statement repeat = main;
            repeat.isAuxiliary = true;
            repeat.weight = weights::detail;
            repeat.point = kinds[kind][0].line.from;
            repeat.spans = {{along_, isPair ? survey_.addPlace(others[kind]) : main.spans[0].from,
                             survey_.addPlace(kinds[kind])}};
            survey_.state(std::move(repeat));
        }
    }

    Statement& state(Index from, Index to, bool isAuxiliary) {
        const bool isOverall = isEnd(from) && isEnd(to);
        const Index lesser =
            stations_[from].weight < stations_[to].weight && from != stations_.datum ? from : to;
        Statement statement{
            "linear", isOverall ? fmt::format("the overall size along {}", "xyz"[axis_]) : whatOf(lesser),
            stations_[lesser].point, isAuxiliary ? weights::auxiliary : stations_[lesser].weight};
        statement.spans = {{along_, placeOf(from), placeOf(to)}};
        statement.isOverall = isOverall;
        statement.isAuxiliary = isAuxiliary;
        hasOverall_ |= isOverall;
        survey_.state(std::move(statement));
        return survey_.definition.statements.back();
    }

    Survey& survey_;
    int axis_;
    Stations& stations_;
    Scheme scheme_;
    Vec3 along_;
    std::vector<Index> order_;
    Index centre_ = noIndex;  ///< The plane of symmetry, if it has one.
    std::vector<Edge> pairs_; ///< Stations and their images in that.
    std::map<std::pair<Index, Scheme>, Index> places_;
    DisjointSets groups_;
    bool hasOverall_ = false;
};

} // namespace

void linkStations(Survey& survey, int axis) {
    Linker(survey, axis).run();
}

} // namespace epura
