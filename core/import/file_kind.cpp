#include "core/import/file_kind.hpp"

#include "core/import/limits.hpp"
#include "core/import/text_chunks.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace epura {
namespace {

using namespace std::string_view_literals;

/// In the order of Format.
constexpr std::array<std::string_view, 9> extensions{"obj", "stl", "ply", "gltf", "glb",
                                                     "3mf", "dae", "fbx", "3ds"};

struct Sample {
    explicit Sample(const Input& input)
        : bytes(input.head(512)), text(lowerCase(trimmed(headAsText(input)))),
          extension(lowerCase(input.path().extension().string()).erase(0, 1)), size(input.size()) {}

    std::string bytes;
    std::string text; ///< In lower case, without leading blanks.
    std::string extension;
    std::size_t size;

    bool says(std::string_view words) const { return text.find(words) != std::string::npos; }

    bool isBinary() const {
        const std::size_t end = text.find_last_not_of("\0\x1A"sv); // Old tools pad text with these.
        const auto isControl = [](unsigned char byte) { return byte < '\t'; };
        return end == std::string::npos ||
               std::count_if(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(end), isControl) > 3;
    }

    /// The header of a binary STL may say anything, "solid" too, but its count gives the file's size.
    bool isBinaryStl() const {
        std::uint32_t count = 0;
        if (bytes.size() >= 84)
            std::memcpy(&count, &bytes[80], sizeof count);
        return size == 84 + std::size_t{50} * count;
    }
};

std::optional<Format> byContents(const Sample& file) {
    if (file.isBinaryStl() || (file.text.starts_with("solid") && file.says("facet")))
        return Format::Stl;
    if (file.text.starts_with("ply") && file.says("format"))
        return Format::Ply;
    if (file.bytes.starts_with("glTF"))
        return Format::Glb;
    if (file.text.starts_with('{') && file.says("\"asset\""))
        return Format::Gltf;
    if (file.text.starts_with('<') && file.says("<collada"))
        return Format::Collada;
    if (file.text.starts_with("kaydara fbx") || file.text.starts_with("; fbx"))
        return Format::Fbx;
    if (file.bytes.starts_with("PK\x03\x04") && (file.extension == "3mf" || file.says("3d/3dmodel.model")))
        return Format::ThreeMf;
    return std::nullopt;
}

const char* asCadFile(const Sample& file) {
    const std::string& extension = file.extension;
    if (extension.starts_with("ifc") || (file.text.starts_with("iso-10303-21") && file.says("'ifc")))
        return "an IFC building model. Export it as OBJ or glTF from your BIM program, or with IfcConvert";
    if (file.text.starts_with("iso-10303-21") || extension == "step" || extension == "stp")
        return "a STEP file, which holds no mesh. Export it as STL, 3MF or OBJ from your CAD program";
    if (extension == "skp" || file.bytes.find("S\0k\0e\0t\0c\0h\0U\0p\0 \0M"sv) < 16)
        return "a SketchUp model. Export it from SketchUp as COLLADA (.dae), OBJ or STL";
    if (file.bytes.starts_with("AC10") || extension == "dwg" || extension == "dxf")
        return "an AutoCAD drawing (DWG or DXF). Export its solids as STL, FBX or OBJ";
    if (file.bytes.starts_with("3D Geometry File Format"))
        return "a Rhino model. Export it from Rhino as OBJ or glTF";
    if (file.bytes.starts_with("BLENDER") || extension == "blend")
        return "a Blender file. Export it from Blender as OBJ or glTF";
    return nullptr;
}

const char* asOtherFile(const Sample& file) {
    const auto beginsWithAny = [&](std::initializer_list<std::string_view> starts) {
        return std::any_of(starts.begin(), starts.end(),
                           [&](auto start) { return file.bytes.starts_with(start); });
    };
    if (file.text.starts_with("version https://git-lfs"))
        return "a Git LFS pointer, not the model itself. Run \"git lfs pull\" to fetch it";
    if (file.text.starts_with('<') &&
        (file.says("<!doctype html") || file.says("<html") || file.says("<head")))
        return "a saved web page (HTML). Download the raw file instead";
    if (beginsWithAny({"\x64\x86", "\x4C\x01", "\x64\xAA", "\0\0\xFF\xFF"sv, "\177ELF", "\xCF\xFA\xED\xFE"}))
        return "a compiler's object file, not a Wavefront OBJ model";
    if (beginsWithAny({"PK\x03\x04", "\x1F\x8B", "7z\xBC\xAF", "Rar!", "\xFD\067zXZ", "BZh9"}))
        return "a compressed archive. Unpack it first";
    if (beginsWithAny({"\x89PNG", "\xFF\xD8\xFF", "%PDF"}))
        return "a picture or a PDF, not a model";
    if (file.extension == "mtl" || file.text.starts_with("newmtl"))
        return "a material library. Open the OBJ file that goes with it";
    return nullptr;
}

} // namespace

std::span<const std::string_view> meshExtensions() {
    return extensions;
}

bool isText(const Input& input) {
    const Sample file(input);
    return !file.isBinaryStl() && !file.isBinary();
}

Format formatOf(const Input& input) {
    const Sample file(input);
    if (file.text.empty() && file.size <= 512)
        refuse(input.path(), "the file is empty");
    if (const auto format = byContents(file))
        return *format;
    for (const char* kind : {asCadFile(file), asOtherFile(file)})
        if (kind != nullptr)
            refuse(input.path(), std::string("it appears to be ") + kind);

    const auto* known = std::find(extensions.begin(), extensions.end(), file.extension);
    if (known != extensions.end() && *known != "obj")
        return static_cast<Format>(known - extensions.begin());
    if (!file.text.empty() && file.isBinary())
        refuse(input.path(), "it appears to be binary data, in no mesh format that Epura reads");
    return Format::Obj;
}

} // namespace epura
