#include "core/recognition/part/features/turning.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <map>

namespace epura {
namespace {

/// Of a part's area: its bands and the planes square to their axis make up this much if it is turned. The
/// rest may be holes, flats and keyways.
constexpr double leastTurnedShare = 0.6;

/// Of the widest band's radius: a turned part reaches no further from its axis, as a hexagon's corners do.
constexpr double furthestReach = 1.02;

double areaOf(const Faces& faces, const Coaxial& coaxial) {
    double area = 0;
    for (const Band& band : coaxial.bands)
        for (const Index face : band.faces)
            area += faces.faces[face].area;
    return area;
}

bool isTurned(const Faces& faces, std::span<const Index> ofPart, const Coaxial& coaxial) {
    double widest = 0;
    for (const Band& band : coaxial.bands)
        widest = std::max({widest, band.facesAxis ? 0 : band.radii.from, band.facesAxis ? 0 : band.radii.to});
    double turned = areaOf(faces, coaxial);
    double whole = 0;
    for (const Index number : ofPart) {
        const Face& face = faces.faces[number];
        whole += face.area;
        if (face.primitive.kind == Primitive::Plane &&
            face.primitive.axis.cross(coaxial.axis.axis).norm() < radians(tolerance::flatDegrees))
            turned += face.area;
        for (const Index edge : faces.edgesOf(number))
            if (coaxial.axis.spokeTo(faces.pointsOf(faces.edges[edge])[0]).norm() > furthestReach * widest)
                return false;
    }
    return turned >= leastTurnedShare * whole;
}

TurnedProfile profileOf(const Coaxial& coaxial) {
    const double lowest = coaxial.bands.front().along.from;
    TurnedProfile profile{coaxial.part, coaxial.at(lowest), coaxial.axis.axis, {}, {}};
    for (const Band& band : coaxial.bands) {
        std::vector<Vec2>& corners = band.facesAxis ? profile.inside : profile.outside;
        for (const Vec2& corner :
             {Vec2(band.along.from - lowest, band.radii.from), Vec2(band.along.to - lowest, band.radii.to)})
            if (corners.empty() || (corners.back() - corner).norm() > coaxial.precision)
                corners.push_back(corner);
    }
    return profile;
}

/// The last of the fillets and chamfers that lead on from a band's end, or else the band.
const Band& lastBeyond(const Coaxial& coaxial, const Band& band, double way) {
    const auto cornerOf = [](const Band& of, double end) {
        return end > 0 ? Vec2(of.along.to, of.radii.to) : Vec2(of.along.from, of.radii.from);
    };
    const auto next = std::find_if(coaxial.bands.begin(), coaxial.bands.end(), [&](const Band& other) {
        return !other.facesAxis && other.kind != Primitive::Cylinder && &other != &band &&
               (cornerOf(other, -way) - cornerOf(band, way)).norm() <= coaxial.precision;
    });
    return next == coaxial.bands.end() ? band : *next;
}

} // namespace

std::vector<TurnedProfile> findTurnedProfiles(const Faces& faces, const std::vector<Coaxial>& coaxials) {
    std::map<Index, const Coaxial*> largestOfPart;
    for (const Coaxial& coaxial : coaxials)
        if (const Coaxial*& largest = largestOfPart[coaxial.part];
            largest == nullptr || areaOf(faces, coaxial) > areaOf(faces, *largest))
            largest = &coaxial;
    std::map<Index, std::vector<Index>> facesOfPart;
    for (Index face = 0; face < faces.faces.size(); ++face)
        facesOfPart[faces.faces[face].part].push_back(face);
    std::vector<TurnedProfile> profiles;
    for (const auto& [part, coaxial] : largestOfPart)
        if (isTurned(faces, facesOfPart[part], *coaxial))
            profiles.push_back(profileOf(*coaxial));
    return profiles;
}

std::vector<Boss> findBosses(const Faces& faces, const std::vector<Coaxial>& coaxials,
                             const std::vector<TurnedProfile>& turned) {
    std::vector<Boss> bosses;
    for (const Coaxial& coaxial : coaxials) {
        const auto profile =
            std::partition_point(turned.begin(), turned.end(),
                                 [&](const TurnedProfile& other) { return other.part < coaxial.part; });
        if (profile != turned.end() && profile->part == coaxial.part && profile->axis == coaxial.axis.axis &&
            coaxial.axis.spokeTo(profile->origin).norm() <= coaxial.precision)
            continue;
        for (const Band& band : coaxial.bands) {
            if (band.facesAxis || band.kind != Primitive::Cylinder)
                continue;
            const BandEnd low = endOf(faces, lastBeyond(coaxial, band, -1), coaxial.axis, -1);
            const BandEnd high = endOf(faces, lastBeyond(coaxial, band, 1), coaxial.axis, 1);
            if (low.isClosed != high.isClosed)
                bosses.push_back({2 * band.radii.from, coaxial.at((low.isClosed ? low : high).height),
                                  (low.isClosed ? 1 : -1) * coaxial.axis.axis, high.height - low.height,
                                  coaxial.part});
        }
    }
    return bosses;
}

} // namespace epura
