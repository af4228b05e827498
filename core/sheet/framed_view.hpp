#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// A view before its scale is known.
struct FramedView {
    SheetView spec;
    ModelGeometry geometry;
    View view;
    Box2 picture; ///< On the view plane, whose origin is the middle of the model.
    double magnification = 1;
    bool isSquare = true;
    std::vector<Vec3> extremes{};
    std::shared_ptr<const std::vector<Sighting>> sightings{};
    std::vector<ViewStrip> strips{};
    Shortening shortening{};
    std::shared_ptr<const ExplodedView> exploded{};
    std::vector<BalloonSpot> spots{};
    std::shared_ptr<const BuildingView> building{};

    Vec2 onPlane(const Vec3& point) const {
        return project(planeFromModel(view), shortening.applied(point)).head<2>();
    }
};

/// Takes the points that a view does not show out of a sighting.
template <class IsGone>
void dropPoints(Sighting& sighting, const IsGone& isGone) {
    std::erase_if(sighting.points, isGone);
    sighting.showing = sighting.points.empty() ? Showing::Not : sighting.showing;
}

// Each of these narrows a view's picture, and drops the points that it then no longer shows.

/// To the circle or the window that its spec gives.
void cropToCircle(FramedView& view);
void cropToWindow(FramedView& view);
/// By those of the breaks that it shows from the side.
void shortenByBreaks(FramedView& view, const std::vector<Break>& breaks, const BoundingHull& hull);

} // namespace epura
