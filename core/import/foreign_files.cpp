#include "core/import/foreign_files.hpp"

#include <algorithm>

namespace epura {
namespace {

using namespace std::string_view_literals;

const char* asCadFile(const FileSample& file) {
    const std::string& extension = file.extension;
    if (extension == "ifcxml" ||
        (file.text.starts_with('<') && (file.says("ifcxml") || file.says("iso_10303_28"))))
        return "ifcXML, which Epura does not read. Export the building as plain IFC (.ifc) instead";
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

const char* asOtherFile(const FileSample& file) {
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

const char* asForeignFile(const FileSample& file) {
    const char* cad = asCadFile(file);
    return cad != nullptr ? cad : asOtherFile(file);
}

} // namespace epura
