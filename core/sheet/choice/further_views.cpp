#include "core/sheet/choice/further_views.hpp"

#include "core/sheet/choice/cutting_planes.hpp"

#include <map>

namespace epura {
namespace {

constexpr std::size_t mostSlantedViews = 6;
constexpr std::size_t mostHolesTried = 40;

/// A section in place of a view takes no room, and a whole view is easier to read than a further section.
constexpr double ofReplacing = 1.5;
constexpr double ofWholeView = 1.1;

/// Of the model's diagonal: a partial view shows this much around its holes, and has no greater radius.
constexpr double cropMargin = 0.06;
constexpr double widestCrop = 0.25;

/// Unit directions that differ by less are one.
constexpr double sameWayShare = 1e-3;

struct ViewOnOffer {
    Viewpoint from;
    Vec3 point = Vec3::Zero(); ///< That the arrow of a whole view points at.
    double preference = 1;
    std::optional<double> crop{};
    std::vector<Showing> showings{}; ///< Of each statement.
};

class ViewChooser {
public:
    ViewChooser(const Framer& framer, SheetSpec sheet)
        : definition_(*framer.definition()), sight_(framer.sight()), sheet_(std::move(sheet)),
          axes_(framer.context().axesOf(sheet_)) {
        if (definition_.spindle && definition_.spindle->isHole)
            cutThroughSpindle();
        for (const SheetView& view : sheet_.views)
            if (const std::optional<Vec3> direction = principalDirection(view.name, axes_))
                chosen_[view.name] = lookFrom({*direction, view.section}, view.hidden);
    }

    std::vector<SheetSpec> run(std::size_t most) {
        std::vector<SheetSpec> sheets{sheet_};
        const std::vector<Showing> present = bestShowings({});
        if (std::any_of(present.begin(), present.end(),
                        [](Showing showing) { return showing > Showing::InSight; })) {
            offerWholeViews();
            for (int axis = 0; axis < 3; ++axis)
                offerSections(axis, present);
            parallelJobs(offers_.size(),
                         [&](std::size_t i) { offers_[i].showings = lookFrom(offers_[i].from, false); });
        }
        while (sheets.size() <= most && takeBestOffer())
            sheets.push_back(sheet_);
        if (!sheet_.hasSection() && cutThroughHoles())
            sheets.push_back(sheet_);
        return sheets;
    }

private:
    void cutThroughSpindle() {
        const Segment3& line = definition_.spindle->line;
        for (const char* name : {"front", "top"}) {
            if (const Vec3 normal = principalDirection(name, axes_).value();
                isAcross((line.to - line.from).normalized(), normal)) {
                sheet_.addSection({normal, normal.dot(line.from)}, axes_);
                return;
            }
        }
    }

    /// A call-out gives a depth, but a section shows it. One takes the place of a view if that loses nothing.
    bool cutThroughHoles() {
        const std::vector<Showing> present = bestShowings({});
        const std::vector<RoundAxis>& holes = definition_.roundAxes;
        std::optional<std::pair<SheetView*, Section>> best;
        std::size_t most = 0;
        for (SheetView& view : sheet_.views) {
            const std::optional<Vec3> normal =
                view.name == "front" ? std::nullopt : principalDirection(view.name, axes_);
            for (std::size_t i = 0; normal && i < std::min(holes.size(), mostHolesTried); ++i) {
                const Section section{*normal, normal->dot(holes[i].line.from)};
                const std::size_t kinds = kindsOfFloorsIn(definition_, section);
                if (kinds > most &&
                    worthOfBoth(bestShowings(view.name), lookFrom({*normal, section}, false)) >
                        worthOfBoth(present, present) - sameWorth) {
                    most = kinds;
                    best.emplace(&view, section);
                }
            }
        }
        if (best)
            *best->first = {
                .name = best->first->name, .letter = sheet_.freeLetter(), .section = best->second};
        return best.has_value();
    }

    std::vector<Showing> lookFrom(const Viewpoint& from, bool hasHiddenLines) const {
        std::vector<Showing> showings;
        for (const Statement& statement : definition_.statements) {
            const Showing showing = sight_.showingOf(statement, definition_, from);
            showings.push_back(showing == Showing::Hidden && !hasHiddenLines ? Showing::Not : showing);
        }
        return showings;
    }

    /// Of all the chosen views but one.
    std::vector<Showing> bestShowings(const std::string& without) const {
        std::vector<Showing> best(definition_.statements.size(), Showing::Not);
        for (const auto& [name, showings] : chosen_)
            for (std::size_t i = 0; i < best.size() && name != without; ++i)
                best[i] = std::min(best[i], showings[i]);
        return best;
    }

    double worthOfBoth(const std::vector<Showing>& one, const std::vector<Showing>& other) const {
        double worth = 0;
        for (std::size_t i = 0; i < one.size(); ++i) {
            const Statement& statement = definition_.statements[i];
            worth += statement.isAuxiliary ? 0 : statement.weight * worthOf(std::min(one[i], other[i]));
        }
        return worth;
    }

    void offerWholeViews() {
        const Box3& extent = definition_.extent;
        for (int side = 0; side < 6; ++side) {
            // Off the middle, where centre lines and cutting lines are.
            Vec3 place = mix(extent.min(), extent.max(), 0.3);
            place[side / 2] = (side % 2 == 0 ? extent.max() : extent.min())[side / 2];
            Vec3 point = Vec3::Zero();
            for (int axis = 0; axis < 3; ++axis)
                point += place[axis] * definition_.axes[axis];
            offers_.push_back({{(side % 2 == 0 ? 1 : -1) * definition_.axes[side / 2]}, point, ofWholeView});
        }
        for (const RoundAxis& hole : definition_.slantedHoles) {
            const Vec3 outwards = Vec3(-hole.direction());
            const auto isSame = [&](const ViewOnOffer& other) {
                return other.from.toViewer.isApprox(outwards, sameWayShare);
            };
            if (offers_.size() < 6 + mostSlantedViews && std::none_of(offers_.begin(), offers_.end(), isSame))
                offers_.push_back(viewOfHolesTowards(outwards));
        }
    }

    /// If they lie close together, it shows only a circle about them: the rest would be foreshortened anyway.
    ViewOnOffer viewOfHolesTowards(const Vec3& outwards) const {
        Box3 mouths;
        double margin = 0;
        for (const RoundAxis& hole : definition_.slantedHoles) {
            if (Vec3(-hole.direction()).isApprox(outwards, sameWayShare)) {
                mouths.extend(hole.line.from);
                margin = std::max(margin, 2 * hole.radius);
            }
        }
        const double size = definition_.extent.diagonal().norm();
        const double radius = mouths.diagonal().norm() / 2 + std::max(margin, cropMargin * size);
        ViewOnOffer offer{{outwards}, mouths.center(), ofWholeView};
        offer.crop = radius < widestCrop * size ? std::optional(radius) : std::nullopt;
        return offer;
    }

    void offerSections(int axis, const std::vector<Showing>& present) {
        const Vec3& normal = definition_.axes[axis];
        for (const auto& [offset, preference] : promisingPlanes(definition_, axis, present))
            for (const double way : {1.0, -1.0})
                offers_.push_back(
                    {{way * normal, Section{way * normal, way * offset}}, Vec3::Zero(), preference});
    }

    /// The view that a section could stand in for. The front stays whole, to carry the cutting lines.
    SheetView* replacedBy(const ViewOnOffer& offer) {
        for (SheetView& view : sheet_.views)
            if (const auto direction = principalDirection(view.name, axes_);
                offer.from.section && direction && direction->dot(offer.from.toViewer) > 0.5 &&
                !view.section && view.name != "front")
                return &view;
        return nullptr;
    }

    /// One that is nearly the view from above or below lies as that does.
    void addWholeView(const ViewOnOffer& offer) {
        sheet_.addAuxiliary(offer.from.toViewer, offer.point);
        sheet_.views.back().crop = offer.crop;
        const Vec3 way = axes_.transpose() * offer.from.toViewer;
        if (std::abs(way.y()) > std::abs(way.x()) && isAcross(axes_.col(2), offer.from.toViewer))
            sheet_.views.back().upwards = (way.y() > 0 ? -1 : 1) * axes_.col(2);
    }

    bool takeBestOffer() {
        const std::vector<Showing> present = bestShowings({});
        const double before = worthOfBoth(present, present);
        const ViewOnOffer* best = nullptr;
        SheetView* replaced = nullptr;
        double most = 0.01;
        for (const ViewOnOffer& offer : offers_) {
            for (SheetView* view : {replacedBy(offer), static_cast<SheetView*>(nullptr)}) {
                const double gain =
                    (worthOfBoth(view != nullptr ? bestShowings(view->name) : present, offer.showings) -
                     before) *
                    offer.preference * (view != nullptr ? ofReplacing : 1);
                if (gain > most + sameWorth) {
                    most = gain;
                    best = &offer;
                    replaced = view;
                }
            }
        }
        if (best == nullptr)
            return false;
        const std::string letter = sheet_.freeLetter();
        if (replaced != nullptr)
            *replaced = {.name = replaced->name, .letter = letter, .section = best->from.section};
        else if (best->from.section)
            sheet_.views.push_back({.name = "section-" + letter,
                                    .letter = letter,
                                    .facing = best->from.toViewer,
                                    .section = best->from.section});
        else
            addWholeView(*best);
        chosen_[(replaced != nullptr ? *replaced : sheet_.views.back()).name] = best->showings;
        return true;
    }

    const Definition& definition_;
    const Sight& sight_;
    SheetSpec sheet_;
    Eigen::Matrix3d axes_;
    std::map<std::string, std::vector<Showing>> chosen_; ///< By the names of the views.
    std::vector<ViewOnOffer> offers_;
};

} // namespace

std::vector<SheetSpec> withFurtherViews(const Framer& framer, SheetSpec sheet, std::size_t most) {
    return ViewChooser(framer, std::move(sheet)).run(most);
}

} // namespace epura
