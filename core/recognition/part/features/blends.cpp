#include "core/recognition/part/features/blends.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// In degrees: the neighbours of a chamfer are square to each other within this, and it leans at least this
/// far from each.
constexpr double squareSlack = 6;
constexpr double leastLean = 10;

/// In degrees: a cylinder that turns further is the end of a slot or a tab.
constexpr double widestFillet = 170;

/// Where a strip meets one neighbour, along one of its two long edges.
struct Flank {
    Index face;
    Vec3 point;
};

/// The two sides of a strip that run along it: straight and parallel on a plane, and circles on a cone.
std::optional<std::array<Flank, 2>> flanksOf(const Faces& faces, Index strip) {
    std::vector<std::pair<double, Index>> edges;
    for (const Index number : faces.edgesOf(strip)) {
        const FaceEdge& edge = faces.edges[number];
        const std::span<const Vec3> points = faces.pointsOf(edge);
        if (edge.join == FaceEdge::Convex || edge.join == FaceEdge::Concave)
            edges.emplace_back(edge.arc != noIndex ? faces.arcs[edge.arc].radius * faces.arcs[edge.arc].sweep
                                                   : (points.back() - points.front()).norm(),
                               number);
    }
    std::sort(edges.begin(), edges.end(), std::greater());
    const auto flankAt = [&](Index number) {
        return Flank{faces.edges[number].across(strip), faces.pointsOf(faces.edges[number])[0]};
    };
    const Face& own = faces.faces[strip];
    for (std::size_t i = 1; i < std::min<std::size_t>(edges.size(), 4); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            const std::array flanks{flankAt(edges[k].second), flankAt(edges[i].second)};
            const auto isLeaning = [&](const Flank& flank) {
                const double cosine =
                    faces.faces[flank.face].outwardsAt(flank.point).dot(own.outwardsAt(flank.point));
                return cosine > sinDegrees(leastLean) && cosine < cosDegrees(leastLean);
            };
            if (flanks[0].face != flanks[1].face && isLeaning(flanks[0]) && isLeaning(flanks[1]) &&
                faces.edges[edges[k].second].join == faces.edges[edges[i].second].join)
                return flanks;
        }
    }
    return std::nullopt;
}

std::optional<Chamfer> asChamfer(const Faces& faces, Index strip) {
    const auto flanks = flanksOf(faces, strip);
    if (!flanks)
        return std::nullopt;
    const Face& own = faces.faces[strip];
    const Face& one = faces.faces[(*flanks)[0].face];
    const Face& other = faces.faces[(*flanks)[1].face];
    const Vec3& at = (*flanks)[0].point;
    const auto isRuledOrFlat = [](const Face& face) { return face.primitive.kind <= Primitive::Cylinder; };
    const Vec3 first = one.outwardsAt(at);
    const Vec3 second = other.outwardsAt(at);
    if (!isRuledOrFlat(one) || !isRuledOrFlat(other) || own.area > std::max(one.area, other.area) / 2 ||
        std::abs(first.dot(second)) > sinDegrees(squareSlack) ||
        std::abs(first.cross(second).dot(own.outwardsAt(at))) > sinDegrees(squareSlack))
        return std::nullopt;
    const auto [shorter, longer] = std::minmax(
        {std::abs(other.primitive.distanceTo(at)), std::abs(one.primitive.distanceTo((*flanks)[1].point))});
    return Chamfer{strip, {longer, shorter}};
}

} // namespace

double Chamfer::angle() const {
    return degrees(std::atan2(legs[1], legs[0]));
}

std::vector<Chamfer> findChamfers(const Faces& faces, const std::vector<Hole>& holes) {
    std::vector<std::uint8_t> isOfHole(faces.faces.size(), 0);
    for (const Hole& hole : holes)
        for (const Index face : hole.faces)
            isOfHole[face] = hole.countersink ? 1 : 0;
    std::vector<Chamfer> chamfers;
    for (Index face = 0; face < faces.faces.size(); ++face)
        if (const Primitive::Kind kind = faces.faces[face].primitive.kind;
            (kind == Primitive::Plane || kind == Primitive::Cone) && isOfHole[face] == 0)
            if (const auto chamfer = asChamfer(faces, face))
                chamfers.push_back(*chamfer);
    return chamfers;
}

std::vector<Fillet> findFillets(const Faces& faces) {
    std::vector<Fillet> fillets;
    for (Index number = 0; number < faces.faces.size(); ++number) {
        const Face& face = faces.faces[number];
        const Primitive& surface = face.primitive;
        const bool isTorus = surface.kind == Primitive::Torus;
        if (!isTorus && (surface.kind != Primitive::Cylinder || degrees(face.sweep) > widestFillet))
            continue;
        // It leaves a face on each side, along its length: a torus in circles, and a cylinder in rulings.
        std::vector<Vec3> normals;
        for (const Index edge : faces.edgesOf(number)) {
            const std::span<const Vec3> points = faces.pointsOf(faces.edges[edge]);
            const Vec3 run = (points[1] - points[0]).normalized();
            const double rise = std::abs(run.dot(surface.axis));
            if (faces.edges[edge].join != FaceEdge::Tangent ||
                (isTorus ? rise > sinDegrees(1) : rise < cosDegrees(1)))
                continue;
            const Vec3 normal = surface.normalAt(points[0]);
            normals.push_back(isTorus ? Vec3(normal.dot(surface.spokeTo(points[0]).normalized()),
                                             normal.dot(surface.axis), 0)
                                      : normal);
        }
        if (std::any_of(normals.begin(), normals.end(),
                        [&](const Vec3& normal) { return normal.dot(normals[0]) < cosDegrees(1); }))
            fillets.push_back({number, isTorus ? surface.tubeRadius : surface.radius});
    }
    return fillets;
}

} // namespace epura
