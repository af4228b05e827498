#include "core/display/camera_diagram.hpp"

#include "core/display/camera_scene.hpp"

namespace epura {
namespace {

/// Of the window's size: points this close share one label.
constexpr double sameMark = 1e-3;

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
        : scene_(walk, position, model, !off.contains(Kind::VanishingPoints)), view_(walk.view()),
          model_(model), off_(off) {
        diagram_.framed = scene_.framed;
        diagram_.clipFromModel = clipFromModel(view_);
        diagram_.model = scene_.free;
        if (scene_.clipped > 0)
            diagram_.model->clipReach = 1 + 5 * (1 - scene_.clipped) * (1 - scene_.clipped);
    }

    Diagram run(const CameraLines& lines) {
        // Labels get their places in this order.
        if (scene_.boxed == 0) {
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
        addArm(role, project(scene_.free.sceneFromModel, start),
               length * (scene_.free.sceneFromModel.topLeftCorner<3, 3>() * direction).normalized(),
               std::move(label));
    }

    /// Those of the space that the scene is in now. They stand still while all else moves.
    void addAxes() {
        for (std::size_t axis = 0; axis < 3; ++axis)
            addArm(axisRoles[axis], project(scene_.sceneFromStage, Vec3::Zero()),
                   axisLength * scene_.sceneFromStage.block<3, 1>(0, static_cast<int>(axis)).normalized(),
                   {"xyz"[axis]});
    }

    void addVolume() {
        if (scene_.flattened == 1) {
            diagram_.addOutline(Role::Window, scene_.front, scene_.free);
            return;
        }
        for (std::size_t i = 0; i < 4; ++i)
            diagram_.addLine(Role::Volume, {scene_.front[i], scene_.back[i]}, scene_.free);
        for (const auto& [plane, name] :
             {std::pair(scene_.front, "front plane"), {scene_.back, "back plane"}}) {
            diagram_.addOutline(Role::ClipPlane, plane, scene_.free);
            if (scene_.flattened == 0) {
                diagram_.addFace(Role::ClipPlane, plane, scene_.free);
                addMark(Role::ClipPlane, plane[2], scene_.free, name, LabelOnly);
            }
        }
    }

    void addViewPlane() {
        const Quad& plane = scene_.plane;
        diagram_.addFace(Role::Plane, plane, scene_.free);
        diagram_.addOutline(Role::Plane, plane, scene_.free);
        diagram_.addOutline(Role::Window, scene_.window, scene_.free);
        addMark(Role::Window, plane[0], scene_.free, "view plane", LabelOnly);

        Mat4 modelFromPlane = translation(view_.vrp);
        modelFromPlane.topLeftCorner<3, 3>() = scene_.axes.transpose();
        const Mat4 relief =
            scaling(1, 1, CameraScene::thickness * view_.window.size().y() / 2) * translation({0, 0, 1.2});
        diagram_.picture = {scene_.free.sceneFromModel * modelFromPlane * relief * planeFromModel(view_), 0,
                            1};
        diagram_.addArea(Diagram::Content::Picture, model_.bounds, *diagram_.picture);
        const Window& window = view_.window;
        diagram_.addArea(Diagram::Content::Window,
                         {Vec3(window.uMin, window.vMin, 0), Vec3(window.uMax, window.vMax, 0)},
                         {scene_.free.sceneFromModel * modelFromPlane});
    }

    void addCamera() {
        const Vec3 windowCentre = pointOnPlane(view_, view_.window.centre());
        diagram_.addLine(Role::Frame, {view_.prp, windowCentre}, scene_.free);
        addMark(Role::Frame, view_.prp, scene_.free, scene_.centre.w() == 0 ? "PRP" : "PRP, the eye");
        const bool together = view_.window.centre().norm() < sameMark * view_.window.size().norm();
        addMark(Role::Frame, view_.vrp, scene_.free, together ? "VRP = CW" : "VRP");
        if (!together)
            addMark(Role::Frame, windowCentre, scene_.free, "CW");
        // u and v run to the plane's edge, so that their names stand clear of the picture.
        const Vec2 size = view_.window.size();
        const Vec2 edge = (view_.window.centre() + CameraScene::planeShown * size / 2).cwiseMax(size / 4);
        for (int axis = 0; axis < 2; ++axis) {
            const Vec3 tip = pointOnPlane(view_, edge[axis] * Vec2::Unit(axis));
            diagram_.addLine(Role::Frame, {view_.vrp, tip}, scene_.free);
            addMark(Role::Frame, tip, scene_.free, {"uv"[axis]}, LabelOnly);
        }
        addPointer(Role::Frame, view_.vrp, scene_.axes.row(2), normalLength, "n");
        if (scene_.centre.w() == 0)
            addMark(Role::Frame, mix(view_.prp, windowCentre, 0.3), scene_.free, "direction of projection",
                    LabelOnly);
    }

    /// Each lies where the projector along its axis meets the view plane. The pictures of the edges that
    /// run along that axis meet there.
    void addVanishingPoints() {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (!scene_.vanishing[axis])
                continue;
            const Vec3 point = pointOnPlane(view_, *scene_.vanishing[axis]);
            const std::string name = std::string("VP ") + "xyz"[axis];
            if (!scene_.isReached(axis)) {
                addPointer(axisRoles[axis], view_.prp, point - view_.prp, pointerLength, "to " + name);
                continue;
            }
            diagram_.addLine(axisRoles[axis], {view_.prp, point}, scene_.free);
            addMark(axisRoles[axis], point, scene_.free, name);
            addGuides(static_cast<int>(axis), point);
        }
        addHorizon();
    }

    /// From the pictures of the vertices at the model's near end of an axis.
    void addGuides(int axis, const Vec3& vanishingPoint) {
        for (const Vec3& vertex : model_.chosen)
            if ((vertex - model_.bounds.center())[axis] * scene_.axes(2, axis) > 0 && diagram_.picture &&
                diagram_.placed({vertex, vertex}, *diagram_.picture))
                diagram_.addLine(Role::Faint, {scene_.alongProjector(vertex, 0), vanishingPoint},
                                 scene_.free);
    }

    /// Between the vanishing points of the level axes. It is named near the one that is further out.
    void addHorizon() {
        const auto up = static_cast<std::size_t>(axisIndex(model_.up));
        if (!scene_.isReached((up + 1) % 3) || !scene_.isReached((up + 2) % 3))
            return;
        Vec2 outer = *scene_.vanishing[(up + 1) % 3];
        Vec2 inner = *scene_.vanishing[(up + 2) % 3];
        if ((outer - view_.window.centre()).norm() < (inner - view_.window.centre()).norm())
            std::swap(outer, inner);
        diagram_.addLine(Role::Volume, {pointOnPlane(view_, outer), pointOnPlane(view_, inner)}, scene_.free);
        addMark(Role::Volume, pointOnPlane(view_, mix(outer, inner, 0.25)), scene_.free, "horizon",
                LabelOnly);
    }

    void addProjector(Role role, const Vec3& vertex) {
        diagram_.addLine(role,
                         {vertex, scene_.centre.w() == 0 ? scene_.alongProjector(vertex, 0) : view_.prp},
                         *diagram_.model);
    }

    void addProjectors() {
        for (const Vec3& vertex : model_.chosen)
            if (vertex != model_.picked || off_.contains(Kind::Point))
                addProjector(Role::Projector, vertex);
        for (std::size_t i = 0; i < 4 && scene_.boxed == 0; ++i)
            diagram_.addLine(Role::Projector,
                             {scene_.centre.w() == 0 ? scene_.window[i] : view_.prp, scene_.front[i]},
                             scene_.free);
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
        const bool isFlat = scene_.flattened > 0.95;
        for (const Segment3& edge : isFlat ? lines.drawing : lines.edges)
            diagram_.addLine(Role::ModelEdge, edge, *diagram_.model);
        diagram_.addArea(isFlat ? Diagram::Content::Picture : Diagram::Content::Model, model_.bounds,
                         *diagram_.model);
        if (diagram_.picture)
            for (const Segment3& line : lines.drawing)
                diagram_.addLine(Role::ModelEdge, line, *diagram_.picture);
    }

    CameraScene scene_;
    const View& view_;
    const DiagramModel& model_;
    const Diagram::Kinds& off_;
    Kind kind_ = Kind::Axes; ///< Of what is being added.
    Diagram diagram_;
};

} // namespace

Diagram cameraDiagram(const StageWalk& walk, double position, const DiagramModel& model,
                      const CameraLines& lines, const Diagram::Kinds& off) {
    return CameraDiagram(walk, position, model, off).run(lines);
}

} // namespace epura
