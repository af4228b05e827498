#pragma once

#include "core/topology/contacts.hpp"

namespace epura {

/// An edge where two faces meet at an angle: a crease if that is sharp, and a silhouette in the views
/// that see only one of the two.
struct Hinge {
    Edge ends;
    std::array<Index, 2> faces;
    float bendCosine; ///< Of the angle between the normals; 1 inside a polygon, which has no creases.
    bool opposed;     ///< The faces are wound against each other.
    bool concave;
};

/// A hinge along part of an edge, as at a T-junction.
struct PartHinge {
    Hinge hinge;
    Interval along;
};

/// Where faces meet in one plane and further faces join behind them.
struct Seam {
    SourcedSegment3 segment;
    Vec3 outwards;      ///< The plane's normal, away from the further faces.
    bool betweenSolids; ///< The further faces lie back to back, so one solid would have no edge here.
};

/// Every place where a view may draw a line.
struct CandidateEdges {
    std::vector<Hinge> hinges;
    std::vector<PartHinge> partHinges;
    std::vector<Seam> seams;
    /// Drawn in every view: borders, junctions, crossings and the file's own lines.
    std::vector<SourcedSegment3> lines;

    std::vector<SourcedSegment3> cuts{}; ///< Where a section plane cuts the surface.
    /// Where faces meet without a line, but a fill may end: at a very shallow angle, or in a section's plane.
    std::vector<Segment3> undrawn{};
};

CandidateEdges findCandidateEdges(const Surface& surface, const Adjacency& adjacency,
                                  const FacePlanes& planes, const Contacts& contacts);

} // namespace epura
