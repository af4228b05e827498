#include "core/sheet/framing.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/building/building_recognition.hpp"
#include "core/sheet/assembly/balloon_spots.hpp"

#include <fmt/core.h>

#include <set>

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

/// With its symbols and its earth. An elevation ends at the ground, and a section under its earth.
void fitPictureToBuilding(FramedView& view) {
    Box2 extent;
    for (const Vec3& point : view.building->extent())
        extent.extend(view.onPlane(point));
    view.picture.extend(extent);
    if (view.building->isLevel() && extent.min().y() < view.picture.max().y())
        view.picture.min().y() = extent.min().y();
}

/// Each item keeps one spot: in a pictorial if it can, where an exploded one comes first.
void shareOutSpots(std::vector<FramedView>& views) {
    std::set<Index> served;
    for (const int rank : {0, 1, 2})
        for (FramedView& view : views)
            if (rank == (view.exploded ? 0 : (view.isSquare ? 2 : 1)))
                std::erase_if(view.spots,
                              [&](const BalloonSpot& spot) { return !served.insert(spot.item).second; });
}

/// An assembly's sheet states nothing of its parts, but has the centre lines of the cylinders that it cuts
/// open.
Definition axesOfAssembly(const Faces& faces) {
    constexpr double leastDegrees = 300;
    Definition definition;
    for (const Face& face : faces.faces)
        if (face.primitive.kind == Primitive::Cylinder && face.sweep > radians(leastDegrees))
            definition.roundAxes.push_back({{face.onAxisAt(face.along.from), face.onAxisAt(face.along.to)},
                                            face.primitive.radius,
                                            true});
    return definition;
}

const FramedView& parentOf(const Detail& detail, const std::vector<FramedView>& earlier) {
    const auto parent = std::find_if(earlier.begin(), earlier.end(),
                                     [&](const FramedView& view) { return view.spec.name == detail.parent; });
    require(parent != earlier.end(), "detail", "the view that it enlarges must come before it");
    return *parent;
}

bool comesApart(const Mesh& mesh, const Components& components) {
    const std::vector<Index>& ofTriangle = components.ofTriangle;
    const bool hasLooseParts =
        mesh.parts.size() > 1 && std::count(ofTriangle.begin(), ofTriangle.end(), noIndex) > 0;
    return components.isAssembly() || hasLooseParts;
}

bool areFramedAlike(const SheetView& spec, const SheetView& other) {
    const auto keyOf = [](const SheetView& view) {
        return std::tie(view.section, view.steps, view.facing, view.upwards, view.explode, view.pulls);
    };
    return keyOf(other) == keyOf(spec) && (spec.facing || other.name == spec.name);
}

} // namespace

Framer::Framer(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
               Progress& progress)
    : model_(model), context_(context), progress_(progress), axes_(context.axesOf(sheet)),
      hasTrueArcs_(sheet.fitArcs && sheet.preset != Preset::Building), isOfAssembly_(sheet.isOfAssembly()),
      hasBalloons_(isOfAssembly_ && sheet.hasPartsList), breaks_(sheet.breaks) {
    if (sheet.preset == Preset::Building) {
        if (!model.whole->building)
            model_ = geometryOf(std::make_shared<Mesh>(recogniseBuilding(
                                    *model.whole, context.up, context.unitMillimetres(), {}, progress)),
                                progress);
        buildingHull_ = hullWithoutSite(*model_.whole);
        return;
    }
    if (isOfAssembly_) {
        components_ = std::make_shared<const Components>(findComponents(*model.mesh, progress));
        definition_ = std::make_shared<const Definition>(axesOfAssembly(facesOf(model, progress)));
        return;
    }
    definition_ = std::make_shared<const Definition>(definePart(
        model, {axes_, context.formatOf(sheet), context.unitMillimetres(), sheet.scheme, sheet.threads},
        progress));
    sight_.emplace(model);
}

void Framer::reorient(const Eigen::Matrix3d& axes) {
    axes_ = axes;
    known_.clear();
}

std::vector<FramedView> Framer::frame(std::vector<SheetView> views) {
    require(!views.empty(), "views", "a sheet needs at least one view");
    const bool hasPictorial = std::any_of(views.begin(), views.end(), isPictorial);
    for (SheetView& spec : views)
        spec.explode = spec.explode.value_or(isPictorial(spec) || !hasPictorial ? context_.explode : 0);
    const std::scoped_lock lock(framing_);
    runIsolated([&] { frameUnknown(views); });
    std::vector<FramedView> all;
    for (const SheetView& spec : views) {
        FramedView view = spec.detail ? parentOf(*spec.detail, all) : *known(spec);
        view.spec = spec;
        if (spec.detail)
            view.shortening = {};
        else if (view.isSquare && !spec.crop && !view.exploded && !breaks_.empty())
            shortenByBreaks(view, breaks_, model_.prepared->hull);
        if (spec.radius())
            cropToCircle(view);
        else if (spec.window)
            cropToWindow(view);
        all.push_back(std::move(view));
    }
    shareOutSpots(all);
    return all;
}

const FramedView* Framer::known(const SheetView& spec) const {
    const auto same = std::find_if(known_.begin(), known_.end(),
                                   [&](const FramedView& other) { return areFramedAlike(spec, other.spec); });
    return same != known_.end() ? &*same : nullptr;
}

void Framer::frameUnknown(const std::vector<SheetView>& views) {
    std::vector<SheetView> wanted;
    for (const SheetView& spec : views)
        if (!spec.detail && known(spec) == nullptr &&
            std::none_of(wanted.begin(), wanted.end(),
                         [&](const SheetView& other) { return areFramedAlike(spec, other); }))
            wanted.push_back(spec);
    if (std::any_of(wanted.begin(), wanted.end(), [](const SheetView& spec) { return spec.explode > 0.0; }))
        findWaysOut();
    std::vector<FramedView> found(wanted.size());
    parallelAttempts(wanted.size(), [&](std::size_t i) { found[i] = framed(wanted[i]); });
    append(known_, found);
}

FramedView Framer::framed(const SheetView& spec) const {
    const BoundingHull& hull = subjectHull();
    ViewSpec named = namedView(spec.facing ? "front" : spec.name);
    const bool isSquare = principalName(named).has_value();
    named.trueLength = !isSquare;
    FramedView view{spec,    model_, viewFrom(named, axesOf(spec, axes_), hull), {}, magnification(named),
                    isSquare};
    if (spec.explode > 0.0)
        explode(view);
    if (view.exploded && isPerspective(named))
        view.view = viewFrom(named, axes_, view.geometry.prepared->hull);
    if (buildingHull_)
        stageBuilding(view);
    else if (spec.section)
        cut(view);
    const Surface& surface = view.geometry.prepared->surface;
    view.picture = pictureOf(surface, view.view);
    for (const ViewStrip& strip : view.strips)
        view.picture.extend(pictureOf(strip.geometry.prepared->surface, view.view));
    if (hasTrueArcs_ && isSquare && !view.exploded)
        view.extremes = extremesOf(view);
    for (const Vec3& point : view.extremes)
        view.picture.extend(view.onPlane(point));
    if (view.building)
        fitPictureToBuilding(view);
    if (!isPerspective(named))
        addShadowsToPicture(view);
    if (definition_ && isSquare && !view.exploded)
        view.sightings = std::make_shared<const std::vector<Sighting>>(sightingsOf(view));
    if (hasBalloons_ && view.strips.empty())
        view.spots = findBalloonSpots(view.geometry, *components_, centreOfProjection(view.view));
    return view;
}

std::vector<Daylight> Framer::daylightsOn(const BuildingView* building) const {
    return daylightsOf(context_.sun, context_.up,
                       building != nullptr ? building->shadowGround()
                                           : model_.prepared->hull.bounds().min()[axisIndex(context_.up)]);
}

void Framer::addShadowsToPicture(FramedView& view) const {
    const PreparedMesh& mesh = *view.geometry.prepared;
    for (const Daylight& daylight : daylightsOn(view.building.get()))
        if (std::abs(view.view.vpn[daylight.upAxis]) > tolerance::direction)
            for (const Vec3& tip :
                 daylight.shadowsOf(BoundingHull(mesh.surface.points, mesh.surface.origin).points(),
                                    longestShadow * mesh.hull.size()))
                view.picture.extend(view.onPlane(tip));
}

void Framer::stageBuilding(FramedView& view) const {
    const BuildingViewRequest request{view.view, view.spec.section, context_.buildingStyle, false,
                                      context_.unitMillimetres()};
    view.building = std::make_shared<BuildingView>(
        viewOfBuilding(view.geometry.whole, request, view.geometry, progress_));
    view.geometry = view.building->geometry;
    if (view.geometry.prepared->surface.points.empty() && view.building->isPlan() &&
        view.spec.section.value().offset == view.building->building->floors[view.building->floor].cutHeight)
        throw ParameterError("floors",
                             fmt::format("nothing of the building lies under the plan that is cut at {:g}",
                                         view.spec.section.value().offset));
    require(!view.geometry.prepared->surface.points.empty(), "section", "it takes the whole model away");
    view.view = enclosing(view.view, view.geometry.prepared->hull);
    if (view.spec.steps) {
        view.geometry = geometryOf(view.geometry.whole, progress_);
        cut(view);
    }
}

void Framer::findWaysOut() {
    if (!components_)
        components_ = std::make_shared<const Components>(findComponents(*model_.mesh, progress_));
    if (exits_.empty() && comesApart(*model_.mesh, *components_))
        exits_ = findExits(*model_.mesh, *components_, progress_);
}

void Framer::explode(FramedView& view) const {
    if (!comesApart(*model_.mesh, *components_))
        return;
    auto exploded = std::make_shared<ExplodedView>(explodedView(components_, exits_, view.spec));
    view.geometry = geometryOf(std::make_shared<Mesh>(withComponentsMoved(
                                   *model_.mesh, *components_, exploded->moves, view.spec.explode.value())),
                               progress_);
    view.view = enclosing(view.view, view.geometry.prepared->hull);
    exploded->keepTrailsInSight(view.geometry, centreOfProjection(view.view));
    view.exploded = std::move(exploded);
}

void Framer::cut(FramedView& view) const {
    const ModelGeometry whole = view.geometry;
    const CutSteps steps =
        view.spec.steps.value_or(CutSteps{.jogs = {}, .offsets = {view.spec.section.value().offset}});
    for (std::size_t i = 0; i < steps.offsets.size(); ++i) {
        ViewStrip strip{whole};
        if (const std::optional<double>& offset = steps.offsets[i]) {
            Section section = view.spec.section.value();
            section.offset = *offset;
            strip.geometry = cutGeometry(whole, section, context_.unitMillimetres(), progress_);
            require(!strip.geometry.prepared->surface.points.empty(), "section",
                    "it takes the whole model away");
            if (!view.geometry.cut || view.geometry.planeMisses())
                view.geometry = strip.geometry;
        }
        if (i > 0)
            strip.sides.push_back(sideBeyond(steps.along, steps.jogs[i - 1]));
        if (i < steps.jogs.size())
            strip.sides.emplace_back(-sideBeyond(steps.along, steps.jogs[i]));
        if (view.spec.steps)
            view.strips.push_back(std::move(strip));
    }
}

/// Where strips show a place differently, those count that show it best.
std::vector<Sighting> Framer::sightingsOf(const FramedView& view) const {
    std::vector<Sighting> sightings(definition_->places.size());
    for (const ViewStrip& strip :
         view.strips.empty() ? std::vector<ViewStrip>{{view.geometry}} : view.strips) {
        const Viewpoint from{centreOfProjection(view.view).head<3>(),
                             strip.geometry.cut ? std::optional(strip.geometry.cut->section) : std::nullopt};
        parallelJobs(sightings.size(), [&](std::size_t i) {
            Sighting sighting = sight_->of(definition_->places[i], from);
            dropPoints(sighting, [&](const Vec3& point) { return !strip.holds(point); });
            if (sighting.showing == sightings[i].showing)
                append(sightings[i].points, sighting.points);
            else if (sighting.showing < sightings[i].showing)
                sightings[i] = std::move(sighting);
        });
    }
    return sightings;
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
