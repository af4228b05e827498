#include "core/base/distinct.hpp"
#include "core/recognition/part/features/recesses.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// In degrees: how far a slot's end may be from half a turn.
constexpr double halfTurnSlack = 2;

bool isSlotEnd(const Face& face) {
    return face.primitive.kind == Primitive::Cylinder && face.concave &&
           std::abs(degrees(face.sweep) - 180) < halfTurnSlack;
}

std::vector<Index> tangentNeighboursOf(const Faces& faces, Index face, Primitive::Kind kind) {
    std::vector<Index> neighbours;
    for (const Index number : faces.edgesOf(face))
        if (const FaceEdge& edge = faces.edges[number];
            edge.join == FaceEdge::Tangent && faces.faces[edge.across(face)].primitive.kind == kind)
            neighbours.push_back(edge.across(face));
    sortAndDropRepeats(neighbours);
    return neighbours;
}

Slot slotBetween(const Faces& faces, Index first, Index second, const std::vector<Index>& sides) {
    const Face& end = faces.faces[first];
    Primitive axis = end.primitive;
    axis.axis = upright(axis.axis);
    const auto [from, to] = std::minmax(
        {axis.profileOf(end.onAxisAt(end.along.from)).y(), axis.profileOf(end.onAxisAt(end.along.to)).y()});
    const Band band{{first}, Primitive::Cylinder, true, {from, to}, {axis.radius, axis.radius}};
    const BandEnd low = endOf(faces, band, axis, -1);
    const BandEnd high = endOf(faces, band, axis, 1);
    const Vec3 mouth = axis.origin + (high.isClosed ? low : high).height * axis.axis;
    Slot slot{2 * axis.radius,
              {mouth, mouth + axis.spokeTo(faces.faces[second].primitive.origin)},
              (high.isClosed ? 1 : -1) * axis.axis,
              high.height - low.height,
              !low.isClosed && !high.isClosed,
              end.part,
              {first, second}};
    append(slot.faces, sides);
    return slot;
}

} // namespace

std::vector<Slot> findSlots(const Faces& faces) {
    std::vector<Slot> slots;
    for (Index first = 0; first < faces.faces.size(); ++first) {
        if (!isSlotEnd(faces.faces[first]))
            continue;
        const std::vector<Index> sides = tangentNeighboursOf(faces, first, Primitive::Plane);
        if (sides.size() != 2)
            continue;
        for (const Index second : tangentNeighboursOf(faces, sides[0], Primitive::Cylinder))
            if (second > first && isSlotEnd(faces.faces[second]) &&
                tangentNeighboursOf(faces, second, Primitive::Plane) == sides)
                slots.push_back(slotBetween(faces, first, second, sides));
    }
    return slots;
}

} // namespace epura
