#pragma once

#include "core/base/files.hpp"
#include "core/model/mesh.hpp"

#include <tiny_gltf.h>

namespace epura {

/// A .gltf or .glb file as tinygltf has parsed it, with its buffers loaded. Every failure is a FileError.
class GltfFile {
public:
    explicit GltfFile(const Input& input);

    /// glTF 1.0 is another format, which tinygltf does not read. The model is then empty.
    bool isVersion1() const { return isVersion1_; }

    const std::filesystem::path& path() const { return path_; }
    const tinygltf::Model& model() const { return model_; }

    /// The extensions that the file requires and Epura lacks, with commas between them.
    const std::string& lackedExtensions() const { return lacked_; }

    /// Names the lacked extensions too, since they are the likely cause.
    [[noreturn]] void refuse(const std::string& reason) const;

    /// An entry of one of the model's lists. `what` is its kind, for the message if there is none.
    template <class Item>
    const Item& at(const std::vector<Item>& list, int number, const char* what) const {
        if (number < 0 || static_cast<std::size_t>(number) >= list.size())
            refuse("it names " + std::string(what) + " " + std::to_string(number) + ", which it lacks");
        return list[static_cast<std::size_t>(number)];
    }

    std::string_view bytesOfBuffer(int buffer, std::size_t offset, std::size_t length) const;

    /// Where a picture is: in a buffer view, or at a URI.
    struct Image {
        int bufferView = -1;
        std::string uri;
    };

    const Image& image(int number) const { return at(images_, number, "image"); }

private:
    struct Parser;

    std::filesystem::path path_;
    tinygltf::Model model_;
    std::vector<std::string> buffers_;
    std::vector<Image> images_;
    std::string lacked_;
    bool isVersion1_ = false;
};

/// The contents of a "data:" URI in base 64. None for any other URI.
std::optional<std::string> bytesOfDataUri(const std::string& uri);

// An extension's JSON, as tinygltf keeps it. What is missing is a null value.

const tinygltf::Value& extensionOf(const tinygltf::ExtensionMap& extensions, const char* name);
const tinygltf::Value& memberOf(const tinygltf::Value& object, const std::string& key);
int wholeIn(const tinygltf::Value& object, const std::string& key, int otherwise = -1);
std::vector<double> numbersIn(const tinygltf::Value& object, const std::string& key);

} // namespace epura
