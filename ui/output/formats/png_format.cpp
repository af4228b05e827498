#include "core/drawing/pens.hpp"
#include "ui/output/drawing_files.hpp"
#include "ui/output/drawing_painter.hpp"
#include "ui/output/painted_formats.generated.hpp"
#include "ui/session/photograph.hpp"
#include "ui/widgets/words.hpp"

#include <QColorSpace>
#include <QImage>
#include <QPainter>

namespace epura {
namespace {

QImage pictureOf(const Drawing& drawing, const ExportOptions& options) {
    const std::optional<Backdrop>& backdrop = drawing.backdrop;
    const double ownPerMillimetre = backdrop ? 1 / backdrop->pageFromPixel.linear().col(0).norm()
                                             : options.dpi / millimetresIn(Unit::Inch);
    const double perMillimetre =
        options.pixels ? options.pixels->cwiseQuotient(drawing.size).minCoeff() : ownPerMillimetre;
    const Vec2 size = options.pixels.value_or((perMillimetre * drawing.size).cwiseMax(1));
    requirePaintable(size, options.pixels ? "size" : "dpi");
    QImage image(qRound(size.x()), qRound(size.y()), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    const QImage photograph = backdrop ? decodedPicture(*backdrop->bytes) : QImage();
    image.setColorSpace(photograph.colorSpace());
    QPainter painter(&image);
    painter.translate(toQPoint((size - perMillimetre * drawing.size) / 2));
    painter.scale(perMillimetre, perMillimetre);
    bool hasHairlines = false; // A pixel wide, or they would not show.
    forEachLayer(drawing,
                 [&](const Layer& layer) { hasHairlines = hasHairlines || layer.width <= hairline; });
    paintDrawing(painter, drawing, hasHairlines ? 1 / perMillimetre : 0, photograph);
    painter.end();
    image.setDotsPerMeterX(qRound(1000 * perMillimetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

} // namespace

ExportFormat painted_formats::pngFormat() {
    const auto encode = [](std::span<const Drawing> pages, const ExportOptions& options) {
        return toPng(pictureOf(pages.front(), options));
    };
    return {.name = "png", .encode = encode, .isRaster = true, .needsQt = true};
}

} // namespace epura
