#include "core/display/diagram.hpp"

namespace epura {
namespace {

/// Keeps the lines that lie right on the volume's walls.
constexpr double clipSlack = 1e-6;

/// Lines end this far from the middle of the scene.
constexpr double sceneReach = 2.5;

} // namespace

Segment3 DiagramModel::markedSegment(const View& view) const {
    Segment3 segment{picked, picked};
    for (const Vec3& vertex : chosen)
        if (std::abs(view.vpn.dot(vertex - picked)) > std::abs(view.vpn.dot(segment.to - picked)))
            segment.to = vertex;
    return segment;
}

Diagram::Diagram() {
    for (const Role role : allRoles) {
        lines.try_emplace(role);
        translucentFaces.try_emplace(role);
    }
}

std::optional<Segment3> Diagram::placed(const Segment3& segment, const ModelCopy& copy) const {
    const Vec4 from = copy.sceneFromModel * homogeneous(segment.from);
    const Vec4 to = copy.sceneFromModel * homogeneous(segment.to);
    Interval kept;
    bool any = keepNonNegative(kept, from.w() - copy.leastW, to.w() - copy.leastW);
    const auto keepWithin = [&](const Vec4& start, const Vec4& end, double reach) {
        for (int axis = 0; axis < 3; ++axis)
            for (const double sign : {-1.0, 1.0})
                any = any && keepNonNegative(kept, reach * start.w() + sign * start[axis],
                                             reach * end.w() + sign * end[axis]);
    };
    keepWithin(from, to, sceneReach);
    if (std::isfinite(copy.clipReach))
        keepWithin(clipFromModel * homogeneous(segment.from), clipFromModel * homogeneous(segment.to),
                   copy.clipReach + clipSlack);
    return any ? std::optional(
                     Segment3{mix(from, to, kept.from).hnormalized(), mix(from, to, kept.to).hnormalized()})
               : std::nullopt;
}

std::optional<Vec3> Diagram::placeOf(const Vec3& point) const {
    const auto inScene = model ? placed({point, point}, *model) : std::nullopt;
    return inScene ? std::optional(inScene->from) : std::nullopt;
}

void Diagram::addLine(Role role, const Segment3& segment, const ModelCopy& copy) {
    if (const auto inScene = placed(segment, copy))
        lines[role].push_back(*inScene);
}

void Diagram::addOutline(Role role, const Quad& corners, const ModelCopy& copy) {
    for (std::size_t i = 0; i < 4; ++i)
        addLine(role, {corners[i], corners[(i + 1) % 4]}, copy);
}

void Diagram::addFace(Role role, const Quad& corners, const ModelCopy& copy) {
    for (const std::size_t i : {0U, 1U, 2U, 0U, 2U, 3U})
        translucentFaces[role].push_back(project(copy.sceneFromModel, corners[i]));
}

void Diagram::addMark(Mark mark, const ModelCopy& copy) {
    if (const auto inScene = placed({mark.place, mark.place}, copy)) {
        mark.place = inScene->from;
        marks.push_back(std::move(mark));
    }
}

void Diagram::addArea(Content content, const Box3& box, const ModelCopy& copy) {
    const auto cornerAt = [&](int corner) { return box.corner(static_cast<Box3::CornerType>(corner)); };
    Area area{content, {}};
    // The diagonals count too, since clipping may leave nothing of the edges.
    for (int one = 0; one < 8; ++one)
        for (int other = 0; other < one; ++other)
            if (const auto inScene = placed({cornerAt(one), cornerAt(other)}, copy))
                area.points.insert(area.points.end(), {inScene->from, inScene->to});
    if (!area.points.empty())
        areas.push_back(std::move(area));
}

} // namespace epura
