#pragma once

#include "core/photo/measuring.hpp"

namespace epura {

/// Clues as a problem of least squares. Its coordinates are the site's: along its axes, with y up, about the
/// middle of the pairs' points. So a model far from its origin loses no digits.
class CameraProblem {
public:
    /// Throws ParameterError for a clue that says nothing, such as a line without length.
    CameraProblem(const Clues& clues, UpAxis up, double groundHeight);

    /// With the pairs' points in the site's coordinates.
    const Clues& clues() const { return clues_; }

    /// For each of the site's axes that has two lines or more, where they meet.
    const std::array<std::optional<Vec3>, 3>& vanishing() const { return vanishing_; }
    int axisCount() const;

    /// How many different points the pairs have, and whether those lie in one plane.
    int pointCount() const { return pointCount_; }
    bool isFlat() const { return isFlat_; }

    /// Whether the clues fix the camera's place, and not only its lens and the way that it faces.
    bool isPlaced() const { return pointCount_ >= 2 || (pointCount_ == 1 && clues_.knownLength); }

    /// Whether the camera is taken to be level. One axis leaves it free to roll, unless pairs hold it.
    bool isLevelled() const { return axisCount() == 1 && pointCount_ < 3; }

    /// In pixels: one for each line, and if it is placed, two for each pair and one for the known length.
    Eigen::VectorXd residualsOf(const PhotoCamera& camera) const;
    int residualCount() const;

    /// Moves a camera that faces the right way to about the right place. None if that sees the pairs' points
    /// behind it.
    std::optional<PhotoCamera> placed(PhotoCamera camera) const;

    /// From the site's coordinates to the model's, and back.
    PhotoCamera inModel(PhotoCamera camera) const;
    PhotoCamera inSite(PhotoCamera camera) const;

private:
    void findVanishingPoints(UpAxis up);
    void moveToSite(UpAxis up, double groundHeight);

    Clues clues_;
    Eigen::Matrix3d axes_;
    Vec3 origin_ = Vec3::Zero();
    PhotoGround ground_;
    std::array<std::optional<Vec3>, 3> vanishing_;
    int pointCount_ = 0;
    bool isFlat_ = true;
};

/// How high over the ground a camera that is turned so must stand, for a known length to come out right. None
/// if that length cannot lie on the ground.
std::optional<double> eyeHeightFor(const KnownLength& known, PhotoCamera camera, int upAxis);

} // namespace epura
