#pragma once

#include "core/recognition/building/floor_plan.hpp"

namespace epura::surveying {

/// Closes the openings in the padded cut of a floor's walls, by one kind of evidence after another.
class GapCloser {
public:
    GapCloser(const Survey& survey, const RegionAlgebra& algebra, FloorLevel level, Region padded,
              LimitsPassed& passed);

    /// Where a higher cut through the same bodies joins what the plan's cut leaves apart.
    void closeUnderLintels(const std::vector<Index>& walls);

    /// Where doors and glass stand with no wall above them.
    void closeAtPanes();

    /// Where the end of a wall faces another across the width of a door.
    void closeBetweenJambs();

    const Region& closed() const { return closed_; }
    const std::vector<Gap>& gaps() const { return gaps_; }

private:
    /// Takes the pieces of a padded region that lead from wall to wall. They may have any shape if doors or
    /// glass fill them.
    void closeWith(const Region& bridges, double head, bool isFilled);

    const Survey& survey_;
    const RegionAlgebra& algebra_;
    FloorLevel level_;
    Region closed_;
    std::vector<Gap> gaps_;
    LimitsPassed& passed_;
};

} // namespace epura::surveying
