#include "ui/session/photograph.hpp"

#include "core/base/files.hpp"
#include "core/import/limits.hpp"
#include "ui/widgets/words.hpp"

#include <QColorSpace>
#include <QImageReader>
#include <QtCore/QBuffer>

#include <mutex>

namespace epura {
namespace {

constexpr std::array photoExtensions{".jpg", ".jpeg", ".png", ".fspy"};

constexpr std::size_t mostPhotoMegabytes = 512;
constexpr int mostPhotoMegapixels = 128, longestPhotoSide = 32'000;

/// Reads a picture's header first, so that a huge one is never decoded.
class PictureReader {
public:
    explicit PictureReader(const std::string& bare)
        : bytes_(QByteArray::fromRawData(bare.data(), std::ssize(bare))), buffer_(&bytes_),
          reader_(&buffer_) {
        constexpr int mostBytesPerPixel = 8;
        if (const int limit = QImageReader::allocationLimit(); limit != 0)
            QImageReader::setAllocationLimit(std::max(limit, mostBytesPerPixel * mostPhotoMegapixels));
    }

    QSize size() const { return reader_.size(); }

    bool hasDeepColour() const {
        const QImage::Format format = reader_.imageFormat();
        return format == QImage::Format_Grayscale16 || QImage::toPixelFormat(format).bitsPerPixel() > 32;
    }

    QImage read() {
        QImage image = reader_.read();
        image.convertTo(image.hasAlphaChannel() ? QImage::Format_ARGB32 : QImage::Format_RGB32);
        return image;
    }

private:
    QByteArray bytes_;
    QBuffer buffer_;
    QImageReader reader_;
};

bool haveSameShape(const Vec2& one, const Vec2& other) {
    return std::abs(cross(one, other)) <= std::max(one.maxCoeff(), other.maxCoeff()); // To about a pixel.
}

Vec2 uprightSizeOf(const Photograph& photograph) {
    return (uprightFromStored(photograph.exif.orientation, photograph.storedSize).linear() *
            photograph.storedSize)
        .cwiseAbs();
}

void readProject(std::string_view json, Photograph& photograph) {
    const Vec2 seen =
        photograph.project.emplace(parseFspy(json, uprightSizeOf(photograph), photograph.path)).camera.size;
    if (haveSameShape(seen, uprightSizeOf(photograph)))
        return;
    if (!haveSameShape(seen, photograph.storedSize))
        refuse(photograph.path, "the project is damaged: its camera is for a picture of other proportions");
    photograph.exif.orientation = 1; // fSpy has shown it as it is stored.
}

Photograph decodePhotograph(const std::filesystem::path& path) {
    const Input input(path);
    if (input.size() > mostPhotoMegabytes << 20U)
        refuse(path,
               "it is too large for a photograph, at over " + std::to_string(mostPhotoMegabytes) + " MB");
    if (input.size() == 0)
        refuse(path, "the file is empty");
    const std::string bytes = input.all();
    const bool isProject = isFspy(bytes) || lowerCase(path.extension().string()) == ".fspy";
    const FspyFile halves = isProject ? splitFspy(bytes, path) : FspyFile{{}, bytes};
    Photograph photograph{path, splitPicture(halves.picture, path), {}, {}, {}};
    photograph.exif = parseExif(photograph.file.exif);

    PictureReader reader(photograph.file.bare);
    const QSize size = reader.size();
    if (size.isEmpty())
        refuse(path, "the picture is damaged, or has no pixels");
    photograph.storedSize = {size.width(), size.height()};
    if (1e-6 * photograph.storedSize.prod() > mostPhotoMegapixels ||
        photograph.storedSize.maxCoeff() > longestPhotoSide)
        refuse(path,
               QString(
                   "the picture is too large, at %1 × %2 pixels; the limits are %3 million, and %4 to a side")
                   .arg(size.width())
                   .arg(size.height())
                   .arg(mostPhotoMegapixels)
                   .arg(longestPhotoSide)
                   .toStdString());
    if (isProject)
        readProject(halves.json, photograph);
    if (reader.hasDeepColour())
        photograph.warnings.emplace_back("the photograph has 16 bits to a channel, and is read with 8");
    const Eigen::Matrix2d turn =
        uprightFromStored(photograph.exif.orientation, photograph.storedSize).linear();
    photograph.image =
        reader.read().transformed(QTransform(turn(0, 0), turn(1, 0), turn(0, 1), turn(1, 1), 0, 0));
    if (photograph.image.isNull())
        refuse(path, "the picture is damaged");
    return photograph;
}

} // namespace

GreyPicture Photograph::grey() const {
    const QSize bounded =
        image.size().boundedTo(image.size().scaled(searchedSide, searchedSide, Qt::KeepAspectRatio));
    QImage small = image.scaled(bounded.expandedTo({1, 1}), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    // What is transparent counts as white, as it does on a page.
    small.convertTo(QImage::Format_ARGB32_Premultiplied);
    GreyPicture picture{small.width(), small.height()};
    for (int row = 0; row < small.height(); ++row)
        for (const QRgb pixel : std::span(reinterpret_cast<const QRgb*>(small.constScanLine(row)),
                                          static_cast<std::size_t>(small.width())))
            picture.bytes += static_cast<char>(qGray(pixel) + 255 - qAlpha(pixel));
    return picture;
}

bool isPhotoPath(const std::filesystem::path& path) {
    return std::find(photoExtensions.begin(), photoExtensions.end(), lowerCase(path.extension().string())) !=
           photoExtensions.end();
}

QString photoPatterns() {
    QStringList patterns;
    for (const QString extension : photoExtensions)
        patterns << "*" + extension << "*" + extension.toUpper();
    return patterns.join(' ');
}

PhotographPtr readPhotograph(const std::filesystem::path& path) {
    static std::mutex mutex;
    static std::weak_ptr<const Photograph> last;
    static FileStamp lastStamp;
    const std::scoped_lock lock(mutex);
    const FileStamp stamp = stampOf(path);
    PhotographPtr photograph = last.lock();
    if (!photograph || photograph->path != path || stamp != lastStamp) {
        last = photograph = std::make_shared<Photograph>(decodePhotograph(path));
        lastStamp = stamp;
    }
    return photograph;
}

PhotographPtr photographOf(const PhotoMatch& match) {
    PhotographPtr photograph = readPhotograph(match.file);
    if (photograph->size() != match.clues.size)
        refuse(match.file,
               QString("it has %1 × %2 pixels, but the camera was matched to a picture of %3 × %4")
                   .arg(photograph->size().x())
                   .arg(photograph->size().y())
                   .arg(match.clues.size.x())
                   .arg(match.clues.size.y())
                   .toStdString());
    return photograph;
}

QImage decodedPicture(const std::string& bare) {
    return PictureReader(bare).read();
}

} // namespace epura
