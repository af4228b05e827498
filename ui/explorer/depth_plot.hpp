#pragma once

#include "core/projection/view.hpp"

#include <QWidget>

namespace epura {

/// Depth after the warp against depth before it, from the front plane to the back one, and what that
/// does to the middle of a segment.
class DepthPlot : public QWidget {
    Q_OBJECT

public:
    DepthPlot();

    void display(const View& view, const Segment3& segment);

    /// From 0 at the front plane to 1 at the back, after the warp, for a point that is this far before it.
    double warped(double share) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF frame() const;
    QPointF placeOf(double before, double after) const;
    void paintSegment(QPainter& painter) const;

    View view_;
    Mat4 normalization_ = Mat4::Identity();
    Interval ends_; ///< Of the segment, as shares of the depth before the warp.
};

} // namespace epura
