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

Shelter shelterOf(const Soundings& soundings, const Region& enclosure, const FloorLevel& level) {
    constexpr double halfStorey = 1.3;
    Shelter shelter;
    for (const Index line : soundings.linesWithin(boundsOf(enclosure))) {
        if (windingAbout(enclosure, soundings.placeOf(line)) == 0)
            continue;
        const std::vector<Crossing>& crossings = soundings[line];
        ++shelter.lines;
        if (std::any_of(crossings.begin(), crossings.end(), [&](const Crossing& crossing) {
                return std::abs(crossing.height - level.height) < halfStorey;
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

/// What there is to stand on at a floor's height.
Region flooringOf(const Survey& survey, const FloorLevel& level) {
    constexpr double step = 0.25;
    constexpr std::size_t mostFaces = 20000;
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
    return faces.size() > mostFaces ? Region() : footprintOf(survey, faces);
}

/// A well in the floor is no part of a net area, unless the room is little more than the well.
Region withoutWells(const Region& enclosure, const Region& flooring, const Soundings& soundings,
                    const FloorLevel& level) {
    constexpr double narrowestWell = 0.5, leastShare = 0.3;
    const RegionAlgebra algebra(grown(boundsOf(enclosure).extend(boundsOf(flooring)), 1));
    const auto opened = [&](const Region& region, double width) {
        return algebra.grown(algebra.grown(region, -width / 2), width / 2);
    };
    Region wells;
    for (const Region& well : islandsOf(opened(algebra.without(enclosure, flooring), narrowestWell)))
        if (const Shelter shelter = shelterOf(soundings, well, level); shelter.floored < shelter.lines / 2)
            wells.insert(wells.end(), well.begin(), well.end());
    if (wells.empty())
        return enclosure;
    Region rest = algebra.united(opened(algebra.without(enclosure, wells), narrowestWell / 2));
    return areaOf(rest) > leastShare * areaOf(enclosure) ? rest : enclosure;
}

std::vector<Room> enclosedRoomsOf(const Survey& survey, const Soundings& soundings, const FloorPlan& plan,
                                  Index floor) {
    constexpr double little = 0.1;
    std::vector<Shelter> shelters;
    double floored = 0, covered = 0;
    for (const Region& enclosure : plan.enclosures) {
        const Shelter& shelter = shelters.emplace_back(shelterOf(soundings, enclosure, plan.level));
        floored += shelter.floored > shelter.lines / 2 ? 1 : 0;
        covered += shelter.covered > shelter.lines / 2 ? 1 : 0;
    }
    const double most = 0.7 * countOf(shelters);
    std::vector<Room> rooms;
    const Region flooring = floor == 0 || shelters.empty() ? Region() : flooringOf(survey, plan.level);
    for (std::size_t i = 0; i < shelters.size(); ++i) {
        const Region& enclosure = plan.enclosures[i];
        // A void or a court lacks what the other rooms of its floor have.
        const bool isVoid = floored > most && shelters[i].floored < little * shelters[i].lines &&
                            !hasWayIn(enclosure, plan.gaps);
        const bool isCourt = covered > most && shelters[i].covered < little * shelters[i].lines;
        if (!isVoid && !isCourt && !isEmptyShell(enclosure, plan))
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

std::vector<Room> roomsOn(const Survey& survey, const Soundings& soundings,
                          const std::vector<FloorPlan>& plans, Index floor) {
    const std::vector<FloorLevel> levels = levelsOf(plans);
    std::vector<Room> rooms;
    for (const Body& body : survey.bodies) {
        if (body.kind != PartKind::Space || floorAt(levels, body.bottom()) != floor)
            continue;
        if (Region outline = footprintOf(survey, body.triangles); !outline.empty()) {
            rooms.push_back(roomWithin(std::move(outline), floor, levels[floor].height));
            nameAfterPart(rooms.back(), survey.mesh, body.part);
        }
    }
    const std::vector<const UnshapedSpace*> unshaped = unshapedSpacesOn(survey, levels, floor);
    if (!rooms.empty() && unshaped.empty())
        return rooms;
    std::vector<Room> enclosed = enclosedRoomsOf(survey, soundings, plans[floor], floor);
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

std::vector<FloorLevel> levelsOf(const std::vector<FloorPlan>& plans) {
    std::vector<FloorLevel> levels;
    levels.reserve(plans.size());
    for (const FloorPlan& plan : plans)
        levels.push_back(plan.level);
    return levels;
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
    int number = 0;
    for (Room& room : rooms)
        while (room.name.empty())
            if (std::string name = "Room " + std::to_string(++number); !taken.contains(name))
                room.name = std::move(name);
    return rooms;
}

} // namespace epura::surveying
