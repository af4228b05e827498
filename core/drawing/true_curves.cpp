#include "core/drawing/true_curves.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

/// In millimetres: curves that are nearer are one, and a facet's corner is this near its curve.
constexpr double sameCurve = 2 * tolerance::pageMillimetres;

/// In millimetres: an ellipse with a lesser minor radius is a circle seen edge-on, and stays straight lines.
constexpr double thinnestEllipse = 0.01;

/// Of a radius: the middle of the widest facet lies this far inside its circle.
const double widestSagitta = 1 - cosDegrees(tolerance::facetDegrees / 2);

/// In perspective, a near facet may lie this many times further inside its ellipse.
constexpr double nearFacetEnlargement = 6;

/// Directions that differ by less were meant to be parallel.
constexpr double parallelSine = 1e-4;

/// A plane that is more nearly along a cylinder's axis cuts it in an ellipse too long to be worth drawing.
constexpr double leastSectionCosine = 0.05;

/// How far a segment lies from a curve, or infinity if that is more than its facets could.
double misfitOf(const TrueCurve& curve, const Segment2& segment) {
    double misfit = 0;
    for (const Vec2& point : {segment.from, segment.to, Vec2((segment.from + segment.to) / 2)}) {
        const double distance = curve.distanceTo(point);
        const bool isAmongFacets = curve.isStraight
                                       ? std::abs(distance) <= curve.band
                                       : distance <= tolerance::ofRadius * curve.ellipse.major.norm() &&
                                             curve.ellipse.unitPlaceOf(point).norm() >= 1 - curve.band;
        if (!isAmongFacets && std::abs(distance) > sameCurve)
            return HUGE_VAL;
        misfit += std::abs(distance);
    }
    return misfit;
}

} // namespace

bool TrueCurve::isCircle() const {
    return !isStraight && ellipse.major.norm() - ellipse.minor.norm() <= sameCurve / 4;
}

Vec2 TrueCurve::at(double place) const {
    return isStraight ? Vec2(ellipse.centre + place * ellipse.major) : ellipse.at(place);
}

double TrueCurve::placeOf(const Vec2& point) const {
    return isStraight ? ellipse.major.dot(point - ellipse.centre) : ellipse.angleOf(point);
}

double TrueCurve::distanceTo(const Vec2& point) const {
    return isStraight ? cross(ellipse.major, point - ellipse.centre) : ellipse.distanceTo(point);
}

TrueCurves::TrueCurves(const ModelGeometry& geometry, const Faces& faces, const Mat4& paperFromModel,
                       const Vec4& eye)
    : geometry_(geometry), faces_(faces), paperFromModel_(paperFromModel), eye_(eye) {}

Index TrueCurves::curveOf(const SourcedSegment2& segment) {
    const LineSource& source = segment.source;
    const auto [one, other] = source.faces;
    if (one == noIndex)
        return noIndex;
    const auto [entry, isNew] = candidates_.try_emplace({one, other, source.kind});
    if (isNew) {
        collecting_ = &entry->second;
        addRims(source);
        for (const Index face : source.faces)
            if (face != noIndex && source.kind == EdgeKind::Silhouette)
                addOutlines(faces_.faces[face]);
    }
    Index best = noIndex;
    double least = HUGE_VAL;
    for (const Index curve : entry->second) {
        if (const double misfit = misfitOf(curves_[curve], segment); misfit < least) {
            least = misfit;
            best = curve;
        }
    }
    return best;
}

/// The curves along which the two faces meet, or along which the one ends or is cut.
void TrueCurves::addRims(const LineSource& source) {
    auto [own, other] = source.faces;
    if (other != noIndex && faces_.faces[own].primitive.kind == Primitive::Plane)
        std::swap(own, other);
    const Primitive& surface = faces_.faces[own].primitive;
    if (source.kind == EdgeKind::Cut) {
        addPlaneSection(surface, {Primitive::Plane, geometry_.cut->plane.origin, geometry_.cut->plane.normal},
                        true);
        return;
    }
    for (const Index number : faces_.edgesOf(own))
        if (const FaceEdge& edge = faces_.edges[number];
            edge.arc != noIndex &&
            (edge.join == FaceEdge::Open || other == noIndex || edge.across(own) == other))
            addCircle(faces_.arcs[edge.arc].centre, faces_.arcs[edge.arc].normal,
                      faces_.arcs[edge.arc].radius);
    if (other != noIndex && faces_.faces[other].primitive.kind == Primitive::Plane)
        addPlaneSection(surface, faces_.faces[other].primitive, source.kind == EdgeKind::Crossing);
    // All that lies on a cylinder is on its circle when it is seen from its end.
    for (const Index face : source.faces)
        if (const Primitive* side = face == noIndex ? nullptr : &faces_.faces[face].primitive;
            side != nullptr && side->kind == Primitive::Cylinder && eye_.w() == 0 &&
            side->axis.cross(eye_.head<3>().normalized()).norm() < parallelSine)
            addCircle(side->origin, side->axis, side->radius);
}

void TrueCurves::addPlaneSection(const Primitive& surface, const Primitive& plane, bool mayBeStraight) {
    const double off = plane.distanceTo(surface.origin);
    const double cosine = plane.axis.dot(surface.axis);
    const Vec3 across = plane.axis.cross(surface.axis);
    const auto halfChord = [&](double radius) {
        return std::sqrt(std::max(radius * radius - off * off, 0.0));
    };
    const bool isSquare = across.norm() < parallelSine;
    const bool isAlong = std::abs(cosine) < parallelSine;
    const Vec3 foot = surface.origin - off * plane.axis;
    if (surface.kind == Primitive::Sphere) {
        addCircle(foot, plane.axis, halfChord(surface.radius));
    } else if (surface.isRuled() && isSquare) {
        addCircle(foot, plane.axis, surface.radius - surface.taper * off / cosine);
    } else if (surface.kind == Primitive::Cylinder && std::abs(cosine) > leastSectionCosine) {
        const Vec3 u = surface.radius * across.normalized();
        const Vec3 v = surface.axis.cross(u);
        addEllipse(surface.origin - off / cosine * surface.axis, u,
                   v - plane.axis.dot(v) / cosine * surface.axis);
        return;
    }
    for (const double side : {-1.0, 1.0}) {
        if (surface.kind == Primitive::Torus && isSquare) {
            addCircle(foot, plane.axis, surface.radius + side * halfChord(surface.tubeRadius));
        } else if (surface.kind == Primitive::Torus && isAlong &&
                   std::abs(off) < parallelSine * surface.radius) {
            addCircle(foot + side * surface.radius * across, plane.axis, surface.tubeRadius);
        } else if (surface.kind == Primitive::Cylinder && isAlong && mayBeStraight &&
                   2 * std::abs(off) < surface.radius) {
            const Vec3 point = foot + side * halfChord(surface.radius) * across;
            addLine({point, point + surface.radius * surface.axis},
                    -side * 2 * widestSagitta * surface.radius * across);
        }
    }
}

/// Where a face turns away from the eye. A torus has a simple outline only from its end and its side.
void TrueCurves::addOutlines(const Face& face) {
    const Primitive& surface = face.primitive;
    const Vec3 toEye = eye_.head<3>() - eye_.w() * surface.origin;
    const Vec3 way = toEye.normalized();
    if (surface.isRuled()) {
        addRuledOutlines(face, toEye);
    } else if (const double rise = eye_.w() * surface.radius / toEye.norm();
               surface.kind == Primitive::Sphere && rise < 1) {
        addCircle(surface.origin + rise * surface.radius * way, way,
                  surface.radius * std::sqrt(1 - rise * rise));
    } else if (surface.kind == Primitive::Torus && eye_.w() == 0) {
        for (const double side : {-1.0, 1.0}) {
            if (way.cross(surface.axis).norm() < parallelSine)
                addCircle(surface.origin, way, surface.radius + side * surface.tubeRadius);
            else if (std::abs(way.dot(surface.axis)) < parallelSine)
                addCircle(surface.origin + side * surface.radius * way.cross(surface.axis), way,
                          surface.tubeRadius);
        }
    }
}

/// The tangent plane along the ruling at spoke s holds the eye where s · e = taper (axis · e) + w radius.
void TrueCurves::addRuledOutlines(const Face& face, const Vec3& toEye) {
    const Primitive& surface = face.primitive;
    const Vec3 aside = toEye - surface.axis.dot(toEye) * surface.axis;
    const double cosine =
        (surface.taper * surface.axis.dot(toEye) + eye_.w() * surface.radius) / aside.norm();
    if (aside.norm() < parallelSine * toEye.norm() || std::abs(cosine) >= 1)
        return;
    for (const double side : {-1.0, 1.0}) {
        const Vec3 spoke = cosine * aside.normalized() +
                           side * std::sqrt(1 - cosine * cosine) * surface.axis.cross(aside.normalized());
        const auto radiusAt = [&](double height) { return surface.radius + surface.taper * height; };
        const auto at = [&](double height) -> Vec3 {
            return face.onAxisAt(height) + radiusAt(height) * spoke;
        };
        const double widest = std::max(radiusAt(face.along.from), radiusAt(face.along.to));
        // The facet that turns away may be the one beside that which holds the true outline.
        addLine({at(face.along.from), at(face.along.to)}, -2 * widestSagitta * widest * spoke);
    }
}

void TrueCurves::addCircle(const Vec3& centre, const Vec3& normal, double radius) {
    addEllipse(centre, radius * normal.unitOrthogonal(), radius * normal.cross(normal.unitOrthogonal()));
}

void TrueCurves::addEllipse(const Vec3& centre, const Vec3& u, const Vec3& v) {
    if (const auto ellipse = projectedEllipse(paperFromModel_, centre, u, v);
        ellipse && ellipse->minor.norm() > thinnestEllipse)
        add({*ellipse, false, (eye_.w() == 0 ? 1 : nearFacetEnlargement) * widestSagitta});
}

void TrueCurves::addLine(const Segment3& line, const Vec3& toFacets) {
    const auto isAhead = [&](const Vec3& point) {
        return paperFromModel_.row(3).dot(homogeneous(point)) > 0;
    };
    const auto onPaper = [&](const Vec3& point) -> Vec2 { return project(paperFromModel_, point).head<2>(); };
    const Vec2 run = onPaper(line.to) - onPaper(line.from);
    if (!isAhead(line.from) || !isAhead(line.to) || run.norm() < sameCurve)
        return;
    // It is described from the paper's corner, and always the same way round, so that equal lines compare so.
    const Vec2 nearlyRight(1, 0.013); // No line is likely to be square to it.
    const Vec2 way = run.normalized() * (run.dot(nearlyRight) > 0 ? 1 : -1);
    TrueCurve curve{{onPaper(line.from) - way.dot(onPaper(line.from)) * way, way, Vec2::Zero()}, true};
    curve.band = std::max(std::abs(curve.distanceTo(onPaper(line.from + toFacets))),
                          std::abs(curve.distanceTo(onPaper(line.to + toFacets))));
    add(curve);
}

void TrueCurves::add(const TrueCurve& curve) {
    const auto isSame = [&](const TrueCurve& other) {
        const Ellipse& own = curve.ellipse;
        const double slack = curve.isStraight ? parallelSine / 10 : sameCurve;
        const bool isAligned = std::min((own.major - other.ellipse.major).norm(),
                                        (own.major + other.ellipse.major).norm()) <= slack ||
                               (curve.isCircle() && other.isCircle());
        return curve.isStraight == other.isStraight &&
               (own.centre - other.ellipse.centre).norm() <= sameCurve &&
               std::abs(own.minor.norm() - other.ellipse.minor.norm()) <= sameCurve && isAligned;
    };
    // A slanting unit vector sorts the curves, since the centres of holes often share their x or y.
    const double key = curve.ellipse.centre.dot(Vec2(0.6, 0.8));
    const auto end = byPlace_.upper_bound(key + sameCurve);
    auto same = std::find_if(byPlace_.lower_bound(key - sameCurve), end,
                             [&](const auto& entry) { return isSame(curves_[entry.second]); });
    if (same == end) {
        same = byPlace_.emplace(key, countOf(curves_));
        curves_.push_back(curve);
    }
    curves_[same->second].band = std::max(curves_[same->second].band, curve.band);
    collecting_->push_back(same->second);
}

} // namespace epura
