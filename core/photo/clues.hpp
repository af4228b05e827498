#pragma once

#include "core/base/units.hpp"
#include "core/geometry/geometry.hpp"

#include <vector>

namespace epura {

/// The three square directions of a site, in the order of standingAxes. They do not depend on which of the
/// model's axes is up.
enum SiteAxis : int { Across, Upright, Deep };

/// The site's axis along one of the model's, and the other way round: 0 for x, 1 for y, 2 for z.
constexpr int swappedAxis(int axis, UpAxis up) {
    return up == UpAxis::Z && axis != 0 ? 3 - axis : axis;
}

/// A line in a photograph that runs along one of the site's axes.
struct GuideLine {
    int axis = Across;
    Vec2 from = Vec2::Zero(), to = Vec2::Zero();

    double length() const { return (to - from).norm(); }
    Vec2 middle() const { return (from + to) / 2; }
    bool operator==(const GuideLine&) const = default;
};

/// A point of the model, and where the photograph shows it.
struct PointPair {
    Vec2 pixel = Vec2::Zero();
    Vec3 point = Vec3::Zero();

    bool operator==(const PointPair&) const = default;
};

/// Two points of a photograph. Both are on the ground, or else one is, and the other straight above it.
struct PhotoSpan {
    Vec2 from = Vec2::Zero(), to = Vec2::Zero();
    bool isUpright = false;

    bool operator==(const PhotoSpan&) const = default;
};

struct KnownLength {
    PhotoSpan span;
    double length = 1; ///< In the model's unit.

    bool operator==(const KnownLength&) const = default;
};

/// All that is known of a photograph's camera.
struct Clues {
    Vec2 size = Vec2::Ones(); ///< Of the picture, in pixels.
    std::vector<GuideLine> lines{};
    std::vector<PointPair> pairs{};
    std::optional<KnownLength> knownLength{};

    std::optional<double> focal{};      ///< In pixels, as the user states it.
    std::optional<double> spareFocal{}; ///< From EXIF, or a guess. It counts where the rest leaves it open.
    bool isSpareFromExif = false;
    std::optional<Vec2> principalPoint{}; ///< As the user states it.

    double turn = 0; ///< Of the site's axes in the model: see ViewContext.
    /// Lines look the same from the opposite side. Of the two cameras, that nearer to this azimuth is taken.
    double azimuth = 0;

    /// The stated one, or else the middle of the picture.
    Vec2 expectedPrincipalPoint() const { return principalPoint.value_or(size / 2); }

    bool operator==(const Clues&) const = default;
};

} // namespace epura
