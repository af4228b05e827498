#include "core/import/gltf/gltf_file.hpp"

#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"
#include "core/import/named_files.hpp"
#include "core/import/text_chunks.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <cstring>

namespace epura {
namespace {

/// docs/formats.md lists these.
constexpr std::array<std::string_view, 15> knownGltfExtensions{
    "EXT_mesh_gpu_instancing", "EXT_meshopt_compression",         "EXT_texture_webp",
    "KHR_meshopt_compression", "KHR_draco_mesh_compression",      "KHR_materials_pbrSpecularGlossiness",
    "KHR_materials_unlit",     "KHR_mesh_quantization",           "KHR_node_visibility",
    "KHR_texture_transform",   "KHR_materials_emissive_strength", "KHR_materials_ior",
    "KHR_materials_specular",  "KHR_materials_transmission",      "KHR_materials_volume"};

/// A GLB is a header of three words, and then chunks that each begin with their length and type.
constexpr std::size_t glbHeaderBytes = 12;
constexpr std::size_t chunkHeaderBytes = 8;

/// Room for `extras`, which tinygltf copies by recursion.
constexpr int deepestGltfJson = 256;

const tinygltf::Value nullValue;

} // namespace

/// tinygltf refuses files for parts that are valid, or that Epura does not use: a buffer that meshopt leaves
/// empty or that is shorter than its file, indices that only Draco holds, an animation or a picture of a kind
/// that it does not know. Those parts are taken out of the JSON here, before it gets the rest.
struct GltfFile::Parser {
    using Json = nlohmann::json;

    GltfFile& file;
    std::size_t bytesRead = 0;
    std::optional<std::string> binaryChunk{};

    void parse(const Input& input) {
        earnMemory(input);
        Json json = jsonOf(input.head(4) == "glTF" ? splitGlb(input.all())
                                                   : std::string(TextChunks(input).whole().text));
        const Json version = json.value("/asset/version"_json_pointer, Json());
        const std::string number = version.is_string() ? version.get<std::string>() : version.dump();
        file.isVersion1_ = number.starts_with('1');
        if (file.isVersion1_)
            return;
        if (!number.starts_with('2'))
            file.refuse(version.is_null() ? "it states no glTF version"
                                          : "it is glTF " + printable(number) + ", and Epura reads up to 2");
        findLackedExtensions(json);
        for (const Json& buffer : json["buffers"])
            file.buffers_.push_back(load(buffer));
        for (const Json& image : json["images"])
            file.images_.push_back({image.value("bufferView", -1), image.value("uri", "")});
        for (const char* unused : {"buffers", "images", "animations", "cameras", "samplers", "extensions"})
            json.erase(unused);
        handOver(std::move(json));
    }

    /// Each file that is read earns memory in step with its size, so that no count in one can claim more.
    void earnMemory(const Input& input) {
        bytesRead += input.size();
        allowGrowthBy(limits::unpackedFrom(bytesRead));
    }

    /// Returns the JSON chunk, and keeps the binary one.
    std::string splitGlb(std::string_view bytes) {
        const auto wordAt = [&](std::size_t offset) {
            if (offset + sizeof(std::uint32_t) > bytes.size())
                file.refuse("it is cut short");
            std::uint32_t word = 0;
            std::memcpy(&word, &bytes[offset], sizeof word);
            return std::size_t{word};
        };
        if (wordAt(4) != 2)
            file.refuse(fmt::format("it is a GLB of version {}, and Epura reads version 2", wordAt(4)));
        if (wordAt(8) > bytes.size())
            file.refuse(fmt::format("it is cut short: it has {} bytes of {}", bytes.size(), wordAt(8)));
        std::string text;
        for (std::size_t start = glbHeaderBytes; start + chunkHeaderBytes <= wordAt(8);
             start += chunkHeaderBytes + wordAt(start)) {
            const std::string_view chunk = bytes.substr(start + chunkHeaderBytes, wordAt(start));
            if (start == glbHeaderBytes)
                text = chunk;
            else if (!binaryChunk && bytes.substr(start + 4).starts_with("BIN"))
                binaryChunk = chunk;
        }
        return text;
    }

    Json jsonOf(const std::string& text) const {
        // The callback that could watch the depth takes quadratic time in long lists, so a walk follows.
        Json json = Json::parse(toUtf8(text));
        if (!json.is_object() || isDeeperThan(json, deepestGltfJson))
            file.refuse("its JSON is no object, or is nested too deeply");
        return json;
    }

    static bool isDeeperThan(const Json& json, int depth) {
        return json.is_structured() &&
               (depth == 0 || std::any_of(json.begin(), json.end(),
                                          [&](const Json& inner) { return isDeeperThan(inner, depth - 1); }));
    }

    void findLackedExtensions(const Json& json) {
        for (const std::string& name : json.value("extensionsRequired", std::vector<std::string>()))
            if (std::count(knownGltfExtensions.begin(), knownGltfExtensions.end(), name) == 0)
                file.lacked_ += (file.lacked_.empty() ? "" : ", ") + printable(name);
    }

    std::string load(const Json& buffer) {
        for (const char* fallback :
             {"/extensions/EXT_meshopt_compression/fallback", "/extensions/KHR_meshopt_compression/fallback"})
            if (buffer.value(Json::json_pointer(fallback), false))
                return {}; // It is for readers that cannot decompress.
        const std::string uri = buffer.value("uri", "");
        if (uri.empty())
            return file.buffers_.empty() ? std::move(binaryChunk).value_or("") : "";
        if (std::optional<std::string> bytes = bytesOfDataUri(uri))
            return std::move(*bytes);
        const auto found = findNamedFile(file.path_.parent_path(), uri);
        if (!found)
            file.refuse("it keeps its geometry in " + printable(uri.substr(0, 200)) + ", which is missing");
        const Input other(*found);
        earnMemory(other);
        return other.all();
    }

    void handOver(Json json) {
        // An accessor without a buffer view is given a spare one while tinygltf looks.
        const std::size_t spare = json["bufferViews"].size();
        json["bufferViews"].push_back({{"buffer", 0}, {"byteLength", 1}});
        for (Json& accessor : json["accessors"])
            accessor.emplace("bufferView", spare);

        std::size_t primitives = 0;
        for (const Json& mesh : json["meshes"])
            primitives += mesh.value("primitives", Json()).size();

        const std::string text = json.dump();
        json.clear();
        if (text.size() > std::numeric_limits<unsigned>::max())
            file.refuse("its JSON is over the limit of 4 GB");
        std::string error;
        std::string warning;
        if (!tinygltf::TinyGLTF().LoadASCIIFromString(&file.model_, &error, &warning, text.data(),
                                                      static_cast<unsigned>(text.size()), "",
                                                      tinygltf::NO_REQUIRE)) {
            if (error.find("bad_alloc") != std::string::npos)
                throw std::bad_alloc();
            file.refuse("it is not valid glTF: " + printable(trimmed(error).substr(0, 300)));
        }
        for (const tinygltf::Mesh& mesh : file.model_.meshes)
            primitives -= mesh.primitives.size();
        if (primitives != 0) // tinygltf drops them without a word.
            file.refuse("it is not valid glTF: a mesh's primitives are no list of objects with attributes");
        file.model_.bufferViews.pop_back();
        for (tinygltf::Accessor& accessor : file.model_.accessors)
            if (accessor.bufferView == static_cast<int>(spare))
                accessor.bufferView = -1;
    }
};

GltfFile::GltfFile(const Input& input) : path_(input.path()) {
    try {
        Parser{*this}.parse(input);
    } catch (const nlohmann::json::exception& error) {
        const std::string_view reason = error.what();
        refuse("its JSON is damaged or cut short: " + printable(reason.substr(reason.find("] ") + 2, 200)));
    }
}

void GltfFile::refuse(const std::string& reason) const {
    epura::refuse(
        path_, lacked_.empty()
                   ? reason
                   : fmt::format("it requires {}, which Epura lacks, and without that {}", lacked_, reason));
}

std::string_view GltfFile::bytesOfBuffer(int buffer, std::size_t offset, std::size_t length) const {
    const std::string_view bytes = at(buffers_, buffer, "buffer");
    if (offset > bytes.size() || length > bytes.size() - offset)
        refuse(fmt::format("its buffer {} is cut short: it has {} bytes, and {} are wanted from byte {} on",
                           buffer, bytes.size(), length, offset));
    return bytes.substr(offset, length);
}

std::optional<std::string> bytesOfDataUri(const std::string& uri) {
    const std::size_t encoding = uri.starts_with("data:") ? uri.find(";base64,") : std::string::npos;
    if (encoding == std::string::npos)
        return std::nullopt;
    // tinygltf decodes only the media types that it knows.
    std::vector<unsigned char> bytes;
    std::string type;
    tinygltf::DecodeDataURI(&bytes, type, "data:application/octet-stream" + uri.substr(encoding), 0, false);
    return std::string(bytes.begin(), bytes.end());
}

const tinygltf::Value& extensionOf(const tinygltf::ExtensionMap& extensions, const char* name) {
    const auto found = extensions.find(name);
    return found == extensions.end() ? nullValue : found->second;
}

const tinygltf::Value& memberOf(const tinygltf::Value& object, const std::string& key) {
    return object.Has(key) ? object.Get(key) : nullValue;
}

int wholeIn(const tinygltf::Value& object, const std::string& key, int otherwise) {
    const tinygltf::Value& value = memberOf(object, key);
    const bool fits = std::abs(value.GetNumberAsDouble()) <= std::numeric_limits<int>::max();
    return value.IsNumber() && fits ? value.GetNumberAsInt() : otherwise;
}

std::vector<double> numbersIn(const tinygltf::Value& object, const std::string& key) {
    const tinygltf::Value& list = memberOf(object, key);
    std::vector<double> numbers(list.ArrayLen());
    for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = list.Get(static_cast<int>(i)).GetNumberAsDouble();
    return numbers;
}

} // namespace epura
