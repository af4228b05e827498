#pragma once

namespace epura {

/// What the user can set about how a building is drawn.
struct BuildingStyle {
    /// In millimetres: the profiles of what is nearest and furthest. Cuts are as heavy as the nearest.
    double nearWeight = 0.5, farWeight = 0.18;
    bool seesThroughGlass = false;
    bool showsJoints = false;    ///< Where structure meets flush, and the thresholds in a plan.
    bool showsWholeSite = false; ///< Otherwise it is cropped, and left out where it hides the building.
    bool showsFineLines = false; ///< Of doors, windows and furniture, even where they run together.

    bool operator==(const BuildingStyle&) const = default;
};

} // namespace epura
