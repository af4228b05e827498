#include "core/display/camera_diagram.hpp"

#include "core/projection/camera.hpp"
#include "core/projection/classification.hpp"

namespace epura {
namespace {

/// Of the window's size: points this close share one label.
constexpr double sameMark = 1e-3;

/// Of a flattened model, as a share of the picture's half height.
constexpr double thickness = 0.01;

/// Of the window's size: how much of the view plane is drawn.
constexpr double planeShown = 1.25;

/// In diagonals of the window, from its centre. A vanishing point that lies further out is only pointed to.
constexpr double vanishingReach = 1.6;

/// In the scene, whose radius is 1.
constexpr double axisLength = 0.3, normalLength = 0.2, pointerLength = 0.45;

constexpr std::array axisRoles{Role::AxisX, Role::AxisY, Role::AxisZ};

class CameraDiagram {
    using Kind = Diagram::Kind;
    using Quad = Diagram::Quad;
    using enum Diagram::Shape;

public:
    CameraDiagram(const StageWalk& walk, double position, const DiagramModel& model,
                  const Diagram::Kinds& off)
        : view_(walk.view()), model_(model), off_(off), axes_(viewAxes(view_)),
          centre_(centreOfProjection(view_)), clipped_(walk.doneOf("clip", position)),
          flattened_(walk.doneOf("flatten", position)),
          // The eye and the view plane have no place in the box: they fade from the stage that makes it.
          boxed_(walk.doneOf(view_.projection == Projection::Perspective ? "perspective" : "clip", position)),
          front_(sectionAt(view_.front)), back_(sectionAt(view_.back)), window_(sectionAt(0)),
          vanishing_(vanishingPoints(planeFromModel(view_))) {
        const Mat4 product = walk.productAt(position, thickness);
        const double leastW = 0.5 * std::min(0.1, product.row(3).dot(homogeneous(front_[0])));
        // The model stands upright in the world, and the camera once it has been turned.
        const Eigen::Quaterniond standing(Eigen::Matrix3d(standingAxes(model.up).transpose()));
        Mat4 upright = Mat4::Identity();
        upright.topLeftCorner<3, 3>() =
            standing.slerp(walk.doneOf("rotate", position), Eigen::Quaterniond::Identity()).matrix();
        sceneFromStage_ = upright * framing(product, leastW);
        for (Vec3& point : diagram_.framed)
            point = project(sceneFromStage_, point);
        free_ = {sceneFromStage_ * product, leastW};
        diagram_.clipFromModel = clipFromModel(view_);
        diagram_.model = free_;
        if (clipped_ > 0)
            diagram_.model->clipReach = 1 + 5 * (1 - clipped_) * (1 - clipped_);
    }

    Diagram run(const CameraLines& lines) {
        // Labels get their places in this order.
        if (boxed_ == 0) {
            add(Kind::ViewPlane, &CameraDiagram::addViewPlane);
            add(Kind::Camera, &CameraDiagram::addCamera);
            add(Kind::VanishingPoints, &CameraDiagram::addVanishingPoints);
        }
        add(Kind::Point, &CameraDiagram::addPoint);
        add(Kind::Midpoint, &CameraDiagram::addMidpoint);
        add(Kind::Axes, &CameraDiagram::addAxes);
        add(Kind::Volume, &CameraDiagram::addVolume);
        add(Kind::Projectors, &CameraDiagram::addProjectors);
        addModel(lines);
        return std::move(diagram_);
    }

private:
    void add(Kind kind, void (CameraDiagram::*draw)()) {
        kind_ = kind;
        if (!off_.contains(kind))
            (this->*draw)();
    }

    /// Where the projector through a point meets the plane at this n.
    Vec3 alongProjector(const Vec3& point, double n) const {
        const Vec3 toViewer = centre_.head<3>() - centre_.w() * point;
        return point + toViewer * (n - axes_.row(2).dot(point - view_.vrp)) / axes_.row(2).dot(toViewer);
    }

    Quad sectionAt(double n, double enlarged = 1) const {
        Quad corners;
        for (std::size_t i = 0; i < 4; ++i) {
            const Vec2 side(i == 1 || i == 2 ? 0.5 : -0.5, i >= 2 ? 0.5 : -0.5);
            corners[i] =
                alongProjector(pointOnPlane(view_, view_.window.centre() +
                                                       enlarged * side.cwiseProduct(view_.window.size())),
                               n);
        }
        return corners;
    }

    bool isReached(std::size_t axis) const {
        return vanishing_[axis] && (*vanishing_[axis] - view_.window.centre()).norm() <
                                       vanishingReach * view_.window.size().norm();
    }

    /// What is about to go is drawn in towards the volume first, so that the scale never jumps.
    Mat4 framing(const Mat4& product, double leastW) {
        std::vector<Vec3>& points = diagram_.framed;
        Box3 all;
        const auto hold = [&](const Vec3& point) { all.extend(points.emplace_back(point)); };
        for (std::size_t i = 0; i < 8; ++i)
            hold(project(product, i < 4 ? front_[i] : back_[i - 4]));
        const Box3 volume = all;
        const auto include = [&](const Vec4& image, double weight, double furthest) {
            const Vec3 offset = image.head<3>() / std::max(image.w(), leastW) - volume.center();
            hold(volume.center() +
                 weight * offset * std::min(1.0, furthest * volume.diagonal().norm() / offset.norm()));
        };
        for (int corner = 0; corner < 8; ++corner)
            include(product * homogeneous(model_.bounds.corner(static_cast<Box3::CornerType>(corner))),
                    1 - clipped_, 1.3);
        const Quad plane = sectionAt(0, planeShown);
        std::vector<Vec3> ofCamera{view_.prp, view_.vrp, plane[0], plane[1], plane[2], plane[3]};
        for (std::size_t axis = 0; axis < 3; ++axis)
            if (isReached(axis) && !off_.contains(Kind::VanishingPoints))
                ofCamera.push_back(pointOnPlane(view_, *vanishing_[axis]));
        for (const Vec3& point : ofCamera)
            include(product * homogeneous(point), std::pow(1 - boxed_, 3), 3);
        include(Vec4::UnitW(), 1, 1.3);
        double radius = 0;
        for (const Vec3& point : points)
            radius = std::max(radius, (point - all.center()).norm());
        const double factor = 1 / radius;
        return scaling(factor, factor, factor) * translation(-all.center());
    }

    void addMark(Role role, const Vec3& point, const ModelCopy& copy, std::string label,
                 Diagram::Shape shape = Dot) {
        diagram_.addMark({point, role, kind_, std::move(label), shape}, copy);
    }

    /// In the scene's own coordinates.
    void addArm(Role role, const Vec3& start, const Vec3& step, std::string label) {
        diagram_.addLine(role, {start, start + step}, {});
        addMark(role, start + step, {}, std::move(label), LabelOnly);
    }

    /// From a point of the model's space, along one of its directions.
    void addPointer(Role role, const Vec3& start, const Vec3& direction, double length, std::string label) {
        addArm(role, project(free_.sceneFromModel, start),
               length * (free_.sceneFromModel.topLeftCorner<3, 3>() * direction).normalized(),
               std::move(label));
    }

    /// Those of the space that the scene is in now. They stand still while all else moves.
    void addAxes() {
        for (std::size_t axis = 0; axis < 3; ++axis)
            addArm(axisRoles[axis], project(sceneFromStage_, Vec3::Zero()),
                   axisLength * sceneFromStage_.block<3, 1>(0, static_cast<int>(axis)).normalized(),
                   {"xyz"[axis]});
    }

    void addVolume() {
        if (flattened_ == 1) {
            diagram_.addOutline(Role::Window, front_, free_);
            return;
        }
        for (std::size_t i = 0; i < 4; ++i)
            diagram_.addLine(Role::Volume, {front_[i], back_[i]}, free_);
        for (const auto& [plane, name] : {std::pair(front_, "front plane"), {back_, "back plane"}}) {
            if (flattened_ > 0) {
                diagram_.addOutline(Role::ClipPlane, plane, free_);
            } else {
                diagram_.addFace(Role::ClipPlane, plane, free_);
                diagram_.addOutline(Role::ClipPlane, plane, free_);
                addMark(Role::ClipPlane, plane[2], free_, name, LabelOnly);
            }
        }
    }

    void addViewPlane() {
        const Quad plane = sectionAt(0, planeShown);
        diagram_.addFace(Role::Plane, plane, free_);
        diagram_.addOutline(Role::Plane, plane, free_);
        diagram_.addOutline(Role::Window, window_, free_);
        addMark(Role::Window, plane[0], free_, "view plane", LabelOnly);

        Mat4 modelFromPlane = translation(view_.vrp);
        modelFromPlane.topLeftCorner<3, 3>() = axes_.transpose();
        const Mat4 relief = scaling(1, 1, thickness * view_.window.size().y() / 2) * translation({0, 0, 1.2});
        diagram_.picture = {free_.sceneFromModel * modelFromPlane * relief * planeFromModel(view_), 0, 1};
        diagram_.addArea(Diagram::Content::Picture, model_.bounds, *diagram_.picture);
        const Window& window = view_.window;
        diagram_.addArea(Diagram::Content::Window,
                         {Vec3(window.uMin, window.vMin, 0), Vec3(window.uMax, window.vMax, 0)},
                         {free_.sceneFromModel * modelFromPlane});
    }

    void addCamera() {
        const Vec3 windowCentre = pointOnPlane(view_, view_.window.centre());
        diagram_.addLine(Role::Frame, {view_.prp, windowCentre}, free_);
        addMark(Role::Frame, view_.prp, free_, centre_.w() == 0 ? "PRP" : "PRP, the eye");
        const bool together = view_.window.centre().norm() < sameMark * view_.window.size().norm();
        addMark(Role::Frame, view_.vrp, free_, together ? "VRP = CW" : "VRP");
        if (!together)
            addMark(Role::Frame, windowCentre, free_, "CW");
        // u and v run to the plane's edge, so that their names stand clear of the picture.
        const Vec2 size = view_.window.size();
        const Vec2 edge = (view_.window.centre() + planeShown * size / 2).cwiseMax(size / 4);
        for (int axis = 0; axis < 2; ++axis) {
            const Vec3 tip = pointOnPlane(view_, edge[axis] * Vec2::Unit(axis));
            diagram_.addLine(Role::Frame, {view_.vrp, tip}, free_);
            addMark(Role::Frame, tip, free_, {"uv"[axis]}, LabelOnly);
        }
        addPointer(Role::Frame, view_.vrp, axes_.row(2), normalLength, "n");
        if (centre_.w() == 0)
            addMark(Role::Frame, mix(view_.prp, windowCentre, 0.3), free_, "direction of projection",
                    LabelOnly);
    }

    /// Each lies where the projector along its axis meets the view plane. The pictures of the edges that
    /// run along that axis meet there.
    void addVanishingPoints() {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (!vanishing_[axis])
                continue;
            const Vec3 point = pointOnPlane(view_, *vanishing_[axis]);
            const std::string name = std::string("VP ") + "xyz"[axis];
            if (!isReached(axis)) {
                addPointer(axisRoles[axis], view_.prp, point - view_.prp, pointerLength, "to " + name);
                continue;
            }
            diagram_.addLine(axisRoles[axis], {view_.prp, point}, free_);
            addMark(axisRoles[axis], point, free_, name);
            addGuides(static_cast<int>(axis), point);
        }
        addHorizon();
    }

    /// From the pictures of the vertices at the model's near end of an axis.
    void addGuides(int axis, const Vec3& vanishingPoint) {
        for (const Vec3& vertex : model_.chosen)
            if ((vertex - model_.bounds.center())[axis] * axes_(2, axis) > 0 && diagram_.picture &&
                diagram_.placed({vertex, vertex}, *diagram_.picture))
                diagram_.addLine(Role::Faint, {alongProjector(vertex, 0), vanishingPoint}, free_);
    }

    /// Between the vanishing points of the level axes. It is named near the one that is further out.
    void addHorizon() {
        const auto up = static_cast<std::size_t>(axisIndex(model_.up));
        if (!isReached((up + 1) % 3) || !isReached((up + 2) % 3))
            return;
        Vec2 outer = *vanishing_[(up + 1) % 3];
        Vec2 inner = *vanishing_[(up + 2) % 3];
        if ((outer - view_.window.centre()).norm() < (inner - view_.window.centre()).norm())
            std::swap(outer, inner);
        diagram_.addLine(Role::Volume, {pointOnPlane(view_, outer), pointOnPlane(view_, inner)}, free_);
        addMark(Role::Volume, pointOnPlane(view_, mix(outer, inner, 0.25)), free_, "horizon", LabelOnly);
    }

    void addProjector(Role role, const Vec3& vertex) {
        diagram_.addLine(role, {vertex, centre_.w() == 0 ? alongProjector(vertex, 0) : view_.prp},
                         *diagram_.model);
    }

    void addProjectors() {
        for (const Vec3& vertex : model_.chosen)
            if (vertex != model_.picked || off_.contains(Kind::Point))
                addProjector(Role::Projector, vertex);
        for (std::size_t i = 0; i < 4 && boxed_ == 0; ++i)
            diagram_.addLine(Role::Projector, {centre_.w() == 0 ? window_[i] : view_.prp, front_[i]}, free_);
    }

    void addPoint() {
        addProjector(Role::Picked, model_.picked);
        addMark(Role::Picked, model_.picked, *diagram_.model, "P");
        if (diagram_.picture)
            addMark(Role::Picked, model_.picked, *diagram_.picture, "P′");
    }

    void addMidpoint() {
        const Segment3 segment = model_.markedSegment(view_);
        diagram_.addLine(Role::Segment, segment, *diagram_.model);
        addMark(Role::Segment, mix(segment.from, segment.to, 0.5), *diagram_.model, "M");
        const auto from = diagram_.placeOf(segment.from);
        const auto to = diagram_.placeOf(segment.to);
        const auto middle = diagram_.placeOf(mix(segment.from, segment.to, 0.5));
        if (from && to && middle && (mix(*from, *to, 0.5) - *middle).norm() > 0.01)
            addMark(Role::Volume, mix(*from, *to, 0.5), {}, "halfway");
    }

    void addModel(const CameraLines& lines) {
        // A flat model is too thin to hide its own back edges.
        const bool isFlat = flattened_ > 0.95;
        for (const Segment3& edge : isFlat ? lines.drawing : lines.edges)
            diagram_.addLine(Role::ModelEdge, edge, *diagram_.model);
        diagram_.addArea(isFlat ? Diagram::Content::Picture : Diagram::Content::Model, model_.bounds,
                         *diagram_.model);
        if (diagram_.picture)
            for (const Segment3& line : lines.drawing)
                diagram_.addLine(Role::ModelEdge, line, *diagram_.picture);
    }

    const View& view_;
    const DiagramModel& model_;
    const Diagram::Kinds& off_;
    Eigen::Matrix3d axes_;
    Vec4 centre_;
    double clipped_, flattened_, boxed_;
    Quad front_, back_, window_;
    std::array<std::optional<Vec2>, 3> vanishing_;
    Mat4 sceneFromStage_;
    ModelCopy free_;         ///< For what is no part of the model, and so is never clipped to the volume.
    Kind kind_ = Kind::Axes; ///< Of what is being added.
    Diagram diagram_;
};

} // namespace

Diagram cameraDiagram(const StageWalk& walk, double position, const DiagramModel& model,
                      const CameraLines& lines, const Diagram::Kinds& off) {
    return CameraDiagram(walk, position, model, off).run(lines);
}

} // namespace epura
