#pragma once

#include <filesystem>
#include <string>

namespace epura {

/// A JPEG or PNG file, taken apart without decoding it.
struct PictureFile {
    enum Format { Jpeg, Png };

    Format format = Jpeg;
    /// The same pixels and colours, as a file that says nothing else: not where, when or by whom it was
    /// taken.
    std::string bare{};
    std::string exif{}; ///< From its TIFF header on; empty if it has none.
};

/// Throws FileError about `path` if the bytes are neither, or are cut short.
PictureFile splitPicture(std::string_view bytes, const std::filesystem::path& path);

} // namespace epura
