#include "core/import/ifc/helper/unpacking.hpp"

#include "core/import/file_sample.hpp"
#include "core/import/foreign_files.hpp"
#include "core/import/limits.hpp"
#include "core/import/zip_archive.hpp"

namespace epura::ifc {

std::string textOf(const Input& input) {
    if (input.head(2) != "PK")
        return input.all();
    Progress progress;
    const ZipArchive archive(input, "an .ifczip file", progress);
    std::vector<std::string> models = archive.names();
    std::erase_if(models, [](const std::string& name) {
        const std::string lower = lowerCase(name);
        return name.starts_with("__MACOSX/") || !(lower.ends_with(".ifc") || lower.ends_with(".ifcxml"));
    });
    if (models.empty())
        refuse(input.path(), "it is a ZIP archive with no .ifc file in it");
    if (models.size() > 1)
        refuse(input.path(), "it is a ZIP archive of " + std::to_string(models.size()) +
                                 " IFC files. Unpack it, and open one of them");
    std::string text = archive.unpack(archive.find(models[0]), models[0]);
    if (const char* kind = asForeignFile(FileSample(Input(models[0], text.substr(0, FileSample::length)))))
        refuse(input.path(), printable(models[0]) + " in it appears to be " + kind);
    return text;
}

} // namespace epura::ifc
