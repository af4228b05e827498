#pragma once

#include "core/geometry/float_lanes.hpp"
#include "core/topology/face_planes.hpp"

#include <unordered_map>

namespace epura {

/// Finds the pairs of triangles that may touch along a line, other than neighbours across an edge.
class ClosePairs {
public:
    ClosePairs(const Surface& surface, const FacePlanes& planes);

    /// Appends the pairs whose lesser triangle lies in a leaf of this node.
    void findFrom(Index node, std::vector<std::array<Index, 2>>& pairs) const;

private:
    struct LaneBoxes {
        FloatLanes lowX, lowY, lowZ, highX, highY, highZ;

        void set(unsigned lane, const FloatBox& box);
        FloatBox at(unsigned lane) const;
        FloatBox all() const;
        unsigned meeting(const FloatBox& box) const;
    };

    /// A box turned to lie along the triangles of a crowded lane.
    struct TurnedBox {
        Eigen::Matrix3d axes;
        Box3 extent;
        Index hub = noIndex; ///< A corner that all of them share, as in a fan or a cone.
    };

    struct Leaf;

    FloatBox boxOf(Index triangle) const;
    Leaf gather(Index begin, Index end) const;
    TurnedBox turnedBoxOf(Index begin, Index end) const;
    unsigned reaching(const Leaf& leaf, unsigned active, const TurnedBox& box) const;
    void walk(const Leaf& leaf, std::vector<std::array<Index, 2>>& pairs) const;
    bool mayTouch(Index own, Index other) const;
    void test(const Leaf& leaf, unsigned active, Index node, unsigned lane,
              std::vector<std::array<Index, 2>>& pairs) const;

    const Surface& surface_;
    const FacePlanes& planes_;
    float margin_;
    std::vector<LaneBoxes> boxes_;
    std::unordered_map<Index, std::array<TurnedBox, BoxTree::width>> turnedBoxes_;
};

} // namespace epura
