#include "core/section/building_cut.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/building.hpp"

namespace epura {
namespace {

/// In metres. No wall is so thick that a square of this side fits into it.
constexpr double smallestRoomSide = 1.8;

/// Of a face: if more of it is as wide as a room, the rest is only its corners and recesses.
constexpr double mostlyRoom = 0.5;

// In metres.
constexpr double plumb = 0.002;
constexpr double thickestOpenWall = 0.8;
constexpr double highestParapet = 1.3;

/// Morphological opening finds what is as wide as a room. That leaves the fill, and keeps its outline.
void emptyRooms(CutFaces& cut, double metre, double weld) {
    const RegionAlgebra algebra(boundsOf(cut.whole));
    const double reach = smallestRoomSide / 2 * metre;
    Region rooms;
    for (CutFace& face : cut.faces) {
        const Region core = algebra.grown(face.region, -reach);
        if (core.empty())
            continue;
        Region room = algebra.within(algebra.grown(core, reach + weld), face.region);
        if (areaOf(room) > mostlyRoom * areaOf(face.region))
            room = face.region;
        face.region = algebra.without(face.region, room);
        append(rooms, room);
        cut.unfilled.push_back({face.part, std::move(room)});
    }
    if (rooms.empty())
        return;
    std::erase_if(cut.faces, [](const CutFace& face) { return face.region.empty(); });
    cut.whole = algebra.without(cut.whole, rooms);
    std::erase_if(cut.whole, [&](const Ring& ring) { return thicknessOf({ring}) < 2 * weld; });
}

/// A stretch of an upright cut line, in a plane whose `along` is level.
struct UprightLine {
    double place;
    Interval heights;
    Index part;
};

/// Those that continue each other are joined. They are in order of their places.
std::vector<UprightLine> uprightLinesOf(const CutFaces& cut, const PlaneFrame& plane, const Vec3& along,
                                        const Building& building) {
    const double slack = plumb * building.metre;
    std::vector<UprightLine> pieces;
    for (const SourcedSegment2& line : cut.open) {
        const Vec3 from = plane.lifted(line.from) - plane.origin;
        const Vec3 to = plane.lifted(line.to) - plane.origin;
        const auto [low, high] = std::minmax({building.frame.heightOf(from), building.frame.heightOf(to)});
        if (std::abs(along.dot(to - from)) < slack && high - low > slack)
            pieces.push_back({along.dot(from), {low, high}, line.source.part});
    }
    std::sort(pieces.begin(), pieces.end(), [&](const UprightLine& a, const UprightLine& b) {
        return std::pair(std::round(a.place / slack), a.heights.from) <
               std::pair(std::round(b.place / slack), b.heights.from);
    });
    std::vector<UprightLine> lines;
    for (const UprightLine& piece : pieces) {
        if (!lines.empty() && std::abs(piece.place - lines.back().place) < slack &&
            piece.heights.from < lines.back().heights.to + slack)
            lines.back().heights.to = std::max(lines.back().heights.to, piece.heights.to);
        else
            lines.push_back(piece);
    }
    return lines;
}

/// A wall that is modelled without a top or a bottom gives no loop in an upright plane. Its two faces are
/// filled between where the plan has a wall, or where they are low and have a top.
void fillOpenWalls(CutFaces& cut, const PlaneFrame& plane, const Building& building) {
    const Vec3 up = building.frame.lifted(Vec2::Zero(), 1);
    const Vec3 along = up.cross(plane.normal);
    const std::vector<UprightLine> lines = uprightLinesOf(cut, plane, along, building);
    const auto pointAt = [&](double place, double height) -> Vec3 {
        return plane.origin + place * along + height * up;
    };
    const auto isInWall = [&](const Vec3& point) {
        const auto floor =
            std::find_if(building.floors.rbegin(), building.floors.rend(),
                         [&](const Floor& each) { return each.height < building.frame.heightOf(point); });
        return floor != building.floors.rend() &&
               windingAbout(floor->walls, building.frame.planOf(point)) != 0;
    };
    const auto isCapped = [&](const Vec3& point) {
        const Vec2 flat = plane.flat(point);
        return std::any_of(cut.open.begin(), cut.open.end(), [&](const SourcedSegment2& line) {
            return (nearestOn(line, flat) - flat).norm() < plumb * building.metre;
        });
    };
    Region added;
    for (auto one = lines.begin(); one != lines.end(); ++one) {
        for (auto other = one + 1;
             other != lines.end() && other->place - one->place < thickestOpenWall * building.metre; ++other) {
            const double low = std::max(one->heights.from, other->heights.from);
            const double high = std::min(one->heights.to, other->heights.to);
            if (high <= low || other->place - one->place < plumb * building.metre)
                continue;
            const double middle = (one->place + other->place) / 2;
            const bool isParapet = one->part == other->part && high - low < highestParapet * building.metre &&
                                   other->place - one->place < (high - low) / 2 &&
                                   isCapped(pointAt(middle, high));
            if (!isParapet && !isInWall(pointAt(middle, (low + high) / 2)))
                continue;
            added.push_back(
                forwards({plane.flat(pointAt(one->place, low)), plane.flat(pointAt(other->place, low)),
                          plane.flat(pointAt(other->place, high)), plane.flat(pointAt(one->place, high))}));
            cut.faces.push_back({one->part, {added.back()}});
            break;
        }
    }
    if (!added.empty())
        cut.whole = RegionAlgebra(boundsOf(cut.whole).extend(boundsOf(added)))
                        .united(concatenate<Ring>({cut.whole, added}));
}

} // namespace

bool isCutHeavily(PartKind kind, bool inPlan) {
    return isStructure(kind) || kind == PartKind::Other || (kind == PartKind::Stair && !inPlan);
}

CutFaces findBuildingCutFaces(const std::vector<CutSegment>& segments, const CutGaps& gaps, const Mesh& mesh,
                              const PlaneFrame& plane) {
    const Building& building = *mesh.building;
    const bool inPlan = std::abs(building.frame.heightOf(plane.normal)) > tolerance::alongAxisCosine;
    // They are joined apart, so that a leaf neither closes a wall's loop nor counts as a hole in it.
    std::vector<CutSegment> heavy;
    std::vector<CutSegment> light;
    for (const CutSegment& segment : segments)
        (isCutHeavily(kindOf(mesh, segment.part), inPlan) ? heavy : light).push_back(segment);

    CutFaces cut = findCutFaces(findLoops(std::move(heavy), gaps), gaps, mesh, plane);
    if (std::abs(building.frame.heightOf(plane.normal)) < tolerance::direction)
        fillOpenWalls(cut, plane, building);
    const Region taken = cut.whole;
    emptyRooms(cut, building.metre, gaps.weld);

    const CutFaces others = findCutFaces(findLoops(std::move(light), gaps), gaps, mesh, plane);
    const RegionAlgebra algebra(boundsOf(taken).extend(boundsOf(others.whole)));
    for (const CutFace& face : others.faces)
        if (Region own = algebra.without(face.region, taken); !own.empty())
            cut.unfilled.push_back({face.part, std::move(own)});
    append(cut.open, others.open);
    return cut;
}

} // namespace epura
