#include "ui/output/still_files.hpp"

#include "core/base/text.hpp"
#include "ui/output/drawing_files.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfOutputFile.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <QImage>
#include <QtCore/QBuffer> // Qt3D has one of the same name.

namespace epura {
namespace {

std::string toJpeg(const QImage& image) {
    constexpr int quality = 93; // From 91 up, Qt keeps colour at full resolution.
    QBuffer buffer;
    if (!image.save(&buffer, "JPEG", quality))
        throw std::runtime_error("the picture cannot be encoded as JPEG");
    return buffer.data().toStdString();
}

/// In 32-bit floats, since the sun is far too bright for 16.
std::string toOpenExr(const Negative& negative) {
    const Film& film = negative.film;
    Imf::Header header(film.size.x(), film.size.y());
    Imf::addWhiteLuminance(header, 1);
    Imf::FrameBuffer buffer;
    constexpr std::array names{"R", "G", "B", "A"};
    for (std::size_t channel = 0; channel < (negative.isCutOut ? 4 : 3); ++channel) {
        header.channels().insert(names[channel], Imf::Channel(Imf::FLOAT));
        buffer.insert(names[channel], Imf::Slice::Make(Imf::FLOAT, film.pixels.front().data() + channel,
                                                       header.dataWindow(), sizeof(Rgba)));
    }
    Imf::StdOSStream stream;
    { // The file is whole once it is closed.
        Imf::OutputFile file(stream, header);
        file.setFrameBuffer(buffer);
        file.writePixels(film.size.y());
    }
    return stream.str();
}

} // namespace

StillFormat stillFormatOf(const std::filesystem::path& path) {
    const std::string extension = lowerCase(path.extension().string());
    const auto* format = extension.empty()
                             ? nullptr
                             : findWord(stillFormatWords, extension == ".jpeg" ? "jpg" : extension.substr(1));
    if (format == nullptr)
        throw ParameterError("output", "a still must end in .png, .jpg or .exr");
    return format->value;
}

std::optional<const char*> whyNotAs(StillFormat format, bool isCutOut, bool hasLines) {
    if (format == StillFormat::Jpeg && isCutOut)
        return "a JPEG cannot be transparent; write a .png or an .exr";
    if (format == StillFormat::OpenExr && hasLines)
        return "an .exr holds only light, and no lines; write a .png or a .jpg";
    return std::nullopt;
}

std::string encodedStill(const TracedStill& still, const Development& development, StillFormat format,
                         Progress& progress) {
    std::optional<Negative> retina;
    if (development.vision == Vision::Eye)
        retina = onRetina(still.negative, development, progress);
    const Negative& negative = retina ? *retina : still.negative;
    if (format == StillFormat::OpenExr)
        return toOpenExr(negative);
    const QImage image = pictureOf(negative, still, development);
    return format == StillFormat::Png ? toPng(image) : toJpeg(image);
}

} // namespace epura
