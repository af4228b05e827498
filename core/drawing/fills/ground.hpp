#pragma once

#include "core/linework/page_sight.hpp"
#include "core/projection/sun.hpp"

namespace epura {

/// The level rectangle that catches a model's shadow, in the surface's coordinates. It hides nothing.
struct Ground {
    Vec4 plane; ///< The height above it.
    std::array<Vec3, 4> corners;
};

/// The box of a model and of its shadow on the ground, in the model's coordinates.
Box3 boundsWithShadows(const BoundingHull& hull, const Daylight& daylight);

/// None unless the daylight has a ground, and that is seen from above.
std::optional<Ground> groundInSight(const PreparedMesh& mesh, const Daylight& daylight,
                                    const ViewVolume& volume);

/// The same picture, in a volume that is deep enough for the shadows on the ground. A front or back plane
/// that cuts the model stays, and cuts its shadows too.
View deepenedForShadows(View view, const BoundingHull& hull, const Daylight& daylight);

} // namespace epura
