#include "core/sheet/sheet_views.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/sheet_frame.hpp"

#include <Eigen/LU>
#include <fmt/core.h>

namespace epura {
namespace {

/// A standard scale times this rounds down to the next one.
constexpr double justUnder = 0.999;

/// In millimetres: level marks may reach this far into the gap between two views.
constexpr double gapLentToMarks = 4;

/// A view before its scale is known.
struct Framed {
    SheetView spec;
    ModelGeometry geometry;
    View view;
    Box2 picture; ///< On the view plane, whose origin is the middle of the model.
    double magnification = 1;
    bool isSquare = true;
    std::vector<Vec3> extremes{};
};

View viewFrom(ViewSpec spec, const Eigen::Matrix3d& axes, const BoundingHull& hull) {
    const Vec3 middle = hull.bounds().center();
    std::vector<Vec3> standing;
    for (const Vec3& point : hull.points())
        standing.emplace_back(axes.transpose() * (point - middle));
    if (!isPerspective(spec))
        spec.target = Vec3::Zero();
    View view = makeView(spec, {BoundingHull(standing)});
    view.vrp = middle + axes * view.vrp;
    view.prp = middle + axes * view.prp;
    view.vpn = axes * view.vpn;
    view.vup = axes * view.vup;
    return enclosing(view, hull);
}

std::optional<Eigen::Vector2i> cellOf(std::string_view name, Method method) {
    // The viewer's own side, in third angle; first angle puts each view on the far side.
    const auto direction = principalDirection(name, Eigen::Matrix3d::Identity());
    if (!direction)
        return std::nullopt;
    const Eigen::Vector2i cell =
        Vec2(direction->x(), -direction->y()).cast<int>() * (method == Method::ThirdAngle ? 1 : -1);
    return name == "back" ? Eigen::Vector2i(2, 0) : cell;
}

class Placer {
public:
    Placer(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context)
        : model_(model), sheet_(sheet), context_(context), building_(sheet.preset == Preset::Building),
          room_(roomOn(sheet.paper)),
          daylight_(daylightOf(context.sun, context.up, model.prepared->hull.bounds())) {}

    SheetViews run(Progress& progress) {
        require(!sheet_.views.empty(), "views", "a sheet needs at least one view");
        const std::vector<double> floors =
            building_ ? floorLevels(*model_.mesh, context_.up, context_.unitMillimetres())
                      : std::vector<double>();
        const LevelMarks marks{floors, axisIndex(context_.up), context_.unitMillimetres(),
                               LengthFormat(context_.unitsOf(sheet_), sheet_.decimals)};
        levelMarkRoom_ = std::max(levelMarkWidth, marks.width() - gapLentToMarks);
        for (const SheetView& spec : sheet_.views)
            framed_.push_back(spec.detail ? detailOf(spec) : frame(spec, progress));
        SheetRoom room = room_;
        room.taken.min().y() -= building_ ? scaleBarHeight : 0;
        SheetViews placed{context_, chooseScale(room), room_, {}, floors};
        const std::vector<Vec2> anchors = arrange(tilesAt(placed.scale), room);
        for (std::size_t i = 0; i < framed_.size(); ++i)
            placed.views.push_back(place(framed_[i], placed.scale, anchors[i], progress));
        return placed;
    }

private:
    Framed frame(const SheetView& spec, Progress& progress) const {
        const BoundingHull& hull = model_.prepared->hull;
        const Eigen::Matrix3d axes = context_.axesOf(sheet_);
        ViewSpec named = namedView(spec.facing ? "front" : spec.name);
        const bool isSquare = principalName(named).has_value();
        named.trueLength = !isSquare;
        Framed framed{spec,
                      model_,
                      viewFrom(named, spec.facing ? axesFacing(*spec.facing, axes) : axes, hull),
                      {},
                      magnification(named),
                      isSquare};
        if (spec.section) {
            framed.geometry = cutGeometry(model_, *spec.section, context_.unitMillimetres(), progress);
            require(!framed.geometry.prepared->surface.points.empty(), "section",
                    "it takes the whole model away");
        }
        const Surface& surface = framed.geometry.prepared->surface;
        framed.picture = pictureOf(surface, framed.view);
        if (sheet_.fitArcs && !building_ && isSquare)
            framed.extremes = extremesOf(framed, progress);
        for (const Vec3& point : framed.extremes)
            framed.picture.extend(project(planeFromModel(framed.view), point).head<2>());
        if (daylight_ && !isPerspective(named) &&
            std::abs(framed.view.vpn[daylight_->upAxis]) > tolerance::direction)
            for (const Vec3& tip : daylight_->shadowsOf(BoundingHull(surface.points, surface.origin).points(),
                                                        longestShadow * hull.size()))
                framed.picture.extend(project(planeFromModel(framed.view), tip).head<2>());
        return framed;
    }

    /// The points of circles that reach furthest across and up a view, and are not cut away.
    std::vector<Vec3> extremesOf(const Framed& view, Progress& progress) const {
        const Faces& faces = facesOf(model_, progress);
        const Mat4 matrix = planeFromModel(view.view);
        std::vector<Vec3> points;
        for (const int axis : {0, 1})
            for (const double way : {-1.0, 1.0})
                append(points, faces.furthestAlong(way * matrix.block<1, 3>(axis, 0).transpose()));
        std::erase_if(points, [&](const Vec3& point) { return view.geometry.hasCutAway(point); });
        return points;
    }

    Framed detailOf(const SheetView& spec) const {
        const auto parent = std::find_if(framed_.begin(), framed_.end(), [&](const Framed& view) {
            return view.spec.name == spec.detail->parent;
        });
        require(parent != framed_.end(), "detail", "the view that it enlarges must come before it");
        const Vec2 centre = project(planeFromModel(parent->view), spec.point).head<2>();
        return {spec,
                parent->geometry,
                parent->view,
                boxAround(centre, spec.detail->radius),
                parent->magnification,
                parent->isSquare};
    }

    double enlargementOf(const Framed& view) const {
        return view.spec.detail ? view.spec.detail->enlargement : (view.isSquare ? 1 : pictorialShare_);
    }

    double roundDown(double scale) const {
        return context_.unitsOf(sheet_) == Unit::Foot ? roundDownToImperial(scale)
                                                      : roundDownToStandard(scale);
    }

    /// A building's pictorials give way by one step of scale before its plans do.
    bool fits(double scale, const SheetRoom& room) {
        pictorialShare_ = 1;
        if (building_ && !canArrange(tilesAt(scale), room))
            pictorialShare_ = roundDown(justUnder * scale) / scale;
        return canArrange(tilesAt(scale), room);
    }

    double pagePerUnit(const Framed& view, double scale) const {
        return scale * context_.unitMillimetres() * view.magnification * enlargementOf(view);
    }

    Box2 extentOf(const Framed& view, double scale) const {
        const Vec2 flip = pagePerUnit(view, scale) * Vec2(1, -1);
        return Box2(view.picture.min().cwiseProduct(flip)).extend(view.picture.max().cwiseProduct(flip));
    }

    std::vector<Tile> tilesAt(double scale) const {
        std::vector<Tile> tiles;
        for (const Framed& view : framed_) {
            Box2 extent = extentOf(view, scale);
            const auto cell = cellOf(view.spec.name, sheet_.method);
            if (building_ || !view.spec.letter.empty()) // For its caption.
                extent.min().y() -= building_ ? 10 : 8;
            if (!cell && view.isSquare) // For its dimensions.
                extent = grown(extent, 4);
            if (building_ && view.isSquare &&
                std::abs(view.view.vpn[axisIndex(context_.up)]) < tolerance::direction)
                extent.min().x() -= levelMarkRoom_;
            tiles.push_back({extent, cell});
        }
        return tiles;
    }

    double chooseScale(const SheetRoom& room) {
        if (sheet_.scale && fits(*sheet_.scale, room))
            return *sheet_.scale;
        const Unit units = context_.unitsOf(sheet_);

        double scale = roundDown(std::min(sheet_.scale.value_or(HUGE_VAL),
                                          2 * sheet_.paper.size.maxCoeff() /
                                              (model_.prepared->hull.size() * context_.unitMillimetres())));
        for (int tried = 0; !fits(scale, room); ++tried) {
            require(tried < 30, "paper", "so many views do not fit on it at any scale");
            scale = roundDown(justUnder * scale);
        }
        if (sheet_.scale)
            throw ParameterError("scale", fmt::format("{} does not fit on {}; {} does",
                                                      scaleText(*sheet_.scale, units), sheet_.paper.name,
                                                      scaleText(scale, units)));
        return scale;
    }

    PlacedView place(const Framed& view, double scale, const Vec2& anchor, Progress& progress) const {
        PlacedView placed{view.spec,
                          view.geometry,
                          {},
                          {},
                          pagePerUnit(view, scale),
                          view.isSquare,
                          extentOf(view, scale).translated(anchor),
                          {},
                          {},
                          room_.frame};
        const Box2 page = grown(placed.box, view.spec.detail ? 0 : (building_ ? 6 : 1));
        placed.layout = {
            withWindow(view.view, Window::around(view.picture.center(), page.sizes() / placed.pagePerUnit)),
            page.sizes(), std::nullopt, page.min()};
        if (view.view.projection == Projection::Parallel)
            placed.layout.scale = scale * enlargementOf(view);
        placed.paperFromModel = placed.layout.paperFromModel();

        const ArcFit fit = view.isSquare ? ArcFit::All : ArcFit::OfFaces;
        ViewStyle style{context_.lines,
                        sheet_.fitArcs ? fit : ArcFit::None,
                        context_.faces,
                        daylight_,
                        building_,
                        {},
                        view.spec.detail.has_value()};
        style.lines.hidden = view.spec.hidden;
        if (building_ && view.isSquare)
            style.groundAxis = axisIndex(context_.up);

        placed.traced = traceView(view.geometry, placed.layout, sheet_.paper.size, style, progress);
        if (!building_ && view.isSquare) {
            placed.rounds = findRounds(placed.traced, facesOf(model_, progress), placed.paperFromModel);
            placed.extremes = view.extremes;
        }
        return placed;
    }

    const ModelGeometry& model_;
    const SheetSpec& sheet_;
    const SheetContext& context_;
    bool building_;
    SheetRoom room_;
    std::optional<Daylight> daylight_;
    std::vector<Framed> framed_;
    double pictorialShare_ = 1;
    double levelMarkRoom_ = 0;
};

} // namespace

Unit SheetContext::unitsOf(const SheetSpec& sheet) const {
    const bool imperial = units == Unit::Inch || units == Unit::Foot;
    if (sheet.preset == Preset::Building)
        return sheet.dimensionUnits.value_or(imperial ? Unit::Foot : Unit::Metre);
    return sheet.dimensionUnits.value_or(imperial ? Unit::Inch : Unit::Millimetre);
}

bool PlacedView::isEmptyDetail() const {
    return spec.detail && std::all_of(traced.layers.begin(), traced.layers.end(), [](const Layer& layer) {
               return !layer.hasLines() && layer.areas.empty();
           });
}

Vec3 PlacedView::inModel(const Vec2& place) const {
    const double depth = project(paperFromModel, geometry.prepared->hull.bounds().center()).z();
    return project(paperFromModel.inverse(), {place.x(), place.y(), depth});
}

std::vector<Segment2> PlacedView::straightLines(LineClass lowest) const {
    std::vector<Segment2> lines;
    for (const Layer& layer : traced.layers) {
        if (layer.lineClass < lowest)
            continue;
        append(lines, layer.paths.segments());
        for (const Curve& curve : layer.curves)
            for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece)
                if (curve.bulges[piece] == 0)
                    lines.push_back({curve.points[piece], curve.points[piece + 1]});
    }
    return lines;
}

const PlacedView* SheetViews::find(std::string_view name) const {
    const auto found = std::find_if(views.begin(), views.end(),
                                    [&](const PlacedView& view) { return view.spec.name == name; });
    return found == views.end() ? nullptr : &*found;
}

SheetViews placeViews(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
                      Progress& progress) {
    return Placer(model, sheet, context).run(progress);
}

bool haveSameViews(SheetSpec one, const SheetSpec& other) {
    one.title = other.title;
    one.decimals = other.decimals;
    one.automaticDimensions = other.automaticDimensions;
    one.dimensions = other.dimensions;
    return one == other;
}

std::string scaleText(double scale, Unit dimensionUnits) {
    return dimensionUnits == Unit::Foot ? formatImperialScale(scale) : formatScale(scale);
}

} // namespace epura
