#include "core/display/stage_walk.hpp"

#include "core/projection/pipeline.hpp"

namespace epura {
namespace {

Mat4 partOf(const Stage& stage, double share) {
    if (share >= 1)
        return stage.matrix;
    Mat4 part = mix<Mat4>(Mat4::Identity(), stage.matrix, share);
    if (stage.name == "rotate") {
        const Eigen::Quaterniond whole(Eigen::Matrix3d(stage.matrix.topLeftCorner<3, 3>()));
        part.topLeftCorner<3, 3>() = Eigen::Quaterniond::Identity().slerp(share, whole).matrix();
    } else if (stage.name == "scale" || stage.name == "viewport") { // By equal factors, however large.
        const Vec3 factors = stage.matrix.diagonal().head<3>().array().pow(share);
        part.diagonal().head<3>() = factors;
        part.topRightCorner<3, 1>() = share * factors.cwiseProduct(stage.matrix.topRightCorner<3, 1>())
                                                  .cwiseQuotient(stage.matrix.diagonal().head<3>());
    }
    return part;
}

} // namespace

StageWalk::StageWalk(const View& view, const Vec2& viewportSize)
    : view_(view), stages_{{"world", Mat4::Identity()}} {
    for (const Stage& stage : normalizationStages(view))
        stages_.push_back(stage);
    // Points are always shown divided, and OpenGL's cube would only show the box's mirror image.
    for (const Stage& stage : deviceStages({0, 0, viewportSize.x(), viewportSize.y()}))
        if (stage.name != "cube" && stage.name != "divide")
            stages_.push_back(stage);
}

std::size_t StageWalk::stageAt(double position) const {
    return static_cast<std::size_t>(std::clamp(std::ceil(position), 0.0, end()));
}

double StageWalk::doneOf(std::string_view stage, double position) const {
    const auto found =
        std::find_if(stages_.begin(), stages_.end(), [&](const Stage& each) { return each.name == stage; });
    return found == stages_.end()
               ? 0
               : std::clamp(position + 1 - static_cast<double>(found - stages_.begin()), 0.0, 1.0);
}

Mat4 StageWalk::partAt(double position) const {
    const Stage& stage = stages_[stageAt(position)];
    return partOf(stage, doneOf(stage.name, position));
}

Mat4 StageWalk::productAt(double position, double thickness) const {
    Mat4 product = Mat4::Identity();
    for (std::size_t i = 0; i <= stageAt(position); ++i) {
        Mat4 part = partOf(stages_[i], doneOf(stages_[i].name, position));
        if (stages_[i].name == "flatten")
            part(2, 2) = std::max(part(2, 2), thickness);
        if (stages_[i].name == "viewport" && thickness > 0)
            part(2, 2) = part(1, 1);
        product = part * product;
    }
    return product;
}

Vec2 StageWalk::factorsTo(const View& other) const {
    const auto scalesOf = [](const View& view) -> Vec2 {
        return normalization(view).topLeftCorner<2, 3>().rowwise().norm();
    };
    return scalesOf(other).cwiseQuotient(scalesOf(view_));
}

} // namespace epura
