#include "ui/output/drawing_files.hpp"

#include "core/base/text.hpp"
#include "core/export/dxf/dxf_writer.hpp"
#include "core/export/svg/svg_writer.hpp"
#include "ui/output/drawing_painter.hpp"
#include "ui/widgets/words.hpp"

#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QtCore/QBuffer>

namespace epura {
namespace {

constexpr double inch = 25.4;

std::string toPdf(const std::vector<Drawing>& pages) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(toQString(printable(pages.front().title)));
    writer.setCreator("Epura");
    printPages(pages, writer);
    return buffer.data().toStdString();
}

QImage pictureOf(const Drawing& drawing, const PageSetup& page) {
    const double perMillimetre =
        page.pixels ? page.pixels->cwiseQuotient(drawing.size).minCoeff() : page.dpi / inch;
    const Vec2 size = page.pixels.value_or((perMillimetre * drawing.size).cwiseMax(1));
    require(size.maxCoeff() <= 32000 && size.prod() <= 4e8, page.pixels ? "size" : "dpi",
            "the picture would have over 32,000 pixels to a side, or 400 million in all");
    QImage image(qRound(size.x()), qRound(size.y()), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.translate(toQPoint((size - perMillimetre * drawing.size) / 2));
    painter.scale(perMillimetre, perMillimetre);
    paintDrawing(painter, drawing);
    painter.end();
    image.setDotsPerMeterX(qRound(1000 * perMillimetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

} // namespace

DrawingFormat drawingFormatOf(const std::filesystem::path& path) {
    for (std::size_t i = 0; i < drawingSuffixes.size(); ++i)
        if (lowerCase(path.extension().string()) == "." + std::string(drawingSuffixes[i]))
            return static_cast<DrawingFormat>(i);
    throw ParameterError("output",
                         "\"" + printable(path.string()) + "\" must end in .svg, .pdf, .dxf or .png");
}

double enlargementOf(const ViewDrawing& drawn, const PageSetup& page, DrawingFormat format) {
    return format == DrawingFormat::Dxf && !page.scale ? 1 / drawn.views.front().scale.value_or(1) : 1;
}

std::string encode(const std::vector<Drawing>& pages, DrawingFormat format, const PageSetup& page,
                   double enlargement) {
    switch (format) {
    case DrawingFormat::Svg:
        return toSvg(pages.front());
    case DrawingFormat::Dxf:
        return toDxf(pages.front(), enlargement);
    case DrawingFormat::Pdf:
        return toPdf(pages);
    default:
        return toPng(pictureOf(pages.front(), page));
    }
}

std::string toPng(const QImage& image) {
    constexpr int lightCompression = 80; // Qt's "quality". Its default takes as long as tracing a still.
    QBuffer buffer;
    if (!image.save(&buffer, "PNG", lightCompression))
        throw std::runtime_error("the picture cannot be encoded as PNG");
    return buffer.data().toStdString();
}

QPageLayout pageLayoutOf(const Drawing& drawing) {
    const bool landscape = drawing.size.x() > drawing.size.y();
    const QPageSize size({drawing.size.minCoeff(), drawing.size.maxCoeff()}, QPageSize::Millimeter, {},
                         QPageSize::ExactMatch);
    QPageLayout layout(size, landscape ? QPageLayout::Landscape : QPageLayout::Portrait, {});
    layout.setMode(QPageLayout::FullPageMode);
    return layout;
}

void printPages(const std::vector<Drawing>& pages, QPagedPaintDevice& device) {
    QPainter painter;
    for (const Drawing& page : pages) {
        device.setPageLayout(pageLayoutOf(page));
        if (!(painter.isActive() ? device.newPage() : painter.begin(&device)))
            throw FileError("the printer takes no pages");
        painter.setTransform(QTransform::fromScale(device.logicalDpiX() / inch, device.logicalDpiY() / inch));
        paintDrawing(painter, page);
    }
}

} // namespace epura
