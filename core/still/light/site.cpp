#include "core/still/light/site.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/building/building_recognition.hpp"

namespace epura {
namespace {

/// In millimetres: a model with a longer side stands outdoors.
constexpr double largestPart = 3000;

/// Recognising a larger model would take longer than rendering it, so that waits until it is asked for.
constexpr std::size_t mostTrianglesRecognised = 100'000;

/// In metres: a floor that lies deeper under the ground is a basement's.
constexpr double shallowestBasement = 0.02;

/// In plan, the triangles of the model's own earth that reach below a height.
Region earthBelow(const Mesh& mesh, const PlanFrame& frame, double height) {
    Region earth;
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const Index part = mesh.runs[run].part;
        if (part == noIndex || mesh.parts[part].kind != PartKind::Site)
            continue;
        for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle) {
            Ring ring;
            bool isBelow = false;
            for (const Index corner : mesh.triangles[triangle]) {
                ring.push_back(frame.planOf(mesh.positions[corner]));
                isBelow = isBelow || frame.heightOf(mesh.positions[corner]) < height;
            }
            if (isBelow)
                earth.push_back(forwards(ring));
        }
    }
    return earth;
}

void standOnOwnGround(const Mesh& recognised, Site& site) {
    const Building& building = *recognised.building;
    site.ground = std::max(site.ground, building.ground);
    Region dug = earthBelow(recognised, site.frame, site.ground);
    for (const Floor& floor : building.floors)
        if (floor.height < site.ground - shallowestBasement * building.metre)
            append(dug, floor.outline);
    if (!dug.empty())
        site.dugAway = RegionAlgebra(boundsOf(dug)).united(dug);
}

} // namespace

Site siteOf(const ModelGeometry& geometry, UpAxis up, double unitMillimetres, Progress& progress) {
    const Mesh& mesh = *geometry.whole;
    const Box3& bounds = geometry.prepared->hull.bounds();
    Site site{mesh.building || bounds.sizes().maxCoeff() * unitMillimetres > largestPart, {up}};
    site.ground = site.frame.heightOf(bounds.min());
    // The ground would hide what a section is meant to show, unless that is a plan above the ground.
    const bool isCutUpright = geometry.cut && site.frame.heightOf(geometry.cut->section.normal.normalized()) <
                                                  tolerance::alongAxisCosine;
    if (!site.isOutdoors || isCutUpright)
        return site;
    if (mesh.building) {
        standOnOwnGround(mesh, site);
    } else if (mesh.triangles.size() <= mostTrianglesRecognised && !mesh.triangles.empty()) {
        const Mesh recognised = recogniseBuilding(mesh, up, unitMillimetres, {}, progress);
        if (!recognised.building->rooms.empty())
            standOnOwnGround(recognised, site);
    }
    if (geometry.cut && site.ground >= site.frame.heightOf(boundsOf(*geometry.mesh).max()))
        site = {true, site.frame, site.frame.heightOf(bounds.min())};
    return site;
}

} // namespace epura
