#include "ui/photo/photo_marks.hpp"

#include "core/display/screen_lines.hpp"
#include "core/geometry/box_grid.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

constexpr QColor pinColour(0xFF, 0x9A, 0x1F), spanColour(0xFF, 0xE1, 0x4D), maskColour(0xF0, 0x6A, 0xD8);
constexpr QColor horizonColour(0xFF, 0xFF, 0xFF, 230), gridColour(0xFF, 0xFF, 0xFF, 120);

/// In logical pixels.
constexpr double clueWidth = 2, faintWidth = 1, handleRadius = 5;

/// Of the model's size. A photograph sees the ground at a low angle, so the grid is coarser than a pane's,
/// and reaches towards the eye.
constexpr double gridMargin = 0.25, widestGridStep = 0.2, gridReach = 2;

/// Of its length: a line of the grid is cut off so near the eye.
constexpr double nearestGrid = 1e-3;

QColor edgeFor(const QColor& colour) {
    return {0, 0, 0, colour.alpha() / 2};
}

} // namespace

QColor colourOfGuide(int axis) {
    constexpr int percent = 130;
    return lightColours.axes[static_cast<std::size_t>(axis)].lighter(percent);
}

PhotoMarks::PhotoMarks(QPainter& painter, const PhotoGesture& gesture, const QTransform& screenFromPhoto,
                       const QRectF& shown)
    : painter_(painter), gesture_(gesture), match_(*gesture.editor().match()),
      document_(gesture.editor().session().document()), lengths_(gesture.editor().session().lengths()),
      screenFromPhoto_(screenFromPhoto) {
    const QRectF pixels = screenFromPhoto.inverted().mapRect(shown);
    shown_ = {toVec(pixels.topLeft()), toVec(pixels.bottomRight())};
    painter.setRenderHint(QPainter::Antialiasing);
}

QPointF PhotoMarks::onScreen(const Vec2& pixel) const {
    return screenFromPhoto_.map(toQPoint(pixel));
}

void PhotoMarks::stroke(const Vec2& from, const Vec2& to, const QColor& colour, double width,
                        Qt::PenStyle style) {
    const std::optional<Interval> seen = stretchWithin(shown_, Segment2{from, to});
    if (!seen)
        return;
    const QLineF line(onScreen(mix(from, to, seen->from)), onScreen(mix(from, to, seen->to)));
    painter_.setPen(QPen(edgeFor(colour), width + faintWidth));
    painter_.drawLine(line);
    painter_.setPen(QPen(colour, width, style));
    painter_.drawLine(line);
}

void PhotoMarks::strokeInModel(const Segment3& segment, const PhotoCamera& camera, const QColor& colour) {
    Vec3 nearer = camera.vanishingOf(segment.from - camera.eye);
    Vec3 further = camera.vanishingOf(segment.to - camera.eye);
    if (nearer.z() > further.z())
        std::swap(nearer, further);
    const double front = nearestGrid * (segment.to - segment.from).norm();
    if (further.z() <= front)
        return;
    if (nearer.z() < front)
        nearer += (further - nearer) * (front - nearer.z()) / (further.z() - nearer.z());
    stroke(nearer.hnormalized(), further.hnormalized(), colour, faintWidth);
}

void PhotoMarks::ring(const Vec2& pixel, const QColor& colour, bool isFilled) {
    painter_.setBrush(isFilled ? QBrush(colour) : QBrush());
    for (const QPen& pen : {QPen(edgeFor(colour), clueWidth + 2 * faintWidth), QPen(colour, clueWidth)}) {
        painter_.setPen(pen);
        painter_.drawEllipse(onScreen(pixel), handleRadius, handleRadius);
    }
}

void PhotoMarks::label(const Vec2& pixel, const QString& text, const QColor& colour) {
    constexpr double padding = 3, offset = 8;
    QRectF box(QPointF(), painter_.fontMetrics().size(Qt::TextSingleLine, text));
    box.adjust(-padding, 0, padding, 0);
    box.moveBottomLeft(onScreen(pixel) + QPointF(offset, -offset / 2));
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(QColor(0, 0, 0, 170));
    painter_.drawRoundedRect(box, padding, padding);
    painter_.setPen(colour.lighter());
    painter_.drawText(box, Qt::AlignCenter, text);
}

void PhotoMarks::paintGround(const PhotoCamera& camera) {
    const MatchedModel model = gesture_.editor().matchedModel();
    const PhotoGround ground = groundOf(match_.clues, model);
    const Eigen::Matrix3d axes = standingAxes(model.up, match_.clues.turn);
    Box3 around = model.hull.bounds();
    around.min().array() -= gridMargin * model.hull.size();
    around.max().array() += gridMargin * model.hull.size();
    const Vec3 toEye = camera.eye - around.center();
    around.extend(
        Vec3(around.center() + std::min(1.0, gridReach * model.hull.size() / toEye.norm()) * toEye));
    around.min()[ground.upAxis] = ground.height;
    const double step = lengths_.roundedDown(widestGridStep * model.hull.size());
    for (const Segment3& line : gridUnder(around, axes, step))
        strokeInModel(line, camera, gridColour);

    const Vec3 horizon = camera.vanishingOf(axes.col(Across)).cross(camera.vanishingOf(axes.col(Deep)));
    const Vec2 normal = horizon.head<2>();
    if (normal.isZero(0)) // The camera looks straight down.
        return;
    const Vec2 foot =
        shown_.center() - normal * horizon.dot(shown_.center().homogeneous()) / normal.squaredNorm();
    const Vec2 along = shown_.diagonal().norm() * normal.unitOrthogonal();
    stroke(foot - along, foot + along, horizonColour, faintWidth, Qt::DashLine);
}

QColor PhotoMarks::colourOf(const PhotoHandle& handle) const {
    if (handle.kind == PhotoHandle::OfLine)
        return colourOfGuide(swappedAxis(match_.clues.lines[handle.number].axis, document_.up));
    if (handle.kind == PhotoHandle::OfPin)
        return pinColour;
    return handle.kind == PhotoHandle::OfMask ? maskColour : spanColour;
}

void PhotoMarks::paintLine(std::size_t number, bool withName) {
    const GuideLine& line = match_.clues.lines[number];
    const QColor colour = colourOf({PhotoHandle::OfLine, number});
    // The lines of the axis in hand are continued, to show where they meet.
    if (const std::optional<PhotoHandle>& held = gesture_.selected();
        held && held->kind == PhotoHandle::OfLine && match_.clues.lines[held->number].axis == line.axis) {
        const Vec2 far = (line.to - line.from).normalized() *
                         (shown_.diagonal().norm() + shown_.exteriorDistance(line.from));
        stroke(line.from - far, line.from + far, colour, faintWidth, Qt::DotLine);
    }
    stroke(line.from, line.to, colour, withName ? clueWidth : faintWidth);
    if (withName)
        label(line.middle(),
              QString("%1 %2").arg("XYZ"[swappedAxis(line.axis, document_.up)]).arg(number + 1), colour);
}

void PhotoMarks::paintPin(std::size_t number, bool withName) {
    const PointPair& pair = match_.clues.pairs[number];
    const std::optional<PhotoCamera> camera = gesture_.camera();
    if (const std::optional<Vec2> seen = camera ? camera->pixelOf(pair.point) : std::nullopt)
        stroke(pair.pixel, *seen, pinColour, faintWidth); // By so much it is missed.
    if (withName)
        label(pair.pixel, QString::number(number + 1), pinColour);
}

void PhotoMarks::paintSpan(const PhotoSpan& span, const QString& length) {
    stroke(span.from, span.to, spanColour, clueWidth);
    label((span.from + span.to) / 2, length, spanColour);
}

void PhotoMarks::paintClues(bool withHandles) {
    for (const Ring& outline : match_.inFront)
        for (std::size_t corner = 0; corner < outline.size(); ++corner)
            stroke(outline[corner], outline[(corner + 1) % outline.size()], maskColour, faintWidth);
    for (std::size_t number = 0; number < match_.clues.lines.size(); ++number)
        paintLine(number, withHandles);
    for (std::size_t number = 0; number < match_.clues.pairs.size(); ++number)
        paintPin(number, withHandles);
    if (!withHandles)
        return;
    if (const std::optional<KnownLength>& known = match_.clues.knownLength)
        paintSpan(known->span, lengths_.text(known->length));
    for (const PhotoHandle& handle : handlesOf(match_))
        ring(placeOf(handle, match_), colourOf(handle), handle == gesture_.selected());
}

void PhotoMarks::paintGesture() {
    if (const std::optional<PhotoSpan> span = gesture_.measurement()) {
        const std::optional<double> length = gesture_.lengthOf(*span);
        paintSpan(*span, length ? lengths_.roughText(*length) : "?");
        ring(span->from, spanColour, false);
        ring(span->to, spanColour, false);
        return;
    }
    const std::optional<PhotoCamera> camera = gesture_.camera();
    if (const std::optional<Vec3>& corner = gesture_.corner(); corner && camera)
        ring(camera->pixelOf(*corner).value_or(gesture_.cursor()), pinColour, true);
    const std::optional<int> axis = axisOfTool(gesture_.tool());
    const QColor ofOthers = gesture_.tool() == PhotoTool::Mask ? maskColour : pinColour;
    const QColor colour = axis ? colourOfGuide(*axis) : ofOthers;
    const std::vector<Vec2>& points = gesture_.points();
    for (std::size_t i = 0; i < points.size(); ++i)
        stroke(points[i], i + 1 < points.size() ? points[i + 1] : gesture_.cursor(), colour, clueWidth);
    if (!points.empty())
        ring(points.front(), colour, false);
}

} // namespace epura
