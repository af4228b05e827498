#pragma once

#include "core/projection/camera.hpp"

#include <QCoreApplication>
#include <QPolygonF>
#include <QtGui/QTransform> // Qt3DCore has a header of the same name.

class QPainter;

namespace epura {

/// A small cube that turns with the view. A click on a face, an edge or a corner looks from there.
class ViewCube {
    Q_DECLARE_TR_FUNCTIONS(ViewCube)

public:
    ViewCube(const View& view, const ViewContext& context, const QSizeF& paneSize);

    void paint(QPainter& painter) const;

    /// Like `present`, but from the side under a position. None if the cube is not there.
    std::optional<ViewSpec> viewAt(const QPointF& position, const ViewSpec& present) const;

private:
    struct Face {
        Eigen::Matrix3d axes;    ///< Its right, up and normal, in standing coordinates.
        QTransform paneFromFace; ///< The face spans ±1, y down.
        QString name;
    };

    std::vector<Face> faces_; ///< Those in sight.
};

} // namespace epura
