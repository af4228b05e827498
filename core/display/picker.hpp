#pragma once

#include "core/display/face_flood.hpp"
#include "core/display/surface_rays.hpp"
#include "core/projection/view.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {

/// Finds what lies at a place in a picture, in any projection. `pageFromModel` is that of the picture.
class Picker {
public:
    /// Slow.
    Picker(ModelGeometry geometry, double creaseDegrees, Progress& progress);

    std::optional<Pick> faceAt(const Mat4& pageFromModel, const Vec2& place) const;

    /// The centre, vertex or edge in sight within `reach` on the page, else the face.
    std::optional<Pick> snapAt(const Mat4& pageFromModel, const Vec2& place, double reach) const;

private:
    Segment3 rayTo(const Mat4& pageFromModel, const Vec2& place) const;
    bool isInSight(const Mat4& pageFromModel, const Vec3& point) const;
    void addCirclesOf(const Faces& faces);
    std::optional<Circle3> circleThrough(const Vec3& point) const;
    std::optional<PickedCylinder> cylinderThrough(const Pick& pick) const;
    template <class Visit>
    void forEachLine(const Visit& visit) const;
    Segment3 wholeEdgeOf(const Segment3& piece) const;

    ModelGeometry geometry_;
    Vec3 origin_;
    SurfaceRays rays_;
    std::vector<bool> isLine_;          ///< For each hinge.
    std::vector<Segment3> partCreases_; ///< In the surface's coordinates.
    FaceFlood flood_;
    std::vector<Circle3> circles_;
    std::vector<PickedCylinder> cylinders_;
};

/// Where the projector through a place meets a plane. None if it runs along that, or meets it behind the eye.
std::optional<Vec3> pointOnPlaneAt(const Mat4& pageFromModel, const Vec2& place, const Vec3& normal,
                                   double offset);

} // namespace epura
