#include "core/document/document_file.hpp"

#include "core/base/files.hpp"
#include "core/base/text.hpp"
#include "core/document/document_keys.hpp"
#include "core/document/json_file.hpp"
#include "core/document/unknown_keys.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

namespace fs = std::filesystem;

fs::path folderOf(const fs::path& path) {
    std::error_code ignored;
    return fs::weakly_canonical(fs::absolute(path), ignored).parent_path();
}

/// Names a file under `key`, from the folder of the document.
void writeFileName(const std::string& key, const fs::path& file, const fs::path& document, Json& json) {
    std::error_code ignored;
    const fs::path whole = fs::absolute(file);
    const std::string name = (fs::weakly_canonical(whole.parent_path(), ignored) / whole.filename())
                                 .lexically_proximate(folderOf(document))
                                 .string();
    json[key] = toUtf8(name);
    if (toUtf8(name) != name) { // JSON cannot hold a name that is not UTF-8.
        std::string escaped;
        for (const char byte : name)
            escaped += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
        json[key + "-escaped"] = escaped;
    }
}

fs::path readFileName(const std::string& key, JsonArchive& archive, const fs::path& document) {
    std::string name;
    std::string escaped;
    archive(key, name)(key + "-escaped", escaped).check(!name.empty(), "it names no " + key);
    return (folderOf(document) / (escaped.empty() ? name : percentDecoded(escaped))).lexically_normal();
}

Json keysOf(Document document, Json json = Json::object()) {
    JsonArchive archive(json, JsonArchive::Writing);
    serialize(archive, document);
    return json;
}

/// What Epura knows is what it writes again of a document that it has just read.
void addUnknownKeys(Json original, Json& saved) {
    for (const char* key : {"model-escaped", "photograph", "photograph-escaped"})
        original.erase(key);
    Document document;
    JsonArchive archive(original, JsonArchive::Reading);
    serialize(archive, document);
    carryUnknownKeys(original, keysOf(document), saved);
}

} // namespace

std::string bytesOfDocument(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored) ? Input(path).all() : "";
}

bool isDocumentPath(const fs::path& path) {
    return lowerCase(path.extension().string()) == ".epura";
}

SavedDocument readDocument(const fs::path& path) {
    return readDocument(path, Input(path).all());
}

SavedDocument readDocument(const fs::path& path, std::string bytes) {
    SavedDocument saved{{}, {}, std::move(bytes)};
    Json json = parseJsonFile(path, saved.original, "document");
    if (!json.is_object() || !json["version"].is_number_integer() || json["version"] < 1)
        refuseJsonFile(path,
                       "it is no Epura document: it has no \"version\" that is a whole number from 1 up");
    if (json["version"] > documentVersion)
        refuseJsonFile(path,
                       fmt::format("it is of version {}, from a newer Epura; this one reads up to version {}",
                                   json["version"].dump(), documentVersion));
    try {
        JsonArchive archive(json, JsonArchive::Reading);
        saved.model = readFileName("model", archive, path);
        serialize(archive, saved.document);
        if (saved.document.photo)
            saved.document.photo->file = readFileName("photograph", archive, path);
    } catch (const ParameterError& error) {
        refuseJsonFile(path, fmt::format("the document is damaged at {}", error.what()));
    }
    return saved;
}

std::string writeDocument(const SavedDocument& saved, const fs::path& path,
                          const std::optional<std::string>& expected) {
    // The folder's lock makes one step of the check and the rename, even while there is no file to lock.
    const FileLock lock(folderOf(path));
    const std::string present = bytesOfDocument(path);
    if (!present.empty())
        readDocument(path, present);
    if (expected && !present.empty() && present != *expected)
        throw SaveConflict(printable(path.string()) +
                           ": another program has saved it in the meantime, so it was left as it is");

    Json json{{"version", documentVersion}};
    writeFileName("model", saved.model, path, json);
    if (saved.document.photo)
        writeFileName("photograph", saved.document.photo->file, path, json);
    json = keysOf(saved.document, std::move(json));
    if (!saved.original.empty())
        addUnknownKeys(parseJsonFile(path, saved.original, "document"), json);
    std::string bytes = textOfJsonFile(json);
    try {
        readDocument(path, bytes);
    } catch (const FileError& error) {
        throw FileError(
            fmt::format("{}; so it was not saved, since it could not be opened again", error.what()));
    }
    writeAtomically(path, bytes);
    return bytes;
}

} // namespace epura
