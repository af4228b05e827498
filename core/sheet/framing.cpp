#include "core/sheet/framing.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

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

Eigen::Matrix3d axesOf(const SheetView& spec, Eigen::Matrix3d standing) {
    if (spec.upwards)
        standing.col(1) = spec.upwards->normalized();
    return spec.facing ? axesFacing(*spec.facing, standing) : standing;
}

/// To the circle that its spec gives.
FramedView cropped(FramedView view) {
    const Mat4 matrix = planeFromModel(view.view);
    const Vec2 centre = project(matrix, view.spec.point).head<2>();
    const double radius = view.spec.radius().value();
    view.picture = boxAround(centre, radius);
    view.extremes.clear();
    if (!view.sightings)
        return view;
    std::vector<Sighting> within = *view.sightings;
    for (Sighting& sighting : within) {
        std::erase_if(sighting.points, [&](const Vec3& point) {
            return (project(matrix, point).head<2>() - centre).norm() > radius;
        });
        sighting.showing = sighting.points.empty() ? Showing::Not : sighting.showing;
    }
    view.sightings = std::make_shared<const std::vector<Sighting>>(std::move(within));
    return view;
}

const FramedView& parentOf(const Detail& detail, const std::vector<FramedView>& earlier) {
    const auto parent = std::find_if(earlier.begin(), earlier.end(),
                                     [&](const FramedView& view) { return view.spec.name == detail.parent; });
    require(parent != earlier.end(), "detail", "the view that it enlarges must come before it");
    return *parent;
}

} // namespace

Framer::Framer(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
               Progress& progress)
    : model_(model), context_(context), progress_(progress), axes_(context.axesOf(sheet)),
      hasTrueArcs_(sheet.fitArcs && sheet.preset != Preset::Building),
      daylight_(daylightOf(context.sun, context.up, model.prepared->hull.bounds())) {
    if (sheet.preset == Preset::Building)
        return;
    definition_ = std::make_shared<const Definition>(definePart(
        model, {axes_, context.formatOf(sheet), context.unitMillimetres(), sheet.scheme}, progress));
    sight_.emplace(model);
}

void Framer::reorient(const Eigen::Matrix3d& axes) {
    axes_ = axes;
    known_.clear();
}

std::vector<FramedView> Framer::frame(const std::vector<SheetView>& views) {
    require(!views.empty(), "views", "a sheet needs at least one view");
    std::vector<FramedView> all;
    for (const SheetView& spec : views) {
        FramedView view = spec.detail ? parentOf(*spec.detail, all) : remembered(spec);
        view.spec = spec;
        all.push_back(spec.radius() ? cropped(std::move(view)) : std::move(view));
    }
    return all;
}

const FramedView& Framer::remembered(const SheetView& spec) {
    const auto same = std::find_if(known_.begin(), known_.end(), [&](const FramedView& other) {
        return other.spec.section == spec.section && other.spec.facing == spec.facing &&
               other.spec.upwards == spec.upwards && (spec.facing || other.spec.name == spec.name);
    });
    return same != known_.end() ? *same : known_.emplace_back(framed(spec));
}

FramedView Framer::framed(const SheetView& spec) const {
    const BoundingHull& hull = model_.prepared->hull;
    ViewSpec named = namedView(spec.facing ? "front" : spec.name);
    const bool isSquare = principalName(named).has_value();
    named.trueLength = !isSquare;
    FramedView view{spec,    model_, viewFrom(named, axesOf(spec, axes_), hull), {}, magnification(named),
                    isSquare};
    if (spec.section) {
        view.geometry = cutGeometry(model_, *spec.section, context_.unitMillimetres(), progress_);
        require(!view.geometry.prepared->surface.points.empty(), "section", "it takes the whole model away");
    }
    const Surface& surface = view.geometry.prepared->surface;
    view.picture = pictureOf(surface, view.view);
    if (hasTrueArcs_ && isSquare)
        view.extremes = extremesOf(view);
    for (const Vec3& point : view.extremes)
        view.picture.extend(project(planeFromModel(view.view), point).head<2>());
    if (daylight_ && !isPerspective(named) &&
        std::abs(view.view.vpn[daylight_->upAxis]) > tolerance::direction)
        for (const Vec3& tip : daylight_->shadowsOf(BoundingHull(surface.points, surface.origin).points(),
                                                    longestShadow * hull.size()))
            view.picture.extend(project(planeFromModel(view.view), tip).head<2>());
    if (definition_ && isSquare) {
        const Viewpoint from{centreOfProjection(view.view).head<3>(), spec.section};
        std::vector<Sighting> sightings(definition_->places.size());
        parallelJobs(sightings.size(),
                     [&](std::size_t i) { sightings[i] = sight_->of(definition_->places[i], from); });
        view.sightings = std::make_shared<const std::vector<Sighting>>(std::move(sightings));
    }
    return view;
}

/// The points of circles that reach furthest across and up a view, and are not cut away.
std::vector<Vec3> Framer::extremesOf(const FramedView& view) const {
    const Faces& faces = facesOf(model_, progress_);
    const Mat4 matrix = planeFromModel(view.view);
    std::vector<Vec3> points;
    for (const int axis : {0, 1})
        for (const double way : {-1.0, 1.0})
            append(points, faces.furthestAlong(way * matrix.block<1, 3>(axis, 0).transpose()));
    std::erase_if(points, [&](const Vec3& point) { return view.geometry.hasCutAway(point); });
    return points;
}

} // namespace epura
