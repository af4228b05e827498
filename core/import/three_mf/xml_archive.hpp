#pragma once

#include "core/import/zip_archive.hpp"

#include <pugixml.hpp>

#include <map>

namespace epura {

/// The XML files in a ZIP archive. Nothing is unpacked to disk. Every failure is a FileError.
class XmlArchive {
public:
    XmlArchive(const Input& input, Progress& progress) : zip_(input, "a 3MF file", progress) {}

    bool has(std::string_view name) const { return zip_.find(name) >= 0; }

    /// The top element of a file, valid while the archive lives. Letter case, a leading slash and
    /// percent-encoding do not matter.
    pugi::xml_node root(std::string_view name);

private:
    struct Parsed {
        std::string text;
        pugi::xml_document document;
    };

    ZipArchive zip_;
    std::map<std::int64_t, Parsed> parsed_;
};

} // namespace epura
