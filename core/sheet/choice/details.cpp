#include "core/sheet/choice/further_views.hpp"
#include "core/sheet/placing/board.hpp"

namespace epura {
namespace {

/// In millimetres on the page, enlarged.
constexpr double detailRadius = 20;
constexpr double clearOfRim = 4;

/// A detail is tried at this many standard scales above the sheet's.
constexpr int mostSteps = 3;

/// Of the widest view: a larger circle is no detail.
constexpr double widestDetail = 0.6;

constexpr std::size_t mostSpotsOfStatement = 8;

/// Somewhere in a view that a statement could be made, if it were larger.
struct Spot {
    std::size_t statement;
    Vec3 point;
    double reach; ///< How much must be shown around it, in model units.
    double size;  ///< Of what it measures.
};

std::span<const Vec3> pointsInSight(const PlacedView& view, Index place) {
    const Sighting& sighting = (*view.sightings)[place];
    return sighting.showing < Showing::Hidden ? std::span(sighting.points) : std::span<const Vec3>();
}

/// Between the points of its two ends that lie nearest to each other.
std::optional<Spot> spotOf(std::size_t statement, const Span& span, const PlacedView& view) {
    std::optional<Spot> nearest;
    for (const Vec3& from : pointsInSight(view, span.from)) {
        for (const Vec3& to : pointsInSight(view, span.to)) {
            const double reach = (view.onPaper(from) - view.onPaper(to)).norm() / view.pagePerUnit / 2;
            if (!nearest || reach < nearest->reach)
                nearest = {statement, (from + to) / 2, reach, std::abs(span.along.dot(to - from))};
        }
    }
    return nearest;
}

void addSpots(std::size_t number, const Statement& statement, const PlacedView& view,
              std::vector<Spot>& spots) {
    const std::size_t most = spots.size() + mostSpotsOfStatement;
    for (const Target& target : statement.targets)
        if (const auto points = pointsInSight(view, target.place);
            !points.empty() && !target.isSecondBest && spots.size() < most)
            spots.push_back({number, points[0], 0, target.size()});
    for (const Corner& corner : statement.corners)
        if (!pointsInSight(view, corner.place).empty() && spots.size() < most)
            spots.push_back({number, corner.vertex, 0, corner.apparentSize()});
    for (const Span& span : statement.spans)
        if (const auto spot = statement.isOrdinate || !isAcross(span.along, view.toViewer())
                                  ? std::nullopt
                                  : spotOf(number, span, view))
            spots.push_back(*spot);
}

/// The weight of the statements that a circle about a point shows large enough.
double weightWithin(const std::vector<Spot>& spots, const PlacedView& view, const Vec3& centre,
                    double enlargement, const Definition& definition) {
    double weight = 0;
    std::size_t last = definition.statements.size();
    for (const Spot& spot : spots) {
        const double reach =
            (view.onPaper(spot.point) - view.onPaper(centre)).norm() + spot.reach * view.pagePerUnit;
        if (spot.statement != last && enlargement * reach < detailRadius - clearOfRim &&
            enlargement * spot.size * view.pagePerUnit > 1.3 * crampedLength) {
            last = spot.statement;
            weight += definition.statements[last].weight;
        }
    }
    return weight;
}

} // namespace

std::optional<SheetSpec> withDetail(SheetSpec sheet, const PageFit& fit) {
    const Definition& definition = *fit.views.definition;
    std::vector<std::uint8_t> isClear = fit.trial.isStated;
    for (const PlacedStatement& placed : fit.trial.placed)
        if (placed.statement != noIndex && placed.isCramped)
            isClear[placed.statement] = 0;
    std::optional<std::pair<Detail, Vec3>> best;
    double most = 0;
    for (const PlacedView& view : fit.views.views) {
        std::vector<Spot> spots;
        for (std::size_t i = 0; i < isClear.size() && view.sightings && !view.spec.radius(); ++i)
            if (isClear[i] == 0 && !definition.statements[i].isAuxiliary && !definition.statements[i].table)
                addSpots(i, definition.statements[i], view, spots);
        double scale = fit.views.scale;
        for (int step = 0; step < mostSteps; ++step) {
            scale = roundDownToStandard(2.6 * scale);
            const double enlargement = scale / fit.views.scale;
            for (const Spot& spot : spots) {
                const double weight = weightWithin(spots, view, spot.point, enlargement, definition);
                if (weight > most + sameWorth &&
                    2 * detailRadius / enlargement < widestDetail * view.box.sizes().maxCoeff()) {
                    most = weight;
                    best = {{view.spec.name, detailRadius / enlargement / view.pagePerUnit, enlargement},
                            spot.point};
                }
            }
        }
    }
    if (!best)
        return std::nullopt;
    sheet.addDetail(best->first, best->second);
    sheet.views.back().hidden = false;
    return sheet;
}

} // namespace epura
