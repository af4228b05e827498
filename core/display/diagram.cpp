#include "core/display/diagram.hpp"

#include "core/projection/camera.hpp"
#include "core/projection/classification.hpp"

namespace epura {
namespace {

/// Keeps the lines that lie right on the volume's walls.
constexpr double clipSlack = 1e-6;

/// Of the window's size: points this close share one label.
constexpr double sameMark = 1e-3;

constexpr double unclipped = std::numeric_limits<double>::infinity();
/// Of a flattened model, as a share of the picture's half height.
constexpr double thickness = 0.01;
/// Lines end this far from the middle of the scene.
constexpr double sceneReach = 2.5;

constexpr std::array axisRoles{Role::AxisX, Role::AxisY, Role::AxisZ};

using Quad = std::array<Vec3, 4>;
using enum Diagram::Shape;

/// Clips in the model's space, before any division.
std::optional<Segment3> placed(const Segment3& segment, const ModelCopy& copy, const Mat4& clipFromModel) {
    const Vec4 from = copy.sceneFromModel * homogeneous(segment.from);
    const Vec4 to = copy.sceneFromModel * homogeneous(segment.to);
    Interval kept;
    bool any = keepNonNegative(kept, from.w() - copy.leastW, to.w() - copy.leastW);
    const auto keepWithin = [&](const Vec4& start, const Vec4& end, double reach) {
        for (int axis = 0; axis < 3; ++axis)
            for (const double sign : {-1.0, 1.0})
                any = any && keepNonNegative(kept, reach * start.w() + sign * start[axis],
                                             reach * end.w() + sign * end[axis]);
    };
    keepWithin(from, to, sceneReach);
    if (copy.clipReach < unclipped)
        keepWithin(clipFromModel * homogeneous(segment.from), clipFromModel * homogeneous(segment.to),
                   copy.clipReach + clipSlack);
    return any ? std::optional(
                     Segment3{mix(from, to, kept.from).hnormalized(), mix(from, to, kept.to).hnormalized()})
               : std::nullopt;
}

class DiagramMaker {
public:
    DiagramMaker(const StageWalk& walk, double position, const DiagramModel& model)
        : view_(walk.view()), model_(model), axes_(viewAxes(view_)), centre_(centreOfProjection(view_)),
          clipped_(walk.doneOf("clip", position)), flattened_(walk.doneOf("flatten", position)),
          // The eye and the view plane have no place in the box: they fade from the stage that makes it.
          boxed_(walk.doneOf(view_.projection == Projection::Perspective ? "perspective" : "clip", position)),
          front_(sectionAt(view_.front)), back_(sectionAt(view_.back)), window_(sectionAt(0)) {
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
        free_ = {sceneFromStage_ * product, leastW, unclipped};
        diagram_.clipFromModel = clipFromModel(view_);
        diagram_.model = free_;
        if (clipped_ > 0)
            diagram_.model.clipReach = 1 + 5 * (1 - clipped_) * (1 - clipped_);
    }

    Diagram run() {
        for (const Role role : allRoles) { // Each has its lists, even if they stay empty.
            diagram_.lines.try_emplace(role);
            diagram_.translucentFaces.try_emplace(role);
        }
        addAxes();
        addVolume();
        if (boxed_ == 0) {
            addViewPlane();
            addVanishingPoints();
        }
        // A flat model is too thin to hide its own back edges.
        for (const Segment3& edge : flattened_ > 0.95 ? model_.drawing : model_.edges)
            addLine(Role::ModelEdge, edge, diagram_.model);
        if (diagram_.picture)
            for (const Segment3& line : model_.drawing)
                addLine(Role::ModelEdge, line, *diagram_.picture);
        addProjectors();
        addMarkedSegment();
        return std::move(diagram_);
    }

private:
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

    /// What is about to go is drawn in towards the volume first, so that the scale never jumps.
    Mat4 framing(const Mat4& product, double leastW) {
        std::vector<Vec3>& points = diagram_.framed;
        Box3 all;
        const auto add = [&](const Vec3& point) { all.extend(points.emplace_back(point)); };
        for (std::size_t i = 0; i < 8; ++i)
            add(project(product, i < 4 ? front_[i] : back_[i - 4]));
        const Box3 volume = all;
        const auto include = [&](const Vec4& image, double weight, double furthest) {
            const Vec3 offset = image.head<3>() / std::max(image.w(), leastW) - volume.center();
            add(volume.center() +
                weight * offset * std::min(1.0, furthest * volume.diagonal().norm() / offset.norm()));
        };
        for (int corner = 0; corner < 8; ++corner)
            include(product * homogeneous(model_.bounds.corner(static_cast<Box3::CornerType>(corner))),
                    1 - clipped_, 1.3);
        include(product * homogeneous(view_.prp), std::pow(1 - boxed_, 3), 3);
        include(product * homogeneous(view_.vrp), std::pow(1 - boxed_, 3), 3);
        include(Vec4::UnitW(), 1, 1.3);
        double radius = 0;
        for (const Vec3& point : points)
            radius = std::max(radius, (point - all.center()).norm());
        const double factor = 1 / radius;
        return scaling(factor, factor, factor) * translation(-all.center());
    }

    void add(Role role, const Segment3& inScene) { diagram_.lines[role].push_back(inScene); }

    void addLine(Role role, const Segment3& segment, const ModelCopy& copy) {
        if (const auto inScene = placed(segment, copy, diagram_.clipFromModel))
            add(role, *inScene);
    }

    void addMark(Role role, const Vec3& point, const ModelCopy& copy, std::string label,
                 Diagram::Shape shape = Dot) {
        if (const auto inScene = placed({point, point}, copy, diagram_.clipFromModel))
            diagram_.marks.push_back({inScene->from, role, std::move(label), shape});
    }

    void addOutline(Role role, const Quad& corners) {
        for (std::size_t i = 0; i < 4; ++i)
            addLine(role, {corners[i], corners[(i + 1) % 4]}, free_);
    }

    void addFilled(Role role, const Quad& corners) {
        addOutline(role, corners);
        for (const std::size_t i : {0U, 1U, 2U, 0U, 2U, 3U})
            diagram_.translucentFaces[role].push_back(project(free_.sceneFromModel, corners[i]));
    }

    void addArm(Role role, const Vec3& start, const Vec3& step, char name) {
        add(role, {start, start + step});
        diagram_.marks.push_back({start + step, role, std::string(1, name), LabelOnly});
    }

    /// Those of the space that the scene is in now. They stand still while all else moves.
    void addAxes() {
        const Vec3 origin = project(sceneFromStage_, Vec3::Zero());
        for (int axis = 0; axis < 3 && origin.norm() < sceneReach; ++axis)
            addArm(axisRoles.at(static_cast<std::size_t>(axis)), origin,
                   0.3 * sceneFromStage_.block<3, 1>(0, axis).normalized(), "xyz"[axis]);
    }

    void addVolume() {
        if (flattened_ == 1) {
            addOutline(Role::Window, front_);
            return;
        }
        for (const Quad& plane : {front_, back_}) {
            if (flattened_ == 0)
                addFilled(Role::ClipPlane, plane);
            else
                addOutline(Role::ClipPlane, plane);
        }
        for (std::size_t i = 0; i < 4; ++i)
            addLine(Role::Volume, {front_[i], back_[i]}, free_);
        if (flattened_ == 0) {
            addMark(Role::ClipPlane, front_[2], free_, "front plane", LabelOnly);
            addMark(Role::ClipPlane, back_[2], free_, "back plane", LabelOnly);
        }
    }

    void addViewPlane() {
        const Quad plane = sectionAt(0, 1.25);
        addFilled(Role::Plane, plane);
        addOutline(Role::Window, window_);
        addMark(Role::Window, plane[0], free_, "view plane", LabelOnly);
        for (std::size_t i = 0; i < 4; ++i)
            addLine(Role::Projector, {centre_.w() == 0 ? window_[i] : view_.prp, front_[i]}, free_);

        const Vec3 windowCentre = pointOnPlane(view_, view_.window.centre());
        addLine(Role::Frame, {view_.prp, windowCentre}, free_);
        addMark(Role::Frame, view_.prp, free_, centre_.w() == 0 ? "PRP" : "PRP, the eye");
        if (centre_.w() == 0)
            addMark(Role::Frame, mix(view_.prp, windowCentre, 0.4), free_, "direction of projection",
                    LabelOnly);
        const bool together = view_.window.centre().norm() < sameMark * view_.window.size().norm();
        addMark(Role::Frame, view_.vrp, free_, together ? "VRP = CW" : "VRP");
        if (!together)
            addMark(Role::Frame, windowCentre, free_, "CW");
        for (int axis = 0; axis < 3; ++axis)
            addArm(
                Role::Frame, project(free_.sceneFromModel, view_.vrp),
                0.2 * (free_.sceneFromModel.topLeftCorner<3, 3>() * axes_.row(axis).transpose()).normalized(),
                "uvn"[axis]);

        Mat4 modelFromPlane = translation(view_.vrp);
        modelFromPlane.topLeftCorner<3, 3>() = axes_.transpose();
        const Mat4 relief = scaling(1, 1, thickness * view_.window.size().y() / 2) * translation({0, 0, 1.2});
        diagram_.picture = {free_.sceneFromModel * modelFromPlane * relief * planeFromModel(view_), 0, 1};
    }

    /// Each lies where the projector along its axis meets the view plane.
    void addVanishingPoints() {
        const auto points = vanishingPoints(planeFromModel(view_));
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const auto line = points[axis] ? placed({view_.prp, pointOnPlane(view_, *points[axis])}, free_,
                                                    diagram_.clipFromModel)
                                           : std::nullopt;
            if (!line)
                continue;
            const double length = (line->to - line->from).norm();
            const bool reached = length < 0.9;
            const Vec3 end = mix(line->from, line->to, reached ? 1 : 0.45 / length);
            add(axisRoles[axis], {line->from, end});
            diagram_.marks.push_back({end, axisRoles[axis],
                                      std::string(reached ? "VP " : "to VP ") + "xyz"[axis],
                                      reached ? Dot : LabelOnly});
        }
    }

    void addProjector(Role role, const Vec3& vertex) {
        addLine(role, {vertex, centre_.w() == 0 ? alongProjector(vertex, 0) : view_.prp}, diagram_.model);
    }

    void addProjectors() {
        for (const Vec3& vertex : model_.chosen)
            if (vertex != model_.picked)
                addProjector(Role::Projector, vertex);
        addProjector(Role::Picked, model_.picked);
        addMark(Role::Picked, model_.picked, diagram_.model, "P");
        if (diagram_.picture)
            addMark(Role::Picked, model_.picked, *diagram_.picture, "P′");
    }

    void addMarkedSegment() {
        const Segment3 segment = model_.markedSegment(view_);
        addLine(Role::Segment, segment, diagram_.model);
        addMark(Role::Segment, mix(segment.from, segment.to, 0.5), diagram_.model, "M");
        const auto from = diagram_.placeOf(segment.from);
        const auto to = diagram_.placeOf(segment.to);
        const auto middle = diagram_.placeOf(mix(segment.from, segment.to, 0.5));
        if (from && to && middle && (mix(*from, *to, 0.5) - *middle).norm() > 0.01)
            diagram_.marks.push_back({mix(*from, *to, 0.5), Role::Volume, "halfway", Dot});
    }

    const View& view_;
    const DiagramModel& model_;
    Eigen::Matrix3d axes_;
    Vec4 centre_;
    double clipped_, flattened_, boxed_;
    Quad front_, back_, window_;
    Mat4 sceneFromStage_;
    ModelCopy free_{}; ///< For what is no part of the model, and so is never clipped to the volume.
    Diagram diagram_{};
};

} // namespace

Segment3 DiagramModel::markedSegment(const View& view) const {
    Segment3 segment{picked, picked};
    for (const Vec3& vertex : chosen)
        if (std::abs(view.vpn.dot(vertex - picked)) > std::abs(view.vpn.dot(segment.to - picked)))
            segment.to = vertex;
    return segment;
}

std::optional<Vec3> Diagram::placeOf(const Vec3& point) const {
    const auto inScene = placed({point, point}, model, clipFromModel);
    return inScene ? std::optional(inScene->from) : std::nullopt;
}

Diagram makeDiagram(const StageWalk& walk, double position, const DiagramModel& model) {
    return DiagramMaker(walk, position, model).run();
}

} // namespace epura
