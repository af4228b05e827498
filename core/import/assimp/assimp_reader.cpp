#include "core/import/assimp/assimp_reader.hpp"

#include "core/import/assimp/assimp_scene.hpp"
#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"
#include "core/import/named_files.hpp"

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
    NamedFilesOnly(std::filesystem::path folder, const std::string& alias, std::string model)
        : folder_(std::move(folder)), bytesRead_(model.size()) {
        opened_.emplace(alias, std::move(model));
    }

    bool Exists(const char* name) const override {
        return opened_.contains(name) || findNamedFile(folder_, name);
    }
    char getOsSeparator() const override { return '/'; }
    void Close(Assimp::IOStream* stream) override { delete stream; }

    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        auto known = opened_.find(name);
        if (known == opened_.end()) {
            const auto file = findNamedFile(folder_, name);
            if (!file)
                return nullptr;
            const Input input(*file);
            bytesRead_ += input.size();
            allowGrowthBy(limits::unpackedFrom(bytesRead_));
            known = opened_.emplace(name, input.all()).first;
        }
        return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(known->second.data()),
                                          known->second.size());
    }

private:
    std::filesystem::path folder_;
    std::map<std::string, std::string> opened_;
    std::size_t bytesRead_;
};

} // namespace

Mesh importWithAssimp(const Input& input, const AssimpDialect& dialect) {
    allowGrowthBy(limits::unpackedFrom(input.size()));
    AssimpFile file = dialect.rewrite != nullptr ? dialect.rewrite(input) : AssimpFile{input.all()};

    // Assimp picks its importer by the extension, and the format is known better than that.
    const std::string extension(dialect.extension);
    const std::string alias = "model." + extension;
    Assimp::Importer importer;
    importer.SetIOHandler(new NamedFilesOnly(input.path().parent_path(), alias, std::move(file.bytes)));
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
    return flattenScene(*scene, dialect, file, input.path());
}

Mesh readWithAssimp(const Input& input, const AssimpDialect& dialect, Progress& progress) {
    return readInChildProcess(
        input.path(), [&] { return importWithAssimp(input, dialect); }, progress);
}

} // namespace epura
