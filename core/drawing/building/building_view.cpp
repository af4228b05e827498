#include "core/drawing/building/building_view.hpp"

#include "core/drawing/building/earth.hpp"
#include "core/drawing/building/footprints.hpp"
#include "core/drawing/building/glass.hpp"
#include "core/drawing/building/overhead.hpp"
#include "core/drawing/building/site.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/part_layout.hpp"
#include "core/section/mesh_clip.hpp"

namespace epura {
namespace {

/// In metres: a plan shows the paths and steps that keep this close to the building.
constexpr double siteInPlan = 1.5;

/// In metres: a height this little under a floor is on it.
constexpr double underFloor = 0.05;

/// In metres: ground that lies further under a building's base is not drawn with it, as a street is not under
/// a single storey of a tower.
constexpr double furthestGround = 2.5;

/// In metres: a cutaway shows so much of what lies under its floor, if that is under the ground too.
constexpr double cutawayPlinth = 0.2;

/// In metres: a storey that rises further than this out of the ground is part of the facade.
constexpr double exposedCellar = 1;

/// In metres: furniture of which a section leaves less is only specks.
constexpr double leastOfFurniture = 0.3;

DrawingType typeOf(const BuildingViewRequest& request, const PlanFrame& frame) {
    const View& view = request.view;
    const Vec3 toViewer = centreOfProjection(view).head<3>();
    const Vec3 normal = view.vpn.normalized();
    if (view.projection != Projection::Parallel || toViewer.cross(normal).norm() > tolerance::direction)
        return DrawingType::Pictorial;
    const bool facesCut = request.section && request.section->normal.dot(normal) > tolerance::alongAxisCosine;
    if (std::abs(frame.heightOf(normal)) < tolerance::direction)
        return facesCut ? DrawingType::Section : DrawingType::Elevation;
    if (frame.heightOf(normal) < 1 - tolerance::direction)
        return DrawingType::Pictorial;
    if (!facesCut)
        return DrawingType::RoofPlan;
    return request.section->reflected ? DrawingType::CeilingPlan : DrawingType::FloorPlan;
}

double topOfSurface(const Surface& surface, const PlanFrame& frame) {
    double top = -HUGE_VAL;
    for (const Vec3& point : surface.points)
        top = std::max(top, frame.heightOf(point + surface.origin));
    return surface.points.empty() ? HUGE_VAL : top;
}

/// Decides what a view leaves out, and finds what it adds.
class Stager {
public:
    Stager(const std::shared_ptr<const Mesh>& whole, const BuildingViewRequest& request)
        : mesh_(whole), building_(*whole->building), request_(request), extents_(partExtentsOf(*whole)),
          kept_(extents_.size(), 1), own_(hullWithoutSite(*whole)), view_{typeOf(request, building_.frame),
                                                                          request.style,
                                                                          whole->building,
                                                                          {}} {}

    BuildingView run(const ModelGeometry& ready, Progress& progress) {
        view_.top = building_.frame.heightOf(own_.bounds().max());
        const double base = building_.frame.heightOf(own_.bounds().min());
        const bool isGroundFar = building_.ground < base - furthestGround * building_.metre;
        view_.ground = isGroundFar && !request_.style.showsWholeSite ? base : building_.ground;
        for (Index part = 0; part < mesh_->parts.size(); ++part)
            if (kindOf(*mesh_, part) == PartKind::Space && !extents_[part].bounds.isEmpty())
                kept_[part] = 0;
        if (view_.isPlan())
            stagePlan(cutHeight());
        if (view_.type == DrawingType::FloorPlan || isCutaway())
            leaveOutFootings(cutHeight());
        if (view_.isLevel()) {
            addGroundLine(*mesh_, own_, request_, view_);
            leaveOutFurniture();
        }
        const bool hasSiteOnly = std::none_of(mesh_->runs.begin(), mesh_->runs.end(),
                                              [&](const Run& run) { return !isSite(run.part); });
        if (!request_.style.showsWholeSite && !hasSiteOnly)
            leaveOutSite();
        const std::shared_ptr<const Mesh> source = mesh_;
        if (std::count(kept_.begin(), kept_.end(), 0) > 0)
            mesh_ = std::make_shared<Mesh>(onlyParts(*mesh_, kept_));
        const std::shared_ptr<const Mesh> excerpt = mesh_;
        if (!request_.style.showsWholeSite && !hasSiteOnly && !request_.hasOwnFrame && !view_.isPlan())
            mesh_ = withSiteCropped(mesh_, own_);
        if (!request_.style.showsWholeSite && isCutaway())
            trimUnderground();
        if (request_.style.seesThroughGlass)
            mesh_ = withGlassAsLines(mesh_, centreOfProjection(request_.view));

        view_.geometry = preparedGeometry(ready, progress);
        if (view_.type == DrawingType::Section)
            view_.top = std::min(view_.top, topOfSurface(view_.geometry.prepared->surface, building_.frame));
        if (source == ready.whole && view_.geometry.whole == excerpt) { // So that faces are sought only once.
            view_.geometry.faces = ready.faces;
            view_.geometry.excerpt = excerpt == source ? nullptr : excerptOf(source);
        }
        return std::move(view_);
    }

private:
    ModelGeometry preparedGeometry(const ModelGeometry& ready, Progress& progress) const {
        if (mesh_ == ready.whole &&
            (ready.cut ? std::optional(ready.cut->section) : std::nullopt) == request_.section)
            return ready;
        return request_.section ? cutGeometry(mesh_, *request_.section, request_.unitMillimetres, progress)
                                : geometryOf(mesh_, progress);
    }

    std::shared_ptr<const Excerpt> excerptOf(const std::shared_ptr<const Mesh>& source) const {
        auto excerpt = std::make_shared<Excerpt>(Excerpt{source, {}});
        for (std::size_t run = 0; run < source->runs.size(); ++run)
            for (Index i = source->runs[run].firstTriangle;
                 kept_[slotOf(*source, source->runs[run])] != 0 && i < source->endOfRun(run); ++i)
                excerpt->triangles.push_back(i);
        return excerpt;
    }

    bool isCutaway() const {
        return view_.type == DrawingType::Pictorial && request_.section && !request_.hasOwnFrame &&
               building_.frame.heightOf(request_.section->normal) > tolerance::alongAxisCosine;
    }

    /// Of a plan or a cutaway.
    double cutHeight() const {
        const Section& section = request_.section.value();
        return building_.frame.heightOf(section.offset * section.normal);
    }

    bool isSite(Index part) const { return kindOf(*mesh_, part) == PartKind::Site; }

    void stagePlan(double cutHeight) {
        view_.floor = floorAt(building_, cutHeight);
        if (view_.type == DrawingType::CeilingPlan)
            return;
        view_.overhead = overheadOutlines(*mesh_, view_.floor, cutHeight);
        view_.voids = voidsInSight(*mesh_, view_.floor, cutHeight);
        view_.underground = view_.earth = earthInPlan(*mesh_, view_.floor, cutHeight);
        for (Index part = 0; part < mesh_->parts.size(); ++part) {
            const Element* element = elementOf(*mesh_, part);
            const Box3& box = extents_[part].bounds;
            const PartKind kind = kindOf(*mesh_, part);
            // Those of a lower floor would be taken for this one's, where they show through a void or stick
            // out.
            if ((kind == PartKind::Door || kind == PartKind::Window || kind == PartKind::Furniture) &&
                !box.isEmpty() &&
                building_.frame.heightOf(box.max()) <
                    building_.floors[view_.floor].height - underFloor * building_.metre &&
                view_.floor > 0)
                kept_[part] = 0;
            if (element != nullptr && !element->leaves.empty() && !box.isEmpty() && kind == PartKind::Door &&
                building_.frame.heightOf(box.min()) < cutHeight &&
                building_.frame.heightOf(box.max()) > cutHeight) {
                append(view_.leaves, element->leaves);
                kept_[part] = 0;
            }
        }
    }

    /// The terrain would hide them, but is left out itself.
    void leaveOutFootings(double cutHeight) {
        const double floor = building_.floors[floorAt(building_, cutHeight)].height;
        const double slack = underFloor * building_.metre;
        for (Index part = 0; part < mesh_->parts.size() && floor > building_.ground - slack; ++part) {
            const Box3& box = extents_[part].bounds;
            if (!box.isEmpty() && isStructure(kindOf(*mesh_, part)) &&
                building_.frame.heightOf(box.max()) < std::min(building_.ground + slack, floor - 2 * slack))
                kept_[part] = 0;
        }
    }

    /// Without their earth, foundations would pass for the facade, and its doors would hang in the air.
    void trimUnderground() {
        const double plinth = cutawayPlinth * building_.metre;
        // A cellar that stands half out of the ground stays whole.
        const Floor& atGround =
            building_.floors[floorAt(building_, view_.ground + exposedCellar * building_.metre)];
        const double foot = std::min({view_.ground, atGround.height - plinth,
                                      building_.floors[floorAt(building_, cutHeight())].height - plinth});
        const Box3 bounds = boundsOf(*mesh_);
        if (building_.frame.heightOf(bounds.min()) < foot - plinth &&
            building_.frame.heightOf(bounds.max()) > foot)
            mesh_ = std::make_shared<Mesh>(
                clipMesh(*mesh_, {building_.frame.lifted(Vec2::Zero(), -1), -foot, bounds.center()}, 0,
                         PartSet(*mesh_, {}))
                    .mesh);
    }

    /// An elevation shows none, unless it is to show all, and a section none that it has all but cut away.
    void leaveOutFurniture() {
        const bool showsAll = request_.style.seesThroughGlass || request_.style.showsWholeSite ||
                              std::none_of(mesh_->runs.begin(), mesh_->runs.end(), [&](const Run& run) {
                                  return isStructure(kindOf(*mesh_, run.part));
                              });
        std::vector<Interval> reaches(kept_.size(), {HUGE_VAL, -HUGE_VAL}); // Behind the section's plane.
        for (std::size_t run = 0; view_.type == DrawingType::Section && run < mesh_->runs.size(); ++run) {
            const Section& section = request_.section.value();
            Interval& reach = reaches[slotOf(*mesh_, mesh_->runs[run])];
            for (Index i = mesh_->runs[run].firstTriangle; i < mesh_->endOfRun(run); ++i) {
                for (const Index corner : mesh_->triangles[i]) {
                    const double behind = section.offset - section.normal.dot(mesh_->positions[corner]);
                    reach = {std::min(reach.from, behind), std::max(reach.to, behind)};
                }
            }
        }
        for (Index part = 0; part < mesh_->parts.size() && !showsAll; ++part) {
            const double left = reaches[part].to;
            const bool isSpecks =
                left > 0 && left < std::min(-reaches[part].from, leastOfFurniture * building_.metre);
            if (kindOf(*mesh_, part) == PartKind::Furniture &&
                (view_.type == DrawingType::Elevation || isSpecks))
                kept_[part] = 0;
        }
    }

    /// From the side and from below it would hide the building. The paths and steps at the door stay, but for
    /// views from below.
    void leaveOutSite() {
        const Vec4 viewer = centreOfProjection(request_.view);
        const bool isFromBelow =
            viewer.w() == 0 && building_.frame.heightOf(viewer.head<3>()) < -tolerance::direction;
        const Vec3 margin = Vec3::Constant(siteInPlan * building_.metre);
        const Box3 near(own_.bounds().min() - margin, own_.bounds().max() + margin);
        const bool atEntrance =
            isCutaway() || (view_.type == DrawingType::FloorPlan && view_.floor == building_.entrance);
        const std::vector<std::uint8_t> terrain = terrainParts(*mesh_);
        for (Index part = 0; part < mesh_->parts.size(); ++part) {
            if (!isSite(part) || extents_[part].bounds.isEmpty())
                continue;
            const bool isNear = terrain[part] == 0 && near.contains(extents_[part].bounds);
            const bool isUnderfoot =
                building_.frame.heightOf(extents_[part].bounds.max()) <
                building_.floors[building_.entrance].height + underFloor * building_.metre;
            if (view_.isLevel() ? !(isNear && isUnderfoot)
                                : isFromBelow || ((view_.isPlan() || isCutaway()) && !(isNear && atEntrance)))
                kept_[part] = 0;
        }
    }

    std::shared_ptr<const Mesh> mesh_; ///< As far as it has been staged.
    const Building& building_;
    const BuildingViewRequest& request_;
    std::vector<PartExtent> extents_;
    std::vector<std::uint8_t> kept_;
    BoundingHull own_;
    BuildingView view_;
};

} // namespace

bool BuildingView::isTerrace() const {
    return type == DrawingType::FloorPlan && geometry.planeMisses() &&
           geometry.cut->section.offset == building->floors[floor].cutHeight;
}

bool BuildingView::hasLevelGround() const {
    const auto isAtGround = [&](const Vec3& point) {
        return std::abs(building->frame.heightOf(point) - ground) < underFloor * building->metre;
    };
    return groundLine.empty() || (isAtGround(groundLine.front()) && isAtGround(groundLine.back()));
}

double BuildingView::shadowGround() const {
    return isPlan() ? std::min(ground, building->floors[floor].height) : ground;
}

std::vector<Vec3> BuildingView::extent() const {
    std::vector<Vec3> points = groundLine;
    for (const std::vector<Vec3>& ring : earth)
        append(points, ring);
    for (const DoorLeaf& leaf : leaves)
        points.push_back(leaf.open);
    for (const auto& [from, to] : overhead)
        points.insert(points.end(), {from, to});
    return points;
}

BuildingView viewOfBuilding(const std::shared_ptr<const Mesh>& whole, const BuildingViewRequest& request,
                            const ModelGeometry& ready, Progress& progress) {
    EPURA_ASSERT(whole->building != nullptr);
    return Stager(whole, request).run(ready, progress);
}

Index floorAt(const Building& building, double height) {
    // On split levels, a floor's cut may lie over the next floor.
    for (Index floor = 0; floor < building.floors.size(); ++floor)
        if (building.floors[floor].cutHeight == height)
            return floor;
    Index floor = 0;
    while (floor + 1 < building.floors.size() &&
           building.floors[floor + 1].height <= height + underFloor * building.metre)
        ++floor;
    return floor;
}

BoundingHull hullWithoutSite(const Mesh& mesh) {
    const std::vector<std::uint8_t> kept =
        partsOfKinds(mesh, [](PartKind kind) { return kind != PartKind::Site; });
    if (std::count(kept.begin(), kept.end(), 0) == 0)
        return hullOf(mesh);
    const Mesh own = onlyParts(mesh, kept);
    return hullOf(own.triangles.empty() && own.lines.empty() ? mesh : own);
}

} // namespace epura
