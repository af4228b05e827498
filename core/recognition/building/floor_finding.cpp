#include "core/recognition/building/floor_finding.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/recognition/building/standing_levels.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

constexpr double usualCut = 1.2;

/// A storey lies no further than this from the surface that people stand on in it.
constexpr double storeyOffset = 0.6;

/// Levels nearer than this differ by a finish.
constexpr double sameFloor = 0.2;

bool hasFloorWithin(const std::vector<FloorLevel>& floors, double height, double distance) {
    return std::any_of(floors.begin(), floors.end(),
                       [&](const FloorLevel& floor) { return std::abs(floor.height - height) < distance; });
}

std::ptrdiff_t countNear(const std::vector<double>& heights, double height) {
    return std::count_if(heights.begin(), heights.end(),
                         [&](double each) { return std::abs(each - height) < sameFloor; });
}

/// For each stated storey, the feet of its bodies of one kind, in order.
std::vector<std::vector<double>> feetByStorey(const Survey& survey, PartKind kind) {
    std::vector<std::vector<double>> feet(survey.mesh.stated->storeys.size());
    for (const Body& body : survey.bodies)
        if (const Element* element = elementOf(survey.mesh, body.part);
            body.kind == kind && element != nullptr && element->storey < feet.size())
            feet[element->storey].push_back(body.bottom());
    for (std::vector<double>& heights : feet)
        std::sort(heights.begin(), heights.end());
    return feet;
}

/// Named after the nearest storey, if one is near, and at its height if only a finish lies between them.
FloorLevel floorByStorey(const Survey& survey, double height) {
    FloorLevel floor{height};
    if (!survey.mesh.stated)
        return floor;
    double least = storeyOffset;
    for (const Storey& storey : survey.mesh.stated->storeys) {
        if (const double off = std::abs(storey.height / survey.metre - height); off <= least) {
            least = off;
            floor = {off < sameFloor ? storey.height / survey.metre : height, storey.name};
        }
    }
    return floor;
}

/// A storey that steps up a slope has a floor wherever several of its rooms and a door lie apart from the
/// rest. `rooms` and `doors` are the heights of their feet.
void addSteps(const Storey& storey, const std::vector<double>& rooms, const std::vector<double>& doors,
              std::vector<FloorLevel>& floors) {
    for (const double foot : rooms)
        if (!hasFloorWithin(floors, foot, leastSplit) && countNear(rooms, foot) > 1 &&
            countNear(doors, foot) > 0)
            floors.push_back({foot, storey.name});
}

/// The storeys that have rooms; then, where they leave space for it, those that people can stand on.
std::vector<FloorLevel> statedFloors(const Survey& survey, const std::vector<StandingLevel>& standing) {
    const std::vector<Storey>& storeys = survey.mesh.stated->storeys;
    std::vector<std::vector<double>> rooms = feetByStorey(survey, PartKind::Space);
    for (const UnshapedSpace& space : survey.mesh.stated->unshapedSpaces)
        if (space.storey < rooms.size() && rooms[space.storey].empty())
            rooms[space.storey].push_back(storeys[space.storey].height / survey.metre);
    const std::vector<std::vector<double>> doors = feetByStorey(survey, PartKind::Door);
    std::vector<FloorLevel> floors;
    const auto addStoreys = [&](const std::vector<std::vector<double>>& feet, double apart) {
        for (std::size_t i = 0; i < storeys.size(); ++i) {
            if (feet[i].empty())
                continue;
            const double stated = storeys[i].height / survey.metre;
            const double median = feet[i][feet[i].size() / 2];
            const bool isAsStated =
                std::abs(median - stated) < storeyOffset || countNear(feet[i], stated) > 1;
            if (const double height = isAsStated ? stated : median; !hasFloorWithin(floors, height, apart))
                floors.push_back({height, storeys[i].name});
        }
    };
    addStoreys(rooms, sameFloor);
    for (std::size_t i = 0; i < storeys.size(); ++i)
        addSteps(storeys[i], rooms[i], doors[i], floors);
    addStoreys(doors, lowestStorey);
    const bool hasSplitLevels =
        std::any_of(standing.begin(), standing.end(), std::mem_fn(&StandingLevel::isSplit));
    for (const StandingLevel& level : standing)
        if (const FloorLevel floor = floorByStorey(survey, level.height); !hasFloorWithin(
                floors, floor.height, hasSplitLevels && !floor.name.empty() ? leastSplit : lowestStorey))
            floors.push_back(floor);
    return floors;
}

std::vector<double> heightsOfLevelFaces(const Survey& survey) {
    std::vector<double> heights;
    for (Index triangle = 0; triangle < survey.mesh.triangles.size(); ++triangle)
        if (const Corners corners = survey.cornersOf(triangle); isLevel(normalOf(corners)))
            heights.push_back(corners[0].z());
    std::sort(heights.begin(), heights.end());
    return heights;
}

/// The nearest height at which a cut does not graze a level face.
double clearOf(const std::vector<double>& faces, double wanted) {
    constexpr double margin = 0.004, step = 0.01;
    constexpr int mostSteps = 15;
    for (int steps = 0; steps < mostSteps; ++steps) {
        for (const double height : {wanted + steps * step, wanted - steps * step}) {
            const auto above = std::lower_bound(faces.begin(), faces.end(), height - margin);
            if (above == faces.end() || *above > height + margin)
                return height;
        }
    }
    return wanted;
}

/// The median height of what covers a floor, with the low places under a roof counted too.
double clearanceOver(const Soundings& soundings, double height) {
    constexpr double underfoot = 0.3;
    std::vector<double> clearances;
    for (Index line = 0; line < soundings.count(); ++line) {
        const std::vector<Crossing>& crossings = soundings[line];
        for (std::size_t i = 1; i < crossings.size(); ++i)
            if (std::abs(crossings[i - 1].height - height) < underfoot && crossings[i - 1].step <= 0 &&
                crossings[i].height > height + underfoot && crossings[i].step >= 0)
                clearances.push_back(crossings[i].height - height);
    }
    return clearances.empty() ? lowestStorey : medianOf(std::move(clearances));
}

} // namespace

Soundings soundStructure(const Survey& survey) {
    return {survey, planBoxOf(builtBoundsOf(survey)), [](const Body& body) {
                return isStructure(body.kind) ||
                       ((body.kind == PartKind::Site || body.kind == PartKind::Other) && body.isLying() &&
                        body.footprint() > 4);
            }};
}

std::vector<FloorLevel> findFloors(const Survey& survey, const Soundings& soundings,
                                   const std::vector<double>& given) {
    constexpr double thinnestFloor = 0.25, lowestCut = 0.6, overSplitLevel = 0.35;
    std::vector<FloorLevel> floors;
    floors.reserve(given.size());
    for (const double height : given)
        floors.push_back({height, floorByStorey(survey, height).name});
    if (given.empty()) {
        const std::vector<StandingLevel> standing = standingLevelsOf(survey, soundings);
        if (survey.mesh.stated)
            floors = statedFloors(survey, standing);
        else
            for (const StandingLevel& level : standing)
                floors.push_back({level.height});
    }
    std::sort(floors.begin(), floors.end(),
              [](const FloorLevel& a, const FloorLevel& b) { return a.height < b.height; });
    const std::vector<double> faces = heightsOfLevelFaces(survey);
    const double top = builtBoundsOf(survey).max().z();
    for (FloorLevel& floor : floors) {
        const double share = std::min(1.0, clearanceOver(soundings, floor.height) / lowestStorey);
        double cut = floor.height + std::max(lowestCut, share * usualCut);
        // On split levels it must not run through the slab of the other half, so it passes over that.
        for (const FloorLevel& other : floors)
            if (std::abs(other.height - cut) < overSplitLevel)
                cut = other.height + overSplitLevel;
        floor.cut = clearOf(faces, cut);
        const auto above = std::find_if(floors.begin(), floors.end(),
                                        [&](const FloorLevel& other) { return other.height > floor.cut; });
        floor.ceiling = std::max(floor.height + lowestStorey + thinnestFloor,
                                 above != floors.end() ? above->height - thinnestFloor : top);
    }
    return floors;
}

Index floorAt(const std::vector<FloorLevel>& floors, double height) {
    Index floor = 0;
    while (floor + 1 < floors.size() &&
           height > std::max(floors[floor + 1].height - storeyOffset,
                             (floors[floor].height + floors[floor + 1].height) / 2))
        ++floor;
    return floor;
}

} // namespace epura::surveying
