#pragma once

#include "core/base/units.hpp"
#include "core/projection/view.hpp"

#include <QMatrix4x4>

namespace epura {

inline QVector3D toQt(const Vec3& vector) {
    const Vec3f floats = vector.cast<float>();
    return {floats.x(), floats.y(), floats.z()};
}

inline QMatrix4x4 toQt(const Mat4& matrix) {
    const Eigen::Matrix<float, 4, 4, Eigen::RowMajor> rows = matrix.cast<float>();
    return QMatrix4x4(rows.data());
}

/// The directions that face.frag lights by. The light comes over the viewer's left shoulder.
struct Lighting {
    Lighting() = default;

    Lighting(const View& view, UpAxis upAxis) : up(toQt(Vec3(Vec3::Unit(axisIndex(upAxis))))) {
        const Vec4 centre = centreOfProjection(view);
        const Vec3 viewer =
            (centre.head<3>() - centre.w() * pointOnPlane(view, view.window.centre())).normalized();
        toViewer = toQt(viewer);
        toLight = toQt(Vec3((0.7 * viewer + viewAxes(view).transpose() * Vec3(-0.55, 0.4, 0)).normalized()));
    }

    QVector3D up, toLight, toViewer;
};

} // namespace epura
