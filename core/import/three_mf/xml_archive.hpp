#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"

#include <pugixml.hpp>

#include <map>
#include <memory>

struct zip;

namespace epura {

/// The XML files in a ZIP archive. Nothing is unpacked to disk. Every failure is a FileError.
class XmlArchive {
public:
    XmlArchive(const Input& input, Progress& progress);

    bool has(std::string_view name) const { return find(name) >= 0; }

    /// The top element of a file, valid while the archive lives. Letter case, a leading slash and
    /// percent-encoding do not matter.
    pugi::xml_node root(std::string_view name);

private:
    struct Parsed {
        std::string text;
        pugi::xml_document document;
    };

    std::int64_t find(std::string_view name) const;
    std::string unpack(std::int64_t entry, std::string_view name) const;

    std::filesystem::path path_;
    std::string bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::map<std::int64_t, Parsed> parsed_;
    Progress& progress_;
};

} // namespace epura
