// The page is divided along every line at which a colour or the light may change, and one ray tells what
// each piece shows.

#include "core/drawing/fills/face_regions.hpp"

#include "core/drawing/fills/face_paints.hpp"
#include "core/drawing/fills/fill_edges.hpp"
#include "core/drawing/fills/label_regions.hpp"
#include "core/drawing/fills/sunlight.hpp"
#include "core/geometry/angles.hpp"
#include "core/linework/projector.hpp"

namespace epura {
namespace {

/// In ε along a projector: faces that are flush lie no further apart, unless they are seen nearly edge-on.
constexpr double flushReach = 100;

struct SeenPoint {
    Index triangle = noIndex;
    Vec3 point = Vec3::Zero(), normal = Vec3::Zero();
};

/// Tells what is seen at a point of the page.
class PageLabeller {
public:
    PageLabeller(const PageSight& sight, const std::vector<FacePaint>& paints,
                 const std::optional<Sunlight>& sun, const std::optional<Ground>& ground)
        : sight_(sight), paints_(paints), sun_(sun), ground_(ground) {}

    PageLabel operator()(const Vec2& place) const {
        const Projector projector(sight_.volume, place);
        const SeenPoint seen = nearestOn(projector);
        const bool isFace = seen.triangle != noIndex;
        const PageLabel paint = isFace ? paints_[seen.triangle].label : 0;
        if (!sun_ || (paint & inShade) != 0)
            return paint;
        const bool isGroundInFront =
            ground_ && (!isFace || valueAt(ground_->plane, seen.point) < -sight_.surface.epsilon);
        const bool isShaded = (isFace && !sun_->reaches(seen.point, seen.normal)) ||
                              (isGroundInFront && isGroundShaded(projector));
        return isShaded ? paint | inShade : paint;
    }

private:
    SeenPoint nearestOn(const Projector& projector) const {
        const ViewVolume& volume = sight_.volume;
        SeenPoint nearest;
        projector.forEachMeeting(sight_, HUGE_VAL, [&](Index triangle, const Vec3& point) {
            if (const SeenPoint met{triangle, point, normalInSight(sight_, triangle)};
                nearest.triangle == noIndex || hides(met, nearest))
                nearest = met;
            return valueAt(volume.depth, nearest.point - flushReach * sight_.surface.epsilon *
                                                             volume.toViewer(point).normalized());
        });
        return nearest;
    }

    bool hides(const SeenPoint& one, const SeenPoint& other) const {
        const double height = other.normal.dot(one.point - other.point);
        if (std::abs(height) > sight_.surface.epsilon ||
            one.normal.cross(other.normal).norm() > radians(tolerance::flatDegrees))
            return height > 0;
        return paints_[one.triangle].rank < paints_[other.triangle].rank;
    }

    bool isGroundShaded(const Projector& projector) const {
        const auto& [a, b, c, d] = ground_->corners;
        std::optional<Vec3> point = projector.meeting({a, b, c});
        point = point ? point : projector.meeting({a, c, d});
        return point && !sun_->reaches(*point, ground_->plane.head<3>());
    }

    const PageSight& sight_;
    const std::vector<FacePaint>& paints_;
    const std::optional<Sunlight>& sun_;
    const std::optional<Ground>& ground_;
};

/// Its own sides, and where the model meets it.
std::vector<Segment2> edgesOfGround(const Ground& ground, const PageSight& sight, Progress& progress) {
    std::vector<Segment2> segments = traceInSight(sight, ground.plane, sight.surface.epsilon, progress);
    addSides({sight.volume.onPage(sight.volume.clip(ground.corners))}, segments);
    return segments;
}

} // namespace

FaceRegions findFaceRegions(const ModelGeometry& geometry, const ViewVolume& volume, FaceFill fill,
                            const std::optional<Daylight>& daylight, Progress& progress) {
    const PreparedMesh& mesh = *geometry.prepared;
    progress.begin(Phase::Filling, mesh.surface.triangles.size());
    const PageSight sight(mesh, volume);
    const std::vector<FacePaint> paints = paintsOf(*geometry.mesh, sight, fill, daylight);
    std::vector<Segment2> segments = outlinesInSight(sight, paints, progress);
    append(segments, contactsInSight(sight, mesh.edges, progress));

    std::optional<Sunlight> sun;
    const std::optional<Ground> ground = daylight ? groundInSight(mesh, *daylight, volume) : std::nullopt;
    if (daylight)
        append(segments, sun.emplace(geometry, daylight->toSun).shadowEdgesIn(sight, ground, progress));
    if (ground)
        append(segments, edgesOfGround(*ground, sight, progress));

    const std::vector<LabelBorder> borders =
        bordersOnPage(volume.pageSize, std::move(segments), volume.pageTolerance,
                      PageLabeller(sight, paints, sun, ground), progress);
    FaceRegions regions;
    parallelJobs(2, [&](std::size_t job) {
        if (job == 0)
            regions.shadow = std::move(regionsWithin(borders, inShade, volume.pageTolerance)[inShade]);
        else
            for (auto& [label, region] : regionsWithin(borders, fillBits, volume.pageTolerance))
                regions.fills.push_back({std::move(region), colourOfLabel(label)});
    });
    return regions;
}

Region silhouetteOf(const PreparedMesh& mesh, const ViewVolume& volume) {
    Progress progress;
    const PageSight sight(mesh, volume);
    const auto labelAt = [&](const Vec2& place) {
        PageLabel label = 0;
        Projector(volume, place).forEachMeeting(sight, HUGE_VAL, [&](Index, const Vec3&) {
            label = anyFace;
            return -HUGE_VAL;
        });
        return label;
    };
    const std::vector<LabelBorder> borders = bordersOnPage(
        volume.pageSize, outlinesInSight(sight, {}, progress), volume.pageTolerance, labelAt, progress);
    return std::move(regionsWithin(borders, anyFace, volume.pageTolerance)[anyFace]);
}

bool facesSection(const ModelGeometry& geometry, const ViewVolume& volume) {
    if (!geometry.cut)
        return false;
    const PlaneFrame& plane = geometry.cut->plane;
    const Vec3 toViewer = volume.toViewer(plane.origin - geometry.prepared->surface.origin);
    return plane.normal.dot(toViewer.normalized()) > tolerance::direction;
}

Region cutRegionOnPage(const Region& region, const ModelGeometry& geometry, const ViewVolume& volume) {
    Region rings;
    for (const Ring& ring : region) {
        std::vector<Vec3> corners;
        for (const Vec2& corner : ring)
            corners.emplace_back(geometry.cut->plane.lifted(corner) - geometry.prepared->surface.origin);
        rings.push_back(volume.onPage(volume.clip(corners)));
    }
    return rings;
}

} // namespace epura
