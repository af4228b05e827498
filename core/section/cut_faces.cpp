#include "core/section/cut_faces.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/model/ray_caster.hpp"

#include <map>
#include <numbers>

namespace epura {
namespace {

/// Of an area: one that is no smaller is the same loop again, and no hole in it.
constexpr double smallerShare = 0.9999;

/// Of a loop's area: so much may stick out of another, by rounding, and it still lies inside.
constexpr double overhangShare = 1e-3;

struct Patch {
    Region region; ///< Tidy: all that its loop goes round.
    std::vector<Index> parts;
    double area;
    bool forwards;
    bool isHole = false;
    Region holes{};
};

/// Asks the model about points of the plane.
class Prober {
public:
    Prober(const Mesh& mesh, const PlaneFrame& plane, double step)
        : mesh_(mesh), plane_(plane), step_(step) {}

    /// Whether the parts leave the way open on either side of the plane, as in a bore.
    bool seesThrough(const Vec2& point, const std::vector<Index>& parts) {
        return !meets(point, plane_.normal, parts) || !meets(point, -plane_.normal, parts);
    }

    /// Whether the parts surround a point as a solid does, though it leak a little.
    bool isEnclosed(const Vec2& point, const std::vector<Index>& parts) {
        constexpr int rays = 64;
        constexpr int mostEscaping = 8;
        int escaping = 0;
        for (int ray = 0; ray < rays && escaping <= mostEscaping; ++ray) {
            const double height = (2 * ray + 1.0) / rays - 1;
            const double turn = 2 * std::numbers::pi * std::numbers::phi * ray;
            const Vec3 level = std::cos(turn) * plane_.u + std::sin(turn) * plane_.v;
            escaping +=
                meets(point, height * plane_.normal + std::sqrt(1 - height * height) * level, parts) ? 0 : 1;
        }
        return escaping <= mostEscaping;
    }

private:
    bool meets(const Vec2& point, const Vec3& direction, const std::vector<Index>& parts) {
        if (!caster_)
            caster_.emplace(mesh_, plane_.origin);
        // From just behind the plane, since the plane itself may lie along a face.
        const Vec3 from = plane_.lifted(point) - plane_.origin - 4 * step_ * plane_.normal;
        return caster_->isBlocked({from.cast<float>(), direction.cast<float>()}, [&](Index triangle) {
            return std::binary_search(parts.begin(), parts.end(), runOf(mesh_, triangle).part);
        });
    }

    const Mesh& mesh_;
    const PlaneFrame& plane_;
    double step_;
    std::optional<RayCaster> caster_;
};

class FaceFinder {
public:
    FaceFinder(const CutGaps& gaps, const Box2& field, Prober prober)
        : gaps_(gaps), algebra_(field), prober_(std::move(prober)) {}

    CutFaces run(Loops loops) {
        found_.open = std::move(loops.open);
        for (Loop& loop : loops.closed) {
            Region region = algebra_.united(loop.rings);
            if (!region.empty() && thicknessOf(region) > gaps_.weld)
                patches_.push_back({region, std::move(loop.parts), areaOf(region), areaOf(loop.rings) > 0});
            else
                addCutSides(loop.rings, loop.parts[0], found_.open);
        }
        std::stable_sort(patches_.begin(), patches_.end(),
                         [](const Patch& a, const Patch& b) { return a.area > b.area; });
        findHoles();
        shareOut(solidsByPart());
        dropCoveredLines();
        return std::move(found_);
    }

private:
    /// Well inside a tidy region.
    Vec2 pointIn(const Region& region) const {
        const Region core = algebra_.grown(region, -0.45 * thicknessOf(region));
        return core.empty() ? region[0][0] : core[0][0];
    }

    /// A loop directly inside a solid is a hole if it is wound the other way, or if one can see through it.
    void findHoles() {
        std::vector<Box2> boxes;
        boxes.reserve(patches_.size());
        for (const Patch& patch : patches_)
            boxes.push_back(boundsOf(patch.region));
        const BoxGrid grid(boxes);
        for (Index inner = 0; inner < patches_.size(); ++inner) {
            Patch& patch = patches_[inner];
            Patch* around = nullptr;
            for (const Index outer : grid.meeting(Box2(boxes[inner].center()))) {
                // The smallest counts, but one of the same part before any of another.
                const bool displaces =
                    around == nullptr || around->parts != patch.parts || patches_[outer].parts == patch.parts;
                if (outer < inner && displaces && grown(boxes[outer], gaps_.weld).contains(boxes[inner]) &&
                    holds(patches_[outer], patch))
                    around = &patches_[outer];
            }
            patch.isHole = around != nullptr && !around->isHole && isHoleIn(*around, patch);
            if (patch.isHole) {
                append(around->holes, patch.region);
                around->parts = partsOfBoth(*around, patch);
            }
        }
    }

    bool holds(const Patch& outer, const Patch& inner) const {
        return inner.area < smallerShare * outer.area &&
               windingAbout(outer.region, pointIn(inner.region)) != 0 &&
               areaOf(algebra_.without(inner.region, {outer.region[0]})) < overhangShare * inner.area;
    }

    static std::vector<Index> partsOfBoth(const Patch& one, const Patch& other) {
        std::vector<Index> parts;
        std::set_union(one.parts.begin(), one.parts.end(), other.parts.begin(), other.parts.end(),
                       std::back_inserter(parts));
        return parts;
    }

    bool isHoleIn(const Patch& solid, const Patch& inner) {
        if (solid.forwards == inner.forwards)
            return solid.parts == inner.parts && prober_.seesThrough(pointIn(inner.region), inner.parts);
        // A closed part of its own that is merely wound inwards, as a mirrored copy is, is no hole.
        return solid.parts == inner.parts || !prober_.isEnclosed(pointIn(inner.region), inner.parts);
    }

    std::map<Index, Region> solidsByPart() {
        std::map<Index, Region> solids;
        for (const Patch& patch : patches_) {
            const Region solid = patch.isHole ? Region() : algebra_.without(patch.region, patch.holes);
            if (solid.empty())
                continue;
            if (thicknessOf(solid) > gaps_.wall && !prober_.isEnclosed(pointIn(solid), patch.parts))
                addCutSides(solid, patch.parts[0], found_.open);
            else
                append(solids[patch.parts[0]], solid);
        }
        return solids;
    }

    /// Where parts overlap, the smaller keeps the overlap.
    void shareOut(const std::map<Index, Region>& solids) {
        std::vector<CutFace> faces;
        std::vector<Box2> boxes;
        std::vector<std::pair<double, Index>> ranks;
        Region all;
        for (const auto& [part, rings] : solids) {
            faces.push_back({part, algebra_.united(rings)});
            boxes.push_back(boundsOf(rings));
            ranks.emplace_back(areaOf(faces.back().region), part);
            append(all, faces.back().region);
        }
        // Grown and shrunk again, so that no hairline of rounding parts solids that touch.
        found_.whole = algebra_.closed(algebra_.united(all), 2 * gaps_.weld);
        const BoxGrid grid(boxes);
        for (Index i = 0; i < faces.size(); ++i) {
            Region smaller;
            for (const Index other : grid.meeting(boxes[i]))
                if (ranks[other] < ranks[i])
                    append(smaller, faces[other].region);
            Region own = algebra_.without(faces[i].region, smaller);
            std::erase_if(own, [&](const Ring& ring) { return thicknessOf({ring}) < gaps_.weld; });
            if (!own.empty())
                found_.faces.push_back({faces[i].part, std::move(own)});
        }
    }

    void dropCoveredLines() {
        const Region cover = algebra_.grown(found_.whole, 4 * gaps_.weld);
        std::vector<Box2> boxes;
        for (const Ring& ring : cover)
            boxes.push_back(boundsOf(ring));
        const BoxGrid grid(std::move(boxes));
        const auto isCovered = [&](const Vec2& point) {
            int winding = 0;
            for (const Index ring : grid.meeting(Box2(point)))
                winding += windingAbout(cover[ring], point);
            return winding != 0;
        };
        std::erase_if(found_.open, [&](const Segment2& line) {
            return isCovered(line.from) && isCovered(line.to) && isCovered(mix(line.from, line.to, 0.5));
        });
    }

    CutGaps gaps_;
    RegionAlgebra algebra_;
    Prober prober_;
    std::vector<Patch> patches_; ///< The largest first.
    CutFaces found_;
};

} // namespace

void addSides(const Region& region, std::vector<Segment2>& sides) {
    for (const Ring& ring : region)
        for (std::size_t i = 0; i < ring.size(); ++i)
            sides.push_back({ring[i], ring[(i + 1) % ring.size()]});
}

CutFaces findCutFaces(Loops loops, const CutGaps& gaps, const Mesh& mesh, const PlaneFrame& plane) {
    Box2 field;
    for (const Loop& loop : loops.closed)
        field.extend(boundsOf(loop.rings));
    return FaceFinder(gaps, field, Prober(mesh, plane, gaps.weld)).run(std::move(loops));
}

void addCutSides(const Region& region, Index part, std::vector<SourcedSegment2>& sides) {
    std::vector<Segment2> plain;
    addSides(region, plain);
    for (const Segment2& side : plain)
        sides.push_back({side, {part, EdgeKind::Cut}});
}

} // namespace epura
