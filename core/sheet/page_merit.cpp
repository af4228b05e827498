#include "core/sheet/page_merit.hpp"

#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

// A sheet's merit is the share of the definition's weight that it states, and these.
constexpr double ofScaleStep = 0.12;
constexpr double ofCompleteness = 0.1;
constexpr double ofNoHiddenMeasure = 0.13; ///< A section is worth a step of scale, if it leaves none.
/// With more statements than this, the last two count for less: a crowded part needs a large scale more.
constexpr double simplePart = 30;
constexpr double crampedWorth = 0.75;

/// There are three standard scales to a factor of ten.
double meritOfScale(double scale) {
    return ofScaleStep * std::round(3 * std::log10(scale));
}

/// Of its statements, or of its holes if that is more.
double unclearShareOf(const PageFit& fit) {
    constexpr double smallestClearHole = 2; // In millimetres on the page.
    const Definition& definition = *fit.views.definition;
    const double pagePerUnit = fit.views.scale * fit.views.context.unitMillimetres();
    const auto shareOf = [](const auto& all, const auto& holds) {
        return all.empty() ? 0
                           : static_cast<double>(std::count_if(all.begin(), all.end(), holds)) /
                                 static_cast<double>(all.size());
    };
    return std::max(shareOf(fit.trial.placed,
                            [](const PlacedStatement& placed) {
                                return placed.isCramped || placed.showing == Showing::Hidden;
                            }),
                    shareOf(definition.roundAxes, [&](const RoundAxis& round) {
                        return 2 * round.radius * pagePerUnit < smallestClearHole;
                    }));
}

double simplicityOf(const Definition& definition) {
    return simplePart / std::max(simplePart, static_cast<double>(definition.statements.size()));
}

} // namespace

PageFit judged(SheetViews views, const SheetSpec& sheet) {
    PageFit fit{std::move(views)};
    Occupancy occupancy(fit.views);
    fit.trial = annotate(fit.views, sheet, occupancy);
    const std::vector<Statement>& statements = fit.views.definition->statements;
    double whole = tolerance::tiny;
    double stated = 0;
    for (std::size_t i = 0; i < statements.size(); ++i) {
        whole += statements[i].weight;
        stated += fit.trial.isStated[i] != 0 ? statements[i].weight : 0;
        fit.unstated += fit.trial.isStated[i] == 0 && !statements[i].isAuxiliary ? 1U : 0U;
    }
    for (const PlacedStatement& placed : fit.trial.placed)
        if (placed.statement != noIndex)
            stated -= statements[placed.statement].weight *
                      (1 - worthOf(placed.showing) * (placed.isCramped ? crampedWorth : 1));
    fit.unclear = unclearShareOf(fit);
    const bool isInSight =
        std::none_of(fit.trial.placed.begin(), fit.trial.placed.end(),
                     [](const PlacedStatement& placed) { return placed.showing == Showing::Hidden; });
    fit.merit = stated / whole +
                simplicityOf(*fit.views.definition) *
                    (fit.unstated == 0 ? ofCompleteness + (isInSight ? ofNoHiddenMeasure : 0) : 0) +
                meritOfScale(fit.views.scale);
    return fit;
}

double highestMeritAt(double scale, const Definition& definition) {
    return 1 + simplicityOf(definition) * (ofCompleteness + ofNoHiddenMeasure) + meritOfScale(scale);
}

} // namespace epura
