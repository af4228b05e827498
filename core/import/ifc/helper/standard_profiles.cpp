#include "core/import/ifc/helper/standard_profiles.hpp"

#include "core/import/ifc/helper/chains.hpp"

namespace epura::ifc {
namespace {

// A profile's sizes are its attributes from the fourth on, in the schema's order.

struct ProfileCorner {
    double x = 0, y = 0;
    double radius = 0;
};
using Corners = std::vector<ProfileCorner>;

Points rounded(const Corners& corners, const Measures& measures) {
    const auto pointAt = [&](std::size_t i) {
        return Vec3(corners[i % corners.size()].x, corners[i % corners.size()].y, 0);
    };
    Points ring;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Points arc = filletAt(pointAt(i + corners.size() - 1), pointAt(i), pointAt(i + 1),
                                    corners[i].radius, measures);
        ring.insert(ring.end(), arc.begin(), arc.end());
    }
    return ring;
}

/// Completes half an outline with its mirror image: (-1, 1) mirrors x, and (1, -1) mirrors y.
Corners withMirrorImage(Corners half, double signX, double signY) {
    for (std::size_t i = half.size(); i-- > 0;)
        half.push_back({signX * half[i].x, signY * half[i].y, half[i].radius});
    return half;
}

Corners rectangleCorners(double x, double y, double radius) {
    return withMirrorImage({{x, -y, radius}, {x, y, radius}}, -1, 1);
}

double slopeOf(const Value& angle, const Measures& measures) {
    return std::tan(angle.numberOr(0) * measures.radians);
}

/// One flange of an I. Its thickness is that half way between the web and its tip.
struct Flange {
    double width, thickness, fillet, edgeRadius, slope;
};

Corners cornersOfI(double depth, double web, const Flange& bottom, const Flange& top) {
    const auto rise = [&](const Flange& flange) { return flange.slope * (flange.width - web) / 4; };
    const double y = depth / 2;
    return withMirrorImage({{bottom.width / 2, -y},
                            {bottom.width / 2, -y + bottom.thickness - rise(bottom), bottom.edgeRadius},
                            {web / 2, -y + bottom.thickness + rise(bottom), bottom.fillet},
                            {web / 2, y - top.thickness - rise(top), top.fillet},
                            {top.width / 2, y - top.thickness + rise(top), top.edgeRadius},
                            {top.width / 2, y}},
                           -1, 1);
}

Corners iShape(const Value& profile, const Measures& measures) {
    const Flange flange{profile[3].number(), profile[6].number(), profile[7].numberOr(0),
                        profile[8].numberOr(0), slopeOf(profile[9], measures)};
    return cornersOfI(profile[4].number(), profile[5].number(), flange, flange);
}

Corners asymmetricIShape(const Value& profile, const Measures& measures) {
    // IFC2x3 ends with a centre of gravity where IFC4 has an edge radius.
    const bool hasEdges = !profile.file().schema().starts_with("IFC2");
    const Flange bottom{profile[3].number(), profile[6].number(), profile[7].numberOr(0),
                        hasEdges ? profile[11].numberOr(0) : 0, slopeOf(profile[12], measures)};
    const Flange top{profile[8].number(), profile[9].numberOr(bottom.thickness), profile[10].numberOr(0),
                     profile[13].numberOr(0), slopeOf(profile[14], measures)};
    return cornersOfI(profile[4].number(), profile[5].number(), bottom, top);
}

Corners lShape(const Value& profile, const Measures& measures) {
    const double y = profile[3].number() / 2;
    const double x = profile[4].numberOr(2 * y) / 2;
    const double thickness = profile[5].number();
    const double edge = profile[7].numberOr(0);
    // The legs thicken from their tips to the root, where their inner faces cross.
    const double slope = slopeOf(profile[8], measures);
    const double across = slope * (2 * y - thickness - slope * (2 * x - thickness)) / (1 - slope * slope);
    const double up = slope * (2 * x - thickness - across);
    return {{-x, -y},
            {x, -y},
            {x, thickness - y, edge},
            {thickness - x + across, thickness - y + up, profile[6].numberOr(0)},
            {thickness - x, y, edge},
            {-x, y}};
}

Corners uShape(const Value& profile, const Measures& measures) {
    const double y = profile[3].number() / 2;
    const double x = profile[4].number() / 2;
    const double web = profile[5].number();
    const double inner = y - profile[6].number();
    const double slope = slopeOf(profile[9], measures);
    return withMirrorImage({{-x, y},
                            {x, y},
                            {x, inner + slope * x, profile[8].numberOr(0)},
                            {web - x, inner - slope * (x - web), profile[7].numberOr(0)}},
                           1, -1);
}

Corners cShape(const Value& profile, const Measures& /*measures*/) {
    const double y = profile[3].number() / 2;
    const double x = profile[4].number() / 2;
    const double wall = profile[5].number();
    const double lip = y - profile[6].number();
    const double inner = profile[7].numberOr(0);
    const double outer = inner > 0 ? inner + wall : 0;
    return withMirrorImage({{-x, y, outer},
                            {x, y, outer},
                            {x, lip},
                            {x - wall, lip},
                            {x - wall, y - wall, inner},
                            {wall - x, y - wall, inner}},
                           1, -1);
}

Corners tShape(const Value& profile, const Measures& measures) {
    const double y = profile[3].number() / 2;
    const double x = profile[4].number() / 2;
    const double web = profile[5].number() / 2;
    const double under = y - profile[6].number();
    const double webSlope = slopeOf(profile[10], measures);
    const double flangeSlope = slopeOf(profile[11], measures);
    return withMirrorImage(
        {{web - webSlope * y, -y, profile[9].numberOr(0)},
         {web + webSlope * under, under - flangeSlope * (x / 2 - web), profile[7].numberOr(0)},
         {x, under + flangeSlope * x / 2, profile[8].numberOr(0)},
         {x, y}},
        -1, 1);
}

Corners zShape(const Value& profile, const Measures& /*measures*/) {
    const double y = profile[3].number() / 2;
    const double web = profile[5].number() / 2;
    const double tip = profile[4].number() - web;
    const double inner = y - profile[6].number();
    Corners corners{
        {-web, -y}, {tip, -y}, {tip, -inner, profile[8].numberOr(0)}, {web, -inner, profile[7].numberOr(0)}};
    for (std::size_t i = 0, half = corners.size(); i < half; ++i)
        corners.push_back({-corners[i].x, -corners[i].y, corners[i].radius});
    return corners;
}

Corners trapezium(const Value& profile, const Measures& /*measures*/) {
    const double x = profile[3].number() / 2;
    const double y = profile[5].number() / 2;
    const double left = profile[6].number() - x;
    return {{-x, -y}, {x, -y}, {left + profile[4].number(), y}, {left, y}};
}

Corners rectangle(const Value& profile, const Measures& /*measures*/) {
    return rectangleCorners(profile[3].number() / 2, profile[4].number() / 2, profile[5].numberOr(0));
}

struct ProfileShape {
    std::string_view type;
    Corners (*corners)(const Value&, const Measures&);
};

constexpr std::array<ProfileShape, 10> profileShapes{{
    {"IFCRECTANGLEPROFILEDEF", rectangle},
    {"IFCROUNDEDRECTANGLEPROFILEDEF", rectangle},
    {"IFCISHAPEPROFILEDEF", iShape},
    {"IFCASYMMETRICISHAPEPROFILEDEF", asymmetricIShape},
    {"IFCLSHAPEPROFILEDEF", lShape},
    {"IFCUSHAPEPROFILEDEF", uShape},
    {"IFCCSHAPEPROFILEDEF", cShape},
    {"IFCTSHAPEPROFILEDEF", tShape},
    {"IFCZSHAPEPROFILEDEF", zShape},
    {"IFCTRAPEZIUMPROFILEDEF", trapezium},
}};

} // namespace

Area areaOfStandardProfile(const Value& profile, const Measures& measures) {
    for (const ProfileShape& shape : profileShapes)
        if (profile.is(shape.type))
            return {rounded(shape.corners(profile, measures), measures)};
    if (profile.is("IFCRECTANGLEHOLLOWPROFILEDEF")) {
        const double x = profile[3].number() / 2;
        const double y = profile[4].number() / 2;
        const double wall = profile[5].number();
        Area area{rounded(rectangleCorners(x, y, profile[7].numberOr(0)), measures)};
        if (wall < std::min(x, y))
            area.push_back(rounded(rectangleCorners(x - wall, y - wall, profile[6].numberOr(0)), measures));
        return area;
    }
    const auto ellipse = [&](double x, double y) { return pointsOfArc({x, y}, 0, fullTurn, measures); };
    if (profile.is("IFCCIRCLEPROFILEDEF") || profile.is("IFCELLIPSEPROFILEDEF"))
        return {ellipse(profile[3].number(), profile[4].numberOr(profile[3].number()))};
    if (!profile.is("IFCCIRCLEHOLLOWPROFILEDEF"))
        profile.failAsUnread();
    const double outer = profile[3].number();
    const double inner = std::max(0.0, outer - profile[4].number());
    Area area{ellipse(outer, outer)};
    area.push_back(placed(scaling(inner / outer, inner / outer, 1), area[0]));
    return area;
}

} // namespace epura::ifc
