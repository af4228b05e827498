#pragma once

#include "core/linework/page_sight.hpp"
#include "core/linework/sight_plane.hpp"

namespace epura {

/// Finds what is seen of edges, one after another. Neighbours tend to be hidden by the same triangles, so
/// those that hid the last edges are tried first, and the tree is searched only for what they leave.
class EdgeCutter {
public:
    explicit EdgeCutter(const PageSight& sight) : sight_(sight) {}

    /// Narrows an edge to the view volume, and returns its picture. None if it lies outside, or is seen
    /// end-on.
    std::optional<Segment2> placeOnPage(Segment3& edge) const;

    /// What nothing hides of an edge that has been placed. It holds until the next call.
    const Remainder& remainderOf(const Segment3& edge, const Segment2& drawn);

private:
    void hideByTree(const SightPlane& plane, const Segment3& edge, const Segment2& drawn);
    bool hideBy(const SightPlane& plane, Index triangle);
    void hideByRecent(const SightPlane& plane);
    void remember(Index triangle);

    const PageSight& sight_;
    PageTree::Walk walk_;
    Remainder remainder_;
    std::array<Index, 4> recent_{};
    std::size_t recentCount_ = 0;
};

} // namespace epura
