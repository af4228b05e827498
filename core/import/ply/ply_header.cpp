#include "core/import/ply/ply_header.hpp"

#include "core/base/enum_words.hpp"
#include "core/import/limits.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace epura {
namespace {

using Words = std::vector<std::string_view>;

std::optional<PlyType> typeNamed(std::string_view name) {
    struct Named {
        std::string_view oldName, newName;
        PlyType type;
    };
    constexpr std::array<Named, 10> types{{{"char", "int8", {PlyType::Signed, 1}},
                                           {"uchar", "uint8", {PlyType::Unsigned, 1}},
                                           {"short", "int16", {PlyType::Signed, 2}},
                                           {"ushort", "uint16", {PlyType::Unsigned, 2}},
                                           {"int", "int32", {PlyType::Signed, 4}},
                                           {"uint", "uint32", {PlyType::Unsigned, 4}},
                                           {"long", "int64", {PlyType::Signed, 8}},
                                           {"ulong", "uint64", {PlyType::Unsigned, 8}},
                                           {"float", "float32", {PlyType::Real, 4}},
                                           {"double", "float64", {PlyType::Real, 8}}}};
    for (const Named& named : types)
        if (name == named.oldName || name == named.newName)
            return named.type;
    return std::nullopt;
}

bool readFormat(const Words& words, PlyHeader& header) {
    constexpr auto encodings = enumWords(EnumWord(PlyHeader::Text, "ascii"),
                                         EnumWord(PlyHeader::LittleEndian, "binary_little_endian"),
                                         EnumWord(PlyHeader::BigEndian, "binary_big_endian"));
    const auto* found = findWord(encodings, words.size() > 1 ? words[1] : "");
    if (found != nullptr)
        header.encoding = found->value;
    return found != nullptr;
}

bool readElement(const Words& words, PlyHeader& header) {
    const double count = words.size() == 3 ? parseNumber(words[2]).value_or(-1) : -1;
    if (count < 0 || count > 1e15 || count != std::floor(count))
        return false;
    header.elements.push_back({std::string(words[1]), static_cast<std::size_t>(count), {}});
    return true;
}

bool readProperty(const Words& words, PlyHeader& header) {
    const bool list = words.size() == 5 && words[1] == "list";
    if (header.elements.empty() || (words.size() != 3 && !list))
        return false;
    const auto type = typeNamed(words[words.size() - 2]);
    const auto countType = list ? typeNamed(words[2]) : std::nullopt;
    if (!type || (list && !countType))
        return false;
    header.elements.back().properties.push_back({std::string(words.back()), *type, countType});
    return true;
}

/// Returns false for a line that is damaged.
bool readLine(std::string_view line, PlyHeader& header) {
    std::string lower = lowerCase(line);
    std::replace(lower.begin(), lower.end(), '\t', ' ');
    Words words = split(lower, ' ');
    std::erase(words, "");
    if (words.empty())
        return true;
    if (words[0] == "format")
        return readFormat(words, header);
    if (words[0] == "element")
        return readElement(words, header);
    if (words[0] == "property")
        return readProperty(words, header);
    if (words.size() > 2 && words[1] == "texturefile")
        header.texture = line.substr(static_cast<std::size_t>(words[2].data() - lower.data()));
    else
        header.comments += "# " + lower + "\n";
    return true;
}

} // namespace

PlyHeader readPlyHeader(std::string_view file, const std::filesystem::path& path) {
    PlyHeader header;
    const std::size_t firstEnd = file.find_first_of("\r\n");
    const bool crLf = firstEnd != std::string_view::npos && file.substr(firstEnd).starts_with("\r\n");
    for (std::size_t end = firstEnd; end != std::string_view::npos;
         end = file.find_first_of("\r\n", header.bytes)) {
        const std::string_view line = trimmed(file.substr(header.bytes, end - header.bytes));
        // Binary data may begin with a line feed, so one is taken only where the header has CRLF.
        header.bytes = end + (crLf && file.substr(end).starts_with("\r\n") ? 2 : 1);
        ++header.lines;
        if (lowerCase(line) == "end_header")
            return header;
        if (!readLine(line, header))
            refuse(path, "this line of the PLY header cannot be understood", header.lines);
    }
    refuse(path, "its PLY header has no end");
}

} // namespace epura
