#pragma once

#include "core/base/units.hpp"
#include "core/geometry/regions.hpp"
#include "core/model/part_kind.hpp"
#include "core/model/stated_building.hpp"

namespace epura {

/// Between a model's points and those of its plan, which is seen from above with x to the right.
struct PlanFrame {
    UpAxis up = UpAxis::Z;

    double heightOf(const Vec3& point) const { return point[axisIndex(up)]; }
    Vec2 planOf(const Vec3& point) const { return {point.x(), up == UpAxis::Z ? point.y() : -point.z()}; }
    Vec3 lifted(const Vec2& point, double height) const {
        return up == UpAxis::Z ? Vec3(point.x(), point.y(), height) : Vec3(point.x(), height, -point.y());
    }
};

/// A level on which people stand among walls.
struct Floor {
    double height = 0;
    std::string name;     ///< The storey's; empty if the file gives none.
    double cutHeight = 0; ///< Where its plan is cut: as a rule 1.2 m higher.
    Region outline{};     ///< The outer faces of its walls, with the openings closed. It has no holes.
    Region walls{};       ///< What its plan cuts of walls and columns, with the openings closed.
    Region voids{};       ///< Where it is open to the floor below, apart from the wells of stairs.
};

struct Room {
    std::string name;   ///< Never empty: "Room 3" if nothing names it.
    std::string number; ///< The file's, or else one that no other room has.
    Index floor = 0;
    Region outline;  ///< The inner faces of its walls.
    double area = 0; ///< Net, in the model's unit squared.
    Vec3 point;      ///< On its floor, well inside it.
};

/// A door, a window or a bare opening in a wall.
struct Opening {
    Index floor = 0;
    PartKind kind = PartKind::Other;
    Segment2 span;        ///< From jamb to jamb, along the middle of the wall.
    double thickness = 0; ///< Of the wall.
    bool isOuter = false;
};

/// The flights and landings that lead from one level to the next.
struct Stair {
    std::vector<Index> parts;
    /// Along its middle, from the foot of the lowest riser up to the nose of the last.
    std::vector<Vec3> walkingLine;
    double width = 0;
};

/// A model as an architect reads it. Lengths are in the model's unit.
struct Building {
    PlanFrame frame;
    double metre = 1;          ///< In the model's unit; less than a true metre if the model is not to scale.
    Box3 bounds;               ///< Without the site and the spaces.
    double turn = 0;           ///< The azimuth that its walls are square to, within ±45°: see ViewContext.
    double ground = 0;         ///< The height of the earth beside it.
    std::vector<Floor> floors; ///< From the lowest up. Never empty.
    Index entrance = 0;        ///< The floor from which levels are counted.
    std::vector<Room> rooms;   ///< By floor.
    std::vector<Opening> openings;
    std::vector<Stair> stairs;
    std::vector<Index> floorOfPart;    ///< For each part; noIndex for the site.
    std::vector<std::string> warnings; ///< What was too large to be read in full.
};

} // namespace epura
