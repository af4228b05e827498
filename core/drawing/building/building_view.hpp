#pragma once

#include "core/drawing/building/building_style.hpp"
#include "core/model/building.hpp"
#include "core/projection/view.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// What an architect calls a view.
enum class DrawingType { FloorPlan, CeilingPlan, RoofPlan, Elevation, Section, Pictorial };

/// What one view shows of a building, besides its edges. Points are the model's.
struct BuildingView {
    DrawingType type = DrawingType::Pictorial;
    BuildingStyle style;
    std::shared_ptr<const Building> building;
    ModelGeometry geometry; ///< Cut, and without what this type of drawing leaves out.

    Index floor = 0;                ///< Of a plan.
    std::vector<DoorLeaf> leaves{}; ///< Of the doors that a plan draws open, in place of their own parts.
    std::vector<Segment3> overhead{};

    double top = 0;    ///< The height of the highest point of the building.
    double ground = 0; ///< The building's, or its base if it stands on a block of the site high above that.
    std::vector<Vec3> groundLine{};         ///< Of an elevation or a section, from one side to the other.
    std::vector<std::vector<Vec3>> earth{}; ///< The rings of the region in which the view's plane cuts it.

    bool isPlan() const { return type == DrawingType::FloorPlan || type == DrawingType::CeilingPlan; }
    bool isSeenFromAbove() const { return isPlan() || type == DrawingType::RoofPlan; }
    bool isLevel() const { return type == DrawingType::Elevation || type == DrawingType::Section; }

    /// Whether it is the plan of a floor that has nothing as high as its cut, as a roof terrace may not.
    bool isTerrace() const;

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

/// The floor that a height is on: the highest that is not above it, or else the lowest.
Index floorAt(const Building& building, double height);

/// Of what is shown of the building itself. Of the site, if there is nothing else.
BoundingHull hullWithoutSite(const Mesh& mesh);

} // namespace epura
