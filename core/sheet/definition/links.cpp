#include "core/geometry/disjoint_sets.hpp"
#include "core/sheet/definition/datums.hpp"

#include <fmt/core.h>

#include <numeric>

namespace epura {
namespace {

/// More dimensions along one axis than this are ordinates. Those across a centre line say twice as much.
constexpr std::size_t mostFromBaseline = 6;
constexpr std::size_t mostAcrossCentre = 8;

/// No sheet has room for more. The lightest are listed as undefined.
constexpr std::size_t mostStations = 150;

/// Of the part's length: a face that is this near an end, and looks away from it, bounds a wall.
constexpr double thickestWall = 0.2;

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
        if (!isAlongSpindle())
            mirror_ = findMirror(survey_, axis_, order_);
        std::vector<Statement>& stated = survey_.definition.statements;
        const auto before = std::ssize(stated);
        link(spindle);
        const auto count = static_cast<std::size_t>(
            std::count_if(stated.begin() + before, stated.end(), std::not_fn(&Statement::isAuxiliary)));
        if (scheme_ == Scheme::Automatic &&
            count > (mirror_.centre == noIndex ? mostFromBaseline : mostAcrossCentre)) {
            stated.erase(stated.begin() + before, stated.end());
            scheme_ = Scheme::Ordinate;
            link(spindle);
        }
        if (mirror_.centre != noIndex && (scheme_ == Scheme::Automatic || stations_.datum == mirror_.centre))
            survey_.definition.centrePlanes.push_back({along_, stations_[mirror_.centre].at});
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

    bool areTied(Index one, Index other) { return groups_.groupOf(one) == groups_.groupOf(other); }

    bool isAlongSpindle() const {
        const std::optional<RoundAxis>& spindle = survey_.definition.spindle;
        return spindle && survey_.axisAlong(spindle->direction()) == axis_;
    }

    void link(Index spindle) {
        groups_ = DisjointSets(stations_.all.size());
        hasOverall_ = false;
        if (scheme_ == Scheme::Chain)
            stations_.datum = stations_.low;
        else
            stations_.datum =
                spindle != noIndex ? spindle : chooseDatum(survey_, axis_, order_, scheme_, mirror_);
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
        for (const auto& [one, other] : mirror_.pairs)
            if (!follows(one) && !follows(other))
                addAcrossCentre(one, other);
        if (!follows(stations_.low) && !follows(stations_.high))
            add(stations_.low, stations_.high);
        if (isAlongSpindle())
            linkSteps();
        for (const auto& [one, other] : stations_.ownSizes)
            add(one, other);
        const double length = stations_.distance(stations_.low, stations_.high);
        for (const Index station : order_) {
            const Index end = stations_[station].facing > 0 ? stations_.low : stations_.high;
            if (stations_[station].facing != 0 && stations_[end].area > 0 && !follows(station) &&
                !isLinkedOnwards(station) && stations_.distance(station, end) < thickestWall * length &&
                (stations_.datum == mirror_.centre ||
                 stations_.distance(station, end) <= stations_.distance(station, stations_.datum)))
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
            if (!stations_.isEnd(station) && isInBore(stations_[station]))
                add(stations_[station].facing > 0 ? stations_.high : stations_.low, station);
            else if (stations_.isEnd(station) || !stations_[station].planes.empty())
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
            return std::round(stations_.distance(a[0], a[1]) / survey_.slack) <
                   std::round(stations_.distance(b[0], b[1]) / survey_.slack);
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
            datum == mirror_.centre && !stations_[datum].isCentre && scheme_ == Scheme::Automatic;
        const Index face = faceDatumOf(survey_, axis_, order_, scheme_);
        const Index from = isOnlyALine && areTied(face, datum) ? face : datum;
        std::vector<Index> nearestFirst = order_;
        std::stable_sort(nearestFirst.begin(), nearestFirst.end(), [&](Index a, Index b) {
            return std::pair(follows(a), stations_.distance(from, a)) <
                   std::pair(follows(b), stations_.distance(from, b));
        });
        for (const Index station : nearestFirst) {
            if (add(from, station) && scheme_ == Scheme::Ordinate)
                survey_.definition.statements.back().isOrdinate = true;
        }
    }

    void linkRow(const EvenRow& row) {
        const std::string pitch = survey_.textOf(stations_.distance(row.first, row.last) /
                                                 static_cast<double>(row.centres.size() - 1));
        const std::string text = fmt::format("{} × {} (= {})", row.centres.size() - 1, pitch,
                                             survey_.textOf(stations_.distance(row.first, row.last)));
        const bool isCentred = scheme_ == Scheme::Automatic && mirror_.centre != noIndex &&
                               std::abs(stations_.distance(row.first, mirror_.centre) -
                                        stations_.distance(row.last, mirror_.centre)) < 2 * survey_.slack;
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
            groups_.join(row.first, mirror_.centre);
            statement.ties[0].points.emplace_back((row.centres.front() + row.centres.back()) / 2);
        }
        for (const Vec3& centre : row.centres)
            if (const std::optional<Index> station = stations_.find(along_.dot(centre)))
                groups_.join(row.first, *station);
    }

    void addAcrossCentre(Index one, Index other) {
        if (areTied(one, mirror_.centre) && areTied(other, mirror_.centre))
            return;
        groups_.join(one, mirror_.centre);
        groups_.join(other, mirror_.centre);
        state(one, other, false).spans[0].middle = stations_[mirror_.centre].at;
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
        return station == stations_.datum || station == mirror_.centre || stations_.isEnd(station);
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
        const bool isOverall = stations_.isEnd(from) && stations_.isEnd(to);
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
    Mirror mirror_;
    std::map<std::pair<Index, Scheme>, Index> places_;
    DisjointSets groups_;
    bool hasOverall_ = false;
};

} // namespace

void linkStations(Survey& survey, int axis) {
    Linker(survey, axis).run();
}

} // namespace epura
