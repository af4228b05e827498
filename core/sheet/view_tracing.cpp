#include "core/sheet/view_tracing.hpp"

#include "core/drawing/ink.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/linework/view_volume.hpp"
#include "core/sheet/building/room_labels.hpp"
#include "core/sheet/ink_geometry.hpp"

#include <Eigen/LU>

namespace epura {
namespace {

// In millimetres.
constexpr double onTear = 0.02;
constexpr double tearOvershoot = 2;
constexpr double zigzagSize = 1.2;

/// What is traced at once.
struct TracedPiece : ViewStrip {
    Vec3 shift = Vec3::Zero(); ///< By which the view has it moved.
    std::vector<Vec4> tears{}; ///< Those of its sides that are a break's.
};

std::vector<TracedPiece> piecesOf(const PlacedView& view) {
    std::vector<TracedPiece> pieces;
    for (const ViewStrip& strip : view.strips.empty() ? std::vector<ViewStrip>{{view.geometry}} : view.strips)
        pieces.push_back({strip});
    for (const Shortening::Gap& gap : view.shortening.gaps()) {
        std::vector<TracedPiece> beyond = pieces;
        for (TracedPiece& piece : pieces)
            piece.sides.push_back(piece.tears.emplace_back(-sideBeyond(gap.along, gap.from)));
        for (TracedPiece& piece : beyond) {
            piece.sides.push_back(piece.tears.emplace_back(sideBeyond(gap.along, gap.to)));
            piece.shift -= gap.lost() * gap.along;
        }
        append(pieces, beyond);
    }
    return pieces;
}

/// The part of a box on the paper that lies within a piece's sides.
Ring windowOf(const TracedPiece& piece, const Box2& box, const Mat4& paperFromModel) {
    const Mat4 modelFromPaper = paperFromModel.inverse();
    std::vector<Vec3> corners;
    for (const Vec2& corner : ringOf(box))
        corners.push_back(project(modelFromPaper, {corner.x(), corner.y(), 0}));
    for (const Vec4& side : piece.sides)
        corners = clipPolygon(corners, side);
    Ring window;
    for (const Vec3& corner : corners)
        window.emplace_back(project(paperFromModel, corner).head<2>());
    return window;
}

/// ISO 128's thin line with a zigzag, across all the lines that end on a line through `point`.
void addTear(const TracedView& traced, const Vec2& point, const Vec2& along, Paths& tears) {
    Interval met{HUGE_VAL, -HUGE_VAL};
    for (const Layer& layer : traced.layers)
        for (const auto& [from, to] :
             layer.lineClass >= LineClass::Hidden ? segmentsOf(layer) : std::vector<Segment2>())
            for (const auto& [end, other] : {std::pair(from, to), std::pair(to, from)})
                if (std::abs(cross(along, end - point)) < onTear &&
                    std::abs(cross(along, other - point)) >= onTear)
                    met = {std::min(met.from, along.dot(end - point)),
                           std::max(met.to, along.dot(end - point))};
    if (met.from > met.to)
        return;
    const Vec2 middle = point + (met.from + met.to) / 2 * along;
    const Vec2 step = zigzagSize * along;
    const Vec2 tooth = zigzagSize * quarterTurned(along) - step / 2;
    tears.add({point + (met.from - tearOvershoot) * along, middle - step, middle + tooth, middle - tooth,
               middle + step, point + (met.to + tearOvershoot) * along});
}

/// Along those sides of a cropped view beyond which the model goes on.
void addTearsOfCrop(const TracedView& traced, PlacedView& view) {
    const Surface& surface = view.geometry.prepared->surface;
    Box2 whole;
    for (const Vec3& point : surface.points)
        whole.extend(view.onPaper(point + surface.origin));
    for (const int axis : {0, 1}) {
        if (whole.min()[axis] < view.box.min()[axis] - onTear)
            addTear(traced, view.box.min(), Vec2::Unit(1 - axis), view.tears);
        if (whole.max()[axis] > view.box.max()[axis] + onTear)
            addTear(traced, view.box.max(), Vec2::Unit(1 - axis), view.tears);
    }
}

void addTraced(TracedView piece, TracedView& whole) {
    for (Layer& layer : piece.layers) {
        const auto place =
            std::partition_point(whole.layers.begin(), whole.layers.end(),
                                 [&](const Layer& other) { return other.lineClass <= layer.lineClass; });
        if (place != whole.layers.begin() && place[-1].lineClass == layer.lineClass &&
            place[-1].width == layer.width && place[-1].kind == layer.kind && layer.opacity == 1)
            addInk(layer, place[-1]);
        else
            whole.layers.insert(place, std::move(layer));
    }
    append(whole.visibleArcs, piece.visibleArcs);
    append(whole.hiddenArcs, piece.hiddenArcs);
    whole.hatches.merge(piece.hatches);
}

ViewStyle styleOnSheet(const PlacedView& view, const SheetSpec& sheet, const Framer& framer) {
    const SheetContext& context = framer.context();
    const ArcFit fit = view.isSquare ? ArcFit::All : ArcFit::OfFaces;
    ViewStyle style{context.lines,
                    sheet.fitArcs ? fit : ArcFit::None,
                    context.faces,
                    framer.daylightsOn(view.building.get()),
                    view.building,
                    context.dashedParts,
                    view.spec.radius().has_value()};
    style.lines.hidden = view.spec.hidden;
    style.lines.tangent = view.spec.tangent.value_or(context.lines.tangent);
    return style;
}

/// For one strip of an offset section, which has a plane of its own, or none.
std::shared_ptr<const BuildingView> withGeometry(BuildingView building, const ModelGeometry& geometry) {
    building.geometry = geometry;
    if (building.isPlan() && !geometry.cut)
        building.type = DrawingType::RoofPlan;
    return std::make_shared<BuildingView>(std::move(building));
}

void addRoomLabels(PlacedView& view, const SheetSpec& sheet, const SheetContext& context) {
    Layer labels = roomLabelsOf(*view.building, view.paperFromModel, view.traced.layers,
                                context.unitMillimetres(), context.formatOf(sheet), view.unlabelledRooms);
    std::erase_if(labels.texts, [&](const Text& text) { return view.cropsAway(text.place); });
    if (!labels.texts.empty())
        view.traced.layers.push_back(std::move(labels));
}

} // namespace

void traceOnSheet(PlacedView& view, const SheetSpec& sheet, const Framer& framer, Progress& progress) {
    ViewStyle style = styleOnSheet(view, sheet, framer);
    for (const TracedPiece& piece : piecesOf(view)) {
        PageLayout layout = view.layout;
        layout.view.vrp -= piece.shift;
        layout.view.prp -= piece.shift;
        const Mat4 matrix = layout.paperFromModel();
        if (!piece.sides.empty() || view.spec.window) {
            style.window = windowOf(
                piece, view.spec.window ? view.box : Box2(layout.margin, layout.margin + layout.size),
                matrix);
            if (style.window.size() < 3)
                continue;
        }
        if (view.building && !view.strips.empty())
            style.building = withGeometry(*view.building, piece.geometry);
        style.hatches = view.traced.hatches;
        TracedView traced = traceView(piece.geometry, layout, sheet.paper.size, style, progress);
        if (sheet.preset != Preset::Building && view.isSquare)
            append(view.rounds, findRounds(traced, facesOf(piece.geometry, progress), matrix));
        for (const Vec4& tear : piece.tears)
            addTear(traced, project(matrix, -tear.w() * tear.head<3>()).head<2>(),
                    quarterTurned(view.directionOf(tear.head<3>())), view.tears);
        if (view.spec.window)
            addTearsOfCrop(traced, view);
        addTraced(std::move(traced), view.traced);
    }
    if (view.building && (view.building->isPlan() || view.strips.empty()) && view.shortening.gaps().empty())
        addRoomLabels(view, sheet, framer.context());
}

} // namespace epura
