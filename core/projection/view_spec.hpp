#pragma once

#include "core/projection/view.hpp"

#include <optional>

namespace epura {

/// What stays true of a view however it is steered. The principal views are axonometrics.
/// A general view is any View, with none of the other parameters.
enum class ViewKind { Axonometric, ElevationOblique, PlanOblique, OnePoint, TwoPoint, ThreePoint, General };

/// A view as people state it. Angles are in degrees, lengths in model units. Whatever is left empty
/// is chosen so that the whole model is framed.
struct ViewSpec {
    ViewKind kind = ViewKind::Axonometric;
    double azimuth = 0;
    double elevation = 0; ///< In one- and two-point views, only what an empty eye height follows.
    double aside = 30;    ///< The angle that an empty eye offset follows, so that one flank shows.
    double angle = 45;
    double depthRatio = 1;
    bool trueLength = false;
    bool fromBelow = false; ///< Of a plan oblique, which is then a worm's-eye view.

    double fov = 40;
    std::optional<double> lens{}; ///< Takes the place of `fov`.
    std::optional<double> distance{};
    std::optional<double> eyeHeight{};
    std::optional<double> eyeOffset{};
    double shiftX = 0;
    double shiftY = 0;

    /// The point in the middle of the picture, before any shift. The view plane passes through it.
    std::optional<Vec3> target{};
    /// Of a parallel view's frame.
    std::optional<double> frameHeight{};
    /// Width over height of the frame that `frameHeight`, `fov` and `lens` describe. A picture of other
    /// proportions shows all of the frame, and more.
    std::optional<double> frameAspect{};

    View general{};
    bool clipFollowsModel = false; ///< Whether the general view's clipping planes are put around the model.

    bool operator==(const ViewSpec&) const = default;
};

/// Whether it is a perspective of the family, and so no general view.
inline bool isPointPerspective(ViewKind kind) {
    return kind == ViewKind::OnePoint || kind == ViewKind::TwoPoint || kind == ViewKind::ThreePoint;
}

inline bool isPerspective(const ViewSpec& spec) {
    return spec.kind == ViewKind::General ? spec.general.projection == Projection::Perspective
                                          : isPointPerspective(spec.kind);
}

/// The same projection, framing the whole model again. A general view gives way to one of the family.
ViewSpec reframed(ViewSpec spec);

} // namespace epura
