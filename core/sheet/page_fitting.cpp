#include "core/sheet/page_fitting.hpp"

#include "core/sheet/assembly/balloons.hpp"
#include "core/sheet/assembly/parts_list.hpp"
#include "core/sheet/building/building_annotation.hpp"
#include "core/sheet/building/building_captions.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/building/even_layout.hpp"
#include "core/sheet/page_merit.hpp"
#include "core/sheet/placing/general_notes.hpp"
#include "core/sheet/placing/hole_table.hpp"
#include "core/sheet/sheet_frame.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

// In millimetres.
constexpr Interval buildingPadding{3, 40};
constexpr double smallestPictorial = 36; ///< A part's pictorial shrinks until it is no wider than this.
constexpr double captionRoom = 8;
constexpr double clearCaptionRoom = 11.5; ///< Where the padding may be too thin to hold the rest of it.
constexpr Interval annotatedPadding{4, 24};
constexpr double easyPadding = 11;     ///< A pictorial shrinks rather than leave the views less.
constexpr double roundFurtherView = 3; ///< So that it is not taken for an aligned one.

/// The room for dimensions on each side of a view is cut back to these in turn, until the views fit.
constexpr std::array marginLimits{HUGE_VAL, 44.0, 36.0, 29.0, 22.0, 15.0, 7.0};

/// No more scales are tried, from the largest that fits.
constexpr int mostScalesTried = 3;
/// After this many steps down, the views are taken to fit at no scale.
constexpr int mostScaleSteps = 30;

/// The room that is asked for besides the views' own.
struct Wishes {
    std::vector<Box2> extents{}; ///< Of each view with its dimensions, about its anchor.
    Vec2 notes = Vec2::Zero();
    std::vector<Vec2> tables{}; ///< Zero for one that is left out.
};

class Fitter {
public:
    Fitter(Framer& framer, const SheetSpec& sheet)
        : framed_(framer.frame(sheet.views)), sheet_(sheet), context_(framer.context()),
          units_(context_.unitsOf(sheet)), building_(sheet.preset == Preset::Building),
          isAnnotated_(!building_ && !sheet.isOfAssembly() && sheet.automaticDimensions),
          modelSize_(framer.subjectHull().size()),
          room_(roomOn(sheet.paper)), blank_{context_, 1, room_, {}, framer.definition(), framer.assembly()} {
        if (isAnnotated_) {
            room_.padding = annotatedPadding;
            room_.mostGapToOthers = easyPadding;
            room_.spreadsEachWay = true;
        }
        room_.padding.to *= building_ ? 1 : std::max(1.0, sheet.paper.size.maxCoeff() / Paper().size.x());
        if (blank_.assembly && sheet.hasPartsList)
            room_.taken.extend(partsListBox(blank_.assembly->items.size(), sheet.paper));
        if (!building_)
            return;
        room_.padding = buildingPadding;
        room_.spreadsEachWay = true;
        room_.taken.min().y() -= scaleBarHeight;
    }

    SheetViews laidByHand() {
        scale_ = pictorialScale_ = sheet_.scale.value();
        Wishes wishes = isAnnotated_ ? wishesOfViews() : wishesOfNotes();
        if (!sheet_.notesCorner) // They find their room last, among the dimensions as those lie.
            wishes.notes.setZero();
        std::vector<Tile> tiles = tilesOf(wishes, marginLimits[1]);
        for (std::size_t i = 0; i < framed_.size(); ++i)
            tiles[i].fixed = framed_[i].spec.place;
        for (std::size_t table = 0, tile = framed_.size(); table < wishes.tables.size(); ++table)
            if (!wishes.tables[table].isZero(0))
                tiles[tile++].fixed =
                    table < sheet_.tableCorners.size() ? sheet_.tableCorners[table] : std::nullopt;
        if (!wishes.notes.isZero(0) && sheet_.notesCorner)
            tiles.back().fixed = *sheet_.notesCorner - Vec2(0, wishes.notes.y());
        const std::vector<std::optional<Vec2>> anchors = arrangeAround(tiles, room_);

        // A view that lies over the frame still has its dimensions, so that they come along when it is
        // dragged in.
        Box2 frame = room_.frame;
        for (std::size_t i = 0; i < framed_.size(); ++i)
            if (!room_.frame.contains(extentOf(framed_[i]).translated(anchors[i].value())))
                frame.extend(grown(tiles[i].extent, room_.padding.from).translated(anchors[i].value()));
        return placedWith(wishes, anchors, frame);
    }

    PageFit run(const Progress& progress, Overflow overflow) {
        if (std::optional<PageFit> fit = sheet_.scale ? fitAt(*sheet_.scale, true) : std::nullopt)
            return std::move(*fit);
        double scale = roundDownScale(
            std::min(sheet_.scale.value_or(HUGE_VAL),
                     2 * sheet_.paper.size.maxCoeff() / (modelSize_ * context_.unitMillimetres())),
            units_);
        std::optional<PageFit> best;
        for (int tried = 0, fitted = 0; fitted < mostScalesTried;
             ++tried, scale = nextSmallerScale(scale, units_)) {
            progress.throwIfCancelled();
            require(tried < mostScaleSteps, "paper", "so many views do not fit on it at any scale");
            if (best && best->merit >= highestMeritAt(scale, *blank_.definition))
                break;
            std::optional<PageFit> fit = fitAt(scale, sheet_.scale.has_value());
            if (fit && sheet_.scale)
                return overflowing(scale, overflow);
            if (fit && (!isAnnotated_ || blank_.definition->isBeyondAnySheet))
                return std::move(*fit);
            fitted += fit ? 1 : 0;
            if (fit && (!best || fit->merit > best->merit))
                best = std::move(fit);
        }
        return std::move(best.value());
    }

    std::optional<SheetViews> atOwnScale() {
        scale_ = pictorialScale_ = sheet_.scale.value();
        std::optional<SheetViews> views = linedUp(wishesOfNotes(), 0);
        return views ? views : inRows(wishesOfNotes(), 0);
    }

private:
    /// At the sheet's own scale, in a frame that is widened beyond the paper until it holds the views.
    PageFit overflowing(double fittingScale, Overflow overflow) {
        constexpr double widening = 0.06;
        constexpr int mostWidenings = 50;
        const std::string misfit =
            fmt::format("{} does not fit on {}; {} does", scaleText(sheet_.scale.value(), units_),
                        sheet_.paper.name, scaleText(fittingScale, units_));
        for (int i = 0; overflow == Overflow::Show && i < mostWidenings; ++i) {
            room_.frame.min() -= widening * room_.frame.sizes();
            if (std::optional<PageFit> fit = fitAt(sheet_.scale.value(), true)) {
                fit->views.misfit = misfit;
                return std::move(*fit);
            }
        }
        throw ParameterError("scale", misfit);
    }

    /// What pictorials may be drawn at, the largest first. A building's give way by one step before its plans
    /// do, and so do an assembly's, which show its parts. A part's give way by as many as it takes.
    std::vector<double> pictorialScales(double scale) const {
        double widest = 0;
        for (const FramedView& view : framed_)
            widest =
                std::max(widest, view.isSquare ? 0 : view.picture.sizes().maxCoeff() * view.magnification);
        std::vector<double> scales{scale};
        if (sheet_.isOfSet && framed_.size() > 1) // It rather takes a sheet of its own.
            return scales;
        if (building_ || blank_.assembly)
            scales.push_back(nextSmallerScale(scale, units_));
        else if (std::any_of(framed_.begin(), framed_.end(), std::mem_fn(&FramedView::isSquare)))
            while (widest * context_.unitMillimetres() * scales.back() > smallestPictorial)
                scales.push_back(nextSmallerScale(scales.back(), units_));
        return scales;
    }

    double scaleOf(const FramedView& view) const {
        return view.spec.scale.value_or(view.spec.detail ? scale_ * view.spec.detail->enlargement
                                                         : (view.isSquare ? scale_ : pictorialScale_));
    }

    double pagePerUnit(const FramedView& view) const {
        return scaleOf(view) * context_.unitMillimetres() * view.magnification;
    }

    Box2 extentOf(const FramedView& view) const {
        const Vec2 flip = pagePerUnit(view) * Vec2(1, -1);
        return Box2(view.picture.min().cwiseProduct(flip)).extend(view.picture.max().cwiseProduct(flip));
    }

    std::optional<Lining> liningOf(const FramedView& view) const {
        const auto parent = std::find_if(framed_.begin(), framed_.end(), [&](const FramedView& other) {
            return other.spec.name == view.spec.parent;
        });
        if (parent == framed_.end() || !view.spec.facing ||
            !isAcross(*view.spec.facing, parent->view.vpn.normalized()))
            return std::nullopt;
        // In third angle a view lies on its viewer's side. The page's y runs down.
        const Vec2 toViewer = planeFromModel(parent->view).topLeftCorner<2, 3>() * *view.spec.facing;
        return Lining{static_cast<std::size_t>(parent - framed_.begin()),
                      (sheet_.method == Method::ThirdAngle ? 1 : -1) *
                          Vec2(toViewer.x(), -toViewer.y()).normalized(),
                      !view.spec.section};
    }

    Tile tileOf(const FramedView& view, const Box2* wished, double limit) const {
        Tile tile{extentOf(view), cellOf(view.spec.name, sheet_.method), {}, liningOf(view)};
        Box2& extent = tile.extent;
        if (view.building) {
            const Box2 margins = marginsOf(
                *view.building, sheet_,
                LevelMarks(*view.building, context_.unitMillimetres(), context_.formatOf(sheet_)).width());
            extent = {extent.min() + margins.min(), extent.max() + margins.max()};
            if (!linesUp_)
                tile.cell.reset();
            return tile;
        }
        extent = withRoomForBalloons(extent, view.spots.size(), room_.frame);
        const Box2 most = grown(extent, std::min(limit, room_.frame.sizes().maxCoeff()));
        if (!view.spec.letter.empty() || !view.spec.caption.empty() || view.exploded ||
            scaleOf(view) != scale_)
            extent.min().y() -= isAnnotated_ ? clearCaptionRoom : captionRoom;
        if (wished != nullptr && view.isSquare)
            extent.extend(grown(*wished, tile.cell ? 0 : roundFurtherView).intersection(most));
        else if (!tile.cell && view.isSquare && !isAnnotated_) // For dimensions by hand.
            extent = grown(extent, 4);
        return tile;
    }

    /// The views, then the tables that are wished for, and then the notes if they are.
    std::vector<Tile> tilesOf(const Wishes& wishes, double limit) const {
        std::vector<Tile> tiles;
        for (std::size_t i = 0; i < framed_.size(); ++i)
            tiles.push_back(tileOf(framed_[i], wishes.extents.empty() ? nullptr : &wishes.extents[i], limit));
        for (const Vec2& size : wishes.tables)
            if (!size.isZero(0))
                tiles.push_back({Box2(Vec2::Zero(), size),
                                 {},
                                 Vec2(room_.frame.max().x() - size.x(), room_.frame.min().y())});
        if (!wishes.notes.isZero(0))
            tiles.push_back(
                {Box2(Vec2::Zero(), wishes.notes), {}, room_.taken.min() + Vec2(2, -3 - wishes.notes.y())});
        return tiles;
    }

    /// A building's views stand in rows if they do not line up, and failing that wherever there is room.
    std::optional<SheetViews> arranged(const Wishes& wishes, double limit) {
        std::optional<SheetViews> views = linedUp(wishes, limit);
        if (views || !building_)
            return views;
        views = inRows(wishes, limit);
        return views ? views : packed(wishes, limit);
    }

    /// As the method of projection asks. None for a sheet of a set, or for a building with several further
    /// views, which would look strewn between the aligned ones.
    std::optional<SheetViews> linedUp(const Wishes& wishes, double limit) {
        const auto others = std::count_if(framed_.begin(), framed_.end(), [&](const FramedView& view) {
            return !cellOf(view.spec.name, sheet_.method) && !liningOf(view) && !view.spec.detail;
        });
        linesUp_ = !building_ || (!sheet_.isOfSet && others <= 1);
        return linesUp_ ? packed(wishes, limit) : std::nullopt;
    }

    /// Of a building: plans, sections, elevations and pictorials, in that order.
    std::optional<SheetViews> inRows(const Wishes& wishes, double limit) {
        linesUp_ = false;
        std::vector<int> groups;
        groups.reserve(framed_.size());
        for (const FramedView& view : framed_)
            groups.push_back(view.building->isSeenFromAbove() ? 0 : static_cast<int>(view.building->type));
        for (const double scale : pictorialScales(scale_)) {
            pictorialScale_ = scale;
            if (const auto anchors = spreadInRows(tilesOf(wishes, limit), groups, room_))
                return placedWith(wishes, {anchors->begin(), anchors->end()}, room_.frame);
        }
        return std::nullopt;
    }

    /// With the largest pictorials that fit.
    std::optional<SheetViews> packed(const Wishes& wishes, double limit) {
        const std::vector<double> scales = pictorialScales(scale_);
        const auto fitsWith = [&](double scale, double padding) {
            pictorialScale_ = scale;
            SheetRoom room = room_;
            room.padding.from = padding;
            return canArrange(tilesOf(wishes, limit), room);
        };
        if (!fitsWith(scales.back(), room_.padding.from))
            return std::nullopt;
        // At the sheet's own scale it must leave the views some air.
        auto scale = std::find_if(scales.begin(), scales.end(),
                                  [&](double own) { return fitsWith(own, room_.padding.from); });
        if (!building_ && scale == scales.begin() && scales.size() > 1 && !fitsWith(*scale, easyPadding) &&
            fitsWith(scale[1], easyPadding))
            ++scale;
        pictorialScale_ = *scale;
        const std::vector<Vec2> anchors = arrange(tilesOf(wishes, limit), room_);
        return placedWith(wishes, {anchors.begin(), anchors.end()}, room_.frame);
    }

    /// `anchors` are those of tilesOf(), and every view has one.
    SheetViews placedWith(const Wishes& wishes, const std::vector<std::optional<Vec2>>& anchors,
                          const Box2& frame) const {
        std::vector<Vec2> ofViews(framed_.size());
        for (std::size_t i = 0; i < framed_.size(); ++i)
            ofViews[i] = anchors[i].value();
        SheetViews views = placedAt(ofViews, frame);
        std::size_t tile = framed_.size();
        const auto boxFor = [&](const Vec2& size) {
            const std::optional<Vec2> corner = size.isZero(0) ? std::nullopt : anchors[tile++];
            return corner ? Box2(*corner, *corner + size) : Box2();
        };
        for (const Vec2& size : wishes.tables)
            views.tableBoxes.push_back(boxFor(size));
        views.notesBox = boxFor(wishes.notes);
        return views;
    }

    SheetViews placedAt(const std::vector<Vec2>& anchors, const Box2& frame) const {
        SheetViews views = blank_;
        views.scale = scale_;
        views.room.frame = frame;
        views.room.taken = building_ ? views.room.taken : room_.taken;
        for (std::size_t i = 0; i < framed_.size(); ++i) {
            const FramedView& view = framed_[i];
            PlacedView& placed =
                views.views.emplace_back(PlacedView{.spec = view.spec,
                                                    .geometry = view.geometry,
                                                    .layout = {},
                                                    .pagePerUnit = pagePerUnit(view),
                                                    .isSquare = view.isSquare,
                                                    .box = extentOf(view).translated(anchors[i]),
                                                    .traced = {},
                                                    .rounds = {},
                                                    .frame = frame,
                                                    .extremes = view.extremes,
                                                    .sightings = view.sightings,
                                                    .strips = view.strips,
                                                    .shortening = view.shortening,
                                                    .exploded = view.exploded,
                                                    .spots = view.spots,
                                                    .anchor = anchors[i],
                                                    .scale = scaleOf(view),
                                                    .building = view.building});
            const Box2 page = grown(placed.box, view.spec.radius() ? 0 : (building_ ? 6 : 1));
            placed.layout = {withWindow(view.view, Window::around(view.picture.center(),
                                                                  page.sizes() / placed.pagePerUnit)),
                             page.sizes(), std::nullopt, page.min()};
            if (view.view.projection == Projection::Parallel)
                placed.layout.scale = scaleOf(view);
            placed.paperFromModel = placed.layout.paperFromModel();
        }
        return views;
    }

    /// Of a sheet without a part's automatic dimensions. A building's may have a table of rooms.
    Wishes wishesOfNotes() const {
        Wishes wishes{{}, sizeOfNotes(ownNotesOf(sheet_), letteringHeight)};
        std::vector<const BuildingView*> views;
        for (const FramedView& view : framed_)
            if (view.building)
                views.push_back(view.building.get());
        if (const Ink table = roomTableOf(views, sheet_, context_); !table.texts.empty())
            wishes.tables.emplace_back(boundsOf(table).max() + Vec2::Constant(aroundRoomTable));
        return wishes;
    }

    /// Found by annotating the views far apart, on a sheet without an edge.
    Wishes wishesOfViews() const {
        constexpr double apart = 1e4;
        std::vector<Vec2> anchors;
        for (std::size_t i = 0; i < framed_.size(); ++i)
            anchors.emplace_back(apart * static_cast<double>(i + 1), apart);
        SheetViews views = placedAt(anchors, Box2(Vec2::Zero(), anchors.back() + Vec2(apart, apart)));
        const Definition& definition = *views.definition;
        views.tableBoxes.assign(definition.tables.size(), room_.taken);
        Occupancy occupancy(views);
        const Annotation annotation = annotate(views, sheet_, occupancy);

        // Notes keep a line for saying that the model governs, in case the sheet proves too small.
        const bool hasNotes = !definition.notes.empty() || !definition.undefined.empty() ||
                              std::count(annotation.isStated.begin(), annotation.isStated.end(), 0) > 0;
        Wishes wishes{{}, sizeOfNotes(notesOf(sheet_, definition, !hasNotes), letteringHeight)};
        for (std::size_t i = 0; i < framed_.size(); ++i)
            wishes.extents.push_back(annotation.extents[i].translated(-anchors[i]));
        for (std::size_t i = 0; i < definition.tables.size(); ++i) {
            const std::optional<std::size_t> view = annotation.tableViews[i];
            wishes.tables.push_back(
                view ? boundsOf(drawHoleTable(definition.tables[i], views.views[*view], blank_,
                                              context_.formatOf(sheet_), Vec2::Zero())
                                    .ink)
                           .max()
                     : Vec2::Zero());
        }
        return wishes;
    }

    /// If it is `demanded`, even the notes give way.
    std::optional<PageFit> fitAt(double scale, bool demanded) {
        scale_ = scale;
        std::optional<SheetViews> views = arranged(isAnnotated_ ? Wishes() : wishesOfNotes(), 0);
        views = views || !demanded ? views : arranged({}, 0);
        if (!views || !isAnnotated_)
            return views ? std::optional(PageFit{std::move(*views)}) : std::nullopt;
        const auto withMostRoom = [&](const Wishes& wishes) {
            std::optional<SheetViews> found;
            for (std::size_t i = 0; !found && i < marginLimits.size(); ++i)
                found = arranged(wishes, marginLimits[i]);
            return found;
        };
        Wishes wishes = wishesOfViews();
        std::optional<SheetViews> roomy = withMostRoom(wishes);
        for (std::size_t table = wishes.tables.size(); !roomy && table-- > 0; roomy = withMostRoom(wishes))
            wishes.tables[table].setZero();
        if (!roomy && !demanded)
            return std::nullopt;
        wishes.notes.setZero();
        roomy = roomy ? roomy : withMostRoom(wishes);
        return judged(std::move(roomy ? *roomy : *views), sheet_);
    }

    std::vector<FramedView> framed_;
    const SheetSpec& sheet_;
    const SheetContext& context_;
    Unit units_;
    bool building_, isAnnotated_;
    double modelSize_;
    SheetRoom room_;
    SheetViews blank_;
    double scale_ = 1, pictorialScale_ = 1; ///< On trial.
    bool linesUp_ = true; ///< Whether, on trial, the principal views of a building have their cells.
};

} // namespace

std::optional<Eigen::Vector2i> cellOf(std::string_view name, Method method) {
    // The viewer's own side, in third angle; first angle puts each view on the far side.
    const auto direction = principalDirection(name, Eigen::Matrix3d::Identity());
    if (!direction)
        return std::nullopt;
    const Eigen::Vector2i cell =
        Vec2(direction->x(), -direction->y()).cast<int>() * (method == Method::ThirdAngle ? 1 : -1);
    return name == "back" ? Eigen::Vector2i(2, 0) : cell;
}

std::optional<SheetViews> fitAtOwnScale(Framer& framer, const SheetSpec& sheet) {
    return Fitter(framer, sheet).atOwnScale();
}

PageFit fitPage(Framer& framer, const SheetSpec& sheet, const Progress& progress, Overflow overflow) {
    Fitter fitter(framer, sheet);
    return sheet.isLaidByHand() ? PageFit{fitter.laidByHand()} : fitter.run(progress, overflow);
}

} // namespace epura
