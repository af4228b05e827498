#pragma once

#include "core/photo/files/picture_file.hpp"
#include "core/photo/guess/segments.hpp"
#include "core/photo/photo_match.hpp"

#include <QImage>

namespace epura {

/// A JPEG, a PNG or an fSpy project, as it was read.
struct Photograph {
    std::filesystem::path path;
    PictureFile file;
    Exif exif;
    Vec2 storedSize; ///< Before it is turned upright.
    QImage image;    ///< Upright, and with no trace of its EXIF.
    std::optional<FspyProject> project{};
    std::vector<std::string> warnings{};

    Vec2 size() const { return {image.width(), image.height()}; }

    /// The copy in which lines are sought.
    GreyPicture grey() const;
};

using PhotographPtr = std::shared_ptr<const Photograph>;

/// By its extension.
bool isPhotoPath(const std::filesystem::path& path);

/// For a file dialog, as "*.jpg *.png".
QString photoPatterns();

/// While someone holds the last one, the same file is not decoded again. Throws FileError.
PhotographPtr readPhotograph(const std::filesystem::path& path);

/// The same, but it must be as large as the picture that was matched.
PhotographPtr photographOf(const PhotoMatch& match);

/// Of a PictureFile's bare bytes, with 8 bits to a channel. Null if they are damaged.
QImage decodedPicture(const std::string& bare);

} // namespace epura
