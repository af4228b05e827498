#include "core/display/glass_diagram.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// The model has gone when this share of the last stage is done.
constexpr double modelGoneAt = 0.5;

/// In halves of the model's longest side: no part of the unfolding box lies further from its middle.
constexpr double sheetReach = 12;

constexpr int transferArcSteps = 24;

/// A cosine under this is a face seen edge on.
constexpr double edgeOn = 1e-6;

class GlassDiagram {
    using Kind = Diagram::Kind;
    using enum Diagram::Shape;

public:
    GlassDiagram(const GlassViews& views, Quadrant quadrant, double position, const DiagramModel& model,
                 const Diagram::Kinds& off)
        : views_(views), model_(model), off_(off), quadrant_(quadrant),
          faces_(glassFaces(views.halfModel, quadrant, position)), isBox_(sheetShare(position) == 0),
          picked_(project(views.boxFromModel, model.picked)) {
        const double factor = 1 / (sheetReach * views.halfModel.maxCoeff());
        inBox_ = {scaling(factor, factor, factor)};
        if (const double size = 1 - sheetShare(position) / modelGoneAt; size > 0)
            diagram_.model = {inBox_.sceneFromModel * scaling(size, size, size) * views.boxFromModel};
    }

    Diagram run(const Vec3& toWatcher) {
        for (std::size_t number = 0; number < faces_.size(); ++number) {
            const GlassFace& face = faces_[number];
            const bool reads = toWatcher.dot(face.turn.topLeftCorner<3, 3>() * face.toViewer) > edgeOn;
            addGlass(face);
            if (shows(Kind::Views))
                addView(face, views_.lines[number], reads);
            if (shows(Kind::Projectors) && reads)
                addProjectors(face);
            if (shows(Kind::Point) && reads)
                addPictureOfPoint(face);
        }
        if (shows(Kind::Hinges))
            addHinges();
        if (shows(Kind::Point))
            addTransfer();
        if (diagram_.model)
            addModel();
        return std::move(diagram_);
    }

private:
    bool shows(Kind kind) const { return !off_.contains(kind); }

    /// For what lies on the face in the closed box.
    ModelCopy on(const GlassFace& face) const { return {inBox_.sceneFromModel * face.turn}; }

    /// For what is projected onto it.
    ModelCopy onto(const GlassFace& face) const { return {on(face).sceneFromModel * face.projection()}; }

    /// Projectors reach a face only until it swings away.
    bool isInPlace(const GlassFace& face) const {
        return isBox_ && face.unfolded == 0 && faces_[face.parent].unfolded == 0;
    }

    /// Two lines in one place would be drawn in no sure order.
    bool isDrawnAsHinge(const GlassFace& face, const Segment3& edge) const {
        return shows(Kind::Hinges) && std::any_of(faces_.begin(), faces_.end(), [&](const GlassFace& other) {
                   return other.hinge && (&other == &face || &faces_[other.parent] == &face) &&
                          (other.hinge->from + other.hinge->to).isApprox(edge.from + edge.to);
               });
    }

    void addGlass(const GlassFace& face) {
        const Vec2& half = face.halfSize;
        const Diagram::Quad corners{face.pointAt(-half), face.pointAt({half.x(), -half.y()}),
                                    face.pointAt(half), face.pointAt({-half.x(), half.y()})};
        diagram_.addFace(Role::ClipPlane, corners, on(face));
        for (std::size_t i = 0; i < corners.size(); ++i) {
            diagram_.framed.push_back(project(on(face).sceneFromModel, corners[i]));
            if (const Segment3 edge{corners[i], corners[(i + 1) % 4]}; !isDrawnAsHinge(face, edge))
                diagram_.addLine(Role::ClipPlane, edge, on(face));
        }
    }

    void addView(const GlassFace& face, const GlassViews::Lines& lines, bool reads) {
        const ModelCopy copy = onto(face);
        const auto addAll = [&](Role role, const std::vector<Segment3>& segments) {
            for (const Segment3& segment : segments)
                diagram_.addLine(role, segment, copy);
        };
        addAll(reads ? Role::VisibleLine : Role::Faint, lines.visible);
        if (!reads)
            return;
        addAll(Role::Faint, lines.tangent);
        if (shows(Kind::HiddenLines))
            addAll(Role::HiddenLine, lines.hidden);
        diagram_.addArea(Diagram::Content::Picture, {-views_.halfModel, views_.halfModel}, copy);
        const double below = (face.up.cwiseAbs().dot(views_.halfModel) + face.halfSize.y()) / 2;
        diagram_.addMark(
            {face.pointAt({0, -below}), Role::VisibleLine, Kind::Views, std::string(face.view), Caption},
            on(face));
    }

    void addProjectors(const GlassFace& face) {
        if (!isInPlace(face))
            return;
        for (const Vec3& vertex : model_.chosen) {
            const Vec3 point = project(views_.boxFromModel, vertex);
            if (vertex != model_.picked || !shows(Kind::Point))
                diagram_.addLine(Role::Projector, {point, project(face.projection(), point)}, inBox_);
        }
    }

    /// The pictures of a point on two faces lie on one line square to their hinge.
    void addPictureOfPoint(const GlassFace& face) {
        const Vec3 picture = project(face.projection(), picked_);
        diagram_.addMark({picture, Role::Picked, Kind::Point, {}, Dot}, on(face));
        if (isInPlace(face))
            diagram_.addLine(Role::Picked, {picked_, picture}, inBox_);
        if (!face.hinge)
            return;
        const GlassFace& parent = faces_[face.parent];
        const Vec3 foot = project(parent.projection(), picture);
        diagram_.addLine(Role::Recall, {picture, foot}, on(face));
        diagram_.addLine(Role::Recall, {foot, project(parent.projection(), picked_)}, on(parent));
    }

    /// The point is as far from the hinge in the top view as in the side view. A quarter circle about the
    /// corner between them carries that depth over.
    void addTransfer() {
        const GlassFace& top = faces_[TopFace];
        const GlassFace& side = faces_[faces_[BackFace].parent];
        if (side.unfolded < 1)
            return;
        const Vec3 corner = faces_[FrontFace].centre + top.centre + side.centre;
        const double depth = std::abs(picked_.z() - corner.z());
        Vec3 last = project(top.turn * top.projection(), picked_);
        const auto runTo = [&](const Vec3& next) {
            diagram_.addLine(Role::Recall, {std::exchange(last, next), next}, inBox_);
        };
        for (int step = 0; step <= transferArcSteps; ++step) {
            const double angle = 90.0 * step / transferArcSteps;
            runTo(corner + depth * (cosDegrees(angle) * top.centre.normalized() +
                                    sinDegrees(angle) * side.centre.normalized()));
        }
        runTo(project(side.turn * side.projection(), picked_));
    }

    void addHinges() {
        for (const GlassFace& face : faces_)
            if (face.hinge)
                diagram_.addLine(Role::Hinge, *face.hinge, on(face));
        // The top view's hinge is named near the end that is clear of the model in the closed box.
        const double end = quadrant_ == Quadrant::First ? 0.85 : -0.85;
        const GlassFace& front = faces_[FrontFace];
        const Vec3 place = front.pointAt({end * front.halfSize.x(), faces_[TopFace].centre.y()});
        diagram_.addMark({place, Role::Hinge, Kind::Hinges,
                          quadrant_ == Quadrant::First ? "ground line" : "hinge line", LabelOnly},
                         inBox_);
    }

    void addModel() {
        for (const Segment3& edge : views_.edges)
            diagram_.addLine(Role::ModelEdge, edge, *diagram_.model);
        diagram_.addArea(Diagram::Content::Model, model_.bounds, *diagram_.model);
        if (shows(Kind::Point) && isBox_)
            diagram_.addMark({model_.picked, Role::Picked, Kind::Point, "P", Dot}, *diagram_.model);
    }

    const GlassViews& views_;
    const DiagramModel& model_;
    const Diagram::Kinds& off_;
    Quadrant quadrant_;
    GlassFaces faces_;
    bool isBox_; ///< Whether the model still stands where it was projected from.
    Vec3 picked_;
    ModelCopy inBox_;
    Diagram diagram_;
};

} // namespace

Diagram glassDiagram(const GlassViews& views, Quadrant quadrant, double position, const DiagramModel& model,
                     const Vec3& toWatcher, const Diagram::Kinds& off) {
    return GlassDiagram(views, quadrant, position, model, off).run(toWatcher);
}

} // namespace epura
