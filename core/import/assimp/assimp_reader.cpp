#include "core/import/assimp/assimp_reader.hpp"

#include "core/import/assimp/assimp_scene.hpp"
#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"
#include "core/import/named_files.hpp"
#include "core/import/text_chunks.hpp"

#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>

#include <map>

namespace epura {
namespace {

/// All that Assimp may read: the model, and regular files that it names. Each one read earns memory in
/// step with its size, so that no count in a file can claim more.
class NamedFilesOnly : public Assimp::IOSystem {
public:
    NamedFilesOnly(const Input& model, std::string alias, const AssimpDialect& dialect)
        : model_(model), alias_(std::move(alias)), dialect_(dialect) {}

    bool Exists(const char* name) const override { return name == alias_ || find(name); }
    char getOsSeparator() const override { return '/'; }
    void Close(Assimp::IOStream* stream) override { delete stream; }

    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        auto known = opened_.find(name);
        if (known == opened_.end()) {
            const auto file = name == alias_ ? std::nullopt : find(name);
            if (name != alias_ && !file)
                return nullptr;
            const std::optional<Input> other = file ? std::make_optional<Input>(*file) : std::nullopt;
            const Input& input = other ? *other : model_;
            bytesRead_ += input.size();
            allowGrowthBy(limits::unpackedBytes + limits::unpackedRatio * bytesRead_);
            known =
                opened_
                    .emplace(name, dialect_.isXml ? std::string(TextChunks(input).whole().text) : input.all())
                    .first;
        }
        return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(known->second.data()),
                                          known->second.size());
    }

private:
    std::optional<std::filesystem::path> find(std::string_view name) const {
        return findNamedFile(model_.path().parent_path(), name);
    }

    const Input& model_;
    std::string alias_;
    const AssimpDialect& dialect_;
    std::map<std::string, std::string> opened_;
    std::size_t bytesRead_ = 0;
};

Mesh import(const Input& input, const AssimpDialect& dialect) {
    // Assimp picks its importer by the extension, and the format is known better than that.
    const std::string extension(dialect.extension);
    const std::string alias = "model." + extension;
    Assimp::Importer importer;
    importer.SetIOHandler(new NamedFilesOnly(input, alias, dialect));
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, false);
    const aiScene* scene = importer.ReadFile(alias, 0);
    if (scene == nullptr) {
        std::string reason = printable(std::string(importer.GetErrorString()).substr(0, 300));
        if (reason.find("No suitable reader") != std::string::npos)
            reason = "it is damaged or cut short";
        if (const std::size_t place = reason.find(alias); place != std::string::npos)
            reason.replace(place, alias.size(), printable(input.path().filename().string()));
        if (reason.find("bad_alloc") != std::string::npos)
            refuse(input.path(), std::string(outOfMemory) + ", or a count in it is damaged");
        refuse(input.path(), "it cannot be read as a ." + extension + " file: " + reason);
    }
    allowGrowthBy(std::size_t{1} << 40U); // From here on, Epura's own limits hold.
    return flattenScene(*scene, dialect, input.path());
}

} // namespace

Mesh readWithAssimp(const Input& input, const AssimpDialect& dialect, Progress& progress) {
    return readInChildProcess(
        input.path(), [&] { return import(input, dialect); }, progress);
}

} // namespace epura
