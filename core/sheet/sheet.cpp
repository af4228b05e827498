#include "core/sheet/sheet.hpp"

#include "core/drawing/pens.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/merge.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/building/overall_sizes.hpp"
#include "core/sheet/centre_lines.hpp"
#include "core/sheet/dimensions/snaps.hpp"
#include "core/sheet/placing/general_notes.hpp"
#include "core/sheet/placing/hole_table.hpp"
#include "core/sheet/sheet_frame.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Level marks go to their views; the scale bar and the north arrow stand over the title block.
Layer addBuildingMarks(const SheetViews& views, const SheetSpec& spec, std::vector<ViewMarks>& marks) {
    const SheetContext& context = views.context;
    const int up = axisIndex(context.up);
    Layer layer{{}, LineClass::Frame, 0.25};
    const Box2& block = views.room.taken;
    addScaleBar(block.min() + Vec2(2, -4), 110, views.scale, context.unitsOf(spec), layer);
    for (std::size_t i = 0; i < views.views.size(); ++i) {
        const PlacedView& view = views.views[i];
        if (view.isSquare && !view.spec.detail && std::abs(view.toViewer()[up]) < tolerance::direction)
            LevelMarks{views.floors, up, context.unitMillimetres(), context.formatOf(spec)}.add(
                view.paperFromModel, view.box, marks[i].ink);
        if (view.isSquare && view.toViewer()[up] > tolerance::alongAxisCosine && layer.curves.empty())
            addNorthArrow({block.max().x() - 10, block.min().y() - 7.5},
                          (view.paperFromModel.topLeftCorner<2, 3>() *
                           directionOf({0, 0}, context.sun.north, context.up))
                              .normalized(),
                          layer);
    }
    return layer;
}

/// It outlasts a change of scale, of views or of place, and not one of the model.
std::string nameOf(const PlacedStatement& placed, const Definition& definition) {
    if (placed.statement == noIndex)
        return fmt::format("the zero of {} in {}, {}", placed.dimension.kind->name, placed.dimension.view,
                           placed.dimension.offset.sum() < 0 ? "before" : "after");
    const Statement& statement = definition.statements[placed.statement];
    const Vec3& point = statement.point;
    return fmt::format("{}, {}, at {:.5g} {:.5g} {:.5g}", statement.what, placed.drawn.words, point.x(),
                       point.y(), point.z());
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
        lines.push_back(centreLinesOf(view, views, spec.automaticDimensions));
    return lines;
}

void warnOfWhatIsStale(const SheetViews& views, Sheet& sheet) {
    for (const PlacedView& view : views.views) {
        const std::string& letter = view.spec.letter;
        if (view.isIdleSection())
            sheet.warnings.push_back(
                letter.empty() ? "the plane of the plan misses the model"
                               : fmt::format("the plane of section {0}–{0} misses the model", letter));
        if (view.isEmptyDetail())
            sheet.warnings.push_back("detail " + letter + " shows nothing of the model");
    }
    for (const SheetDimension& dimension : sheet.dimensions) {
        if (dimension.attached)
            continue;
        const std::string& text = dimension.drawn.words;
        sheet.warnings.push_back(dimension.drawn.entity == DrawnDimension::Note
                                     ? "the model is no longer where this note points: " + text
                                     : "the model no longer has the points of the dimension " + text);
    }
}

class Finisher {
public:
    Finisher(const SheetViews& views, const SheetSpec& spec)
        : views_(views), spec_(spec), centreLines_(centreLinesOf(views, spec)),
          occupancy_(views, segmentsOf(centreLines_)) {}

    Sheet run() {
        const Unit units = views_.context.unitsOf(spec_);
        const std::string scale = scaleText(views_.scale, units);
        sheet_.drawing = {spec_.title.title + ", " + scale,
                          spec_.paper.size,
                          {},
                          frameOf(spec_, scale, symbolOf(units), sheet_.warnings)};
        // Those that stand in for automatic ones take no room, so that the others hold still.
        addOwnDimensions(false);
        if (spec_.preset == Preset::Building)
            annotateBuilding();
        else
            annotatePart();
        addOwnDimensions(true);
        for (std::size_t i = 0; i < views_.views.size(); ++i)
            sheet_.drawing.views.push_back(drawnView(i));
        keepTextOnPage(sheet_.drawing);
        warnOfWhatIsStale(views_, sheet_);
        return std::move(sheet_);
    }

private:
    void addOwnDimensions(bool standIns) {
        for (const PlacedView& view : views_.views) {
            std::vector<Snap> snaps;
            for (std::size_t i = 0; i < spec_.dimensions.size(); ++i) {
                Dimension shown = spec_.dimensions[i];
                if (shown.view != view.spec.name || shown.replaces.empty() == standIns)
                    continue;
                if (snaps.empty())
                    snaps = snapsOf(view);
                const bool attached =
                    std::count(automaticNames_.begin(), automaticNames_.end(), shown.replaces) > 0 ||
                    shown.kind->isAttached(shown, view, snaps);
                shown.tolerance += attached ? "" : "(?)";
                const DrawnDimension drawn = dimensionerFor(view, views_, spec_).draw(shown);
                sheet_.dimensions.push_back({spec_.dimensions[i], drawn, i, attached});
                sheet_.facts.push_back(factOf(shown, drawn, view));
                occupancy_.take(drawn);
            }
        }
    }

    bool isDeleted(const std::string& name) const {
        return std::count(spec_.deleted.begin(), spec_.deleted.end(), name) > 0;
    }

    /// Unless the user has deleted it or has one in its place. Returns whether it is drawn.
    bool addAutomatic(Dimension dimension, const DrawnDimension& drawn, const std::string& name) {
        automaticNames_.push_back(name);
        if (isDeleted(name) || std::any_of(spec_.dimensions.begin(), spec_.dimensions.end(),
                                           [&](const Dimension& own) { return own.replaces == name; }))
            return false;
        dimension.replaces = name;
        sheet_.dimensions.push_back({std::move(dimension), drawn, std::nullopt});
        return true;
    }

    void annotateBuilding() {
        marks_ = findViewMarks(views_, spec_);
        occupancy_.take(sheet_.drawing.frame.emplace_back(addBuildingMarks(views_, spec_, marks_)),
                        Occupancy::Leader);
        for (const ViewMarks& ofView : marks_)
            occupancy_.take(ofView.ink, Occupancy::Leader);
        if (!spec_.automaticDimensions)
            return;
        for (const Dimension& size : findOverallSizes(views_, views_.context.formatOf(spec_), occupancy_)) {
            const PlacedView& view = *views_.find(size.view);
            const DrawnDimension drawn = dimensionerFor(view, views_, spec_).draw(size);
            if (addAutomatic(size, drawn,
                             fmt::format("the {} size of {}, {}", size.kind->name, size.view, drawn.words)))
                sheet_.facts.push_back(factOf(size, drawn, view));
        }
    }

    void annotatePart() {
        Annotation annotation = annotate(views_, spec_, occupancy_);
        marks_ = std::move(annotation.marks);
        if (!spec_.automaticDimensions)
            return;
        const Definition& definition = *views_.definition;
        for (const PlacedStatement& placed : annotation.placed) {
            const std::string name = nameOf(placed, definition);
            if (addAutomatic(placed.dimension, placed.drawn, name))
                append(sheet_.facts, factsOf(placed, views_));
            if (placed.statement != noIndex && isDeleted(name))
                annotation.isStated[placed.statement] = 0;
        }
        for (std::size_t i = 0; i < definition.tables.size(); ++i)
            if (const std::optional<std::size_t> view = annotation.tableViews[i])
                addTable(definition.tables[i], views_.views[*view], views_.tableBoxes[i].min());
        for (std::size_t i = 0; i < definition.statements.size(); ++i)
            if (const Statement& statement = definition.statements[i];
                annotation.isStated[i] == 0 && !statement.isAuxiliary)
                sheet_.undefined.push_back({statement.what, statement.point});
        append(sheet_.undefined, definition.undefined);
        addNotes(notesOf(definition, sheet_.undefined.empty()));
    }

    void addToFrame(const Ink& ink) {
        static_cast<Ink&>(
            sheet_.drawing.frame.emplace_back(layerFor(LineClass::Dimension, spec_.paper.size))) = ink;
    }

    void addTable(const HoleTable& table, const PlacedView& view, const Vec2& corner) {
        const DrawnTable drawn = drawHoleTable(table, view, views_, views_.context.formatOf(spec_), corner);
        addToFrame(drawn.ink);
        append(sheet_.facts, factsOf(table, drawn.rows, view));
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
                box = findRoomForNotes(sizeOfNotes(notes, height), views_.room.frame, occupancy_);
            }
        }
        if (box)
            addToFrame(drawNotes(notes, *box, height));
        for (const GeneralNote& note : notes) {
            if (box)
                sheet_.facts.push_back({"", "note", note.text, {note.points, {}}});
            else
                sheet_.warnings.push_back("there is no room for the note: " + note.text);
        }
    }

    DrawnView drawnView(std::size_t number) const {
        const PlacedView& view = views_.views[number];
        const ViewMarks& marks = marks_[number];
        DrawnView drawn{view.spec.name, view.traced.layers};
        Layer centre = layerFor(LineClass::Centre, spec_.paper.size);
        centre.paths = marks.cuttingLines;
        centre.curves = centreLines_[number].curves;
        for (const auto& [from, to] :
             withoutOverlaps(centreLines_[number].paths.segments(), marks.cuttingLines.segments(), 0.05))
            centre.paths.add({from, to});
        const auto above = [](const Layer& layer) { return layer.lineClass > LineClass::Centre; };
        if (centre.hasLines())
            drawn.layers.insert(std::find_if(drawn.layers.begin(), drawn.layers.end(), above),
                                std::move(centre));

        Layer notes = layerFor(LineClass::Dimension, spec_.paper.size);
        static_cast<Ink&>(notes) = marks.ink;
        if (!view.isSquare && view.spec.letter.empty() && spec_.preset == Preset::Part && marks.caption) {
            // Its scale belongs with the title block's, and is no dimension.
            const auto caption = notes.texts.begin() + static_cast<std::ptrdiff_t>(*marks.caption);
            drawn.layers.emplace_back(layerFor(LineClass::Frame, spec_.paper.size)).texts = {*caption};
            notes.texts.erase(caption);
        }
        for (const SheetDimension& dimension : sheet_.dimensions)
            if (dimension.dimension.view == view.spec.name)
                notes.dimensions.push_back(dimension.drawn);
        if (notes.hasLines() || !notes.texts.empty() || !notes.dimensions.empty())
            drawn.layers.push_back(std::move(notes));
        return drawn;
    }

    const SheetViews& views_;
    const SheetSpec& spec_;
    std::vector<Ink> centreLines_; ///< For each view, as the marks are.
    std::vector<ViewMarks> marks_;
    Occupancy occupancy_;
    std::vector<std::string> automaticNames_;
    Sheet sheet_;
};

} // namespace

Sheet finishSheet(const SheetViews& views, const SheetSpec& spec) {
    return Finisher(views, spec).run();
}

std::vector<UndefinedMark> marksOfUndefined(const Sheet& sheet, const SheetViews& views) {
    std::vector<UndefinedMark> marks;
    for (const PlacedView& view : views.views) {
        for (const auto& [what, point] : sheet.undefined) {
            const Vec2 place = view.onPaper(point);
            if (!view.geometry.hasCutAway(point) && !view.cropsAway(place))
                marks.push_back({place, what});
        }
    }
    return marks;
}

Dimensioner dimensionerFor(const PlacedView& view, const SheetViews& views, const SheetSpec& spec) {
    return {view, views.context.formatOf(spec), views.context.unitMillimetres()};
}

std::size_t adoptDimension(const SheetDimension& dimension, SheetSpec& spec) {
    if (dimension.own)
        return *dimension.own;
    spec.dimensions.push_back(dimension.dimension);
    return spec.dimensions.size() - 1;
}

void deleteDimension(const SheetDimension& dimension, SheetSpec& spec) {
    if (!dimension.dimension.replaces.empty())
        spec.deleted.push_back(dimension.dimension.replaces);
    if (dimension.own)
        spec.dimensions.erase(spec.dimensions.begin() + static_cast<std::ptrdiff_t>(*dimension.own));
}

} // namespace epura
