#include "core/recognition/building/rooms.hpp"

#include "core/base/parallel.hpp"
#include "core/recognition/building/room_names.hpp"

#include <algorithm>
#include <set>

namespace epura::surveying {
namespace {

Room roomWithin(Region outline, Index floor, double height) {
    const Vec2 point = innerPointOf(outline);
    const double area = areaOf(outline);
    return {{}, {}, floor, std::move(outline), area, {point.x(), point.y(), height}};
}

/// How much of an enclosure has something underfoot, and something overhead.
struct Shelter {
    double lines = 0, floored = 0, covered = 0;
};

constexpr double halfStorey = 1.3;

/// What is underfoot lies within `reach` of the level.
Shelter shelterOf(const Soundings& soundings, const Region& enclosure, const FloorLevel& level,
                  double reach = halfStorey) {
    Shelter shelter;
    for (const Index line : soundings.linesWithin(boundsOf(enclosure))) {
        if (windingAbout(enclosure, soundings.placeOf(line)) == 0)
            continue;
        const std::vector<Crossing>& crossings = soundings[line];
        ++shelter.lines;
        if (std::any_of(crossings.begin(), crossings.end(), [&](const Crossing& crossing) {
                return std::abs(crossing.height - level.height) < reach;
            }))
            ++shelter.floored;
        if (!crossings.empty() && crossings.back().height > level.cut)
            ++shelter.covered;
    }
    return shelter;
}

/// An enclosure with no opening and no walls of any thickness is the inside of a massing model.
bool isEmptyShell(const Region& enclosure, const FloorPlan& plan) {
    constexpr double intoWall = 0.02;
    const Ring& ring = enclosure.front();
    double walled = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 side = ring[(i + 1) % ring.size()] - ring[i];
        if (windingAbout(plan.walls, ring[i] + side / 2 - intoWall * quarterTurned(side.normalized())) != 0)
            walled += side.norm();
    }
    return walled < perimeterOf({ring}) / 2 && !hasWayIn(enclosure, plan.gaps);
}

/// What there is to stand on at a floor's height. None if it has too many triangles.
std::optional<Region> flooringOf(const Survey& survey, const FloorLevel& level) {
    constexpr double step = 0.25;
    std::vector<Index> faces;
    for (const Body& body : survey.bodies) {
        if (!(isStructure(body.kind) || body.kind == PartKind::Other) ||
            body.bottom() > level.height + step || body.top() < level.height - step)
            continue;
        std::copy_if(body.triangles.begin(), body.triangles.end(), std::back_inserter(faces),
                     [&](Index triangle) {
                         const Corners corners = survey.cornersOf(triangle);
                         return isLevel(normalOf(corners)) && std::abs(corners[0].z() - level.height) < step;
                     });
    }
    return faces.size() > mostFloorTriangles ? std::nullopt : std::optional(footprintOf(survey, faces));
}

/// The pieces of a region that have nothing to stand on, and are at least so wide.
std::vector<Region> wellsIn(const RegionAlgebra& algebra, const Region& region, const Region& flooring,
                            double width, const Soundings& soundings, const FloorLevel& level) {
    std::vector<Region> wells = islandsOf(algebra.opened(algebra.without(region, flooring), width));
    std::erase_if(wells, [&](const Region& well) {
        const Shelter shelter = shelterOf(soundings, well, level);
        return shelter.floored >= shelter.lines / 2;
    });
    return wells;
}

/// A well in the floor is no part of a net area, unless the room is little more than the well.
Region withoutWells(const Region& enclosure, const Region& flooring, const Soundings& soundings,
                    const FloorLevel& level) {
    constexpr double narrowestWell = 0.5, leastShare = 0.3;
    const RegionAlgebra algebra(grown(boundsOf(enclosure).extend(boundsOf(flooring)), 1));
    const Region wells = concatenate(wellsIn(algebra, enclosure, flooring, narrowestWell, soundings, level));
    if (wells.empty())
        return enclosure;
    Region rest = algebra.united(algebra.opened(algebra.without(enclosure, wells), narrowestWell / 2));
    return areaOf(rest) > leastShare * areaOf(enclosure) ? rest : enclosure;
}

/// Whether, on split levels, more of an enclosure stands on another floor than on this one.
bool liesOnAnotherFloor(const Soundings& soundings, const Region& enclosure,
                        const std::vector<FloorPlan>& plans, Index floor) {
    constexpr double step = 0.3;
    const FloorLevel& own = plans[floor].level;
    return std::any_of(plans.begin(), plans.end(), [&](const FloorPlan& other) {
        return &other.level != &own && std::abs(other.level.height - own.height) < lowestStorey &&
               shelterOf(soundings, enclosure, other.level, step).floored >
                   2 * shelterOf(soundings, enclosure, own, step).floored;
    });
}

std::vector<Room> enclosedRoomsOf(const Survey& survey, const Soundings& soundings,
                                  const std::vector<FloorPlan>& plans, Index floor) {
    constexpr double little = 0.1;
    const FloorPlan& plan = plans[floor];
    std::vector<Shelter> shelters;
    double floored = 0, covered = 0;
    for (const Region& enclosure : plan.enclosures) {
        const Shelter& shelter = shelters.emplace_back(shelterOf(soundings, enclosure, plan.level));
        floored += shelter.floored > shelter.lines / 2 ? 1 : 0;
        covered += shelter.covered > shelter.lines / 2 ? 1 : 0;
    }
    const double most = 0.7 * countOf(shelters);
    std::vector<Room> rooms;
    const Region flooring =
        floor == 0 || shelters.empty() ? Region() : flooringOf(survey, plan.level).value_or(Region());
    for (std::size_t i = 0; i < shelters.size(); ++i) {
        const Region& enclosure = plan.enclosures[i];
        // A void or a court lacks what the other rooms of its floor have.
        const bool isVoid = floored > most && shelters[i].floored < little * shelters[i].lines &&
                            !hasWayIn(enclosure, plan.gaps);
        const bool isCourt = covered > most && shelters[i].covered < little * shelters[i].lines;
        if (!isVoid && !isCourt && !isEmptyShell(enclosure, plan) &&
            !liesOnAnotherFloor(soundings, enclosure, plans, floor))
            rooms.push_back(roomWithin(
                flooring.empty() ? enclosure : withoutWells(enclosure, flooring, soundings, plan.level),
                floor, plan.level.height));
    }
    // They are numbered as a page is read, in bands.
    constexpr double band = 3;
    std::sort(rooms.begin(), rooms.end(), [](const Room& a, const Room& b) {
        return std::pair(-std::floor(a.point.y() / band), a.point.x()) <
               std::pair(-std::floor(b.point.y() / band), b.point.x());
    });
    return rooms;
}

/// A space that smaller ones fill is a flat or a gross floor area, and would count them twice.
void dropGrossAreas(std::vector<Room>& rooms) {
    constexpr double leastFilled = 0.6, mostOfWhole = 0.95;
    const std::vector<Room> all = rooms;
    std::erase_if(rooms, [&](const Room& room) {
        const Box2 bounds = boundsOf(room.outline);
        double filled = 0;
        for (const Room& other : all)
            if (other.area < mostOfWhole * room.area && bounds.contains(other.point.head<2>()) &&
                windingAbout(room.outline, other.point.head<2>()) != 0)
                filled += other.area;
        return filled > leastFilled * room.area;
    });
}

std::vector<Room> roomsOn(const Survey& survey, const Soundings& soundings,
                          const std::vector<FloorPlan>& plans, Index floor) {
    const std::vector<FloorLevel> levels = levelsOf(plans);
    std::vector<Room> rooms;
    for (const Body& body : survey.bodies) {
        if (body.kind != PartKind::Space || floorAt(levels, body.bottom()) != floor)
            continue;
        if (Region outline = footprintOf(survey, body.triangles); !outline.empty()) {
            constexpr double step = 0.2; // A space that lies further off its floor's height keeps its own.
            const bool isOnFloor = std::abs(body.bottom() - levels[floor].height) < step;
            rooms.push_back(
                roomWithin(std::move(outline), floor, isOnFloor ? levels[floor].height : body.bottom()));
            nameAfterPart(rooms.back(), survey.mesh, body.part);
        }
    }
    dropGrossAreas(rooms);
    const std::vector<const UnshapedSpace*> unshaped = unshapedSpacesOn(survey, levels, floor);
    if (!rooms.empty() && unshaped.empty())
        return rooms;
    std::vector<Room> enclosed = enclosedRoomsOf(survey, soundings, plans, floor);
    std::erase_if(enclosed, [&](const Room& room) {
        return std::any_of(rooms.begin(), rooms.end(), [&](const Room& space) {
            return windingAbout(room.outline, space.point.head<2>()) != 0;
        });
    });
    nameAfterUnshaped(survey, enclosed, unshaped);
    append(rooms, enclosed);
    return rooms;
}

} // namespace

std::vector<std::optional<Region>> findVoids(const Survey& survey, const Soundings& soundings,
                                             const std::vector<FloorPlan>& plans) {
    constexpr double narrowestVoid = 1.5, mostShareOfFloor = 0.9, mostShareOfStairs = 0.35;
    std::vector<Index> ofStairs;
    for (const Body& body : survey.bodies)
        if (body.kind == PartKind::Stair)
            append(ofStairs, body.triangles);
    const Region stairs = plans.size() > 1 ? footprintOf(survey, ofStairs) : Region();
    std::vector<std::optional<Region>> byFloor(plans.size());
    parallelJobs(plans.size(), [&](std::size_t floor) {
        const FloorPlan& plan = plans[floor];
        const std::optional<Region> flooring =
            floor == 0 || plan.outline.empty() ? Region() : flooringOf(survey, plan.level);
        if (!flooring)
            return;
        Region& voids = byFloor[floor].emplace();
        if (flooring->empty()) // A model without slabs is not one great void.
            return;
        // The lower half of a split level is no void, so what is underfoot is sought further down.
        const FloorLevel halfBelow{plan.level.height + halfStorey - lowestStorey};
        const RegionAlgebra algebra(
            grown(boundsOf(plan.outline).extend(boundsOf(*flooring)).extend(boundsOf(stairs)), 1));
        for (const Region& well : wellsIn(algebra, algebra.without(plan.outline, plan.walls), *flooring,
                                          narrowestVoid, soundings, halfBelow))
            if (areaOf(well) < mostShareOfFloor * areaOf(plan.outline) &&
                areaOf(algebra.within(well, stairs)) < mostShareOfStairs * areaOf(well))
                append(voids, algebra.without(well, stairs));
    });
    return byFloor;
}

std::vector<Room> findRooms(const Survey& survey, const Soundings& soundings,
                            const std::vector<FloorPlan>& plans) {
    std::vector<std::vector<Room>> byFloor(plans.size());
    parallelJobs(plans.size(), [&](std::size_t floor) {
        byFloor[floor] = roomsOn(survey, soundings, plans, static_cast<Index>(floor));
    });
    std::vector<Room> rooms = concatenate(std::move(byFloor));
    std::set<std::string> taken;
    for (const Room& room : rooms)
        taken.insert({room.name, "Room " + room.number});
    int count = 0;
    for (Room& room : rooms) {
        while (room.number.empty())
            if (const std::string number = std::to_string(++count); !taken.contains("Room " + number))
                room.number = number;
        if (room.name.empty())
            room.name = "Room " + room.number;
    }
    return rooms;
}

} // namespace epura::surveying
