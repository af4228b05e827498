#include "core/sheet/choice/sight.hpp"

namespace epura {
namespace {

/// Directions that were meant to agree differ by less.
constexpr double sameSightSine = 2e-3;

/// Of the model's diagonal: what lies this near to a section's plane is in it.
constexpr double inPlaneShare = 1e-4;

/// Of a witness's length: sight is tested this far from its end, where the next face does not get in the way.
constexpr double insetShare = 0.02;

/// A face that is turned further away is too narrow to point at.
constexpr double leastFacingCosine = 0.3;

bool suits(const Witness& witness, const Vec3& toViewer) {
    const bool isAlong = witness.direction.cross(toViewer).norm() < sameSightSine;
    switch (witness.kind) {
    case Witness::EdgeOn:
    case Witness::Axis:
        return isAcross(witness.direction, toViewer);
    case Witness::EndOn:
        return isAlong;
    case Witness::Facing:
        return isAlong && witness.direction.dot(toViewer) > 0;
    case Witness::FaceOn:
        return witness.direction.dot(toViewer) > leastFacingCosine;
    case Witness::Outline:
        return true;
    }
    unreachable();
}

double heightOver(const Section& section, const Vec3& point) {
    return section.normal.dot(point) - section.offset;
}

} // namespace

bool isAcross(const Vec3& direction, const Vec3& toViewer) {
    return std::abs(direction.dot(toViewer)) < sameSightSine;
}

Showing showingOf(const Target& target, Showing ofPlace) {
    if (!target.isSecondBest)
        return ofPlace;
    return ofPlace < Showing::Hidden ? Showing::Indirectly : Showing::Not;
}

double worthOf(Showing showing) {
    constexpr std::array worths{1.0, 1.0, 0.75, 0.6, 0.0};
    return worths[static_cast<std::size_t>(showing)];
}

Sight::Sight(const ModelGeometry& model)
    : origin_(model.prepared->surface.origin), slack_(inPlaneShare * model.prepared->surface.size),
      caster_(*model.mesh, origin_) {}

Showing Sight::showingAt(const Witness& witness, const Vec3& point, const Viewpoint& view) const {
    if (witness.kind == Witness::Outline)
        return Showing::InProfile;
    const bool isInCut = view.section && heightOver(*view.section, point) > -2 * slack_;
    if (witness.kind == Witness::Axis)
        return isInCut ? Showing::InSight : Showing::Hidden;
    if (isInCut)
        return Showing::InProfile;
    const Vec3 probe =
        mix(point, Vec3((witness.line.from + witness.line.to) / 2), 2 * insetShare) + witness.toAir;
    Ray ray{(probe - origin_).cast<float>(), view.toViewer.cast<float>()};
    if (view.section)
        ray.end = static_cast<float>(std::max(0.0, -heightOver(*view.section, probe)));
    if (caster_.isBlocked(ray))
        return Showing::Hidden;
    return witness.kind != Witness::EdgeOn || !caster_.isBlocked({ray.from, -ray.direction})
               ? Showing::InProfile
               : Showing::InSight;
}

void Sight::look(const Place& place, const Viewpoint& view,
                 const std::function<bool(const Vec3&, Showing)>& visit) const {
    for (const Witness& witness : place) {
        const auto& [from, to] = witness.line;
        Interval kept;
        if (!suits(witness, view.toViewer) ||
            (view.section && !keepNonNegative(kept, slack_ - heightOver(*view.section, from),
                                              slack_ - heightOver(*view.section, to))))
            continue;
        for (const double end : {kept.from, kept.to}) {
            const Vec3 point = mix(from, to, end);
            const bool isBeyondDepth = view.section && view.section->depth &&
                                       -heightOver(*view.section, point) > *view.section->depth;
            if (!isBeyondDepth && !visit(point, showingAt(witness, point, view)))
                return;
        }
    }
}

Sighting Sight::of(const Place& place, const Viewpoint& view) const {
    Sighting sighting;
    look(place, view, [&](const Vec3& point, Showing showing) {
        if (showing < Showing::Hidden && sighting.showing == Showing::Hidden)
            sighting.points.clear();
        if (showing < Showing::Hidden || sighting.showing >= Showing::Hidden)
            sighting.points.push_back(point);
        sighting.showing = std::min(sighting.showing, showing);
        return true;
    });
    return sighting;
}

Showing Sight::showingOf(const Place& place, const Viewpoint& view) const {
    Showing best = Showing::Not;
    look(place, view, [&](const Vec3&, Showing showing) {
        best = std::min(best, showing);
        return best >= Showing::Hidden;
    });
    return best;
}

Showing Sight::showingOf(const Statement& statement, const Definition& definition,
                         const Viewpoint& view) const {
    Showing best = Showing::Not;
    const auto at = [&](Index place) {
        return best <= Showing::InSight ? best : showingOf(definition.places[place], view);
    };
    for (const Span& span : statement.spans)
        if (isAcross(span.along, view.toViewer))
            best = std::min(best, std::max(at(span.from), at(span.to)));
    for (const Target& target : statement.targets)
        best = std::min(best, epura::showingOf(target, at(target.place)));
    for (const Corner& corner : statement.corners)
        best = std::min(best, at(corner.place));
    return best;
}

} // namespace epura
