#include "core/import/ifc/helper/booleans.hpp"

#include "core/import/ifc/helper/facets.hpp"
#include "core/import/ifc/helper/winding.hpp"
#include "core/import/triangulate.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

constexpr double flushInTolerances = 50;

struct Operand {
    Solid solid;
    Box3 bounds;
    std::vector<Facet> facets;
};

/// Where a piece of a face lies. `Along` is on the other's surface and facing the same way.
enum class Side { Outside, Inside, Along, Against };

Box3 grown(const Box3& box, double margin) {
    return {box.min() - Vec3::Constant(margin), box.max() + Vec3::Constant(margin)};
}

class Overlay {
public:
    /// The others must not touch each other.
    Overlay(const Solid& solid, const std::vector<const Solid*>& others, double tolerance, double flush)
        : tolerance_(tolerance) {
        first_.push_back(operandOf(solid));
        for (const Solid* other : others)
            second_.push_back(operandOf(madeFlush(*other, flush)));
    }

    /// What of the first solid lies outside the others, or inside them.
    Solid keep(Side kept) const {
        const Side alsoKept = kept == Side::Outside ? Side::Against : Side::Along;
        std::vector<Facet> result;
        bool isChanged = false;
        for (Facet& piece : piecesOf(first_, second_)) {
            const Side side = sideOf(piece, second_);
            if (side == kept || side == alsoKept)
                result.push_back(std::move(piece));
            else
                isChanged = true;
        }
        for (Facet& piece : piecesOf(second_, first_)) {
            if (sideOf(piece, first_) != Side::Inside)
                continue;
            if (kept == Side::Outside) {
                std::reverse(piece.corners.begin(), piece.corners.end());
                piece.plane = oppositeOf(piece.plane);
            }
            piece.style = noIndex;
            result.push_back(std::move(piece));
            isChanged = true;
        }
        return isChanged ? solidOf(joinFacets(result, tolerance_), tolerance_) : first_[0].solid;
    }

private:
    Operand operandOf(Solid solid) {
        std::vector<Facet> facets = facetsOf(solid, planes_, tolerance_);
        const Box3 bounds = grown(boundsOf(solid.points), tolerance_);
        return {std::move(solid), bounds, std::move(facets)};
    }

    Solid madeFlush(Solid other, double reach) const {
        constexpr double parallelCosine = 0.99999;

        for (const Triangle& triangle : other.triangles) {
            const Points corners = other.cornersOf(triangle);
            const Vec3 normal = normalOfPolygon(corners).normalized();
            const Box3 bounds = grown(boundsOf(corners), reach);
            const FacetPlane* nearest = nullptr;
            double least = reach;
            for (const Facet& facet : first_[0].facets) {
                const FacetPlane& plane = planes_[facet.plane];
                if (std::abs(plane.normal.dot(normal)) > parallelCosine && facet.bounds.intersects(bounds) &&
                    plane.farthestOf(corners) < least) {
                    least = plane.farthestOf(corners);
                    nearest = &plane;
                }
            }
            for (std::size_t i = 0; nearest != nullptr && i < 3; ++i)
                other.points[triangle[i]] -= nearest->heightOf(corners[i]) * nearest->normal;
        }
        return other;
    }

    /// The box of the line in which a facet meets a plane. Empty if it does not.
    Box3 traceOf(const Facet& facet, const FacetPlane& plane) const {
        Box3 trace;
        for (std::size_t i = 0; i < facet.corners.size(); ++i) {
            const Vec3& from = facet.corners[i];
            const Vec3& to = facet.corners[(i + 1) % facet.corners.size()];
            const double start = plane.heightOf(from);
            const double end = plane.heightOf(to);
            if (std::abs(start) <= tolerance_)
                trace.extend(from);
            else if (start * end < 0)
                trace.extend(mix(from, to, start / (start - end)));
        }
        return trace.isEmpty() ? trace : grown(trace, tolerance_);
    }

    void splitBy(const Operand& other, const Facet& facet, std::vector<Facet>& pieces) const {
        for (const Facet& knife : other.facets) {
            if (areCoplanar(knife.plane, facet.plane) ||
                !knife.bounds.intersects(grown(facet.bounds, tolerance_)))
                continue;
            const Box3 trace = traceOf(knife, planes_[facet.plane]);
            for (std::size_t i = 0, count = trace.isEmpty() ? 0 : pieces.size(); i < count; ++i)
                if (pieces[i].bounds.intersects(trace))
                    if (std::optional<Facet> behind = splitFacet(pieces[i], planes_[knife.plane], tolerance_))
                        pieces.push_back(std::move(*behind));
        }
    }

    std::vector<Facet> piecesOf(const std::vector<Operand>& operands,
                                const std::vector<Operand>& others) const {
        std::vector<Facet> all;
        for (const Operand& operand : operands) {
            for (const Facet& facet : operand.facets) {
                std::vector<Facet> pieces{facet};
                for (const Operand& other : others)
                    if (other.bounds.intersects(facet.bounds))
                        splitBy(other, facet, pieces);
                std::move(pieces.begin(), pieces.end(), std::back_inserter(all));
            }
        }
        return all;
    }

    bool covers(const Facet& facet, const Vec3& point) const {
        constexpr double slack = 1e-3; // Of the tolerance, for a point on the side between two triangles.
        for (std::size_t i = 0; i < facet.corners.size(); ++i) {
            const Vec3& from = facet.corners[i];
            const Vec3& to = facet.corners[(i + 1) % facet.corners.size()];
            if (areaNormal(from, to, point).dot(planes_[facet.plane].normal) <
                -slack * tolerance_ * (to - from).norm())
                return false;
        }
        return true;
    }

    Side sideOf(const Facet& piece, const std::vector<Operand>& others) const {
        Vec3 middle(0, 0, 0);
        for (const Vec3& corner : piece.corners)
            middle += corner / static_cast<double>(piece.corners.size());
        for (const Operand& other : others) {
            if (!other.bounds.contains(middle))
                continue;
            for (const Facet& facet : other.facets)
                if (areCoplanar(facet.plane, piece.plane) && covers(facet, middle))
                    return facet.plane == piece.plane ? Side::Along : Side::Against;
            if (encloses(other.solid, middle))
                return Side::Inside;
        }
        return Side::Outside;
    }

    double tolerance_;
    std::vector<FacetPlane> planes_;
    std::vector<Operand> first_, second_;
};

/// Features of about the tolerance's size can be judged one way in one face and the other way in the next,
/// which leaves a gap. Another tolerance then sees them clearly.
Solid overlaid(const Solid& solid, const std::vector<const Solid*>& others, Side kept, double tolerance) {
    std::optional<Solid> best;
    double leastBorder = std::numeric_limits<double>::infinity();
    const bool wasClosed = lengthOfBorder(solid) == 0;
    for (const double factor : {1.0, 0.03, 0.001, 5.0, 0.2, 25.0}) {
        Solid result;
        try {
            result = Overlay(solid, others, factor * tolerance, flushInTolerances * tolerance).keep(kept);
        } catch (const Unbuildable&) {
            continue;
        }
        if (const double border = lengthOfBorder(result); border < leastBorder) {
            leastBorder = border;
            best = std::move(result);
        }
        if (leastBorder == 0 || !wasClosed)
            break;
    }
    if (!best)
        throw Unbuildable("one of its solids cannot be cut by another", nullptr);
    return std::move(*best);
}

} // namespace

Solid difference(Solid solid, const std::vector<Solid>& cutters, double tolerance) {
    // Cutters that lie apart are taken away together, so that a wall of many windows is rebuilt only once.
    struct Batch {
        std::vector<const Solid*> cutters;
        std::vector<Box3> bounds;
    };
    std::vector<Batch> batches;
    const Box3 whole = boundsOf(solid.points);
    for (const Solid& cutter : cutters) {
        const Box3 bounds = grown(boundsOf(cutter.points), 2 * flushInTolerances * tolerance);
        if (!bounds.intersects(whole))
            continue;
        auto batch = std::find_if(batches.begin(), batches.end(), [&](const Batch& earlier) {
            return std::none_of(earlier.bounds.begin(), earlier.bounds.end(),
                                [&](const Box3& box) { return box.intersects(bounds); });
        });
        if (batch == batches.end())
            batch = batches.emplace(batches.end());
        batch->cutters.push_back(&cutter);
        batch->bounds.push_back(bounds);
    }
    for (const Batch& batch : batches)
        solid = overlaid(solid, batch.cutters, Side::Outside, tolerance);
    return solid;
}

Solid intersection(const Solid& solid, const Solid& other, double tolerance) {
    return overlaid(solid, {&other}, Side::Inside, tolerance);
}

} // namespace epura::ifc
