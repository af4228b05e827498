#pragma once

#include "core/projection/camera.hpp"

#include <QCoreApplication>
#include <QPolygonF>
#include <QtGui/QTransform> // Qt3DCore has a header of the same name.

class QPainter;

namespace epura {

/// A small cube that turns with the view. A click on a face, an edge or a corner looks from there. Its four
/// arrows lead round to the sides that are out of sight, and its house leads back to the pane's first view.
class ViewCube {
    Q_DECLARE_TR_FUNCTIONS(ViewCube)

public:
    /// Something to click.
    struct Target {
        QPolygonF outline;
        std::optional<Vec3> way; ///< Towards the viewer, in standing coordinates. None for the house.

        /// Like `present`, but from this side.
        ViewSpec viewLike(const ViewSpec& present) const;
    };

    /// A pane that is too small has none.
    ViewCube(const View& view, const ViewContext& context, const QSizeF& paneSize);

    /// `lit` is the outline of the target under the pointer, or empty.
    void paint(QPainter& painter, const QPolygonF& lit) const;

    std::optional<Target> targetAt(const QPointF& position) const;

    /// Left, right, up and down.
    const std::vector<Target>& arrows() const { return arrows_; }
    const QRectF& home() const { return home_; }

private:
    struct Face {
        Eigen::Matrix3d axes;    ///< Its right, up and normal, in standing coordinates.
        QTransform paneFromFace; ///< The face spans ±1, y down.
        QString name;
    };

    void addArrows(const Eigen::Matrix3d& seen, const QPointF& centre);

    std::vector<Face> faces_; ///< Those in sight.
    std::vector<Target> arrows_;
    QRectF home_;
};

} // namespace epura
