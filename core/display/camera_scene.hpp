#pragma once

#include "core/display/diagram.hpp"
#include "core/display/stage_walk.hpp"

namespace epura {

/// Where the parts of a camera lie in the model's space, and how one position of its walk is fitted into the
/// scene.
class CameraScene {
public:
    /// Of a flattened model, as a share of the picture's half height.
    static constexpr double thickness = 0.01;

    /// Of the window's size: how much of the view plane is drawn.
    static constexpr double planeShown = 1.25;

    CameraScene(const StageWalk& walk, double position, const DiagramModel& model, bool holdsVanishingPoints);

    /// Where the projector through a point meets the plane at this n.
    Vec3 alongProjector(const Vec3& point, double n) const;

    /// Whether an axis has a vanishing point that is close enough to be drawn.
    bool isReached(std::size_t axis) const;

    View view;
    Eigen::Matrix3d axes;
    Vec4 centre; ///< Of projection.

    /// How far these stages have come. The eye and the view plane have no place in the box.
    double clipped, flattened, boxed;

    Diagram::Quad front, back, window, plane;
    std::array<std::optional<Vec2>, 3> vanishing; ///< In u and v.

    Mat4 sceneFromStage;
    ModelCopy free;           ///< For what is no part of the model, and so is never clipped to the volume.
    std::vector<Vec3> framed; ///< In the scene.

private:
    Diagram::Quad sectionAt(double n, double enlarged = 1) const;
    Mat4 framing(const Mat4& product, double leastW, const Box3& bounds, bool holdsVanishingPoints);
};

} // namespace epura
