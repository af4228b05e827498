#include "core/sheet/framed_view.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

namespace {

template <class IsGone>
void dropPoints(FramedView& view, const IsGone& isGone) {
    std::erase_if(view.extremes, isGone);
    for (BalloonSpot& spot : view.spots)
        std::erase_if(spot.points, isGone);
    std::erase_if(view.spots, [](const BalloonSpot& spot) { return spot.points.empty(); });
    if (!view.sightings)
        return;
    std::vector<Sighting> kept = *view.sightings;
    for (Sighting& sighting : kept)
        epura::dropPoints(sighting, isGone);
    view.sightings = std::make_shared<const std::vector<Sighting>>(std::move(kept));
}

} // namespace

void cropToCircle(FramedView& view) {
    const Vec2 centre = view.onPlane(view.spec.point);
    const double radius = view.spec.radius().value();
    view.picture = boxAround(centre, radius);
    view.extremes.clear();
    dropPoints(view, [&](const Vec3& point) { return (view.onPlane(point) - centre).norm() > radius; });
}

void cropToWindow(FramedView& view) {
    const auto& [one, other] = view.spec.window.value();
    const Box2 window = Box2(view.onPlane(one)).extend(view.onPlane(other));
    view.picture.clamp(window);
    if (view.picture.sizes().minCoeff() <= 0) // The model has left it. It shows nothing, and says so.
        view.picture = grown(window, tolerance::tiny);
    dropPoints(view, [&](const Vec3& point) { return !window.contains(view.onPlane(point)); });
}

void shortenByBreaks(FramedView& view, const std::vector<Break>& breaks, const BoundingHull& hull) {
    view.shortening = Shortening(breaks, centreOfProjection(view.view).head<3>(), hull);
    if (view.shortening.gaps().empty())
        return;
    const Surface& surface = view.geometry.prepared->surface;
    view.picture.setEmpty();
    for (const Vec3& point : surface.points)
        view.picture.extend(view.onPlane(point + surface.origin));
    for (const Vec3& point : view.extremes)
        view.picture.extend(view.onPlane(point));
    dropPoints(view, [&](const Vec3& point) { return view.shortening.hides(point); });
}

} // namespace epura
