#pragma once

#include "core/geometry/line_source.hpp"
#include "core/topology/face_planes.hpp"

namespace epura {

/// A stretch of an edge that lies in a triangle which the edge does not belong to.
struct Touch {
    Edge edge; ///< Its lesser end first.
    Index triangle;
    Index farCorner; ///< If it runs along a side of the triangle, the corner opposite; else noIndex.
    Interval along;
};

/// Where the triangles of a surface meet without sharing an edge.
struct Contacts {
    std::vector<Touch> touches;             ///< By edge, then by triangle, each pair once.
    std::vector<SourcedSegment3> crossings; ///< Where two triangles pierce each other.
    std::vector<Segment3> shallowCrossings; ///< The same, where they all but lie in one plane.
    std::vector<Edge> pairs;                ///< Of the triangles that touch or cross.
};

Contacts findContacts(const Surface& surface, const FacePlanes& planes, Progress& progress);

} // namespace epura
