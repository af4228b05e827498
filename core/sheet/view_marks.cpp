#include "core/sheet/view_marks.hpp"

#include "core/base/text.hpp"
#include "core/drawing/ink.hpp"
#include "core/drawing/pens.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/sheet/building/building_captions.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Under this, a view shows a plane edge-on. A normal that was typed has about four digits.
constexpr double edgeOnCosine = 1e-4;

/// Puts a section or an auxiliary view behind every plain view as a place for marks.
constexpr double letteredViewMerit = 1e-3;

constexpr double letterHeight = 5;
constexpr double cutStrokeWidth = 0.7;

Text letterAt(const std::string& letter, const Vec2& middle) {
    return {letter, middle + Vec2(0, letterHeight / 2), letterHeight, Text::Middle};
}

void addArrow(const Vec2& tip, const Vec2& way, Ink& ink) {
    ink.paths.add({tip - 8 * way, tip - way});
    ink.areas.push_back(arrowhead(tip, way, 4.5));
}

/// Whether it looks along the axis of a hole or a boss.
bool showsRounds(const PlacedView& view, const SheetViews& sheet) {
    const std::vector<RoundAxis>& axes = sheet.definition->roundAxes;
    return std::any_of(axes.begin(), axes.end(), [&](const RoundAxis& axis) {
        return std::abs(axis.direction().dot(view.toViewer())) > tolerance::alongAxisCosine;
    });
}

/// The view that carries the mark of another: its parent, or else the largest plain one that shows its line
/// of sight in true length; for a building, the plan.
std::optional<std::size_t> viewAcross(const PlacedView& marked, const SheetViews& sheet, Preset preset) {
    const Vec3 direction = marked.toViewer();
    std::optional<std::size_t> best;
    const auto merit = [&](const PlacedView& view) {
        if (view.spec.name == marked.spec.parent)
            return HUGE_VAL;
        return preset == Preset::Building
                   ? static_cast<double>(view.spec.name == "top")
                   : view.box.volume() * (view.spec.letter.empty() ? 1 : letteredViewMerit) *
                         (showsRounds(view, sheet) ? 4 : 1);
    };
    for (std::size_t i = 0; i < sheet.views.size(); ++i) {
        const PlacedView& view = sheet.views[i];
        if (view.isSquare && !view.spec.radius() && !view.exploded &&
            std::abs(view.toViewer().dot(direction)) < edgeOnCosine &&
            (!best || merit(view) > merit(sheet.views[*best])))
            best = i;
    }
    return best;
}

/// A wide stroke, as a cutting line has at its ends and its corners.
void addWideStroke(const Vec2& from, const Vec2& to, Ink& ink) {
    const Vec2 half = cutStrokeWidth / 2 * quarterTurned(to - from).normalized();
    ink.areas.push_back({{{from - half, to - half, to + half, from + half}}});
}

/// From one side of the view to the other. Where a strip is not cut, it leaves the view towards the viewer.
std::vector<Vec2> cuttingPathOf(const SheetView& cut, const PlacedView& parent) {
    const Section& section = cut.section.value();
    const CutSteps steps = cut.steps.value_or(CutSteps{
        parent.directionInModel(quarterTurned(parent.directionOf(-section.normal))), {}, {section.offset}});
    const Box2 box = grown(parent.box, 2);
    const Vec2 along = parent.directionOf(steps.along);
    const auto pointAt = [&](double offset, double jog) {
        return parent.onPaper(offset * section.normal + jog * steps.along);
    };
    std::vector<Vec2> path;
    for (std::size_t i = 0; i < steps.offsets.size(); ++i) {
        const std::optional<double>& offset = steps.offsets[i];
        if (!offset)
            continue;
        const Segment2 whole = spanOf(box, pointAt(*offset, 0), along);
        const Vec2 from = i == 0 ? whole.from : pointAt(*offset, steps.jogs[i - 1]);
        const Vec2 to = i == steps.jogs.size() ? whole.to : pointAt(*offset, steps.jogs[i]);
        if (i > 0 && !steps.offsets[i - 1])
            path.push_back(spanOf(box, from, parent.directionOf(section.normal)).to);
        path.insert(path.end(), {from, to});
        if (i < steps.jogs.size() && !steps.offsets[i + 1])
            path.push_back(spanOf(box, to, parent.directionOf(section.normal)).to);
    }
    return path;
}

void addViewingArrow(const SheetView& auxiliary, const PlacedView& parent, Ink& ink) {
    const Vec2 outwards = parent.directionOf(auxiliary.facing.value());
    const Vec2 tip = parent.onPaper(auxiliary.point) + 2 * outwards;
    addArrow(tip, -outwards, ink);
    ink.texts.push_back(letterAt(auxiliary.letter, tip + 12 * outwards));
}

void addDetailCircle(const SheetView& detail, const PlacedView& parent, Ink& ink) {
    const double radius = detail.detail->radius * parent.pagePerUnit;
    const Vec2 centre = parent.onPaper(detail.point);
    const Vec2 away = centre - parent.box.center();
    ink.curves.push_back(Curve::circle(centre, radius));
    ink.texts.push_back(
        letterAt(detail.letter,
                 centre + (radius + 4.5) * Vec2(away.x() < 0 ? -1 : 1, away.y() > 0 ? 1 : -1).normalized()));
}

std::string capitalised(const std::string& name) {
    return std::string(1, static_cast<char>(std::toupper(name[0]))) + name.substr(1);
}

std::string captionOf(const PlacedView& view, const SheetViews& sheet, const SheetSpec& spec) {
    const Unit units = sheet.context.unitsOf(spec);
    if (!view.spec.caption.empty())
        return printable(view.spec.caption);
    if (view.spec.detail)
        return view.layout.scale
                   ? fmt::format("{} ({})", view.spec.letter, scaleText(*view.layout.scale, units))
                   : view.spec.letter;
    const double scale = view.layout.scale.value_or(sheet.scale);
    if (view.building)
        return buildingCaptionOf(view.spec, *view.building, view.toViewer(), sheet.context);
    std::string name = view.spec.section ? fmt::format("{0}–{0}", view.spec.letter) : view.spec.letter;
    if (name.empty() && (view.exploded || scale != sheet.scale))
        name = view.exploded ? "Exploded" : capitalised(view.spec.name);
    return name + (scale == sheet.scale ? "" : " (" + scaleText(scale, units) + ")");
}

/// What a caption gets if the model has changed under its view.
const char* doubtAbout(const PlacedView& view) {
    if (view.isIdleSection())
        return " (?) cuts nothing";
    return view.isEmptyDetail() ? " (?)" : "";
}

} // namespace

void addCuttingLine(const SheetView& cut, const PlacedView& parent, ViewMarks& marks) {
    const Vec2 looking = parent.directionOf(-cut.section.value().normal);
    const std::vector<Vec2> path = cuttingPathOf(cut, parent);
    const auto passes = [&](const Vec2& point) {
        return std::abs(looking.dot(point - parent.box.center())) <=
               looking.cwiseAbs().dot(parent.box.sizes()) / 2 + 1;
    };
    if (std::none_of(path.begin(), path.end(), passes))
        return;
    marks.cuttingLines.add(path);
    for (std::size_t i = 1; i + 1 < path.size(); ++i)
        for (const Vec2& next : {path[i - 1], path[i + 1]})
            addWideStroke(path[i],
                          path[i] + std::min(2.5, (next - path[i]).norm()) * (next - path[i]).normalized(),
                          marks.ink);
    for (const auto& [end, before] :
         {std::pair(path.front(), path[1]), std::pair(path.back(), path[path.size() - 2])}) {
        const Vec2 way = (end - before).normalized();
        addWideStroke(end, end + 5 * way, marks.ink);
        if (std::abs(way.dot(looking)) >
            0.5) // The leg of a half section that runs towards the viewer has no arrow.
            continue;
        addArrow(end + 3.5 * way - cutStrokeWidth / 2 * looking, looking, marks.ink);
        marks.ink.texts.push_back(letterAt(cut.letter, end + 3.8 * way - 12 * looking));
    }
}

std::vector<ViewMarks> findViewMarks(const SheetViews& sheet, const SheetSpec& spec) {
    std::vector<ViewMarks> marks(sheet.views.size());
    for (std::size_t i = 0; i < sheet.views.size(); ++i) {
        const PlacedView& view = sheet.views[i];
        if (const std::string caption = captionOf(view, sheet, spec); view.building) {
            addBuildingCaption(caption + doubtAbout(view), view, sheet, spec, marks[i]);
            addSectionMarks(view, spec, marks[i]);
        } else if (!caption.empty()) {
            marks[i].caption = marks[i].ink.texts.size();
            marks[i].ink.texts.push_back({caption + doubtAbout(view),
                                          {view.box.center().x(), view.box.min().y() - 5},
                                          view.isSquare ? letterHeight : 3.5,
                                          Text::Middle});
        }
        addInk({view.tears}, marks[i].ink);
        if (view.spec.radius())
            marks[i].ink.curves.push_back(Curve::circle(view.box.center(), view.box.sizes().x() / 2));
        if (view.spec.detail) {
            const PlacedView* parent = sheet.find(view.spec.detail->parent);
            addDetailCircle(view.spec, *parent,
                            marks[static_cast<std::size_t>(parent - sheet.views.data())].ink);
        } else if (const auto parent =
                       view.spec.letter.empty() || (view.building && isPlainSection(view.spec))
                           ? std::nullopt
                           : viewAcross(view, sheet, spec.preset)) {
            if (view.spec.section)
                addCuttingLine(view.spec, sheet.views[*parent], marks[*parent]);
            else if (view.spec.facing)
                addViewingArrow(view.spec, sheet.views[*parent], marks[*parent].ink);
        }
    }
    return marks;
}

} // namespace epura
