#include "ui/output/drawing_painter.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"
#include "ui/session/photograph.hpp"
#include "ui/widgets/words.hpp"

#include <QColorSpace>
#include <QPainter>
#include <QPainterPath>

namespace epura {
namespace {

/// Text is set large and scaled down, so that no hinting moves a letter.
constexpr int fontPixels = 100;

QPolygonF polygonOf(std::span<const Vec2> points) {
    QPolygonF polygon;
    polygon.reserve(static_cast<qsizetype>(points.size()));
    for (const Vec2& point : points)
        polygon << toQPoint(point);
    return polygon;
}

/// Qt's own arcs are a quarter turn to the cubic, and stray by a thousandth of the radius between their ends.
void addArc(QPainterPath& path, const Ellipse& ellipse, double start, double sweep) {
    const int pieces = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / radians(45))));
    const double step = sweep / pieces;
    const double arm = 4.0 / 3 * std::tan(step / 4);
    const auto control = [&](double angle, double way) {
        return toQPoint(ellipse.at(angle) + way * arm * (ellipse.at(angle + radians(90)) - ellipse.centre));
    };
    for (int piece = 0; piece < pieces; ++piece) {
        const double from = start + piece * step;
        path.cubicTo(control(from, 1), control(from + step, -1), toQPoint(ellipse.at(from + step)));
    }
}

void addArc(QPainterPath& path, const Arc& arc) {
    addArc(path, {arc.centre, {arc.radius, 0}, {0, arc.radius}}, arc.start, arc.sweep);
}

QPainterPath pathAlong(const EllipseArc& arc) {
    QPainterPath path(toQPoint(arc.at(arc.start)));
    addArc(path, arc, arc.start, arc.sweep);
    return path;
}

QPainterPath pathAlong(const Curve& curve) {
    QPainterPath path(toQPoint(curve.points[0]));
    for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece) {
        if (curve.bulges[piece] == 0)
            path.lineTo(toQPoint(curve.points[piece + 1]));
        else
            addArc(path, curve.arcOf(piece));
    }
    return path;
}

QColor colourOf(const Area& area) {
    return {area.colour[0], area.colour[1], area.colour[2]};
}

/// Smoothing each edge by itself lets paper show between neighbours, so the device's thinnest line lies under
/// each border. On top of the fills it would widen each at its neighbours' cost.
void paintFills(QPainter& painter, const std::vector<Area>& fills) {
    for (const Area& fill : fills)
        painter.strokePath(pathOf(fill.region),
                           QPen(colourOf(fill), 0, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
    for (const Area& fill : fills)
        painter.fillPath(pathOf(fill.region), colourOf(fill));
}

void paintText(QPainter& painter, const Text& text) {
    const QFont font = letteringFont();
    const QString words = toQString(text.text);
    painter.save();
    painter.setFont(font);
    painter.translate(toQPoint(text.place));
    painter.rotate(-text.degrees);
    painter.scale(fontSizeFor(text.height) / fontPixels, fontSizeFor(text.height) / fontPixels);
    painter.drawText(QPointF(-text.shareBefore() * QFontMetricsF(font).horizontalAdvance(words), 0), words);
    painter.restore();
}

void paintCasing(QPainter& painter, const std::vector<Layer>& casing, double thinnest) {
    const QColor white = QColor::fromRgbF(1, 1, 1, static_cast<float>(Backdrop::casingOpacity));
    for (const Layer& layer : casing) {
        painter.setPen(
            QPen(white, std::max(layer.width, 2 * thinnest), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        paintInk(painter, layer);
    }
}

void paintPhotograph(QPainter& painter, const Backdrop& backdrop, const QImage& image) {
    const Eigen::Matrix3d& matrix = backdrop.pageFromPixel.matrix();
    painter.save();
    painter.setTransform({matrix(0, 0), matrix(1, 0), matrix(0, 1), matrix(1, 1), matrix(0, 2), matrix(1, 2)},
                         true);
    // At its own size each pixel is copied, and not blended with its neighbours.
    const bool isOwnSize = qFuzzyCompare(std::abs(painter.transform().determinant()), 1);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, !isOwnSize);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::LosslessImageRendering, backdrop.isPng);
    painter.drawImage(0, 0, image);
    painter.restore();
}

void paintLayer(QPainter& painter, const Layer& layer, double thinnest) {
    if (layer.lineClass == LineClass::Fill && layer.opacity == 1) {
        paintFills(painter, layer.areas);
        return;
    }
    const double width = std::max(layer.width, thinnest);
    QPen pen(Qt::black, width, Qt::SolidLine, layer.dashes.empty() ? Qt::RoundCap : Qt::FlatCap,
             Qt::RoundJoin);
    QList<qreal> dashes;
    for (const double length : layer.dashes)
        dashes << length / width;
    if (!dashes.isEmpty())
        pen.setDashPattern(dashes);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    paintInk(painter, layer, layer.opacity);
    for (const DrawnDimension& dimension : layer.dimensions)
        paintInk(painter, dimension.ink);
}

} // namespace

QPainterPath pathOf(const Region& region) {
    QPainterPath path;
    for (const Ring& ring : region) {
        path.addPolygon(polygonOf(ring));
        path.closeSubpath();
    }
    return path;
}

QFont letteringFont() {
    QFont font(QStringList{"Liberation Sans", "Arial", "Helvetica"});
    font.setPixelSize(fontPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void paintInk(QPainter& painter, const Ink& ink, double opacity) {
    for (const Area& area : ink.areas) {
        if (area.hatch)
            continue;
        QColor colour = area.colour == Colour{} ? painter.pen().color() : colourOf(area);
        colour.setAlphaF(static_cast<float>(opacity));
        painter.fillPath(pathOf(area.region), colour);
    }
    for (std::size_t i = 0; i < ink.paths.size(); ++i)
        painter.drawPolyline(polygonOf(ink.paths[i]));
    for (const Curve& curve : ink.curves)
        painter.drawPath(pathAlong(curve));
    for (const EllipseArc& arc : ink.ellipses)
        painter.drawPath(pathAlong(arc));
    for (const Text& text : ink.texts)
        if (!text.isStroked)
            paintText(painter, text);
}

void paintDrawing(QPainter& painter, const Drawing& drawing, double thinnest, QImage photograph) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const std::optional<Backdrop>& backdrop = drawing.backdrop;
    if (backdrop && photograph.isNull()) {
        photograph = decodedPicture(*backdrop->bytes);
        photograph.convertToColorSpace(QColorSpace::SRgb);
    }
    if (backdrop) {
        paintPhotograph(painter, *backdrop, photograph);
        paintCasing(painter, backdrop->casing, thinnest);
    }
    for (const DrawnView& view : drawing.views)
        for (const Layer& layer : view.layers)
            paintLayer(painter, layer, thinnest);
    if (backdrop && !backdrop->inFront.empty()) {
        painter.save();
        painter.setClipPath(pathOf(backdrop->inFront));
        paintPhotograph(painter, *backdrop, photograph);
        painter.restore();
    }
    for (const Layer& layer : drawing.frame)
        paintLayer(painter, layer, thinnest);
}

} // namespace epura
