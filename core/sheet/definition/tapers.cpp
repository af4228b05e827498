#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

/// In degrees: less of a cone is a piece of a blend, which no profile shows.
constexpr double leastTaperSweep = 170;

/// A cone about one of the axes. It has two places, two diameters and an angle, of which one follows.
class TaperStater {
public:
    TaperStater(Survey& survey, Index number, int axis)
        : survey_(survey), number_(number), face_(survey.faces.faces[number]), cone_(face_.primitive),
          axis_(axis), wide_(cone_.taper > 0 ? face_.along.to : face_.along.from),
          narrow_(face_.along.from + face_.along.to - wide_) {}

    std::vector<Statement> run() {
        const std::size_t cylinders = cylindersMet();
        fixEnds(cylinders);
        if (cylinders > 0)
            return {angle()};
        survey_.addCentre({face_.onAxisAt(narrow_), face_.onAxisAt(wide_)}, {}, "taper", weights::slope);
        return {diameter(), angle()};
    }

private:
    double radiusAt(double height) const { return cone_.radius + cone_.taper * height; }
    std::string diameterText() const { return survey_.textOf(2 * radiusAt(wide_)); }

    /// Those that a view along another axis shows in outline.
    std::vector<Vec3> spokesInProfile() const {
        std::vector<Vec3> spokes;
        for (const int turn : {1, 2})
            for (const double way : {1.0, -1.0})
                if (const Vec3 spoke = way * survey_.definition.axes[(axis_ + turn) % 3];
                    face_.spans(spoke, radians(1)))
                    spokes.push_back(spoke);
        return spokes;
    }

    Witness rulingOf(const Vec3& spoke, double from, double to) const {
        return {Witness::EndOn,
                {face_.onAxisAt(from) + radiusAt(from) * spoke, face_.onAxisAt(to) + radiusAt(to) * spoke},
                cone_.axis.cross(spoke),
                survey_.offRound(spoke, radiusAt(wide_), face_.concave)};
    }

    /// Each gives it a diameter.
    std::size_t cylindersMet() const {
        const std::span<const Index> edges = survey_.faces.edgesOf(number_);
        const auto count = std::count_if(edges.begin(), edges.end(), [&](Index edge) {
            const Index other = survey_.faces.edges[edge].across(number_);
            return other != noIndex && survey_.isLocated[other] != 0;
        });
        return std::min<std::size_t>(static_cast<std::size_t>(count), 2);
    }

    /// Between two cylinders one end is enough.
    void fixEnds(std::size_t cylinders) {
        Stations& along = survey_.stations[axis_];
        const auto isFixed = [&](double height) {
            return along.find(survey_.squared(face_.onAxisAt(height))[axis_]).has_value();
        };
        for (const double height : {wide_, narrow_}) {
            if (isFixed(height) || (cylinders == 2 && (isFixed(wide_) || isFixed(narrow_))))
                continue;
            Station& station = along[along.add(face_.onAxisAt(height), "end of a taper", weights::slope)];
            for (const Vec3& spoke : spokesInProfile())
                station.witnesses.push_back(rulingOf(spoke, height, height));
        }
    }

    Statement angle() {
        const std::string half = angleText(degrees(std::atan(std::abs(cone_.taper))));
        Statement statement{"angle", "the taper of " + half + " on Ø" + diameterText(),
                            survey_.pointOn(number_), weights::slope};
        const Vec3 level = (wide_ - narrow_) * cone_.axis / 100;
        for (const Vec3& spoke : spokesInProfile()) {
            const Witness ruling = rulingOf(spoke, narrow_, wide_);
            const auto& [from, to] = ruling.line;
            const Index place = survey_.addPlace({ruling});
            statement.corners.push_back({place, from, {to, from + level}, (to - from).norm()});
            statement.corners.push_back({place, to, {from, to - level}, (to - from).norm()});
        }
        return statement;
    }

    Statement diameter() {
        Statement statement{"diameter", "the diameter " + diameterText() + " of a taper",
                            survey_.pointOn(number_), weights::slope};
        for (const Vec3& spoke : spokesInProfile())
            if (upright(spoke) == spoke && face_.spans(-spoke, radians(1)))
                statement.spans.push_back({spoke, survey_.addPlace({rulingOf(-spoke, wide_, wide_)}),
                                           survey_.addPlace({rulingOf(spoke, wide_, wide_)})});
        return statement;
    }

    Survey& survey_;
    Index number_;
    const Face& face_;
    const Primitive& cone_;
    int axis_;
    double wide_, narrow_; ///< The heights of its ends.
};

/// Copies share a statement.
void stateOrCount(Survey& survey, Statement statement, std::map<std::string, std::size_t>& counts) {
    std::vector<Statement>& stated = survey.definition.statements;
    const auto same = std::find_if(stated.begin(), stated.end(),
                                   [&](const Statement& other) { return other.what == statement.what; });
    const std::size_t count = ++counts[statement.what];
    if (same == stated.end()) {
        survey.state(std::move(statement));
        return;
    }
    same->prefix = timesText(count);
    append(same->spans, statement.spans);
    append(same->corners, statement.corners);
}

} // namespace

void stateTapers(Survey& survey) {
    std::map<std::string, std::size_t> counts;
    for (Index number = 0; number < survey.faces.faces.size(); ++number) {
        const Face& face = survey.faces.faces[number];
        const std::optional<int> axis = survey.axisAlong(face.primitive.axis);
        if (face.primitive.kind != Primitive::Cone || !axis || survey.isClaimed(number) ||
            degrees(face.sweep) < leastTaperSweep)
            continue;
        survey.claim(number);
        for (Statement& statement : TaperStater(survey, number, *axis).run())
            stateOrCount(survey, std::move(statement), counts);
    }
}

} // namespace epura
