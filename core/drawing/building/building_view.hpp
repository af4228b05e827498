#pragma once

#include "core/drawing/building/building_style.hpp"
#include "core/model/building.hpp"
#include "core/projection/view.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// The rings of a flat region of the model's space.
using Rings3 = std::vector<std::vector<Vec3>>;

/// What an architect calls a view, in the order of a set of drawings.
enum class DrawingType { FloorPlan, CeilingPlan, RoofPlan, Section, Elevation, Pictorial };

/// What one view shows of a building, besides its edges. Points are the model's.
struct BuildingView {
    DrawingType type = DrawingType::Pictorial;
    BuildingStyle style;
    std::shared_ptr<const Building> building;
    ModelGeometry geometry; ///< Cut, and without what this type of drawing leaves out.

    Index floor = 0;                ///< Of a plan.
    std::vector<DoorLeaf> leaves{}; ///< Of the doors that a plan draws open, in place of their own parts.
    std::vector<Segment3> overhead{};
    std::vector<Region> voids{}; ///< In the plan's coordinates, as far as no roof covers them.

    double top = 0;    ///< The height of the highest point of the building.
    double ground = 0; ///< The building's, or its base if it stands on a block of the site high above that.
    std::vector<Vec3> groundLine{}; ///< Of an elevation or a section, from one side to the other.
    Rings3 underground{};           ///< The region of the view's plane through which nothing shows.
    Rings3 earth{};                 ///< As much of that as is hatched.

    bool isPlan() const { return type == DrawingType::FloorPlan || type == DrawingType::CeilingPlan; }
    bool isSeenFromAbove() const { return isPlan() || type == DrawingType::RoofPlan; }
    bool isLevel() const { return type == DrawingType::Elevation || type == DrawingType::Section; }

    /// Whether it is the plan of a floor that has nothing as high as its cut, as a roof terrace may not.
    bool isTerrace() const;

    /// Whether both ends of its ground line lie at `ground`.
    bool hasLevelGround() const;

    /// The height of the ground that takes shadows.
    double shadowGround() const;

    /// All that the page must hold.
    std::vector<Vec3> extent() const;
};

struct BuildingViewRequest {
    View view;
    std::optional<Section> section;
    BuildingStyle style;
    bool hasOwnFrame = false; ///< Then no site is cropped, since the frame does that.
    double unitMillimetres = 1;
};

/// `whole` has its building. `ready` may hold the same mesh, prepared and cut already: it is used if the view
/// leaves nothing out.
BuildingView viewOfBuilding(const std::shared_ptr<const Mesh>& whole, const BuildingViewRequest& request,
                            const ModelGeometry& ready, Progress& progress);

/// The floor that a height is on: the one whose plan is cut there, or else the highest that is not above it,
/// or else the lowest.
Index floorAt(const Building& building, double height);

/// Of what is shown of the building itself. Of the site, if there is nothing else.
BoundingHull hullWithoutSite(const Mesh& mesh);

} // namespace epura
