#include "core/sheet/editing/hand_dimensions.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/sheet/editing/hole_edits.hpp"
#include "core/sheet/placing/lanes.hpp"
#include "core/sheet/stand_ins.hpp"

namespace epura {
namespace {

/// Lines that differ by less are parallel, or lie along an axis of the page.
constexpr double parallelSine = 1e-3;

/// In millimetres: how far a label jumps into a row, or into the middle of its line.
constexpr double rowSnap = 2.5;

/// In degrees: an arc of more has a diameter, and one of less a radius.
constexpr double leastCircle = 200;

const Vec2& nearerEnd(const Segment2& line, const Vec2& place) {
    return (line.from - place).norm() < (line.to - place).norm() ? line.from : line.to;
}

/// The kind that measures along a direction of the page.
const DimensionKind* kindAlong(const Vec2& direction) {
    if (direction.normalized().cwiseAbs().minCoeff() > parallelSine)
        return dimension_kinds::aligned();
    return std::abs(direction.x()) > std::abs(direction.y()) ? dimension_kinds::horizontal()
                                                             : dimension_kinds::vertical();
}

class Proposer {
public:
    Proposer(Vec2 label, const PlacedView& view, const SheetInHand& sheet)
        : label_(std::move(label)), view_(view), sheet_(sheet) {}

    std::optional<Dimension> of(const ViewElement& element) const {
        switch (element.kind) {
        case ViewElement::Point:
            return std::nullopt;
        case ViewElement::Line:
            return ofEdge(element.line);
        case ViewElement::Side: {
            const Vec2& end = nearerEnd(element.line, label_);
            return diametral(made(kindAlong(element.across), {end, end + element.across}));
        }
        case ViewElement::Round:
            return ofRound(element.arc);
        }
        unreachable();
    }

    std::optional<Dimension> of(const ViewElement& one, const ViewElement& other) const {
        if (!one.isStraight() && !other.isStraight())
            return betweenPoints(one.point(), other.point());
        if (!view_.isSquare) // How far lines lie apart in a pictorial tells nothing.
            return std::nullopt;
        if (!one.isStraight())
            return of(other, one);
        if (other.isStraight() && std::abs(cross(one.normal(), other.normal())) > parallelSine)
            return angleBetween(one, other);
        const Vec2 far = other.isStraight() ? nearerEnd(other.line, label_) : other.point();
        const Vec2 run = one.normal() * one.normal().dot(far - one.place);
        if (run.norm() < onSnap)
            return std::nullopt;
        const DimensionKind* kind = kindAlong(run);
        const Dimension distance = made(
            kind, {kind == dimension_kinds::aligned() ? Vec2(far - run) : nearerEnd(one.line, label_), far});
        return one.kind == ViewElement::Side && (one.across - run).norm() < onSnap ? diametral(distance)
                                                                                   : distance;
    }

private:
    Dimension made(const DimensionKind* kind, const std::vector<Vec2>& places) const {
        Dimension dimension{kind, view_.spec.name, {}};
        for (const Vec2& place : places)
            dimension.points.push_back(modelPointAt(view_, place));
        moveLabel(dimension, view_, label_);
        snapIntoRow(dimension, view_, sheet_.drawn);
        return dimension;
    }

    static Dimension diametral(Dimension dimension) {
        dimension.prefix = "Ø";
        return dimension;
    }

    /// A label straight out from a slanted edge asks for its length.
    std::optional<Dimension> ofEdge(const Segment2& edge) const {
        const Vec2 run = edge.to - edge.from;
        const bool isStraightOut = run.dot(label_ - edge.from) > 0 && run.dot(label_ - edge.to) < 0;
        return isStraightOut && view_.isSquare ? made(kindAlong(run), {edge.from, edge.to})
                                               : betweenPoints(edge.from, edge.to);
    }

    /// Whether it lies aslant on the page, as an auxiliary view does. The page's axes then measure nothing of
    /// the part.
    bool isViewTurned() const {
        const Eigen::Matrix3d along = sheet_.views.context.axesOf(sheet_.spec).transpose();
        return std::max((along * view_.pageAxis(0)).cwiseAbs().maxCoeff(),
                        (along * view_.pageAxis(1)).cwiseAbs().maxCoeff()) < tolerance::alongAxisCosine;
    }

    /// A label beside the points asks for their height, one above or below for their width, and one between
    /// them or off a corner for their distance.
    std::optional<Dimension> betweenPoints(const Vec2& one, const Vec2& other) const {
        if ((other - one).norm() < onSnap)
            return std::nullopt;
        const Box2 box = Box2(one).extend(other);
        const Vec2 beyond = (label_ - box.center()).cwiseAbs() - box.sizes() / 2;
        const DimensionKind* kind = kindAlong(other - one);
        if (kind == dimension_kinds::aligned() && beyond.prod() < 0 && !isViewTurned())
            kind = beyond.x() > 0 ? dimension_kinds::vertical() : dimension_kinds::horizontal();
        return made(view_.isSquare ? kind : dimension_kinds::aligned(), {one, other});
    }

    /// Of the four angles between two lines, the one that the label lies in.
    Dimension angleBetween(const ViewElement& one, const ViewElement& other) const {
        const Vec2 along = quarterTurned(one.normal());
        const Vec2 vertex =
            one.place + along * other.normal().dot(other.place - one.place) / other.normal().dot(along);
        const auto endOfArm = [&](const ViewElement& arm, const ViewElement& across) -> Vec2 {
            Vec2 way = quarterTurned(arm.normal());
            way *= across.normal().dot(way) * across.normal().dot(label_ - vertex) < 0 ? -1 : 1;
            // Where the line does not reach this way, an extension line carries it on.
            return vertex +
                   std::max({way.dot(arm.line.from - vertex), way.dot(arm.line.to - vertex), 1.0}) * way;
        };
        return made(dimension_kinds::angle(), {vertex, endOfArm(one, other), endOfArm(other, one)});
    }

    Dimension ofRound(const Arc& arc) const {
        const bool isCircle =
            std::abs(arc.sweep) > radians(leastCircle) ||
            std::any_of(view_.rounds.begin(), view_.rounds.end(), [&](const Round& round) {
                return round.isCircle() &&
                       (round.centre - arc.centre).norm() + std::abs(round.radius - arc.radius) < onSnap;
            });
        const Vec2 rim = arc.at(arc.start + (isCircle ? 0 : arc.sweep / 2));
        Dimension dimension =
            made(isCircle ? dimension_kinds::diameter() : dimension_kinds::radius(), {rim, rim});
        dimension.points[0] += view_.directionInModel(arc.centre - rim) / view_.pagePerUnit;
        const Definition* definition = sheet_.views.definition.get();
        const DrilledHole* hole =
            definition != nullptr
                ? holeShownBy({.kind = ViewElement::Round, .place = rim, .arc = arc}, view_, *definition)
                : nullptr;
        return hole != nullptr && isCircle ? callOutOf(*hole, dimension) : dimension;
    }

    /// It stands in for the automatic one, if there is one, so that it keeps up with the model as that does.
    /// A bore that is dimensioned face by face has only its diameter.
    Dimension callOutOf(const DrilledHole& hole, const Dimension& diameter) const {
        const Definition& definition = *sheet_.views.definition;
        Dimension callOut = diameter;
        const Vec3& mouth = hole.line.from;
        callOut.kind = dimension_kinds::hole();
        callOut.points = {mouth, mouth + hole.diameter / 2 * view_.pageAxis(0),
                          mouth + hole.mouthRadius * view_.pageAxis(0)};
        callOut.remark = hole.remark;
        const Index number = statementMadeBy(callOut, view_, definition);
        if (number == noIndex)
            return callOut;
        const Statement& statement = definition.statements[number];
        if (statement.kind != "hole")
            return diameter;
        takeWordsOf(statement, callOut);
        callOut.replaces = automaticNameOf(
            statement.what, dimensionerFor(view_, sheet_.views, sheet_.spec).draw(callOut).words,
            statement.point);
        return callOut;
    }

    Vec2 label_;
    const PlacedView& view_;
    const SheetInHand& sheet_;
};

std::string freeDatumLetter(const SheetSpec& sheet) {
    for (const char letter : sheetLetters)
        if (std::none_of(sheet.dimensions.begin(), sheet.dimensions.end(), [&](const Dimension& other) {
                return other.kind == dimension_kinds::datum() && other.text == std::string(1, letter);
            }))
            return {letter};
    return "AA";
}

} // namespace

std::optional<Dimension> dimensionOf(std::span<const ViewElement> picked, const Vec2& label,
                                     const PlacedView& view, const SheetInHand& sheet) {
    const Proposer proposer(label, view, sheet);
    return picked.size() == 1 ? proposer.of(picked[0]) : proposer.of(picked[0], picked[1]);
}

Dimension ordinateOf(const Vec2& zero, const ViewElement& element, int axis, const Vec2& row,
                     const PlacedView& view, const SheetInHand& sheet) {
    constexpr double ordinatePitch = 5;
    const Vec2 place = element.isStraight() && std::abs(element.normal()[1 - axis]) < parallelSine
                           ? nearerEnd(element.line, row)
                           : element.point();
    Dimension ordinate{
        ordinateKindAlong(axis), view.spec.name, {modelPointAt(view, zero), modelPointAt(view, place)}};
    Vec2 label = row;
    label[axis] = place[axis];
    const auto isTaken = [&](const SheetDimension& other) {
        return other.dimension.kind == ordinate.kind &&
               (other.drawn.linePlace - label).norm() < ordinatePitch;
    };
    while (std::any_of(sheet.drawn.dimensions.begin(), sheet.drawn.dimensions.end(), isTaken))
        label[axis] += place[axis] < zero[axis] ? -1 : 1;
    moveLabel(ordinate, view, label);
    return ordinate;
}

Dimension markOn(const ViewElement& element, const DimensionKind* kind, const Vec2& label,
                 const PlacedView& view, const SheetInHand& sheet) {
    Dimension mark{kind, view.spec.name, {modelPointAt(view, element.place)}};
    // Near the normal, a leader runs right along it.
    const Vec2 foot = element.place + element.normal() * element.normal().dot(label - element.place);
    moveLabel(mark, view, (foot - label).norm() < rowSnap ? foot : label);
    if (kind == dimension_kinds::datum()) {
        mark.points.emplace_back(mark.points[0] + view.directionInModel(element.normal()) / view.pagePerUnit);
        mark.text = freeDatumLetter(sheet.spec);
    } else if (kind == dimension_kinds::finish()) {
        mark.prefix = finishes::machined;
        mark.text = "Ra 3.2";
    } else {
        mark.text = element.kind == ViewElement::Round
                        ? "⌖|Ø0.1"
                        : (element.kind == ViewElement::Side ? "⌭|0.1" : "⏥|0.1");
        mark.toleranceUnit = sheet.views.context.unitsOf(sheet.spec);
    }
    return mark;
}

void snapIntoRow(Dimension& dimension, const PlacedView& view, const Sheet& drawn) {
    if (!view.isSquare ||
        (dimension.kind != dimension_kinds::horizontal() && dimension.kind != dimension_kinds::vertical()))
        return;
    const int along = dimension.kind == dimension_kinds::horizontal() ? 0 : 1;
    const int across = 1 - along;
    Vec2 label = labelOf(dimension, view);
    const double side = label[across] < view.box.center()[across] ? -1 : 1;
    const double edge = (side < 0 ? view.box.min() : view.box.max())[across];

    // The rows go on from the innermost that is in use.
    double first = HUGE_VAL;
    std::vector<double> rows;
    for (const SheetDimension& other : drawn.dimensions)
        if (other.dimension.kind == dimension.kind && other.dimension.view == dimension.view &&
            other.dimension.points != dimension.points) {
            rows.push_back(other.drawn.linePlace[across]);
            if (const double out = side * (rows.back() - edge); out > 0)
                first = std::min(first, out);
        }
    const auto moveToNearest = [&](const std::vector<double>& places, int axis) {
        const auto nearest = std::min_element(places.begin(), places.end(), [&](double a, double b) {
            return std::abs(a - label[axis]) < std::abs(b - label[axis]);
        });
        const bool isNear = nearest != places.end() && std::abs(*nearest - label[axis]) <= rowSnap;
        label[axis] = isNear ? *nearest : label[axis];
        return isNear;
    };
    first = first == HUGE_VAL ? firstRow : first;
    const double row = first + rowPitch * std::round((side * (label[across] - edge) - first) / rowPitch);
    if (!moveToNearest(rows, across) && row > rowPitch / 2)
        moveToNearest({edge + side * row}, across);
    moveToNearest({(view.onPaper(dimension.points[0]) + view.onPaper(dimension.points[1]))[along] / 2},
                  along);
    moveLabel(dimension, view, label);
}

} // namespace epura
