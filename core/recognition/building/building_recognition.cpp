#include "core/recognition/building/building_recognition.hpp"

#include "core/base/parallel.hpp"
#include "core/model/mesh_parts.hpp"
#include "core/model/part_names.hpp"
#include "core/recognition/building/body_kinds.hpp"
#include "core/recognition/building/fittings.hpp"
#include "core/recognition/building/garden.hpp"
#include "core/recognition/building/part_splitting.hpp"
#include "core/recognition/building/rooms.hpp"
#include "core/recognition/building/site.hpp"
#include "core/recognition/building/spaces.hpp"
#include "core/recognition/building/stairs.hpp"
#include "core/recognition/squaring.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

std::vector<FloorPlan> plansOf(const Survey& survey, const std::vector<double>& given, Progress& progress) {
    const std::vector<FloorLevel> levels = findFloors(survey, soundStructure(survey), given);
    std::vector<FloorPlan> plans(levels.size());
    parallelJobs(levels.size(), [&](std::size_t floor) {
        progress.throwIfCancelled();
        plans[floor] = planOf(survey, levels[floor]);
    });
    return plans;
}

/// Gives the bodies their kinds, from the surest evidence to the weakest, and returns the plans that it
/// needed.
std::vector<FloorPlan> guessKinds(Survey& survey, Progress& progress) {
    readBodies(survey);
    progress.throwIfCancelled();
    findSite(survey);
    findStairBodies(survey);
    if (!survey.mesh.stated)
        findSpaces(survey);
    findStructure(survey);
    std::vector<FloorPlan> plans = plansOf(survey, {}, progress);
    findFittings(survey, plans);
    findGarden(survey, plans);
    return plans;
}

void applyRules(Mesh& mesh, const std::vector<KindRule>& rules) {
    std::vector<PartSet> meant;
    meant.reserve(rules.size());
    for (const KindRule& rule : rules)
        meant.emplace_back(mesh, std::vector{rule.parts});
    for (std::size_t rule = 0; rule < rules.size(); ++rule)
        for (Index part = 0; part < mesh.parts.size(); ++part)
            if (meant[rule].has(part))
                mesh.parts[part].kind = rules[rule].kind;
}

double turnOfWalls(const Survey& survey) {
    constexpr double square = 0.01; // In degrees: what a file's rounding turns a wall by.
    const bool hasWalls = std::any_of(survey.bodies.begin(), survey.bodies.end(),
                                      [](const Body& body) { return body.kind == PartKind::Wall; });
    Mesh walls;
    walls.positions = survey.points;
    for (const Body& body : survey.bodies)
        if (hasWalls ? body.kind == PartKind::Wall : isBuilt(body.kind))
            for (const Index triangle : body.triangles)
                walls.triangles.push_back(survey.mesh.triangles[triangle]);
    const double turn = dominantTurn(walls, UpAxis::Z);
    return std::abs(turn) < square ? 0 : turn;
}

/// The floor nearest to a height. One goes up to a door more readily than down.
Index floorNearest(const std::vector<FloorLevel>& floors, double height) {
    const auto effort = [&](const FloorLevel& floor) {
        return floor.height > height ? floor.height - height : 1.5 * (height - floor.height);
    };
    return static_cast<Index>(
        std::min_element(floors.begin(), floors.end(),
                         [&](const FloorLevel& a, const FloorLevel& b) { return effort(a) < effort(b); }) -
        floors.begin());
}

/// With no ground to go by: the floor at 0, where architects put it, or else the lowest with a door to
/// outside.
Index entranceOf(const std::vector<FloorLevel>& floors, const std::vector<Opening>& openings) {
    constexpr double nearZero = 1;
    if (const Index floor = floorNearest(floors, 0); std::abs(floors[floor].height) < nearZero)
        return floor;
    const auto door = std::find_if(openings.begin(), openings.end(), [](const Opening& opening) {
        return opening.isOuter && opening.kind == PartKind::Door;
    });
    return door == openings.end() ? 0 : door->floor;
}

/// With no site: 0 if that lies a few steps under the entrance and the building reaches down to it.
double groundUnder(const Survey& survey, double entrance) {
    constexpr double highestStoop = 1.8;
    return entrance > 0 && entrance < highestStoop && builtBoundsOf(survey).min().z() <= 0 ? 0 : entrance;
}

void placeParts(const Mesh& mesh, const std::vector<FloorLevel>& floors, Building& building) {
    const std::vector<PartExtent> extents = partExtentsOf(mesh);
    for (Index part = 0; part < extents.size(); ++part)
        if (isBuilt(kindOf(mesh, part)))
            building.bounds.extend(extents[part].bounds);
    if (building.bounds.isEmpty())
        building.bounds = boundsOf(mesh);
    for (Index part = 0; part < mesh.parts.size(); ++part) {
        const PartKind kind = mesh.parts[part].kind;
        const Box3& box = extents[part].bounds;
        const double foot = box.isEmpty() ? 0 : building.frame.heightOf(box.min()) / building.metre;
        // What hangs under a ceiling belongs to the floor below, and a slab to the one that it carries.
        const bool hangs = kind == PartKind::Beam || kind == PartKind::Furniture || kind == PartKind::Window;
        building.floorOfPart.push_back(kind == PartKind::Site ? noIndex
                                                              : floorAt(floors, foot - (hangs ? 0.5 : 0)));
    }
}

Region scaled(Region region, double factor) {
    for (Ring& ring : region)
        for (Vec2& point : ring)
            point *= factor;
    return region;
}

/// From the survey's metres and axes to the model's.
void returnToModel(Building& building) {
    const double metre = building.metre;
    const auto inModel = [&](const Vec3& point) {
        return building.frame.lifted(metre * point.head<2>(), metre * point.z());
    };
    building.ground *= metre;
    for (Floor& floor : building.floors)
        floor = {floor.height * metre,       floor.name,
                 floor.cutHeight * metre,    scaled(floor.outline, metre),
                 scaled(floor.walls, metre), scaled(floor.voids, metre)};
    for (Room& room : building.rooms) {
        room.outline = scaled(room.outline, metre);
        room.area *= metre * metre;
        room.point = inModel(room.point);
    }
    for (Opening& opening : building.openings) {
        opening.span = {opening.span.from * metre, opening.span.to * metre};
        opening.thickness *= metre;
    }
    for (Stair& stair : building.stairs) {
        std::transform(stair.walkingLine.begin(), stair.walkingLine.end(), stair.walkingLine.begin(),
                       inModel);
        stair.width *= metre;
    }
}

Building buildingOf(const Survey& survey, const Mesh& mesh, const std::vector<FloorPlan>& plans,
                    const BuildingOverrules& overrules) {
    const std::vector<FloorLevel> floors = levelsOf(plans);
    Building building;
    building.frame = survey.frame;
    building.metre = survey.metre;
    building.turn = turnOfWalls(survey);
    const Soundings soundings = soundStructure(survey);
    std::map<Limit, std::vector<double>> floorsBeyond;
    for (std::optional<Region>& voids : findVoids(survey, soundings, plans)) {
        const FloorPlan& plan = plans[building.floors.size()];
        const bool isTooFine = !voids;
        building.floors.push_back({plan.level.height, plan.level.name, plan.level.cut, plan.outline,
                                   plan.walls, std::move(voids).value_or(Region())});
        const double height = plan.level.height * survey.metre + 0.0; // Never a negative zero.
        for (const Limit limit : plan.limitsPassed)
            floorsBeyond[limit].push_back(height);
        if (isTooFine)
            floorsBeyond[Limit::FloorTriangles].push_back(height);
    }
    for (const auto& [limit, heights] : floorsBeyond)
        building.warnings.push_back(warningOf(limit, heights));
    building.rooms = findRooms(survey, soundings, plans);
    building.openings = openingsOf(survey, plans);
    building.stairs = stairsOf(survey, floors);
    const std::optional<double> ground =
        overrules.ground ? *overrules.ground / survey.metre : groundBeside(survey);
    building.entrance = ground ? floorNearest(floors, *ground) : entranceOf(floors, building.openings);
    building.ground = ground.value_or(groundUnder(survey, floors[building.entrance].height));
    placeParts(mesh, floors, building);
    returnToModel(building);
    // What was given comes back to the last digit.
    building.ground = overrules.ground.value_or(building.ground);
    std::vector<double> given = overrules.floors;
    std::sort(given.begin(), given.end());
    for (std::size_t floor = 0; floor < given.size(); ++floor)
        building.floors[floor].height = given[floor];
    return building;
}

} // namespace
} // namespace epura::surveying

namespace epura {

Mesh recogniseBuilding(const Mesh& source, UpAxis up, double unitMillimetres,
                       const BuildingOverrules& overrules, Progress& progress) {
    using namespace surveying;
    progress.throwIfCancelled();
    Survey survey = surveyOf(source, up, unitMillimetres);
    std::vector<FloorPlan> plans = guessKinds(survey, progress);
    Mesh mesh = splitByKind(survey, levelsOf(plans));
    if (!overrules.kinds.empty() || !overrules.floors.empty()) {
        applyRules(mesh, overrules.kinds);
        adoptKinds(survey, mesh.parts);
        std::vector<double> heights = overrules.floors;
        for (double& height : heights)
            height /= survey.metre;
        plans = plansOf(survey, heights, progress);
    }
    progress.throwIfCancelled();
    mesh.building = std::make_shared<Building>(buildingOf(survey, mesh, plans, overrules));
    EPURA_AUDIT(isWellFormed(mesh));
    return mesh;
}

} // namespace epura
