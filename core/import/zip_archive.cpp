#include "core/import/zip_archive.hpp"

#include "core/import/limits.hpp"

#include <fmt/core.h>
#include <zip.h>

namespace epura {

ZipArchive::ZipArchive(const Input& input, std::string_view kind, Progress& progress)
    : path_(input.path()), bytes_(input.all()), archive_(nullptr, zip_discard), progress_(progress) {
    zip_source_t* source = zip_source_buffer_create(bytes_.data(), bytes_.size(), 0, nullptr);
    zip_error_t error{};
    archive_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error));
    if (!archive_) {
        zip_source_free(source);
        if (source == nullptr || zip_error_code_zip(&error) == ZIP_ER_MEMORY)
            throw std::bad_alloc();
        refuse(path_, fmt::format("it is cut short, or is not the ZIP archive that {} must be", kind));
    }
}

std::vector<std::string> ZipArchive::names() const {
    std::vector<std::string> all;
    for (zip_int64_t entry = 0; entry < zip_get_num_entries(archive_.get(), 0); ++entry)
        if (const char* name = zip_get_name(archive_.get(), static_cast<zip_uint64_t>(entry), 0))
            all.emplace_back(name);
    return all;
}

std::int64_t ZipArchive::find(std::string_view name) const {
    const std::string relative(name.substr(name.starts_with('/') ? 1 : 0));
    const std::int64_t entry = zip_name_locate(archive_.get(), relative.c_str(), ZIP_FL_NOCASE);
    return entry >= 0 ? entry
                      : zip_name_locate(archive_.get(), percentDecoded(relative).c_str(), ZIP_FL_NOCASE);
}

std::string ZipArchive::unpack(std::int64_t entry, std::string_view name) const {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), static_cast<zip_uint64_t>(entry), 0), zip_fclose);
    std::string text;
    std::string block(std::size_t{1} << 20U, '\0');
    for (;;) { // By blocks: the size that the archive states is not trusted.
        progress_.throwIfCancelled();
        const zip_int64_t count = file ? zip_fread(file.get(), block.data(), block.size()) : -1;
        if (count == 0)
            return text;
        if (count < 0)
            refuse(path_, fmt::format("{} in it cannot be unpacked: {}", printable(name),
                                      file ? zip_file_strerror(file.get()) : zip_strerror(archive_.get())));
        if (text.size() > limits::unpackedFrom(bytes_.size()))
            refuse(path_, fmt::format("{} in it unpacks to more than the limit of {} times the file's size",
                                      printable(name), limits::unpackedRatio));
        text.append(block, 0, static_cast<std::size_t>(count));
    }
}

} // namespace epura
