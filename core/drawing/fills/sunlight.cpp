#include "core/drawing/fills/sunlight.hpp"

#include "core/display/shaded_mesh.hpp"
#include "core/drawing/fills/face_paints.hpp"
#include "core/drawing/fills/fill_edges.hpp"
#include "core/drawing/fills/upper_envelope.hpp"
#include "core/linework/projector.hpp"

namespace epura {
namespace {

/// Of the sun's page. It is far under a drawing's own, since the viewer may see a shadow much enlarged.
constexpr double sunTolerance = 1e-8;

/// A parallel view from the sun, of all the surface, on a page of one unit.
ViewVolume volumeOfSun(const Surface& surface, const Vec3& toSun) {
    ViewVolume volume(surface,
                      {.vrp = surface.origin,
                       .vpn = toSun,
                       .vup = toSun.unitOrthogonal(),
                       .prp = surface.origin + surface.size * toSun,
                       .window = Window::around(Vec2::Zero(), Vec2::Constant(surface.size)),
                       .front = surface.size,
                       .back = -surface.size},
                      Vec2::Ones());
    volume.pageTolerance = sunTolerance;
    return volume;
}

bool isGlass(const ModelGeometry& geometry, Index triangle) {
    const Surface& surface = geometry.prepared->surface;
    const auto isClear = [&](Index polygon) {
        return materialOfPolygon(*geometry.mesh, polygon).opacity < clearestCaster;
    };
    return isClear(surface.polygons[triangle]) && isClear(surface.polygonBehind(surface.polygons[triangle]));
}

/// Light gets into a solid that has some glass, so its back faces count too.
std::vector<Facing> facingsToSun(const ModelGeometry& geometry, const ViewVolume& volume) {
    const PreparedMesh& mesh = *geometry.prepared;
    std::vector<Facing> facings = findFacings(mesh, volume);
    std::vector<std::uint8_t> isGlazed(mesh.solids.size(), 0);
    for (Index triangle = 0; triangle < facings.size(); ++triangle)
        if (mesh.solidOf(triangle) != noIndex && isGlass(geometry, triangle))
            isGlazed[mesh.solidOf(triangle)] = 1;
    for (Index triangle = 0; triangle < facings.size(); ++triangle)
        if (facings[triangle] == Facing::Covered && isGlazed[mesh.solidOf(triangle)] != 0)
            facings[triangle] = Facing::Back;
    return facings;
}

/// Lays edges on what lies behind them from the sun, and keeps what the viewer sees of that.
class ShadowLayer {
public:
    ShadowLayer(const PageSight& sun, const PageSight& viewer, const std::optional<Ground>& ground,
                std::vector<Segment2>& found)
        : sun_(sun), viewer_(viewer), ground_(ground), found_(found), fromSun_(sun), fromViewer_(viewer) {}

    void layWhatIsLit(Segment3 edge) {
        const std::optional<Segment2> drawn = fromSun_.placeOnPage(edge);
        if (!drawn)
            return;
        fromSun_.remainderOf(edge, *drawn).forEachStretch([&](const Interval& stretch, Remainder::Fate fate) {
            if (fate == Remainder::Left)
                lay({mix(edge.from, edge.to, stretch.from), mix(edge.from, edge.to, stretch.to)},
                    partOf(*drawn, stretch));
        });
    }

private:
    /// The work is done in the plane of the sun's rays through the edge. See SightPlane for its x and y.
    void lay(const Segment3& edge, const Segment2& drawn) {
        edge_ = edge;
        gatherSlices(drawn);
        if (ground_)
            if (const auto slice =
                    sliceBehind({0, heightOfGround(edge.from)}, {1, heightOfGround(edge.to)}, noIndex))
                passed_.push_back(*slice);
        for (const GraphPiece& slice : stops_.pieces())
            if (slice.owner != noIndex)
                extendLine(slice, slice.across);
        for (const GraphPiece& slice : passed_)
            stops_.forEachStretchUnder(slice, [&](const Interval& across) { extendLine(slice, across); });
        finishLine();
    }

    void gatherSlices(const Segment2& drawn) {
        stops_.reset(sun_.surface.epsilon);
        passed_.clear();
        const SightPlane plane(sun_.surface, sun_.volume, edge_);
        ProbeStrip strip(drawn, HUGE_VALF);
        sun_.forEachNear(strip, walk_, [&](Index triangle) {
            if (const double lowest = addSlice(plane, triangle) ? stops_.floor() : -HUGE_VAL;
                std::isfinite(lowest))
                strip.probe.depth =
                    static_cast<float>(std::max(valueAt(sun_.volume.depth, pointAt(0, lowest)),
                                                valueAt(sun_.volume.depth, pointAt(1, lowest))));
            return true;
        });
    }

    /// Returns whether it stops the edge's shadow sooner than others did.
    bool addSlice(const SightPlane& plane, Index triangle) {
        const std::optional<SightPlane::Slice> ends = plane.sliceOf(triangle);
        const auto slice = ends ? sliceBehind(ends->from, ends->to, triangle) : std::nullopt;
        if (!slice)
            return false;
        // Light goes on through glass, and past a face that only reaches the plane from one side.
        if (ends->crosses && occludes(sun_.facings[triangle]))
            return stops_.raiseBy(*slice);
        passed_.push_back(*slice);
        return false;
    }

    /// What lies behind the edge of the line between two points of its plane.
    std::optional<GraphPiece> sliceBehind(const Vec2& from, const Vec2& to, Index owner) const {
        Interval kept;
        if (std::min(from.y(), to.y()) >= -sun_.surface.epsilon || from.x() == to.x() ||
            !keepNonNegative(kept, -from.y(), -to.y()))
            return std::nullopt;
        const auto [low, high] = std::minmax(
            {mix(from.x(), to.x(), kept.from), kept.to < 1 ? mix(from.x(), to.x(), kept.to) : to.x()});
        const double slope = (to.y() - from.y()) / (to.x() - from.x());
        const GraphPiece piece{
            {std::max(low, 0.0), std::min(high, 1.0)}, from.y() - slope * from.x(), slope, owner};
        return piece.across.from < piece.across.to ? std::optional(piece) : std::nullopt;
    }

    double heightOfGround(const Vec3& point) const {
        return -valueAt(ground_->plane, point) / ground_->plane.head<3>().dot(sun_.volume.toViewer(point));
    }

    Vec3 pointAt(double x, double y) const {
        return mix(edge_.from, edge_.to, x) + y * sun_.volume.toViewer(edge_.from);
    }

    /// The slices of a flat face make one line, however many triangles it has.
    void extendLine(const GraphPiece& slice, const Interval& across) {
        if (slice.owner != noIndex && !occludes(viewer_.facings[slice.owner]))
            return;
        const double slack = sun_.surface.epsilon / 4;
        const bool goesOn = line_ && line_->across.to == across.from &&
                            std::abs(line_->at(across.from) - slice.at(across.from)) <= slack &&
                            std::abs(line_->at(across.to) - slice.at(across.to)) <= slack;
        if (!goesOn) {
            finishLine();
            line_ = slice;
            line_->across.from = across.from;
        }
        line_->across.to = across.to;
    }

    void finishLine() {
        if (!line_)
            return;
        const auto [from, to] = line_->across;
        addWhatShows({pointAt(from, line_->at(from)), pointAt(to, line_->at(to))}, fromViewer_, found_);
        line_.reset();
    }

    const PageSight& sun_;
    const PageSight& viewer_;
    const std::optional<Ground>& ground_;
    std::vector<Segment2>& found_;
    EdgeCutter fromSun_, fromViewer_;
    PageTree::Walk walk_;

    Segment3 edge_;
    UpperEnvelope stops_;            ///< Where the edge's shadow ends.
    std::vector<GraphPiece> passed_; ///< What catches it on the way. The ground has no owner.
    std::optional<GraphPiece> line_;
};

} // namespace

Sunlight::Sunlight(const ModelGeometry& geometry, const Vec3& toSun)
    : volume_(volumeOfSun(geometry.prepared->surface, toSun)),
      sight_(geometry.prepared->surface, volume_, facingsToSun(geometry, volume_), fastestKernel()) {
    parallelFor(sight_.facings.size(), [&](Index triangle) {
        if (isGlass(geometry, triangle))
            sight_.facings[triangle] = Facing::EdgeOn; // It stays in the tree, but hides nothing.
    });
}

bool Sunlight::reaches(const Vec3& point, const Vec3& normal) const {
    const Surface& surface = sight_.surface;
    const auto isAbove = [&](const Vec3& corner) { return normal.dot(corner - point) > surface.epsilon; };
    bool isBlocked = false;
    Projector(volume_, project(volume_.pageFromSurface, point).head<2>())
        .forEachMeeting(sight_, valueAt(volume_.depth, point), [&](Index triangle, const Vec3& met) {
            const std::array<Vec3, 3> corners = surface.cornersOf(triangle);
            isBlocked = isBlocked ||
                        (normal.dot(met - point) > 0 && std::any_of(corners.begin(), corners.end(), isAbove));
            return isBlocked ? -HUGE_VAL : HUGE_VAL;
        });
    return !isBlocked;
}

std::vector<Segment2> Sunlight::shadowEdgesIn(const PageSight& viewer, const std::optional<Ground>& ground,
                                              Progress& progress) const {
    constexpr std::size_t blockSize = 512;
    return parallelCollect<Segment2>(
        sight_.facings.size(), blockSize, [&](Index begin, Index end, auto& found) {
            ShadowLayer layer(sight_, viewer, ground, found);
            for (Index side = 3 * begin; side < 3 * end; ++side) {
                if (occludes(sight_.facings[side / 3]) && isOutline(sight_, side)) {
                    progress.throwIfCancelled();
                    layer.layWhatIsLit(segmentOfSide(sight_.surface, side));
                }
            }
            progress.advance(end - begin);
        });
}

} // namespace epura
