#include "core/section/building_cut.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/building.hpp"

namespace epura {
namespace {

/// In metres. No wall is so thick that a square of this side fits into it.
constexpr double smallestRoomSide = 1.8;

/// Of a face: if more of it is as wide as a room, the rest is only its corners and recesses.
constexpr double mostlyRoom = 0.5;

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
