#include "core/linework/view_edges.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

float creaseCosine(double creaseDegrees) {
    const double limit = creaseDegrees + tolerance::creaseMargin;
    return limit >= 180 ? -2 : static_cast<float>(cosDegrees(limit));
}

ViewEdges::ViewEdges(const PreparedMesh& mesh, const ViewVolume& volume, const std::vector<Facing>& facings,
                     const LineOptions& options)
    : mesh_(mesh), volume_(volume), facings_(facings), options_(options),
      creaseCosine_(creaseCosine(options.creaseDegrees)) {}

std::size_t ViewEdges::candidateCount() const {
    const CandidateEdges& edges = mesh_.edges;
    return edges.hinges.size() + edges.partHinges.size() + edges.seams.size() + edges.lines.size() +
           edges.cuts.size();
}

void ViewEdges::pick(std::size_t begin, std::size_t end, std::vector<ViewEdge>& edges) const {
    // Takes the part of [begin, end) that falls in a list, and moves the range on to the next list.
    const auto share = [&](const auto& list) {
        const std::size_t first = std::min(begin, list.size());
        const std::size_t last = std::min(end, list.size());
        begin -= first;
        end -= last;
        return std::span(list).subspan(first, last - first);
    };
    for (const Hinge& hinge : share(mesh_.edges.hinges))
        if (hinge.bendCosine < creaseCosine_ || isSilhouette(hinge, facings_))
            pickHinge(hinge, {0, 1}, edges);
    for (const auto& [hinge, along] : share(mesh_.edges.partHinges))
        if (hinge.bendCosine < creaseCosine_ || isSilhouette(hinge, facings_))
            pickHinge(hinge, along, edges);
    for (const Seam& seam : share(mesh_.edges.seams))
        pickSeam(seam, edges);
    for (const SourcedSegment3& line : share(mesh_.edges.lines))
        edges.push_back({line});
    for (const SourcedSegment3& line : share(mesh_.edges.cuts))
        edges.push_back({line, ViewEdge::Cut});
}

void ViewEdges::pickHinge(const Hinge& hinge, const Interval& along, std::vector<ViewEdge>& edges) const {
    const Facing first = facings_[hinge.faces[0]];
    const Facing second = facings_[hinge.faces[1]];
    // A ridge shows while either of its faces does, a valley only while both do.
    const bool covered = (first == Facing::Covered || second == Facing::Covered) &&
                         (hinge.concave || (first != Facing::Front && second != Facing::Front)) &&
                         mesh_.solidOf[hinge.faces[0]] == mesh_.solidOf[hinge.faces[1]];
    if (covered && !options_.hidden)
        return;
    const Vec3& from = mesh_.surface.points[hinge.ends[0]];
    const Vec3& to = mesh_.surface.points[hinge.ends[1]];
    // Between two parts, it belongs to the one that is seen.
    const LineSource source{
        mesh_.surface.parts[hinge.faces[first != Facing::Front && second == Facing::Front ? 1 : 0]],
        hinge.bendCosine < creaseCosine_ ? EdgeKind::Crease : EdgeKind::Silhouette};
    edges.push_back({{{mix(from, to, along.from), mix(from, to, along.to)}, source},
                     covered ? ViewEdge::Covered : ViewEdge::Plain});
}

void ViewEdges::pickSeam(const Seam& seam, std::vector<ViewEdge>& edges) const {
    if (options_.seams)
        edges.push_back({seam.segment});
    else if (seam.outwards.dot(volume_.toViewer(seam.segment.from).normalized()) <
             radians(tolerance::flatDegrees))
        // From behind, the further faces stand before the plane, and meet it in an ordinary edge.
        edges.push_back({seam.segment, seam.betweenSolids ? ViewEdge::NeverDashed : ViewEdge::Plain});
}

} // namespace epura
