#include "ui/output/over_photo.hpp"

#include "ui/output/drawing_painter.hpp"

#include <QColorSpace>
#include <QPainter>
#include <QPainterPath>

namespace epura {
namespace {

/// Of 255: shade up to the first opacity is dropped, and from the second on it is kept in full.
constexpr int faintShade = 7, fullShade = 40;

/// The outlines may overlap and cross themselves.
Region tidied(Region outlines) {
    std::transform(outlines.begin(), outlines.end(), outlines.begin(), forwards);
    return outlines.empty()
               ? outlines
               : RegionAlgebra(boundsOf(outlines).extend(Vec2::Zero()).extend(Vec2::Ones())).united(outlines);
}

/// None if faces are filled, since the lines then lie on those.
std::vector<Layer> casingOf(const Drawing& drawing) {
    constexpr double margin = 0.4; // In millimetres, to each side.
    std::vector<Layer> casing;
    bool isFilled = false;
    forEachLayer(drawing, [&](const Layer& layer) {
        const LineClass kind = layer.lineClass;
        isFilled = isFilled || (kind == LineClass::Fill && !layer.areas.empty());
        if (layer.hasLines() &&
            (kind == LineClass::Visible || kind == LineClass::Outline || kind == LineClass::Cut))
            casing.push_back(
                {{layer.paths, layer.curves, {}, {}, layer.ellipses}, kind, layer.width + 2 * margin});
    });
    if (isFilled)
        casing.clear();
    return casing;
}

} // namespace

void PhotoBehind::layUnder(Drawing& drawing) const {
    const Vec2 size = photograph->size();
    const double perPixel = drawing.size.cwiseQuotient(size).minCoeff();
    const Eigen::Affine2d pageFromUpright =
        Eigen::Translation2d((drawing.size - perPixel * size) / 2) * Eigen::Scaling(perPixel);
    Backdrop& backdrop = drawing.backdrop.emplace();
    backdrop.bytes = {photograph, &photograph->file.bare};
    backdrop.isPng = photograph->file.format == PictureFile::Png;
    backdrop.pixels = photograph->storedSize;
    backdrop.pageFromPixel =
        pageFromUpright * uprightFromStored(photograph->exif.orientation, backdrop.pixels);
    backdrop.casing = casingOf(drawing);
    backdrop.inFront = inFront;
    for (Ring& ring : backdrop.inFront)
        for (Vec2& corner : ring)
            corner = pageFromUpright * corner;
}

double PhotoBehind::brightness() const {
    constexpr int samplesToSide = 64;
    constexpr double displayGamma = 2.2, usualMedian = 0.18, darkest = 0.25;
    const QImage samples = photograph->image.scaled(samplesToSide, samplesToSide);
    std::vector<int> greys;
    for (int row = 0; row < samplesToSide; ++row)
        for (int column = 0; column < samplesToSide; ++column)
            greys.push_back(qGray(samples.pixel(column, row)));
    const auto median = greys.begin() + std::ssize(greys) / 2;
    std::nth_element(greys.begin(), median, greys.end());
    return std::clamp(std::pow(*median / 255.0, displayGamma) / usualMedian, darkest, 1.0);
}

QImage PhotoBehind::withCutOut(QImage cutOut) const {
    QImage picture = photograph->image.scaled(cutOut.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    picture.setColorSpace(photograph->image.colorSpace());
    if (picture.colorSpace().isValid())
        cutOut.convertToColorSpace(picture.colorSpace());
    cutOut.convertTo(QImage::Format_ARGB32_Premultiplied);
    {
        QPainter eraser(&cutOut);
        eraser.setRenderHint(QPainter::Antialiasing);
        eraser.setCompositionMode(QPainter::CompositionMode_DestinationOut);
        eraser.scale(cutOut.width() / photograph->size().x(), cutOut.height() / photograph->size().y());
        eraser.fillPath(pathOf(inFront), Qt::black);
    }
    QPainter(&picture).drawImage(0, 0, cutOut);
    return picture;
}

std::optional<PhotoBehind> photoBehind(const Document& document) {
    if (!document.looksThroughPhoto())
        return std::nullopt;
    const PhotoMatch& match = document.photo.value();
    return PhotoBehind{photographOf(match), tidied(match.inFront)};
}

std::string remarkOnLinesAlone(const ExportFormat& format) {
    return "a ." + std::string(format.name) + " holds all the lines, but neither the photograph nor its mask";
}

StillPhoto photoForStill(const Document& document, StillRequest& request) {
    const std::optional<PhotoBehind> behind = photoBehind(document);
    if (!behind)
        return {};
    StillPhoto photo{document.still.transparent ? std::nullopt : behind};
    const Exif& exif = behind->photograph->exif;
    if (document.still.sky == SkyKind::Auto || document.still.sky == SkyKind::Clear)
        request.sun = sunOfPhotograph(exif, document.photo.value().camera.value(), request.up, request.sun);
    const bool hasOwnSun = request.sun != document.sun;
    if (hasOwnSun && !exif.bearing)
        photo.remarks.emplace_back(
            "the sun is that of the photograph's place and time, but it has no compass "
            "bearing, so north is the model's");
    if (hasOwnSun && exif.isZoneGuessed)
        photo.remarks.emplace_back(
            "the photograph names no time zone, so its longitude's is taken, and the sun "
            "may be an hour or two off");
    if (document.still.optics.isGlass())
        photo.remarks.emplace_back(
            "a lens of glass is left out, since its angle of view is not the photograph's");
    return photo;
}

void dropFaintShade(QImage& cutOut) {
    const std::span bytes(cutOut.bits(), static_cast<std::size_t>(cutOut.sizeInBytes()));
    for (std::size_t alpha = 3; alpha < bytes.size(); alpha += 4)
        if (bytes[alpha] < fullShade)
            bytes[alpha] = static_cast<uchar>(std::max(bytes[alpha] - faintShade, 0) * fullShade /
                                              (fullShade - faintShade));
}

} // namespace epura
