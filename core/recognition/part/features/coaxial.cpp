#include "core/recognition/part/features/coaxial.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/plane_frame.hpp"

#include <map>

namespace epura {
namespace {

/// A slit or a keyway may take the rest. The end of a slot, with half a turn, is no band.
constexpr double leastBandDegrees = 235;

/// Times the faces' precision: how far apart two fits of one axis or one radius may come out.
constexpr double agreement = 4;

/// An edge within this share of a band's length from an end belongs to that end.
constexpr double endShare = 0.25;

/// A face that is steeper to the axis does not tell where a hole begins.
constexpr double leastMouthCosine = 0.3;

/// One face as a band of its own.
Band bandOf(const Faces& faces, Index number, const Primitive& axis) {
    const Face& face = faces.faces[number];
    const Primitive& own = face.primitive;
    Band band{{number}, own.kind, face.concave};
    band.along = {axis.profileOf(face.onAxisAt(face.along.from)).y(),
                  axis.profileOf(face.onAxisAt(face.along.to)).y()};
    band.radii = {own.radius + own.taper * face.along.from, own.radius + own.taper * face.along.to};
    if (own.kind == Primitive::Torus) {
        const std::span<const Index> edges = faces.edgesOf(number);
        double outwards = 0; // Positive if the face lies on the tube's far side from the axis.
        for (const Index edge : edges)
            outwards += own.profileOf(faces.pointsOf(faces.edges[edge])[0]).x() - own.radius;
        const auto radiusAt = [&](double height) {
            const double aside = std::sqrt(std::max(0.0, own.tubeRadius * own.tubeRadius - height * height));
            return own.radius + std::copysign(aside, outwards);
        };
        band.radii = {radiusAt(face.along.from), radiusAt(face.along.to)};
        band.facesAxis = face.concave == (outwards > 0);
    }
    if (band.along.from > band.along.to) {
        std::swap(band.along.from, band.along.to);
        std::swap(band.radii.from, band.radii.to);
    }
    return band;
}

bool areSideBySide(const Faces& faces, const Band& one, const Band& other, double slack) {
    const Face& face = faces.faces[one.faces[0]];
    const Primitive& surface = faces.faces[other.faces[0]].primitive;
    const Vec3 point = face.onAxisAt(face.along.from) +
                       (face.primitive.radius + face.primitive.taper * face.along.from) * face.start;
    const bool sameSurface = one.kind == Primitive::Torus
                                 ? (face.primitive.origin - surface.origin).norm() +
                                           std::abs(face.primitive.radius - surface.radius) <=
                                       slack
                                 : std::abs(surface.distanceTo(point)) <= slack;
    return one.kind == other.kind && one.facesAxis == other.facesAxis && sameSurface &&
           std::min(one.along.to, other.along.to) - std::max(one.along.from, other.along.from) > slack;
}

void absorb(Band& band, const Band& other) {
    append(band.faces, other.faces);
    if (other.along.to > band.along.to) {
        band.along.to = other.along.to;
        band.radii.to = other.radii.to;
    }
}

void joinBands(const Faces& faces, Coaxial& coaxial) {
    std::vector<Band> singles = std::exchange(coaxial.bands, {});
    std::stable_sort(singles.begin(), singles.end(),
                     [](const Band& a, const Band& b) { return a.along.from < b.along.from; });
    for (const Band& single : singles) {
        const auto beside = std::find_if(coaxial.bands.rbegin(), coaxial.bands.rend(), [&](const Band& band) {
            return areSideBySide(faces, single, band, coaxial.precision);
        });
        if (beside != coaxial.bands.rend())
            absorb(*beside, single);
        else
            coaxial.bands.push_back(single);
    }
    std::erase_if(coaxial.bands, [&](const Band& band) {
        return degrees(angleCoveredBy(sweepsOf(faces, band.faces, coaxial.axis.axis))) < leastBandDegrees;
    });
}

/// Where an axis passes through a plane or a cylinder, by Newton's method from a height near there. That
/// height itself for any other surface, and for one that the axis only grazes.
double heightOfCrossing(const Primitive& axis, const Primitive& surface, double near) {
    constexpr int steps = 6;
    double height = near;
    for (int step = 0; step < steps; ++step) {
        const Vec3 point = axis.origin + height * axis.axis;
        const double cosine = surface.normalAt(point).dot(axis.axis);
        if (surface.kind > Primitive::Cylinder || std::abs(cosine) < leastMouthCosine)
            return near;
        height -= surface.distanceTo(point) / cosine;
    }
    return height;
}

/// The same for the face that a band ends on. A chamfer that goes too little way round to be a band itself
/// still leads on to the mouth.
double heightBeyond(const Primitive& axis, const Face& next, double near, double way) {
    const Primitive& own = next.primitive;
    if (own.kind != Primitive::Cone || !next.concave || way * own.taper * own.axis.dot(axis.axis) < 0 ||
        !areOneLine(axis.origin + near * axis.axis, axis.axis, own.origin, own.axis, own.radius,
                    agreement * next.precision))
        return heightOfCrossing(axis, own, near);
    return axis.profileOf(next.onAxisAt(own.taper > 0 ? next.along.to : next.along.from)).y();
}

/// How far an edge runs round an axis; 0 unless it comes within `reach` of a height.
double lengthRoundEnd(std::span<const Vec3> points, const Primitive& axis, double height, double reach) {
    double around = 0;
    double nearest = HUGE_VAL;
    for (std::size_t i = 1; i < points.size(); ++i) {
        around += axis.axis.cross(points[i] - points[i - 1]).norm();
        nearest = std::min(nearest, std::abs(axis.profileOf(points[i]).y() - height));
    }
    return nearest <= reach ? around : 0;
}

/// Whether the surface turns inwards at a face's edge, sharply or by a fillet, which may be the face itself.
bool isValley(const Faces& faces, Index own, const FaceEdge& edge) {
    if (edge.join != FaceEdge::Tangent)
        return edge.join == FaceEdge::Concave;
    return faces.faces[faces.faces[own].primitive.kind == Primitive::Torus ? own : edge.across(own)].concave;
}

} // namespace

std::vector<Sweep> sweepsOf(const Faces& faces, const std::vector<Index>& numbers, const Vec3& axis) {
    const PlaneFrame frame(axis, 0, Vec3::Zero());
    std::vector<Sweep> sweeps;
    for (const Index number : numbers) {
        const Face& face = faces.faces[number];
        const double start = std::atan2(frame.v.dot(face.start), frame.u.dot(face.start));
        sweeps.push_back({face.primitive.axis.dot(axis) > 0 ? start : start - face.sweep, face.sweep});
    }
    return sweeps;
}

Vec3 upright(const Vec3& direction) {
    int largest = 0;
    // Weighted a little, so that a diagonal is no tie for rounding to break.
    direction.cwiseAbs().cwiseProduct(Vec3(1, 1.01, 1.02)).maxCoeff(&largest);
    return direction[largest] > 0 ? direction : Vec3(-direction);
}

std::vector<Coaxial> findCoaxials(const Faces& faces) {
    std::vector<Index> order;
    for (Index face = 0; face < faces.faces.size(); ++face)
        if (faces.faces[face].primitive.hasAxis())
            order.push_back(face);
    const auto rankOf = [&](Index face) { // The surest axes first.
        return std::pair(faces.faces[face].primitive.kind, -faces.faces[face].area);
    };
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return rankOf(a) < rankOf(b); });

    std::vector<Coaxial> coaxials;
    std::multimap<std::pair<Index, double>, std::size_t> filed; // By part, and by a number for the line.
    std::map<Index, Box3> boundsOfPart;
    for (const Face& face : faces.faces)
        boundsOfPart[face.part].extend(face.bounds);
    for (const Index number : order) {
        const Face& face = faces.faces[number];
        const Box3& bounds = boundsOfPart[face.part];
        const Vec3 middle = face.onAxisAt((face.along.from + face.along.to) / 2);
        const double key = face.primitive.spokeTo(bounds.center()).dot(Vec3(2, 3, 6) / 7);
        const double slack = agreement * face.precision;
        const double reach = face.bounds.diagonal().norm() / 2;
        const double keySlack = slack * (1 + bounds.diagonal().norm() / reach);
        const auto end = filed.upper_bound({face.part, key + keySlack});
        auto same = std::find_if(filed.lower_bound({face.part, key - keySlack}), end, [&](const auto& entry) {
            const Primitive& axis = coaxials[entry.second].axis;
            return areOneLine(middle, face.primitive.axis, axis.origin, axis.axis, reach, slack);
        });
        if (same == end) {
            same = filed.emplace(std::pair(face.part, key), coaxials.size());
            coaxials.push_back(
                {{Primitive::Cylinder, middle, upright(face.primitive.axis)}, face.part, slack, {}});
        }
        coaxials[same->second].bands.push_back(bandOf(faces, number, coaxials[same->second].axis));
    }
    for (Coaxial& coaxial : coaxials)
        joinBands(faces, coaxial);
    std::erase_if(coaxials, [](const Coaxial& coaxial) { return coaxial.bands.empty(); });
    return coaxials;
}

BandEnd endOf(const Faces& faces, const Band& band, const Primitive& axis, double way) {
    const double limit = way > 0 ? band.along.to : band.along.from;
    BandEnd end{false, limit};
    double valley = 0; // The length of the edges that close it, less that of those that do not.
    double longest = 0;
    for (const Index own : band.faces) {
        for (const Index number : faces.edgesOf(own)) {
            const FaceEdge& edge = faces.edges[number];
            const double around = lengthRoundEnd(faces.pointsOf(edge), axis, limit, endShare * band.length());
            valley += isValley(faces, own, edge) ? around : -around;
            if (around > longest) {
                longest = around;
                end.height = edge.join == FaceEdge::Open
                                 ? limit
                                 : heightBeyond(axis, faces.faces[edge.across(own)], limit, way);
            }
        }
    }
    end.isClosed =
        valley > 0 || (way > 0 ? band.radii.to : band.radii.from) <= faces.faces[band.faces[0]].precision;
    end.height = std::clamp(end.height, band.along.from - band.radii.from, band.along.to + band.radii.to);
    return end;
}

} // namespace epura
