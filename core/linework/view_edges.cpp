#include "core/linework/view_edges.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

const EdgeMarks noMarks;

} // namespace

float creaseCosine(double creaseDegrees) {
    const double limit = creaseDegrees + tolerance::creaseMargin;
    return limit >= 180 ? -2 : static_cast<float>(cosDegrees(limit));
}

ViewEdges::ViewEdges(const MarkedMesh& mesh, const ViewVolume& volume, const std::vector<Facing>& facings,
                     const LineOptions& options)
    : mesh_(mesh.prepared), marks_(mesh.marks != nullptr ? *mesh.marks : noMarks), volume_(volume),
      facings_(facings), options_(options), creaseCosine_(creaseCosine(options.creaseDegrees)) {}

std::size_t ViewEdges::candidateCount() const {
    const CandidateEdges& edges = mesh_.edges;
    return edges.hinges.size() + edges.partHinges.size() + edges.seams.size() + edges.lines.size() +
           edges.cuts.size();
}

void ViewEdges::pick(std::size_t begin, std::size_t end, std::vector<ViewEdge>& edges) const {
    // Visits the part of [begin, end) that falls in a list, and moves the range on to the next list.
    const auto forEachOf = [&](const auto& list, const auto& visit) {
        const std::size_t first = std::min(begin, list.size());
        const std::size_t last = std::min(end, list.size());
        begin -= first;
        end -= last;
        for (std::size_t i = first; i < last; ++i)
            visit(list[i], i);
    };
    const auto roleIn = [](const std::vector<HingeRole>& roles, std::size_t i) {
        return roles.empty() ? HingeRole::Unknown : roles[i];
    };
    const auto located = [](SourcedSegment3 line, const std::vector<EdgeMarks::FacePair>& faces,
                            std::size_t i) {
        if (!faces.empty())
            line.source.faces = faces[i];
        return line;
    };
    forEachOf(mesh_.edges.hinges, [&](const Hinge& hinge, std::size_t i) {
        if (const EdgeKind kind = kindOf(hinge, roleIn(marks_.hinges, i)); kind != EdgeKind::None)
            pickHinge(hinge, kind, {0, 1}, edges);
    });
    forEachOf(mesh_.edges.partHinges, [&](const PartHinge& part, std::size_t i) {
        if (const EdgeKind kind = kindOf(part.hinge, roleIn(marks_.partHinges, i)); kind != EdgeKind::None)
            pickHinge(part.hinge, kind, part.along, edges);
    });
    forEachOf(mesh_.edges.seams, [&](const Seam& seam, std::size_t i) {
        pickSeam({located(seam.segment, marks_.seams, i), seam.outwards, seam.betweenSolids}, edges);
    });
    forEachOf(mesh_.edges.lines, [&](const SourcedSegment3& line, std::size_t i) {
        edges.push_back({located(line, marks_.lines, i)});
    });
    forEachOf(mesh_.edges.cuts, [&](const SourcedSegment3& line, std::size_t i) {
        edges.push_back({located(line, marks_.cuts, i), ViewEdge::Cut});
    });
}

inline EdgeKind ViewEdges::kindOf(const Hinge& hinge, HingeRole role) const {
    const EdgeKind fixed = fixedKindOf(hinge, role, options_, creaseCosine_);
    return fixed != EdgeKind::Crease && isSilhouette(hinge, facings_) ? EdgeKind::Silhouette : fixed;
}

void ViewEdges::pickHinge(const Hinge& hinge, EdgeKind kind, const Interval& along,
                          std::vector<ViewEdge>& edges) const {
    const Facing first = facings_[hinge.faces[0]];
    const Facing second = facings_[hinge.faces[1]];
    // A ridge shows while either of its faces does, a valley only while both do.
    const bool covered = (first == Facing::Covered || second == Facing::Covered) &&
                         (hinge.concave || (first != Facing::Front && second != Facing::Front)) &&
                         mesh_.solidOf(hinge.faces[0]) == mesh_.solidOf(hinge.faces[1]);
    if (covered && (!options_.hidden || kind == EdgeKind::Tangent))
        return;
    const Vec3& from = mesh_.surface.points[hinge.ends[0]];
    const Vec3& to = mesh_.surface.points[hinge.ends[1]];
    // Between two parts, it belongs to the one that is seen.
    LineSource source{
        mesh_.surface.parts[hinge.faces[first != Facing::Front && second == Facing::Front ? 1 : 0]], kind};
    if (!marks_.faceOf.empty()) {
        const auto [one, other] = std::minmax(marks_.faceOf[hinge.faces[0]], marks_.faceOf[hinge.faces[1]]);
        if (other != noIndex && (marks_.isPlane[one] == 0 || marks_.isPlane[other] == 0))
            source.faces = {one, other};
    }
    const ViewEdge::Kind inSight = kind == EdgeKind::Tangent ? ViewEdge::Tangent : ViewEdge::Plain;
    edges.push_back({{{mix(from, to, along.from), mix(from, to, along.to)}, source},
                     covered ? ViewEdge::Covered : inSight});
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
