#include "ui/output/still_picture.hpp"

#include "core/linework/linework.hpp"
#include "ui/output/drawing_painter.hpp"

#include <QColorSpace>
#include <QPainter>

namespace epura {
namespace {

std::map<Index, Bitmap> bitmapsOf(const Model& model) {
    std::map<Index, Bitmap> bitmaps;
    for (const auto& [material, image] : model.textures)
        bitmaps[material] = {image.width(), image.height(), image.constBits()};
    return bitmaps;
}

} // namespace

StillPicture::StillPicture(ModelPtr model, const StillRequest& request, const LineOptions& lines)
    : model_(std::move(model)),
      request_(request), lines_{.hidden = false, .creaseDegrees = lines.creaseDegrees, .seams = lines.seams},
      renderer_(*model_->shaded, model_->prepared->surface.origin, model_->prepared->hull, bitmapsOf(*model_),
                request) {}

QImage StillPicture::render(Quality quality, Progress& progress, const Watcher& watcher) const {
    constexpr int bandRows = 48;
    QImage image(request_.size.x(), request_.size.y(),
                 request_.settings.transparent ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888);
    if (image.isNull())
        throw std::bad_alloc();
    progress.begin(Phase::Rendering, static_cast<std::size_t>(image.height()));
    for (int row = 0; row < image.height(); row += bandRows) {
        const int rows = std::min(bandRows, image.height() - row);
        const std::span band(image.scanLine(row), static_cast<std::size_t>(rows * image.bytesPerLine()));
        renderer_.renderRows(row, band, quality, progress);
        for (std::size_t alpha = 3; alpha < band.size() && !image.hasAlphaChannel(); alpha += 4)
            band[alpha] = 255;
        if (watcher)
            watcher(image.copy(0, row, image.width(), rows), row);
    }
    if (request_.settings.lines)
        drawLinework(image, progress);
    image.setColorSpace(QColorSpace::SRgb);
    return image;
}

void StillPicture::drawLinework(QImage& image, Progress& progress) const {
    const double perMillimetre = std::max(request_.size.maxCoeff() / 420.0, 3.0); // As lines look on A3.
    const Linework lines = drawLines(markedFor(*model_, lines_, progress), request_.view,
                                     request_.size.cast<double>() / perMillimetre, lines_, progress);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(perMillimetre, perMillimetre);
    for (const auto& [paths, width] :
         {std::pair(&lines.tangent, 0.1), std::pair(&lines.visible, 0.22), std::pair(&lines.cut, 0.5)}) {
        painter.setPen(QPen(QColor(0x20, 0x24, 0x2B), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        paintInk(painter, {*paths});
    }
}

} // namespace epura
