#include "core/sheet/sheet.hpp"

#include "core/drawing/ink.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/drawing/typeface.hpp"
#include "core/linework/merge.hpp"
#include "core/sheet/assembly/balloons.hpp"
#include "core/sheet/building/building_annotation.hpp"
#include "core/sheet/building/overall_sizes.hpp"
#include "core/sheet/building/room_labels.hpp"
#include "core/sheet/centre_lines.hpp"
#include "core/sheet/overflows.hpp"
#include "core/sheet/placing/general_notes.hpp"
#include "core/sheet/placing/hole_table.hpp"
#include "core/sheet/sheet_dimensions.hpp"
#include "core/sheet/sheet_frame.hpp"
#include "core/sheet/stand_ins.hpp"
#include "core/sheet/thread_lines.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace epura {
namespace {

std::string nameOf(const PlacedStatement& placed, const Definition& definition) {
    if (placed.statement == noIndex)
        return fmt::format("the zero of {} in {}, {}", placed.dimension.kind->name, placed.dimension.view,
                           placed.dimension.offset.sum() < 0 ? "before" : "after");
    const Statement& statement = definition.statements[placed.statement];
    return automaticNameOf(statement.what, placed.drawn.words, statement.point);
}

std::vector<Segment2> segmentsOf(const std::vector<Ink>& inks) {
    std::vector<Segment2> all;
    for (const Ink& ink : inks)
        append(all, segmentsOf(ink));
    return all;
}

std::vector<Ink> centreLinesOf(const SheetViews& views, const SheetSpec& spec) {
    std::vector<Ink> lines;
    lines.reserve(views.views.size());
    for (const PlacedView& view : views.views)
        lines.push_back(centreLinesOf(view, views, spec.automaticDimensions && !views.assembly));
    return lines;
}

void warnOfViews(const SheetViews& views, Sheet& sheet) {
    for (const PlacedView& view : views.views) {
        const std::string& letter = view.spec.letter;
        if (view.isIdleSection())
            sheet.warnings.push_back(
                letter.empty() ? "the plane of the plan misses the model"
                               : fmt::format("the plane of section {0}–{0} misses the model", letter));
        if (view.isEmptyDetail())
            sheet.warnings.push_back(
                (view.spec.detail ? "detail " + letter : "the crop of " + view.spec.name) +
                " shows nothing of the model");
    }
    if (views.definition)
        append(sheet.warnings, views.definition->doubts);
    if (!views.views.empty() && views.views.front().building)
        append(sheet.warnings, views.views.front().building->building->warnings);
}

/// The views as they lay before any was dragged. None if that is how they lie.
std::optional<SheetViews> beforeMoves(const SheetViews& views, SheetSpec spec) {
    if (std::all_of(views.views.begin(), views.views.end(),
                    [](const PlacedView& view) { return view.spec.moved.isZero(0); }))
        return std::nullopt;
    spec.foldMoves();
    return withMovesOf(spec, views);
}

/// All that is automatic is laid out on the views as they lay before they were dragged, and then follows
/// them.
class Finisher {
public:
    Finisher(const SheetViews& views, const SheetSpec& spec)
        : views_(views), unmoved_(beforeMoves(views, spec)), laid_(unmoved_ ? *unmoved_ : views), spec_(spec),
          centreLines_(centreLinesOf(laid_, spec)), occupancy_(laid_, segmentsOf(centreLines_)),
          dimensions_(views, spec, sheet_) {}

    Sheet run() {
        const Unit units = views_.context.unitsOf(spec_);
        const std::string scale = scaleText(views_.scale, units);
        sheet_.drawing = {spec_.title.title + ", " + scale,
                          spec_.paper.size,
                          {},
                          frameOf(spec_, scale, symbolOf(units), sheet_.fields, sheet_.warnings)};
        if (spec_.preset == Preset::Building)
            annotateBuilding();
        else if (views_.assembly)
            annotateAssembly();
        else
            annotatePart();
        for (std::size_t i = 0; i < views_.views.size(); ++i)
            sheet_.drawing.views.push_back(drawnView(i));
        if (spec_.isLaidByHand() || !views_.misfit.empty())
            findOverflows(views_, spec_.paper, sheet_);
        if (sheet_.overflows.empty())
            keepTextOnPage(sheet_.drawing);
        warnOfViews(views_, sheet_);
        return std::move(sheet_);
    }

private:
    void takeOwnDimensions() {
        for (const DrawnDimension& own : dimensions_.obstacles())
            occupancy_.take(own);
    }

    void addOverallSizes() {
        if (!spec_.automaticDimensions)
            return;
        for (const Dimension& size : findOverallSizes(laid_, laid_.context.formatOf(spec_), occupancy_)) {
            const PlacedView& view = *laid_.find(size.view);
            const DrawnDimension drawn = dimensionerFor(view, laid_, spec_).draw(size);
            if (dimensions_.addAutomatic(
                    size, drawn,
                    fmt::format("the {} size of {}, {}", size.kind->name, size.view, drawn.words)))
                sheet_.facts.push_back(factOf(size, drawn, view));
        }
    }

    void annotateBuilding() {
        takeOwnDimensions();
        marks_ = findViewMarks(laid_, spec_);
        occupancy_.take(sheet_.drawing.frame.emplace_back(addBuildingMarks(laid_, spec_, marks_)),
                        Occupancy::Leader);
        for (const ViewMarks& ofView : marks_)
            occupancy_.take(ofView.ink, Occupancy::Leader);
        if (spec_.automaticDimensions)
            addChains();
        dimensions_.finish();
        addRoomTable();
        addNotes(ownNotesOf(spec_));
        for (const PlacedView& view : laid_.views)
            append(sheet_.warnings, warningsOfUnlabelled(view.unlabelledRooms));
    }

    /// A sheet without a plan has the overall sizes of its other views instead.
    void addChains() {
        if (std::none_of(
                laid_.views.begin(), laid_.views.end(),
                [](const PlacedView& view) { return view.building->type == DrawingType::FloorPlan; }) &&
            !spec_.isOfSet) {
            addOverallSizes();
            return;
        }
        for (const Dimension& link : chainsOf(laid_, spec_)) {
            const PlacedView& view = *laid_.find(link.view);
            const DrawnDimension drawn = dimensionerFor(view, laid_, spec_).draw(link);
            if (dimensions_.addAutomatic(link, drawn, link.replaces))
                sheet_.facts.push_back(factOf(link, drawn, view));
        }
    }

    void addRoomTable() {
        std::vector<const BuildingView*> views;
        for (const PlacedView& view : laid_.views)
            views.push_back(view.building.get());
        Ink table = roomTableOf(views, spec_, laid_.context);
        if (table.texts.empty())
            return;
        if (laid_.tableBoxes.empty() || laid_.tableBoxes.front().isEmpty()) {
            sheet_.warnings.emplace_back("there is no room for the table of rooms");
            return;
        }
        moveBy(table, laid_.tableBoxes.front().min());
        addToFrame(table);
    }

    void annotateAssembly() {
        takeOwnDimensions();
        if (spec_.hasPartsList) {
            sheet_.partsList = partsListOf(*views_.assembly, spec_);
            sheet_.drawing.frame.push_back(
                drawPartsList(*views_.assembly, spec_, sheet_.fields, sheet_.warnings));
            addBalloons();
        }
        marks_ = annotate(laid_, spec_, occupancy_).marks;
        addOverallSizes();
        dimensions_.finish();
        addNotes(ownNotesOf(spec_));
    }

    void addBalloons() {
        std::set<std::size_t> without;
        for (const ListedPart& row : sheet_.partsList)
            without.insert(row.item);
        for (const PlacedView& view : laid_.views) {
            for (const auto& [item, mark] : placeBalloons(view, roomOn(spec_.paper).frame)) {
                const DrawnDimension drawn = dimensionerFor(view, laid_, spec_).draw(mark);
                occupancy_.take(drawn);
                dimensions_.addAutomatic(
                    mark, drawn,
                    fmt::format("the balloon of {} in {}", views_.assembly->items[item].name, mark.view));
                without.erase(item + 1);
            }
        }
        if (!without.empty())
            sheet_.warnings.push_back(
                fmt::format("no view shows these items, or has room for their balloons: {}; explode or cut a "
                            "view, or choose a larger paper",
                            fmt::join(without, ", ")));
    }

    /// Automatic dimensions hold still unless one of the user's own lies in their way.
    Annotation annotateAroundOwn() {
        const Occupancy::Mark blank = occupancy_.mark();
        Annotation annotation = annotate(laid_, spec_, occupancy_);
        if (dimensions_.obstacles().empty())
            return annotation;
        const auto isInWay = [&, obstacles = dimensions_.obstacles()](const PlacedStatement& placed) {
            return dimensions_.isLeftAutomatic(nameOf(placed, *laid_.definition), placed.statement) &&
                   std::any_of(obstacles.begin(), obstacles.end(),
                               [&](const DrawnDimension& own) { return obscure(own.ink, placed.drawn.ink); });
        };
        const bool mustYield = std::any_of(annotation.placed.begin(), annotation.placed.end(), isInWay);
        if (mustYield)
            occupancy_.rollBack(blank);
        takeOwnDimensions();
        return mustYield ? annotate(laid_, spec_, occupancy_) : annotation;
    }

    void annotatePart() {
        Annotation annotation = annotateAroundOwn();
        marks_ = std::move(annotation.marks);
        const Definition& definition = *laid_.definition;
        for (const PlacedStatement& placed : annotation.placed) {
            if (dimensions_.addAutomatic(placed.dimension, placed.drawn, nameOf(placed, definition),
                                         placed.statement))
                append(sheet_.facts, factsOf(placed, laid_));
            else if (placed.statement != noIndex)
                annotation.isStated[placed.statement] = 0;
        }
        dimensions_.finish();
        if (!spec_.automaticDimensions) {
            addNotes(ownNotesOf(spec_));
            return;
        }
        for (std::size_t i = 0; i < definition.tables.size(); ++i)
            if (const std::optional<std::size_t> view = annotation.tableViews[i])
                addTable(definition.tables[i], laid_.views[*view], laid_.tableBoxes[i].min());
        listUndefined(annotation.isStated);
        addNotes(notesOf(spec_, definition, sheet_.undefined.empty()));
    }

    void listUndefined(const std::vector<std::uint8_t>& isStated) {
        const Definition& definition = *laid_.definition;
        std::vector<StatedFact> binding = sheet_.facts;
        std::erase_if(binding, [](const StatedFact& fact) { return fact.text.starts_with('('); });
        for (Index i = 0; i < definition.statements.size(); ++i) {
            const Statement& statement = definition.statements[i];
            if (isStated[i] == 0 && !statement.isAuxiliary && !dimensions_.isMadeByHand(i) &&
                (spec_.dimensions.empty() || !followsFrom(binding, statement, definition)))
                sheet_.undefined.push_back({statement.what, statement.point, i});
        }
        std::copy_if(
            definition.undefined.begin(), definition.undefined.end(), std::back_inserter(sheet_.undefined),
            [&](const Undefined& undefined) { return !dimensions_.hasStandInFor(nameOf(undefined)); });
    }

    void addToFrame(const Ink& ink) {
        static_cast<Ink&>(
            sheet_.drawing.frame.emplace_back(layerFor(LineClass::Dimension, spec_.paper.size))) = ink;
    }

    void addTable(const HoleTable& table, const PlacedView& view, const Vec2& corner) {
        const DrawnTable drawn = drawHoleTable(table, view, laid_, laid_.context.formatOf(spec_), corner);
        addToFrame(drawn.ink);
        append(sheet_.facts, factsOf(table, drawn.rows, view));
    }

    /// With everything where it ends up.
    Occupancy finalOccupancy() const {
        Occupancy occupancy(views_);
        for (const SheetDimension& dimension : sheet_.dimensions)
            occupancy.take(dimension.drawn);
        for (std::size_t i = 0; i < marks_.size(); ++i) {
            Ink ink = marks_[i].ink;
            moveBy(ink, views_.views[i].spec.moved);
            occupancy.take(ink, Occupancy::Leader);
        }
        for (const Layer& layer : sheet_.drawing.frame)
            occupancy.take(layer, Occupancy::Leader);
        return occupancy;
    }

    /// If the views have left them no room of their own, they go wherever there is some, if need be smaller.
    void addNotes(const std::vector<GeneralNote>& notes) {
        if (notes.empty())
            return;
        double height = letteringHeight;
        std::optional<Box2> box = views_.notesBox.isEmpty() ? std::nullopt : std::optional(views_.notesBox);
        for (const double smaller : {letteringHeight, 2.5, smallestLettering}) {
            if (!box) {
                height = smaller;
                box =
                    findRoomForNotes(sizeOfNotes(notes, height), roomOn(spec_.paper).frame, finalOccupancy());
            }
        }
        if (box) {
            const Ink ink = drawNotes(notes, *box, height);
            addToFrame(ink);
            sheet_.fields.push_back({TextField::Notes,
                                     {},
                                     boundsOf(ink).extend(box->corner(Box2::TopLeft)),
                                     fmt::format("{}", fmt::join(spec_.notes, "\n"))});
        }
        for (const GeneralNote& note : notes) {
            if (box)
                sheet_.facts.push_back({"", "note", note.text, {note.points, {}}});
            else
                sheet_.warnings.push_back("there is no room for the note: " + note.text);
        }
    }

    DrawnView drawnView(std::size_t number) {
        const PlacedView& view = laid_.views[number];
        const Vec2& moved = views_.views[number].spec.moved;
        const ViewMarks& marks = marks_[number];
        DrawnView drawn{view.spec.name, view.traced.layers};
        Layer centre = layerFor(LineClass::Centre, spec_.paper.size);
        centre.paths = marks.cuttingLines;
        centre.curves = centreLines_[number].curves;
        for (const auto& [from, to] :
             withoutOverlaps(centreLines_[number].paths.segments(), marks.cuttingLines.segments(), 0.05))
            centre.paths.add({from, to});
        std::vector<Layer> more = laid_.definition ? threadLayersOf(view, *laid_.definition, spec_.paper.size)
                                                   : std::vector<Layer>();
        if (centre.hasLines())
            more.push_back(std::move(centre));
        for (Layer& layer : more) {
            const auto isAbove = [&](const Layer& other) { return other.lineClass > layer.lineClass; };
            const auto place = std::find_if(drawn.layers.begin(), drawn.layers.end(), isAbove);
            drawn.layers.insert(place, std::move(layer));
        }
        if (marks.caption) {
            const Text& caption = marks.ink.texts[*marks.caption];
            sheet_.fields.push_back(
                {TextField::Caption, view.spec.name, boundsOf(caption).translated(moved), caption.text});
        }

        Layer notes = layerFor(LineClass::Dimension, spec_.paper.size);
        static_cast<Ink&>(notes) = marks.ink;
        if (view.spec.letter.empty() && spec_.preset == Preset::Part && marks.caption) {
            // Its scale belongs with the title block's, and is no dimension.
            const auto caption = notes.texts.begin() + static_cast<std::ptrdiff_t>(*marks.caption);
            drawn.layers.emplace_back(layerFor(LineClass::Frame, spec_.paper.size)).texts = {*caption};
            notes.texts.erase(caption);
        }
        moveBy(drawn.layers, moved);
        moveBy(notes, moved);
        for (const SheetDimension& dimension : sheet_.dimensions)
            if (dimension.dimension.view == view.spec.name)
                notes.dimensions.push_back(dimension.drawn);
        if (notes.hasLines() || !notes.texts.empty() || !notes.dimensions.empty())
            drawn.layers.push_back(std::move(notes));
        return drawn;
    }

    const SheetViews& views_;
    const std::optional<SheetViews> unmoved_;
    const SheetViews& laid_;
    const SheetSpec& spec_;
    std::vector<Ink> centreLines_; ///< For each view, as the marks are.
    std::vector<ViewMarks> marks_;
    Occupancy occupancy_;
    Sheet sheet_;
    DimensionGatherer dimensions_;
};

} // namespace

Sheet finishSheet(const SheetViews& views, const SheetSpec& spec) {
    return Finisher(views, spec).run();
}

std::string nameOf(const Undefined& undefined) {
    return automaticNameOf(undefined.what, "", undefined.point);
}

std::vector<UndefinedMark> marksOfUndefined(const Sheet& sheet, const SheetViews& views) {
    std::vector<UndefinedMark> marks;
    for (const PlacedView& view : views.views)
        for (std::size_t i = 0; i < sheet.undefined.size(); ++i)
            if (const Vec3& point = sheet.undefined[i].point; view.keeps(point) && !view.exploded)
                marks.push_back({view.onPaper(point), i});
    return marks;
}

Dimensioner dimensionerFor(const PlacedView& view, const SheetViews& views, const SheetSpec& spec) {
    return {view, views.context.formatOf(spec), views.context.unitMillimetres()};
}

std::size_t adoptDimension(const SheetDimension& dimension, SheetSpec& spec) {
    const std::size_t place = dimension.own.value_or(spec.dimensions.size());
    spec.dimensions.resize(std::max(place + 1, spec.dimensions.size()));
    spec.dimensions[place] = dimension.dimension;
    return place;
}

void deleteDimension(const SheetDimension& dimension, SheetSpec& spec) {
    if (!dimension.dimension.replaces.empty())
        spec.deleted.push_back(dimension.dimension.replaces);
    if (dimension.own)
        spec.dimensions.erase(spec.dimensions.begin() + static_cast<std::ptrdiff_t>(*dimension.own));
}

} // namespace epura
