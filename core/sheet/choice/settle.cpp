#include "core/sheet/choice/settle.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/edge_marks.hpp"
#include "core/recognition/part/features/frame.hpp"
#include "core/sheet/building/building_set.hpp"
#include "core/sheet/choice/front.hpp"
#include "core/sheet/choice/further_views.hpp"

namespace epura {
namespace {

constexpr std::array isoPapers{"A4", "A3", "A2", "A1", "A0"};

/// Of a sheet's merit: what each further view must add, to be worth its room.
constexpr double leastGainOfView = 0.002;

/// Of a sheet's statements: this many more must be clear on a larger paper, if it states no more.
constexpr double muchClearer = 0.15;

/// A sheet, and how it would turn out.
struct Trial {
    SheetSpec sheet;
    PageFit fit;

    /// A detail that was added last, and carries nothing, can have helped only by moving the other views.
    bool endsInIdleDetail() const {
        const auto isOnLast = [&](const PlacedStatement& placed) {
            return placed.view + 1 == sheet.views.size();
        };
        return sheet.open.views && sheet.views.back().detail &&
               std::none_of(fit.trial.placed.begin(), fit.trial.placed.end(), isOnLast);
    }

    double merit() const {
        return fit.merit + (sheet.hasSection() ? leastGainOfView / 2 : 0) -
               leastGainOfView * static_cast<double>(sheet.views.size());
    }
};

/// One on A4, and one more on each larger size.
std::size_t sizeNumberOf(const Paper& paper) {
    const double ofA4 = parsePaper("A4").size.prod();
    return static_cast<std::size_t>(std::max(1L, 1 + std::lround(std::log2(paper.size.prod() / ofA4))));
}

SheetSpec uncropped(SheetSpec sheet) {
    for (SheetView& view : sheet.views)
        view.crop.reset();
    return sheet;
}

class Settler {
public:
    Settler(Framer& framer, const SheetSpec& sheet, const Progress& progress)
        : framer_(framer), open_(sheet.open), progress_(progress), plans_{sheet} {
        const Paper largest = sheet.paper.name == automaticPaper ? parsePaper(isoPapers.back()) : sheet.paper;
        open_.views = open_.views && sheet.automaticDimensions && !framer.definition()->isBeyondAnySheet;
        if (open_.views)
            plans_ = withFurtherViews(framer, sheet, sizeNumberOf(largest) + 1);
    }

    /// None if the scale that the sheet has does not fit.
    std::optional<Trial> bestOn(const Paper& paper) const {
        std::optional<Trial> best;
        const auto keepIfBetter = [&](std::optional<Trial> trial) {
            const bool isBetter =
                trial && !trial->endsInIdleDetail() && (!best || trial->merit() > best->merit());
            if (isBetter)
                best = std::move(trial);
            return isBetter;
        };
        const auto consider = [&](const SheetSpec& sheet) { return keepIfBetter(tried(sheet)); };
        // Plans are tried ahead, one on each thread, and are judged in order as if they had been tried so.
        const std::size_t count = std::min(plans_.size(), sizeNumberOf(paper) + 2);
        std::vector<std::optional<Trial>> trials;
        for (std::size_t i = 0, misses = 0; i < count && misses < 2; ++i) {
            if (i == trials.size()) {
                trials.resize(std::min(count, i + threadCount()));
                parallelAttempts(trials.size() - i, [&](std::size_t ahead) {
                    SheetSpec sheet = plans_[i + ahead];
                    sheet.paper = paper;
                    trials[i + ahead] = tried(sheet);
                });
            }
            misses = keepIfBetter(std::move(trials[i])) ? 0 : misses + 1;
        }
        // A partial view may have lost the datum that its holes are measured from.
        if (best && best->fit.unstated > 0)
            if (const SheetSpec whole = uncropped(best->sheet); whole != best->sheet && open_.views)
                consider(whole);
        for (std::size_t i = 0; best && open_.views && i < sizeNumberOf(paper); ++i)
            if (const std::optional<SheetSpec> sheet = withDetail(best->sheet, best->fit);
                !sheet || !consider(*sheet))
                break;
        if (best && open_.onlyNeeded)
            dropIdleViews(*best);
        return best;
    }

    /// The one beyond which a larger paper defines no more. What cannot be made out does not define much.
    std::optional<Trial> bestOnSmallestPaper() const {
        std::optional<Trial> best;
        for (const char* name : isoPapers) {
            if (best && best->fit.unstated == 0 && best->fit.unclear < muchClearer)
                break;
            std::optional<Trial> trial = bestOn(parsePaper(name));
            if (trial && (!best || trial->fit.unstated < best->fit.unstated ||
                          (trial->fit.unstated == best->fit.unstated &&
                           trial->fit.unclear <= best->fit.unclear - muchClearer)))
                best = std::move(trial);
        }
        return best;
    }

    const SheetSpec& plain() const { return plans_[0]; }

private:
    std::optional<Trial> tried(const SheetSpec& sheet) const {
        try {
            return Trial{sheet, fitPage(framer_, sheet, progress_)};
        } catch (const ParameterError&) {
            return std::nullopt; // If nothing fits, drawing the sheet says why.
        }
    }

    /// Each section and further view needs one that lies across it, to carry its line or its arrow.
    static bool hasAllParents(const SheetViews& sheet) {
        return std::all_of(sheet.views.begin(), sheet.views.end(), [&](const PlacedView& view) {
            return view.spec.letter.empty() || view.spec.detail ||
                   std::any_of(sheet.views.begin(), sheet.views.end(), [&](const PlacedView& other) {
                       return other.isSquare && !other.spec.radius() &&
                              isAcross(view.toViewer(), other.toViewer());
                   });
        });
    }

    /// A pictorial is needed only where the dimensions leave something unsaid.
    void dropIdleViews(Trial& best) const {
        const bool isComplete = best.fit.unstated == 0 && framer_.definition()->undefined.empty();
        for (const char* name : {"isometric", "top", "left", "right"}) {
            SheetSpec fewer = best.sheet;
            fewer.removeView(name);
            if (fewer == best.sheet || (name == std::string_view("isometric") && !isComplete))
                continue;
            fewer.automaticDimensions = true;
            if (std::optional<Trial> trial = tried(fewer);
                trial && trial->fit.unstated <= best.fit.unstated && trial->merit() > best.merit() &&
                hasAllParents(trial->fit.views)) {
                trial->sheet.automaticDimensions = best.sheet.automaticDimensions;
                best = std::move(*trial);
            }
        }
    }

    Framer& framer_;
    OpenChoices open_;
    const Progress& progress_;
    std::vector<SheetSpec> plans_;
};

/// Once a section shows the inside, a view keeps its hidden lines only if a dimension stands on them.
void dropHiddenLines(Trial& trial) {
    std::vector<SheetView>& views = trial.sheet.views;
    if (!trial.sheet.hasSection())
        return;
    for (std::size_t i = 0; i < views.size(); ++i)
        views[i].hidden &= std::any_of(trial.fit.trial.placed.begin(), trial.fit.trial.placed.end(),
                                       [&](const PlacedStatement& placed) {
                                           return placed.view == i && placed.showing == Showing::Hidden;
                                       });
}

void orient(Framer& framer, SheetSpec& sheet) {
    const Orientation orientation = chooseOrientation(framer, sheet);
    const Eigen::Matrix3d standing = standingAxes(framer.context().up, framer.context().turn);
    sheet.axes = orientation.axes.isApprox(standing, tolerance::direction) ? std::nullopt
                                                                           : std::optional(orientation.axes);
    if (SheetView* side = sheet.find(sideViewOf(sheet.method));
        side != nullptr && sheet.find(orientation.side) == nullptr)
        side->name = orientation.side;
    framer.reorient(orientation.axes);
}

/// An assembly stands as it was built, and shows no hidden lines. Its pictorial is exploded if that is the
/// only way to see every item.
SheetSpec settledAssembly(const ModelGeometry& model, SheetSpec sheet, const SheetContext& context,
                          Progress& progress) {
    constexpr std::size_t itemsOnA4 = 4; // Each larger size of paper takes twice as many.
    for (SheetView& view : sheet.views)
        view.hidden = view.hidden && !sheet.open.hiddenLines;
    Framer framer(model, sheet, context, progress);
    const std::size_t items = framer.assembly()->items.size();
    if (SheetView* pictorial = sheet.find("isometric"); pictorial != nullptr && sheet.open.views &&
                                                        sheet.hasPartsList && context.explode == 0 &&
                                                        framer.frame({*pictorial})[0].spots.size() < items)
        pictorial->explode = 1;
    if (sheet.paper.name == automaticPaper) {
        std::size_t size = 0;
        while (size + 1 < isoPapers.size() && items > itemsOnA4 << size)
            ++size;
        sheet.paper = parsePaper(isoPapers[size]);
    }
    sheet.open = {};
    return sheet;
}

} // namespace

SheetSpec settled(const ModelGeometry& model, SheetSpec sheet, const SheetContext& context,
                  Progress& progress) {
    if (sheet.isSettled())
        return sheet;
    if (!sheet.subject)
        sheet.setSubject(sheet.preset == Preset::Part && findComponents(*model.mesh, progress).isAssembly()
                             ? SheetOf::Assembly
                             : SheetOf::Part);
    if (sheet.preset == Preset::Building)
        return settledBuildingSheet(model, std::move(sheet), context, progress);
    if (sheet.isOfAssembly())
        return settledAssembly(model, std::move(sheet), context, progress);
    if (sheet.isSettled())
        return sheet;
    if (sheet.open.front)
        sheet.axes = findSquareFrame(facesOf(model, progress));
    Framer framer(model, sheet, context, progress);
    if (sheet.open.front && (framer.definition()->isShapeless || framer.definition()->isBeyondAnySheet)) {
        // It stays as it stands, with the usual views.
        sheet.axes.reset();
        sheet.open = {.onlyNeeded = sheet.open.onlyNeeded};
        return settled(model, std::move(sheet), context, progress);
    }
    if (sheet.open.front)
        orient(framer, sheet);

    const Settler settler(framer, sheet, progress);
    std::optional<Trial> best =
        sheet.paper.name == automaticPaper ? settler.bestOnSmallestPaper() : settler.bestOn(sheet.paper);
    if (best && sheet.open.hiddenLines && sheet.automaticDimensions)
        dropHiddenLines(*best);
    sheet = best ? best->sheet : settler.plain();
    if (sheet.paper.name == automaticPaper)
        sheet.paper = parsePaper(isoPapers.back());
    sheet.open = {};
    return sheet;
}

} // namespace epura
