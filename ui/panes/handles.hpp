#pragma once

#include "ui/panes/picture.hpp"
#include "ui/session/session.hpp"

class QPainter;

namespace epura {

/// What can be dragged in a pane besides the view: the section plane, and in a plan the camera.
class Handles {
public:
    enum Handle { None, Plane, Eye, Target };

    Handles(const Session& session, const Picture& picture);

    void paint(QPainter& painter) const;
    Handle at(const QPointF& position) const;
    void drag(Session& session, Handle handle, const QPointF& from, const QPointF& to) const;

private:
    void findPlane(const Section& section, const Box3& bounds);
    void findCamera(const Session& session, PaneId pane);

    Mat4 paneFromModel_;
    std::map<Handle, Vec2> places_; ///< Of those on show.
    std::vector<Vec3> outline_;     ///< Of the plane.
    Vec2 pixelsPerOffset_ = Vec2::Zero();
    PaneId cameraPane_ = 0;
    std::array<Vec3, 4> camera_{}; ///< The eye, the target, and the ends of its cone.
};

/// Draws what is in front of the eye of a line between points of the model.
void drawModelLine(QPainter& painter, const Mat4& paneFromModel, const Vec3& from, const Vec3& to);

} // namespace epura
