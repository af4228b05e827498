#include "core/photo/files/picture_file.hpp"

#include "core/import/limits.hpp"

#include <array>

namespace epura {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view jpegSignature = "\xFF\xD8";
constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";
constexpr std::string_view exifSignature = "Exif\0\0"sv;

/// What is left to read of a picture.
class PictureBytes {
public:
    PictureBytes(std::string_view bytes, const std::filesystem::path& path) : rest_(bytes), path_(path) {}

    std::string_view peek(std::size_t count) const {
        if (count > rest_.size())
            refuse(path_, "the picture is damaged: it is cut short");
        return rest_.substr(0, count);
    }

    std::string_view take(std::size_t count) {
        const std::string_view taken = peek(count);
        rest_.remove_prefix(count);
        return taken;
    }

    /// The big-endian number in the last `width` of the next `count` bytes.
    std::size_t peekNumber(std::size_t count, std::size_t width) const {
        std::size_t number = 0;
        for (const char byte : peek(count).substr(count - width))
            number = number << 8U | static_cast<unsigned char>(byte);
        return number;
    }

    /// Up to a JPEG's next marker. Coded data has 0xFF only before a zero or the number of a restart.
    std::string_view takeToMarker() {
        std::size_t at = rest_.find('\xFF');
        for (; at < rest_.size() - 1; at = rest_.find('\xFF', at + 1))
            if (const auto next = static_cast<unsigned char>(rest_[at + 1]);
                next != 0 && next != 0xFF && (next < 0xD0 || next > 0xD7))
                break;
        return take(at);
    }

private:
    std::string_view rest_;
    const std::filesystem::path& path_;
};

/// Of the segments that are for applications, decoding needs only those about colours. JFIF's own may hold a
/// thumbnail, and says nothing that a decoder does not assume.
bool isNeededOfJpeg(std::size_t marker, std::string_view content) {
    constexpr std::size_t firstApplication = 0xE0, lastApplication = 0xEF, comment = 0xFE;
    if ((marker < firstApplication || marker > lastApplication) && marker != comment)
        return true;
    constexpr std::size_t plainJfifSize = 14;
    return content.starts_with("ICC_PROFILE\0"sv) || (marker == 0xEE && content.starts_with("Adobe")) ||
           (content.starts_with("JFIF\0"sv) && content.size() == plainJfifSize);
}

/// What follows the end of the picture is dropped too: phones put further pictures and films there.
PictureFile splitJpeg(PictureBytes bytes) {
    constexpr std::size_t startOfScan = 0xDA, endOfImage = 0xD9, exifMarker = 0xE1, headSize = 4;
    PictureFile file{PictureFile::Jpeg, std::string(bytes.take(jpegSignature.size()))};
    for (bytes.takeToMarker(); bytes.peekNumber(2, 1) != endOfImage;) {
        const std::size_t marker = bytes.peekNumber(2, 1);
        const std::string_view segment = bytes.take(std::max(2 + bytes.peekNumber(headSize, 2), headSize));
        const std::string_view content = segment.substr(headSize);
        if (marker == exifMarker && content.starts_with(exifSignature) && file.exif.empty())
            file.exif = content.substr(exifSignature.size());
        if (isNeededOfJpeg(marker, content))
            file.bare += segment;
        if (const std::string_view coded = bytes.takeToMarker(); marker == startOfScan)
            file.bare += coded;
    }
    file.bare += bytes.take(2);
    return file;
}

PictureFile splitPng(PictureBytes bytes) {
    constexpr std::array needed{"IHDR"sv, "PLTE"sv, "IDAT"sv, "IEND"sv, "tRNS"sv,
                                "gAMA"sv, "cHRM"sv, "sRGB"sv, "iCCP"sv};
    constexpr std::size_t word = 4; // A chunk is its length, its type, its content and a checksum.
    PictureFile file{PictureFile::Png, std::string(bytes.take(pngSignature.size()))};
    for (std::string_view type; type != "IEND";) {
        const std::size_t length = bytes.peekNumber(word, word);
        const std::string_view chunk = bytes.take(length + 3 * word);
        type = chunk.substr(word, word);
        if (const std::string_view content = chunk.substr(2 * word, length); type == "eXIf")
            file.exif = content.substr(content.starts_with(exifSignature) ? exifSignature.size() : 0);
        if (std::find(needed.begin(), needed.end(), type) != needed.end())
            file.bare += chunk;
    }
    return file;
}

} // namespace

PictureFile splitPicture(std::string_view bytes, const std::filesystem::path& path) {
    if (bytes.starts_with(jpegSignature))
        return splitJpeg({bytes, path});
    if (bytes.starts_with(pngSignature))
        return splitPng({bytes, path});
    refuse(path, bytes.empty() ? "the picture is empty"
                               : "a photograph must be a JPEG or a PNG, and this is neither");
}

} // namespace epura
