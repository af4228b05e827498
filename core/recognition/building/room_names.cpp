#include "core/recognition/building/room_names.hpp"

#include "core/base/text.hpp"
#include "core/model/mesh_parts.hpp"
#include "core/recognition/building/kind_names.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// Such as "12", "A104" or "1.02".
bool isRoomNumber(std::string_view name) {
    constexpr std::size_t longest = 8;
    return name.size() <= longest && name.find_first_of("0123456789") != std::string_view::npos &&
           name.find(' ') == std::string_view::npos;
}

/// IFC has a long name for the words on a plan, and then a name for the number.
void nameAfterSpace(Room& room, std::string_view name, std::string_view longName) {
    room.name = trimmed(longName).empty() ? trimmed(name) : trimmed(longName);
    if (trimmed(name) != room.name && isRoomNumber(trimmed(name)))
        room.number = trimmed(name);
}

/// How well a room suits a space with no shape: by what the file puts into the space, and by its origin.
double suitOf(const Survey& survey, const Room& room, const UnshapedSpace& space) {
    constexpr double farthestOrigin = 0.5;
    double suit = 0;
    for (const Body& body : survey.bodies)
        if (std::find(space.contents.begin(), space.contents.end(), body.part) != space.contents.end() &&
            windingAbout(room.outline, body.plan.centre) != 0)
            ++suit;
    if (space.origin) {
        const Vec2 origin = survey.frame.planOf(*space.origin) / survey.metre;
        const double off = (boundsOf(room.outline).min() - origin).norm();
        suit += off < farthestOrigin ? 1 - off : windingAbout(room.outline, origin) != 0 ? 0.1 : 0;
    }
    return suit;
}

} // namespace

void nameAfterPart(Room& room, const Mesh& mesh, Index part) {
    if (part == noIndex)
        return;
    const std::string name(trimmed(mesh.parts[part].name));
    const Element* element = elementOf(mesh, part);
    if (element == nullptr) {
        room.name = isTellingName(name) ? name : "";
        return;
    }
    const bool isOwn = name != element->globalId && name != element->className;
    nameAfterSpace(room, isOwn ? name : "", element->longName);
}

std::vector<const UnshapedSpace*> unshapedSpacesOn(const Survey& survey,
                                                   const std::vector<FloorLevel>& levels, Index floor) {
    std::vector<const UnshapedSpace*> spaces;
    if (const StatedBuilding* stated = survey.mesh.stated.get())
        for (const UnshapedSpace& space : stated->unshapedSpaces)
            if (space.storey < stated->storeys.size() &&
                floorAt(levels, stated->storeys[space.storey].height / survey.metre) == floor)
                spaces.push_back(&space);
    return spaces;
}

void nameAfterUnshaped(const Survey& survey, std::span<Room> rooms,
                       std::vector<const UnshapedSpace*> spaces) {
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    for (std::size_t space = 0; space < spaces.size(); ++space)
        for (std::size_t room = 0; room < rooms.size(); ++room)
            pairs.emplace_back(-suitOf(survey, rooms[room], *spaces[space]), space, room);
    std::sort(pairs.begin(), pairs.end());
    std::size_t paired = 0;
    for (const auto& [unsuited, space, room] : pairs) {
        const bool isLast = paired + 1 == spaces.size() && paired + 1 == rooms.size();
        if (spaces[space] != nullptr && rooms[room].name.empty() && (unsuited < 0 || isLast)) {
            nameAfterSpace(rooms[room], spaces[space]->name, spaces[space]->longName);
            spaces[space] = nullptr;
            ++paired;
        }
    }
}

} // namespace epura::surveying
