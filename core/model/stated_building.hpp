#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <string>
#include <vector>

namespace epura {

// What a file such as IFC states about a building. Points and heights are the mesh's.

struct Storey {
    std::string name;
    double height = 0;
};

/// One hinged leaf of a door. All three points lie at its sill.
struct DoorLeaf {
    Vec3 hinge;  ///< On the face of the frame that it opens to.
    Vec3 closed; ///< Its free edge when it is shut.
    Vec3 open;   ///< Its free edge when it stands square to the wall.
    bool swingsBothWays = false;
};

/// What is stated of one part, beside its name and its kind.
struct Element {
    std::string globalId;
    std::string className; ///< As "IfcWallStandardCase".
    std::string longName;  ///< A room's name, where the part's own is its number.
    Index storey = noIndex;
    std::vector<DoorLeaf> leaves{}; ///< None unless the file says where the hinges are.
};

/// A space that the file names but gives no body, so that it is no part.
struct UnshapedSpace {
    std::string name, longName;
    Index storey = noIndex;
    std::optional<Vec3>
        origin; ///< Of its placement: often its corner of least x and y, but it may lie anywhere.
    std::vector<Index> contents; ///< The parts that the file puts into it.
};

struct StatedBuilding {
    std::vector<Element> elements; ///< One for each part.
    std::vector<Storey> storeys;   ///< From the lowest up.
    std::optional<double> north;   ///< True north, in degrees as Sun::north counts them.
    std::string project, client;   ///< Empty where the file names none.
    /// From the mesh's x and y to a map's eastings and northings in the mesh's unit, if the file ties them.
    std::optional<Eigen::Affine2d> mapFromModel;
    std::vector<UnshapedSpace> unshapedSpaces{};
};

} // namespace epura
