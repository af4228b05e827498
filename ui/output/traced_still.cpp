#include "ui/output/traced_still.hpp"

#include "ui/output/drawing_painter.hpp"

#include <QColorSpace>
#include <QImage>
#include <QPainter>

namespace epura {
namespace {

void paintStillLines(const StillLines& lines, QImage& image) {
    const Linework& linework = lines.linework;
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(image.width() / lines.pageSize.x(), image.height() / lines.pageSize.y());
    for (const auto& [paths, width] : {std::pair(&linework.tangent, 0.1), std::pair(&linework.visible, 0.22),
                                       std::pair(&linework.cut, 0.5)}) {
        painter.setPen(QPen(QColor(0x20, 0x24, 0x2B), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        paintInk(painter, {*paths});
    }
}

} // namespace

void TracedStill::setInto(const std::optional<PhotoBehind>& behind) {
    photo = behind;
    if (behind)
        negative.metering.white /= static_cast<float>(behind->brightness());
}

QImage pictureOf(const Negative& negative, const TracedStill& still, const Development& development) {
    QImage image(negative.film.size.x(), negative.film.size.y(),
                 negative.isCutOut ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888);
    if (image.isNull())
        throw std::bad_alloc();
    develop(negative, development, {image.bits(), static_cast<std::size_t>(image.sizeInBytes())});
    if (still.photo)
        dropFaintShade(image);
    if (still.lines)
        paintStillLines(*still.lines, image);
    image.setColorSpace(QColorSpace::SRgb);
    return still.photo ? still.photo->withCutOut(std::move(image)) : std::move(image);
}

} // namespace epura
