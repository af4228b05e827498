#include "core/sheet/editing/elements.hpp"

#include "core/geometry/box_grid.hpp"

#include <Eigen/LU>

namespace epura {
namespace {

// In shares of the pointer's reach.
constexpr double centreLineHandicap = 0.4; ///< They cross all circles, which would be hard to pick.
constexpr double hiddenLineHandicap = 0.3;
constexpr double pointReach = 0.55;

/// Of an edge's length: further from its end than this, it is the edge that is meant.
constexpr double endShare = 0.25;

class ElementFinder {
public:
    ElementFinder(const Landmarks& landmarks, Vec2 place, double reach)
        : landmarks_(landmarks), place_(std::move(place)), reach_(reach), least_(reach) {}

    std::optional<ViewElement> run(Picking picking) {
        if (std::optional<ViewElement> round = picking == Picking::Any ? roundAboutPlace() : std::nullopt)
            return round;
        for (const Segment2& edge : landmarks_.visibleEdges)
            offer(edge, 0);
        for (const Segment2& edge : landmarks_.edges)
            offer(edge, hiddenLineHandicap);
        const double ofEdges = least_;
        for (const Segment2& line : landmarks_.centreLines)
            offer(line, centreLineHandicap);
        if (const std::optional<Arc> arc = arcNear(landmarks_.arcs, place_, least_ + onSnap))
            return roundOf(*arc);
        if (!best_ || least_ < ofEdges)
            return best_;
        if (std::optional<ViewElement> end = picking == Picking::Any ? endOf(best_->line) : std::nullopt)
            return end;
        recogniseSide(*best_);
        if (best_->kind == ViewElement::Line)
            narrowToFaceEdge(*best_);
        return best_;
    }

private:
    void offer(const Segment2& line, double handicap) {
        const Vec2 nearest = nearestOn(line, place_);
        if (const double remoteness = (nearest - place_).norm() + handicap * reach_; remoteness < least_) {
            least_ = remoteness;
            best_ = {ViewElement::Line, nearest, line};
        }
    }

    ViewElement roundOf(const Arc& arc) const {
        const Vec2 spoke = place_ - arc.centre;
        return {.kind = ViewElement::Round, .place = arc.at(std::atan2(spoke.y(), spoke.x())), .arc = arc};
    }

    /// The smallest circle whose centre the pointer is on, and not on its rim.
    std::optional<ViewElement> roundAboutPlace() const {
        const Arc* smallest = nullptr;
        for (const Arc& arc : landmarks_.arcs)
            if (!cornerRoundedBy(arc) &&
                (arc.centre - place_).norm() < std::min(pointReach * reach_, 2 * arc.radius / 3) &&
                (smallest == nullptr || arc.radius < smallest->radius))
                smallest = &arc;
        return smallest != nullptr ? std::optional(roundOf(*smallest)) : std::nullopt;
    }

    /// Where an edge runs out into a fillet, nobody means that point: they mean the corner.
    std::optional<ViewElement> endOf(const Segment2& edge) const {
        const Vec2 end = (edge.from - place_).norm() < (edge.to - place_).norm() ? edge.from : edge.to;
        if ((end - place_).norm() > std::min(pointReach * reach_, endShare * (edge.to - edge.from).norm()))
            return std::nullopt;
        for (const Arc& arc : landmarks_.arcs)
            for (const double angle : {arc.start, arc.start + arc.sweep})
                if (cornerRoundedBy(arc) && (arc.at(angle) - end).norm() < onSnap)
                    return ViewElement{.kind = ViewElement::Round, .place = end, .arc = arc};
        return ViewElement{ViewElement::Point, end};
    }

    /// Edges that meet in line on the page are drawn as one.
    void narrowToFaceEdge(ViewElement& element) const {
        const auto liesOn = [](const Vec2& point, const Segment2& line) {
            return (nearestOn(line, point) - point).norm() < onSnap;
        };
        const auto edge =
            std::find_if(landmarks_.faceEdges.begin(), landmarks_.faceEdges.end(), [&](const Segment2& each) {
                return (each.to - each.from).norm() > onSnap && liesOn(element.place, each) &&
                       std::abs(element.normal().dot(each.to - each.from)) < onSnap;
            });
        if (edge != landmarks_.faceEdges.end() && liesOn(edge->from, element.line) &&
            liesOn(edge->to, element.line))
            element.line = *edge;
    }

    void recogniseSide(ViewElement& element) const {
        for (const CylinderSide& side : landmarks_.sides) {
            if ((nearestOn(side.line, element.place) - element.place).norm() < onSnap &&
                std::abs(side.across.normalized().dot(element.line.to - element.line.from)) < onSnap) {
                element.kind = ViewElement::Side;
                element.across = side.across;
            }
        }
    }

    const Landmarks& landmarks_;
    Vec2 place_;
    double reach_, least_;
    std::optional<ViewElement> best_;
};

} // namespace

Vec2 ViewElement::normal() const {
    return kind == Round ? (place - arc.centre).normalized()
                         : quarterTurned(line.to - line.from).normalized();
}

bool ViewElement::isSameAs(const ViewElement& other) const {
    if (isStraight() || other.isStraight())
        return isStraight() && other.isStraight() && line.from == other.line.from && line.to == other.line.to;
    return (point() - other.point()).norm() < onSnap;
}

Ink ViewElement::ink() const {
    constexpr double pointRadius = 0.7;
    Ink ink;
    if (isStraight())
        ink.paths.add({line.from, line.to});
    else
        ink.curves = {kind == Point ? Curve::circle(place, pointRadius) : Curve::of(arc)};
    return ink;
}

std::optional<ViewElement> elementNear(const Landmarks& landmarks, const Vec2& place, double reach,
                                       Picking picking) {
    if (picking != Picking::Points)
        return ElementFinder(landmarks, place, reach).run(picking);
    const std::optional<Snap> snap = snapNear(landmarks.snaps, place, reach);
    return snap ? std::optional(ViewElement{ViewElement::Point, snap->place}) : std::nullopt;
}

std::optional<ShownFace> faceShownAt(const PlacedView& view, const Vec2& place) {
    const Vec3 anywhere = view.inModel(place);
    const Vec2 unbroken = project(view.paperFromModel, anywhere).head<2>();
    const Mesh& mesh = *view.geometryAt(anywhere).mesh;
    std::pair<double, Index> nearest{HUGE_VAL, noIndex};
    for (Index triangle = 0; triangle < mesh.triangles.size() && !view.cropsAway(place); ++triangle) {
        Eigen::Matrix3d corners;
        for (int i = 0; i < 3; ++i)
            corners.col(i) = project(view.paperFromModel,
                                     mesh.positions[mesh.triangles[triangle][static_cast<std::size_t>(i)]]);
        const auto weightOf = [&](int i) {
            return cross(corners.col((i + 1) % 3).head<2>() - unbroken,
                         corners.col((i + 2) % 3).head<2>() - unbroken);
        };
        const Vec3 weights(weightOf(0), weightOf(1), weightOf(2));
        if (std::abs(weights.sum()) > onSnap * onSnap && (weights / weights.sum()).minCoeff() >= 0)
            nearest = std::min(nearest, {corners.row(2).dot(weights) / weights.sum(), triangle});
    }
    if (nearest.second == noIndex)
        return std::nullopt;
    const auto [a, b, c] = mesh.triangles[nearest.second];
    const Vec3 point = project(view.paperFromModel.inverse(), {unbroken.x(), unbroken.y(), nearest.first});
    const Vec3 normal = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).normalized();
    const Vec4 eye = centreOfProjection(view.layout.view);
    return ShownFace{point, normal.dot(eye.head<3>() - eye.w() * point) < 0 ? Vec3(-normal) : normal,
                     nearest.second};
}

} // namespace epura
