#include "core/recognition/building/body_kinds.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/recognition/building/body_finding.hpp"
#include "core/recognition/building/kind_names.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

constexpr double tallestDoor = 2.45, widestLeaf = 1.3;
constexpr double thickestPartition = 0.45;
constexpr double widestColumn = 0.9, deepestBeam = 0.7;
constexpr double touching = 0.03;

/// Whether it could be a piece of a wall, of whatever size: not glass, a panel or an empty frame.
bool isMasonry(const Body& body) {
    if (body.isGlass || !body.isPrism() || body.uprightArea < 0.3 * body.area)
        return false;
    if (!body.isSolid())
        return body.uprightArea > 0.3 * body.plan.length * body.height();
    // The edges of a small piece make it seem thinner than it is.
    const bool isBrick = body.plan.width > 1.2 * thinnestWall &&
                         std::abs(body.volume) > 0.8 * body.plan.area() * body.height();
    return isBrick ||
           (body.thickness() > thinnestWall && body.uprightArea > 0.4 * body.plan.length * body.height());
}

bool isPlainWall(const Body& body) {
    return isWallShaped(body) && body.height() > 2.3 && body.plan.length > 3.2;
}

/// Whether a name is believed of a body. A wall is lost to no name.
bool mayBe(const Body& body, PartKind kind) {
    const bool isSolidWall = isPlainWall(body) && body.isSolid() && !body.isBlock();
    switch (kind) {
    case PartKind::Furniture:
        return !(isSolidWall && body.height() > tallestDoor) && body.height() < 4 && body.footprint() < 40;
    case PartKind::Door:
    case PartKind::Window:
        return !body.isBlock() && !(isPlainWall(body) && body.plan.width > 1 && body.thickness() > 0.1);
    case PartKind::Railing:
        return !isSolidWall && !body.isBlock();
    case PartKind::Stair:
        return !isSolidWall || body.plan.width > narrowestRoom;
    case PartKind::Slab:
        return (body.isLying() && !hasWalls(body) && body.plan.width > 0.1) ||
               (body.height() < headroom && body.thickness() > 0.1);
    case PartKind::Site:
        return !isSolidWall && !(isPlainWall(body) && body.bottom() > -1 && body.plan.width > 2);
    case PartKind::Space:
        return body.isSolid() && body.thickness() > 0.2 && body.height() > 1;
    case PartKind::Roof:
        return !isSolidWall || body.shadow > 0.2 * body.area;
    case PartKind::Wall:
    case PartKind::Column:
    case PartKind::Beam:
    case PartKind::Other:
        break;
    }
    return true;
}

void applyNaming(Body& body, const Naming& naming) {
    const auto says = [&](PartKind kind) {
        return std::find(naming.kinds.begin(), naming.kinds.end(), kind) != naming.kinds.end();
    };
    const auto first = std::find_if(naming.kinds.begin(), naming.kinds.end(),
                                    [&](PartKind kind) { return mayBe(body, kind); });
    if (first == naming.kinds.end())
        return;
    // "Stair wall" and "Wall with door" are walls, and "Glass wall" is not.
    const bool isWall = says(PartKind::Wall) && isWallShaped(body) && body.isSolid();
    body.kind = isWall ? PartKind::Wall : *first;
    body.isCeiling = naming.saysCeiling;
    body.isSettled = true;
}

/// That of nearly all its area, or noIndex.
Index materialOf(const Survey& survey, const Body& body) {
    std::map<Index, double> areas;
    for (const Index triangle : body.triangles)
        areas[runOf(survey.mesh, triangle).material] += normalOf(survey.cornersOf(triangle)).norm() / 2;
    for (const auto& [material, area] : areas)
        if (area > 0.8 * body.area)
            return material;
    return noIndex;
}

/// A part called "Ground floor" or "Living room" may hold a whole storey. Walls in it show that.
void dropNamesOfStoreys(const Survey& survey, std::vector<Naming>& ofParts) {
    for (const Body& body : survey.bodies)
        if (body.part != noIndex && isPlainWall(body))
            std::erase_if(ofParts[body.part].kinds,
                          [&](PartKind kind) { return kind != PartKind::Roof && !mayBe(body, kind); });
}

/// Only a proxy leaves open what it is.
void takeStatedKind(const Mesh& mesh, Body& body) {
    const Element* element = elementOf(mesh, body.part);
    const std::string_view className = element == nullptr ? std::string_view() : element->className;
    body.kind = kindOf(mesh, body.part);
    body.isSettled = body.kind != PartKind::Other || !(className.empty() || className.ends_with("Proxy"));
    body.isCeiling = className == "IfcCovering";
    if (!body.isSettled && body.part != noIndex) {
        Naming naming = namingOf(mesh.parts[body.part].name);
        std::erase(naming.kinds, PartKind::Space);
        applyNaming(body, naming);
    }
}

void readNames(Survey& survey) {
    const Mesh& mesh = survey.mesh;
    std::vector<Naming> ofParts, ofMaterials;
    std::vector<Index> families;
    for (Index part = 0; part < mesh.parts.size(); ++part) {
        const Naming& naming = ofParts.emplace_back(namingOf(mesh, part));
        families.push_back(static_cast<Index>(naming.kinds.empty() ? PartKind::Other : naming.kinds[0]));
    }
    for (const Material& material : mesh.materials)
        ofMaterials.push_back(namingOfMaterial(material.name));
    findBodies(survey, families);
    dropNamesOfStoreys(survey, ofParts);
    for (Body& body : survey.bodies) {
        if (body.part != noIndex)
            applyNaming(body, ofParts[body.part]);
        if (body.isSettled || ofMaterials.empty())
            continue;
        if (const Index material = materialOf(survey, body); material != noIndex)
            applyNaming(body, ofMaterials[material]);
    }
}

bool isColumnShaped(const Body& body) {
    return body.height() > lowestStorey && body.plan.length < widestColumn && body.plan.width > 0.09 &&
           body.plan.length < 2 * body.plan.width && body.uprightArea > 0.7 * body.area;
}

PartKind kindByShape(const Body& body) {
    constexpr double leastSlab = 4.5; // In m²: more than a bed or a table.
    if (body.isGlass)
        return PartKind::Window;
    if (isWallShaped(body) || (hasWalls(body) && body.height() > 2.3))
        return PartKind::Wall;
    if (body.isLying() && body.footprint() > leastSlab && body.plan.width > narrowestRoom)
        return body.levelArea > 0.7 * body.shadow ? PartKind::Slab : PartKind::Roof;
    return isColumnShaped(body) && body.height() > tallestDoor ? PartKind::Column : PartKind::Other;
}

/// A low piece that crosses a room is a beam. A lintel is short, or in line with its wall.
bool mayBeLintel(const Body& body, const Body& wall) {
    constexpr double slack = 0.1;
    return body.plan.length < 2 * widestLeaf ||
           (std::abs(cross(wall.plan.along, body.plan.along)) < slack &&
            std::abs(cross(wall.plan.along, body.plan.centre - wall.plan.centre)) < slack &&
            wall.plan.width < widestColumn);
}

/// Short walls, lintels and parapets are told from doors and cupboards by the walls that they carry on.
bool continuesWall(const Body& body, const Body& wall) {
    if (!areNear(body, wall, touching))
        return false;
    const bool isSlender = body.plan.width < thickestPartition + 0.15;
    if (std::abs(body.top() - wall.top()) < touching)
        return body.height() > headroom || (isSlender && mayBeLintel(body, wall));
    const bool isAsThick = std::abs(body.plan.width - wall.plan.width) < 0.005;
    const bool isKneeWall = std::abs(body.bottom() - wall.bottom()) < touching;
    return isSlender && isAsThick && (body.height() > deepestBeam || isKneeWall || mayBeLintel(body, wall)) &&
           body.plan.length > widestLeaf * 2;
}

/// Whether it reaches up to a slab or a roof.
bool carries(const Body& body, const Body& above) {
    return body.height() > headroom && above.bottom() < body.top() + touching &&
           above.top() > body.top() - touching && above.kind == PartKind::Slab &&
           above.plan.contains(body.plan.centre);
}

PartKind kindByPlace(const Survey& survey, const BoxGrid& grid, const Body& body) {
    if (!isMasonry(body) || body.area < 0.1)
        return PartKind::Other;
    for (const Index number : grid.meeting(grown(body.planBox(), touching))) {
        const Body& other = survey.bodies[number];
        if (carries(body, other) && (body.plan.width < thickestPartition || isColumnShaped(body)))
            return isColumnShaped(body) ? PartKind::Column : PartKind::Wall;
        if (other.kind == PartKind::Wall && continuesWall(body, other))
            return PartKind::Wall;
    }
    return PartKind::Other;
}

} // namespace

void readBodies(Survey& survey) {
    if (!survey.mesh.stated) {
        readNames(survey);
        return;
    }
    takePartsAsBodies(survey);
    for (Body& body : survey.bodies)
        takeStatedKind(survey.mesh, body);
}

bool isWallShaped(const Body& body) {
    if (body.height() < headroom || !isMasonry(body) || isColumnShaped(body))
        return false;
    if (body.height() > tallestDoor)
        return body.plan.length > 0.25 && (body.isSolid() || body.plan.length > 0.5);
    const bool isSlender = body.plan.width < thickestPartition || body.footprint() < 0.4 * body.plan.area();
    if (body.height() < 2.3 && body.thickness() > 0.24) // A run of cupboards.
        return false;
    return body.plan.width > 2 || (isSlender && body.plan.length > (body.isSolid() ? 1.5 : 2) * widestLeaf);
}

bool hasWalls(const Body& body) {
    return body.height() > lowestStorey && !body.isRagged && body.plan.width > 2 &&
           body.uprightArea >
               std::min(0.25 * body.area, 1.5 * headroom * (body.plan.length + body.plan.width));
}

void findStructure(Survey& survey) {
    for (Body& body : survey.bodies)
        if (body.isUndecided())
            body.kind = kindByShape(body);
    // A lintel may rest on short walls alone, which takes a second round.
    for (int round = 0; round < 2; ++round) {
        const BoxGrid grid = gridOfBodies(survey, [](const Body& body) {
            return body.kind == PartKind::Wall || body.kind == PartKind::Slab;
        });
        for (Body& body : survey.bodies)
            if (body.isUndecided())
                body.kind = kindByPlace(survey, grid, body);
    }
}

} // namespace epura::surveying
