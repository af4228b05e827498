#pragma once

namespace epura {

/// What the user can set about how a building is drawn.
struct BuildingStyle {
    /// In millimetres: the profiles of what is nearest and furthest. Cuts are as heavy as the nearest.
    double nearWeight = 0.5, farWeight = 0.18;
    bool seesThroughGlass = false;
    bool showsJoints = false; ///< Where walls, slabs, columns and beams of one material meet flush.
    bool showsWholeSite =
        false; ///< Otherwise it is cropped to the building, and left out where it hides that.

    bool operator==(const BuildingStyle&) const = default;
};

} // namespace epura
