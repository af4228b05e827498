#pragma once

#include "core/linework/facing.hpp"
#include "core/linework/line_options.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {

/// A line that a view draws wherever nothing hides it.
struct ViewEdge {
    enum Kind {
        Plain,
        Cut,        ///< Lies on a section plane.
        Covered,    ///< Known to be hidden from end to end.
        Tangent,    ///< Drawn thin, and only where it is seen.
        NeverDashed ///< Left out where it is hidden.
    };

    SourcedSegment3 segment;
    Kind kind = Plain;
};

/// Picks from a mesh's candidate edges, all numbered in one range, those that one view draws.
class ViewEdges {
public:
    ViewEdges(const MarkedMesh& mesh, const ViewVolume& volume, const std::vector<Facing>& facings,
              const LineOptions& options);

    std::size_t candidateCount() const;
    void pick(std::size_t begin, std::size_t end, std::vector<ViewEdge>& edges) const;

private:
    EdgeKind kindOf(const Hinge& hinge, HingeRole role) const;
    void pickHinge(const Hinge& hinge, EdgeKind kind, const Interval& along,
                   std::vector<ViewEdge>& edges) const;
    void pickSeam(const Seam& seam, std::vector<ViewEdge>& edges) const;

    const PreparedMesh& mesh_;
    const EdgeMarks& marks_; ///< Empty if there are none.
    const ViewVolume& volume_;
    const std::vector<Facing>& facings_;
    LineOptions options_;
    float creaseCosine_;
};

/// A hinge whose bendCosine is under this is a crease.
float creaseCosine(double creaseDegrees);

/// Crease or Tangent for a hinge that is a line in every view, and otherwise None.
inline EdgeKind fixedKindOf(const Hinge& hinge, HingeRole role, const LineOptions& options,
                            float creaseCosine) {
    if (!options.faceEdges || role == HingeRole::Unknown)
        return hinge.bendCosine < creaseCosine ? EdgeKind::Crease : EdgeKind::None;
    // Whoever lowers the crease angle asks for the facets that bend by more.
    if (role == HingeRole::Sharp ||
        (options.creaseDegrees < LineOptions().creaseDegrees && hinge.bendCosine < creaseCosine))
        return EdgeKind::Crease;
    return role == HingeRole::Tangent && options.tangent ? EdgeKind::Tangent : EdgeKind::None;
}

} // namespace epura
