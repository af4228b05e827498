#include "core/topology/candidate_edges.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

/// A sliver that leaves an edge at over this angle to the face continues the face.
constexpr double continuingDegrees = 170;

/// A sliver that bends by more lies folded back on its neighbour.
constexpr double foldedDegrees = 175;

/// A face as it leaves an edge. An edge is judged by all its wings, whether they share its ends or only
/// touch it, so that welded and unwelded models give the same lines.
struct Wing {
    double angle;  ///< About the edge, in degrees.
    Vec3 outwards; ///< From the edge into the face.
    Index triangle;
    int sheets;    ///< How many triangles lie this way.
    int faces;     ///< The same, but one that the file has back to back counts twice.
    bool own;      ///< One of them has this very edge.
    bool touching; ///< One of them only touches it.
};

class EdgeJudge {
public:
    EdgeJudge(const Surface& surface, const Adjacency& adjacency, const FacePlanes& planes,
              CandidateEdges& found)
        : surface_(surface), adjacency_(adjacency), planes_(planes), found_(found) {}

    void judge(const Edge& edge, std::span<const EdgeUse> uses, std::span<const Touch> touches) {
        edge_ = edge;
        start_ = surface_.points[edge[0]];
        run_ = surface_.points[edge[1]] - start_;
        const auto isFace = [&](const EdgeUse& use) { return !planes_.isSliver(use.triangle()); };
        if (touches.empty() && uses.size() == 2 && isFace(uses[0]) && isFace(uses[1])) {
            if (const auto hinge =
                    hingeOf({uses[0].triangle(), uses[1].triangle()}, {reach(uses[0]), reach(uses[1])}))
                found_.hinges.push_back(*hinge);
            return;
        }
        across_ = run_.unitOrthogonal();
        onwards_ = run_.normalized().cross(across_);
        own_.clear();
        for (const EdgeUse& use : uses)
            if (isFace(use))
                own_.push_back(ownWing(use));
        if (own_.empty())
            return;
        continuesInSlivers_ = std::any_of(uses.begin(), uses.end(), [&](const EdgeUse& use) {
            return !isFace(use) && isInnerSliver(use.triangle()) &&
                   angleBetween(own_[0], ownWing(use)) > continuingDegrees;
        });
        sliverCosine_ =
            uses.size() == 2 && own_.size() == 1 ? bendOntoSliver(uses[isFace(uses[0]) ? 1 : 0]) : 1;
        isDiagonalOfOverlap_ = isDiagonalOfOverlap(touches);
        sweep(touches);
    }

private:
    Vec3 reach(const EdgeUse& use) const {
        return surface_.points[surface_.triangles[use.triangle()][(use.side() + 2) % 3]] - start_;
    }

    /// A band of slivers wider than ε is a surface too, though none of them has a direction.
    bool isInnerSliver(Index sliver) const {
        const auto twins = std::span(adjacency_.twins()).subspan(std::size_t{3} * sliver, 3);
        return std::any_of(twins.begin(), twins.end(),
                           [&](Index twin) { return twin != noIndex && planes_.isSliver(twin / 3); });
    }

    /// The cosine of the bend from the edge's one face onto a sliver; 1 if that has no area or folds back.
    double bendOntoSliver(const EdgeUse& sliver) const {
        const double bend = 180 - angleBetween(own_[0], ownWing(sliver));
        const bool stated =
            heightOf(surface_.cornersOf(sliver.triangle())) > tolerance::least * surface_.size &&
            surface_.polygons[sliver.triangle()] != surface_.polygons[own_[0].triangle];
        return stated && bend < foldedDegrees ? cosDegrees(bend) : 1;
    }

    static double angleBetween(const Wing& one, const Wing& other) {
        return std::abs(wrapDegrees(one.angle - other.angle));
    }

    Wing touchingWing(const Vec3& outwards, Index triangle) const {
        return {.angle = degrees(std::atan2(onwards_.dot(outwards), across_.dot(outwards))),
                .outwards = outwards,
                .triangle = triangle,
                .sheets = 1,
                .faces = 1 + surface_.backToBack[triangle],
                .own = false,
                .touching = true};
    }

    Wing ownWing(const EdgeUse& use) const {
        Wing wing = touchingWing(reach(use), use.triangle());
        wing.own = true;
        wing.touching = false;
        return wing;
    }

    /// None if the faces lie in one plane.
    std::optional<Hinge> hingeOf(const std::array<Index, 2>& faces,
                                 const std::array<Vec3, 2>& outwards) const {
        const Vec3& first = planes_.normals[faces[0]];
        const Vec3& second = planes_.normals[faces[1]];
        const bool opposed =
            (run_.cross(outwards[0]).dot(first) > 0) == (run_.cross(outwards[1]).dot(second) > 0);
        const double cosine = opposed ? -first.dot(second) : first.dot(second);
        if (cosine > 0 && first.cross(second).norm() < tolerance::least)
            return std::nullopt;
        const bool diagonal = surface_.polygons[faces[0]] == surface_.polygons[faces[1]];
        // A face folded flat onto its neighbour is neither, and must not count as concave.
        const bool concave = first.dot(outwards[1]) > surface_.epsilon;
        return Hinge{edge_, faces, diagonal ? 1 : static_cast<float>(cosine), opposed, concave};
    }

    /// Judges each stretch along which the same triangles touch the edge.
    void sweep(std::span<const Touch> touches) {
        const double step = surface_.epsilon / run_.norm();
        waiting_.assign(touches.begin(), touches.end());
        std::stable_sort(waiting_.begin(), waiting_.end(),
                         [](const Touch& a, const Touch& b) { return a.along.from > b.along.from; });
        active_.clear();
        lineEnd_ = seamEnd_ = -1;
        for (double from = 0; from < 1;) {
            for (; !waiting_.empty() && waiting_.back().along.from <= from + step; waiting_.pop_back())
                active_.push_back(waiting_.back());
            std::erase_if(active_, [&](const Touch& touch) { return touch.along.to <= from + step; });
            double to = waiting_.empty() ? 1 : waiting_.back().along.from;
            for (const Touch& touch : active_)
                to = std::min(to, touch.along.to);
            to = to >= 1 - step ? 1 : to;
            gatherWings();
            judgeStretch({from, to});
            from = to;
        }
    }

    /// Leaves one wing for each direction, in order of angle.
    void gatherWings() {
        all_ = own_;
        for (const Touch& touch : active_) {
            if (touch.farCorner != noIndex) {
                all_.push_back(touchingWing(surface_.points[touch.farCorner] - start_, touch.triangle));
            } else {
                const Vec3 sideways = run_.cross(planes_.normals[touch.triangle]);
                all_.push_back(touchingWing(sideways, touch.triangle));
                all_.push_back(touchingWing(-sideways, touch.triangle));
            }
        }
        std::stable_sort(all_.begin(), all_.end(),
                         [](const Wing& a, const Wing& b) { return a.angle < b.angle; });
        wings_.clear();
        for (const Wing& wing : all_) {
            if (!wings_.empty() && wing.angle - wings_.back().angle < tolerance::flatDegrees)
                absorb(wings_.back(), wing);
            else
                wings_.push_back(wing);
        }
        if (wings_.size() > 1 && gapAfter(wings_.size() - 1) < tolerance::flatDegrees) {
            absorb(wings_.front(), wings_.back());
            wings_.pop_back();
        }
    }

    static void absorb(Wing& kept, const Wing& other) {
        const Wing& lead = other.own && !kept.own ? other : kept;
        kept = {kept.angle,
                lead.outwards,
                lead.triangle,
                kept.sheets + other.sheets,
                kept.faces + other.faces,
                lead.own,
                kept.touching || other.touching};
    }

    double gapAfter(std::size_t wing) const {
        const double gap = wings_[(wing + 1) % wings_.size()].angle - wings_[wing].angle;
        return gap < 0 ? gap + 360 : gap;
    }

    void judgeStretch(const Interval& along) {
        if (wings_.size() > 2 && grazes())
            addPartHinge(own_[0], own_[1], along);
        else if (wings_.size() > 2)
            addJunction(along);
        else if (wings_.size() == 2 && !endsOnAnotherFace())
            addPartHinge(wings_[0], wings_[1], along);
        else if (wings_.size() == 2 || !continuesInSlivers_)
            addLine(along);
    }

    /// Whether two smooth surfaces meet here without crossing, as where a fillet leaves a flush wall.
    bool grazes() const {
        const auto smooth = [](const Wing& one, const Wing& other) {
            return angleBetween(one, other) > 180 - tolerance::grazingDegrees;
        };
        const auto touching = [](const Wing& wing) { return wing.touching; };
        if (own_.size() != 2 || !smooth(own_[0], own_[1]) ||
            std::count_if(wings_.begin(), wings_.end(), touching) != 2)
            return false;
        const auto first = std::find_if(wings_.begin(), wings_.end(), touching);
        const auto second = std::find_if(first + 1, wings_.end(), touching);
        const bool crossing = wings_.size() == 4 && second - first == 2;
        return smooth(*first, *second) && !crossing;
    }

    /// A sheet that lies on another has a border; one that merely continues in it has a crack.
    bool endsOnAnotherFace() const {
        const Wing& own = wings_[wings_[0].own ? 0 : 1];
        const Wing& other = wings_[wings_[0].own ? 1 : 0];
        return !other.own && own.sheets > other.sheets && !isDiagonalOfOverlap_;
    }

    /// Whether the edge sets out from a corner of the very face that it lies in. The two faces are then
    /// overlapping pieces of one sheet, and not a poster and its wall.
    bool isDiagonalOfOverlap(std::span<const Touch> touches) const {
        const Index own = own_[0].triangle;
        return std::any_of(touches.begin(), touches.end(), [&](const Touch& touch) {
            const Triangle& corners = surface_.triangles[touch.triangle];
            return touch.farCorner == noIndex && surface_.parts[touch.triangle] == surface_.parts[own] &&
                   std::find_first_of(corners.begin(), corners.end(), edge_.begin(), edge_.end()) !=
                       corners.end();
        });
    }

    SourcedSegment3 segmentOf(const Interval& along, EdgeKind kind) const {
        return {{start_ + along.from * run_,
                 along.to == 1 ? surface_.points[edge_[1]] : start_ + along.to * run_},
                {surface_.parts[own_[0].triangle], kind}};
    }

    void addLine(const Interval& along) {
        const SourcedSegment3 line =
            segmentOf(along, wings_.size() > 2 ? EdgeKind::Junction : EdgeKind::Border);
        if (lineEnd_ == along.from)
            found_.lines.back().to = line.to;
        else
            found_.lines.push_back(line);
        lineEnd_ = along.to;
    }

    void addPartHinge(const Wing& one, const Wing& other, const Interval& along) {
        std::optional<Hinge> hinge = hingeOf({one.triangle, other.triangle}, {one.outwards, other.outwards});
        if (!hinge)
            return;
        // Between faces of one plane a sliver is rounding. Between others it may be a step that tapers out.
        if (angleBetween(one, other) < 180 - tolerance::flatDegrees)
            hinge->bendCosine = std::min(hinge->bendCosine, static_cast<float>(sliverCosine_));
        found_.partHinges.push_back({*hinge, along});
    }

    void addJunction(const Interval& along) {
        std::size_t first = 0;
        while (first < wings_.size() && std::abs(gapAfter(first) - 180) >= tolerance::flatDegrees)
            ++first;
        if (first == wings_.size()) {
            addLine(along);
            return;
        }
        bool betweenSolids = true;
        for (std::size_t further = 2; further < wings_.size(); ++further)
            betweenSolids = betweenSolids && wings_[(first + further) % wings_.size()].faces % 2 == 0;
        const double angle = wings_[first].angle + gapAfter(first) / 2;
        const Seam seam{segmentOf(along, EdgeKind::Seam),
                        cosDegrees(angle) * across_ + sinDegrees(angle) * onwards_, betweenSolids};
        if (seamEnd_ == along.from && found_.seams.back().betweenSolids == betweenSolids &&
            found_.seams.back().outwards.dot(seam.outwards) > cosDegrees(tolerance::flatDegrees))
            found_.seams.back().segment.to = seam.segment.to;
        else
            found_.seams.push_back(seam);
        seamEnd_ = along.to;
    }

    const Surface& surface_;
    const Adjacency& adjacency_;
    const FacePlanes& planes_;
    CandidateEdges& found_;

    Edge edge_{};
    Vec3 start_, run_;
    Vec3 across_, onwards_; ///< Square to the edge, at 0° and 90°.
    bool continuesInSlivers_ = false;
    bool isDiagonalOfOverlap_ = false;
    double sliverCosine_ = 1;
    double lineEnd_ = -1, seamEnd_ = -1; ///< Where along this edge the last one added ends.
    std::vector<Wing> own_, all_, wings_;
    std::vector<Touch> waiting_, active_;
};

/// Of the edges whose lesser ends are the points from `begin` to `end`.
void judgeEdgesFrom(Index begin, Index end, const Adjacency& adjacency, const std::vector<Touch>& touches,
                    EdgeJudge& judge) {
    auto next = std::partition_point(touches.begin(), touches.end(),
                                     [&](const Touch& touch) { return touch.edge[0] < begin; });
    for (Index point = begin; point < end; ++point) {
        adjacency.forEachEdgeFrom(point, [&](const Edge& edge, std::span<const EdgeUse> uses) {
            const auto first = next;
            while (next != touches.end() && next->edge == edge)
                ++next;
            judge.judge(edge, uses, {first, next});
        });
    }
}

/// Leaves the list empty, with its room.
template <class Item>
void moveOver(std::vector<Item>& from, std::vector<Item>& to) {
    append(to, from);
    from.clear();
}

} // namespace

CandidateEdges findCandidateEdges(const Surface& surface, const Adjacency& adjacency,
                                  const FacePlanes& planes, const Contacts& contacts) {
    EPURA_AUDIT(std::is_sorted(contacts.touches.begin(), contacts.touches.end(),
                               [](const Touch& a, const Touch& b) { return a.edge < b.edge; }));
    CandidateEdges all;
    all.hinges.reserve(3 * surface.triangles.size() / 2); // Pages that stay untouched take no memory.

    // A few blocks are used over and over, so that the hinges are never held twice.
    constexpr Index blockSize = 4096;
    struct Block {
        Index begin = 0;
        CandidateEdges found;
    };
    std::vector<Block> blocks(4 * threadCount());
    const auto pointCount = static_cast<Index>(adjacency.pointCount());
    Index next = 0;
    parallelPipeline(
        blocks.size(),
        [&](std::size_t slot) {
            return (blocks[slot].begin = std::exchange(next, next + blockSize)) < pointCount;
        },
        [&](std::size_t slot) {
            Block block = std::move(blocks[slot]); // Local, so that threads do not write to one cache line.
            EdgeJudge judge(surface, adjacency, planes, block.found);
            judgeEdgesFrom(block.begin, std::min(block.begin + blockSize, pointCount), adjacency,
                           contacts.touches, judge);
            blocks[slot] = std::move(block);
        },
        [&](std::size_t slot) {
            CandidateEdges& found = blocks[slot].found;
            moveOver(found.hinges, all.hinges);
            moveOver(found.partHinges, all.partHinges);
            moveOver(found.seams, all.seams);
            moveOver(found.lines, all.lines);
        });

    append(all.lines, contacts.crossings);
    for (std::size_t line = 0; line < surface.lines.size(); ++line) {
        const auto [from, to] = surface.lines[line];
        all.lines.push_back(
            {{surface.points[from], surface.points[to]}, {surface.lineParts[line], EdgeKind::Polyline}});
    }
    all.undrawn = contacts.shallowCrossings;
    return all;
}

} // namespace epura
