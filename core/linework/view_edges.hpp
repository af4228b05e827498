#pragma once

#include "core/linework/facing.hpp"
#include "core/linework/line_options.hpp"

namespace epura {

/// A line that a view draws wherever nothing hides it.
struct ViewEdge {
    enum Kind {
        Plain,
        Cut,        ///< Lies on a section plane.
        Covered,    ///< Known to be hidden from end to end.
        NeverDashed ///< Left out where it is hidden.
    };

    SourcedSegment3 segment;
    Kind kind = Plain;
};

/// Picks from a mesh's candidate edges, all numbered in one range, those that one view draws.
class ViewEdges {
public:
    ViewEdges(const PreparedMesh& mesh, const ViewVolume& volume, const std::vector<Facing>& facings,
              const LineOptions& options);

    std::size_t candidateCount() const;
    void pick(std::size_t begin, std::size_t end, std::vector<ViewEdge>& edges) const;

private:
    void pickHinge(const Hinge& hinge, const Interval& along, std::vector<ViewEdge>& edges) const;
    void pickSeam(const Seam& seam, std::vector<ViewEdge>& edges) const;

    const PreparedMesh& mesh_;
    const ViewVolume& volume_;
    const std::vector<Facing>& facings_;
    LineOptions options_;
    float creaseCosine_;
};

/// A hinge whose bendCosine is under this is a crease.
float creaseCosine(double creaseDegrees);

} // namespace epura
