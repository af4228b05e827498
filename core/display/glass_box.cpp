#include "core/display/glass_box.hpp"

#include "core/geometry/angles.hpp"
#include "core/projection/named_view.hpp"

namespace epura {
namespace {

/// Between the model and the glass, in halves of the model's longest side. The box is roomy so that the model
/// and its views do not hide each other, and the sheet is tight so that the views are large.
constexpr double boxMargin = 1.3, sheetMargin = 0.4;

struct FaceRow {
    std::string_view view;
    int stage; ///< In which it turns.
};

constexpr std::array<FaceRow, 6> faceRows{
    {{"front", 0}, {"top", 1}, {"bottom", 1}, {"left", 2}, {"right", 2}, {"back", 3}}};

double shareOfStage(double stage, double position) {
    return std::clamp(position + 1 - stage, 0.0, 1.0);
}

/// A quarter turn about the shared edge makes it face as its parent does.
void hang(GlassFace& face, const GlassFace& parent, const Vec3& halfBox) {
    const Vec3 axis = face.toViewer.cross(parent.toViewer);
    const Vec3 middle = face.centre + parent.centre;
    face.hinge = {middle - axis.cwiseProduct(halfBox), middle + axis.cwiseProduct(halfBox)};
    Mat4 swing = Mat4::Identity();
    swing.topLeftCorner<3, 3>() = Eigen::AngleAxisd(radians(90 * face.unfolded), axis).matrix();
    face.turn = parent.turn * translation(middle) * swing * translation(-middle);
}

} // namespace

double sheetShare(double position) {
    return shareOfStage(glassStages.size() - 1, position);
}

Mat4 GlassFace::projection() const {
    const Vec3 kept = Vec3::Ones() - toViewer.cwiseAbs();
    return translation(centre) * scaling(kept.x(), kept.y(), kept.z());
}

GlassFaces glassFaces(const Vec3& halfModel, Quadrant quadrant, double position) {
    const double margin = mix(boxMargin, sheetMargin, sheetShare(position)) * halfModel.maxCoeff();
    const Vec3 halfBox = halfModel + Vec3::Constant(margin);
    const double side = quadrant == Quadrant::Third ? 1 : -1;
    GlassFaces faces{};
    for (std::size_t number = 0; number < faces.size(); ++number) {
        GlassFace& face = faces[number];
        face.view = faceRows[number].view;
        face.toViewer = principalDirection(face.view, Eigen::Matrix3d::Identity()).value();
        face.up = face.toViewer.y() == 0 ? Vec3(0, 1, 0) : Vec3(0, 0, -face.toViewer.y());
        face.centre = side * face.toViewer.cwiseProduct(halfBox);
        face.halfSize = {face.up.cross(face.toViewer).cwiseAbs().dot(halfBox),
                         face.up.cwiseAbs().dot(halfBox)};
        face.parent = FrontFace;
        if (number == BackFace) // It ends at the far right in either method.
            face.parent = quadrant == Quadrant::Third ? RightFace : LeftFace;
        face.turn.setIdentity();
        if (number == FrontFace)
            continue;
        face.unfolded = shareOfStage(faceRows[number].stage, position);
        hang(face, faces[face.parent], halfBox);
    }
    return faces;
}

} // namespace epura
