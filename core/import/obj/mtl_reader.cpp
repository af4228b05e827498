#include "core/import/obj/mtl_reader.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/import/named_files.hpp"
#include "core/import/scanner.hpp"

#include <algorithm>
#include <set>

namespace epura {
namespace {

namespace fs = std::filesystem;

/// Reads up to `most` numbers, and stops before a word that is not one.
std::vector<float> readNumbers(Scanner& scanner, std::size_t most) {
    std::vector<float> numbers;
    double value = 0;
    for (Scanner ahead = scanner; numbers.size() < most && ahead.number(value); scanner = ahead)
        numbers.push_back(static_cast<float>(std::clamp(value, -1e9, 1e9)));
    return numbers;
}

std::optional<Texture> readTexture(Scanner& scanner, std::string& name) {
    constexpr std::array<std::string_view, 10> withOneValue{"-blendu", "-blendv",    "-bm",      "-boost",
                                                            "-cc",     "-clamp",     "-imfchan", "-texres",
                                                            "-type",   "-colorspace"};
    Texture texture;
    for (;;) {
        Scanner ahead = scanner;
        const std::string option = lowerCase(ahead.word());
        if (option == "-s" || option == "-o" || option == "-t" || option == "-mm") {
            const std::vector<float> values = readNumbers(ahead, 3);
            if (option == "-s" || option == "-o")
                std::copy_n(values.begin(), std::min<std::size_t>(values.size(), 2),
                            (option == "-s" ? texture.scale : texture.offset).data());
        } else if (std::find(withOneValue.begin(), withOneValue.end(), option) != withOneValue.end()) {
            ahead.word();
        } else {
            break;
        }
        scanner = ahead;
    }
    name = scanner.name();
    return name.empty() ? std::nullopt : std::optional(texture);
}

/// Three numbers, or one that stands for all three.
std::optional<Vec3f> readRgb(Scanner& scanner, MtlEntry& entry) {
    const std::vector<float> values = readNumbers(scanner, 3);
    if (values.size() != 3 && (values.size() != 1 || scanner.hasWord())) {
        ++entry.damagedValues;
        return std::nullopt;
    }
    return (values.size() == 3 ? Vec3f(values.data()) : Vec3f::Constant(values[0])).cwiseMax(0);
}

/// From 0 to 1, or else in bytes.
void readColour(Scanner& scanner, MtlEntry& entry, std::optional<Vec3f>& colour) {
    if (const std::optional<Vec3f> rgb = readRgb(scanner, entry))
        colour = (*rgb / (rgb->maxCoeff() > 2 ? 255 : 1)).cwiseMin(1);
}

std::optional<float> readValue(Scanner& scanner, MtlEntry& entry) {
    const std::vector<float> values = readNumbers(scanner, 1);
    entry.damagedValues += values.empty() ? 1U : 0U;
    return values.empty() ? std::nullopt : std::optional(values[0]);
}

std::optional<float> readShare(Scanner& scanner, MtlEntry& entry) {
    if (Scanner ahead = scanner; lowerCase(ahead.word()) == "-halo")
        scanner = ahead;
    const std::optional<float> value = readValue(scanner, entry);
    return value ? std::optional(std::clamp(*value, 0.0F, 1.0F)) : std::nullopt;
}

void readFinishProperty(const std::string& keyword, Scanner& scanner, MtlEntry& entry) {
    MtlFinish& finish = entry.finish;
    if (keyword == "ks")
        readColour(scanner, entry, finish.specular);
    else if (keyword == "ke")
        finish.emission = readRgb(scanner, entry);
    else if (keyword == "map_ke")
        entry.material.emissionTexture = readTexture(scanner, entry.emissionTextureName);
    else if (keyword == "ns")
        finish.shininess = readValue(scanner, entry);
    else if (keyword == "ni")
        finish.refractiveIndex = readValue(scanner, entry);
    else if (keyword == "illum")
        finish.illumination = readValue(scanner, entry);
    else if (keyword == "pr")
        finish.roughness = readShare(scanner, entry);
    else if (keyword == "pm")
        finish.metalness = readShare(scanner, entry);
}

void readProperty(const std::string& keyword, Scanner& scanner, MtlEntry& entry, bool& hasDissolve) {
    if (keyword == "kd") {
        readColour(scanner, entry, entry.material.colour);
    } else if (keyword == "map_kd") {
        entry.material.texture = readTexture(scanner, entry.textureName);
    } else if (keyword == "d") {
        entry.material.opacity = readShare(scanner, entry).value_or(1);
        hasDissolve = true;
    } else if (keyword == "tr" && !hasDissolve) {
        // Some exporters write opacity here, and nobody models what cannot be seen: Tr 1 is opaque.
        const float clear = readShare(scanner, entry).value_or(0);
        entry.material.opacity = clear == 1 ? 1 : 1 - clear;
    } else {
        readFinishProperty(keyword, scanner, entry);
    }
}

/// A `mtllib` line is one name that may hold spaces, or several names.
std::vector<std::string> libraryNames(const fs::path& folder, const std::string& text) {
    if (findNamedFile(folder, text))
        return {text};
    std::vector<std::string> names;
    bool open = false;
    for (const std::string_view word : split(text, text.find('\t') == std::string::npos ? ' ' : '\t')) {
        if (open)
            names.back().append(" ").append(word);
        else if (!word.empty())
            names.emplace_back(word);
        const std::string lower = lowerCase(word);
        open = (open || !word.empty()) && !lower.ends_with(".mtl") && !lower.ends_with(".mtl\"");
    }
    return names;
}

/// The definitions of an OBJ file's libraries. The first one of a name counts.
class Libraries {
public:
    struct Definition {
        MtlEntry entry;
        fs::path file;
        std::size_t line;
    };

    Libraries(const fs::path& objPath, const std::vector<Mention>& mentions, Flaws& flaws) {
        const fs::path folder = objPath.parent_path();
        std::set<std::string> seen;
        for (const Mention& mention : mentions) {
            if (!seen.insert(mention.name).second)
                continue;
            for (const std::string& name : libraryNames(folder, mention.name))
                if (const auto file = findNamedFile(folder, name); !file || !add(*file, mention.line))
                    flaws.add(Flaw::MissingLibrary, mention.line, name);
        }
    }

    const Definition* find(const std::string& name) const {
        if (const auto exact = byName_.find(name); exact != byName_.end())
            return &exact->second;
        const auto loose = byLowerName_.find(lowerCase(name));
        return loose == byLowerName_.end() ? nullptr : loose->second;
    }

private:
    bool add(const fs::path& file, std::size_t line) {
        try {
            for (MtlEntry& entry : parseMtl(Input(file))) {
                const std::string name = entry.material.name;
                const auto stored = byName_.try_emplace(name, Definition{std::move(entry), file, line}).first;
                byLowerName_.try_emplace(lowerCase(name), &stored->second);
            }
            return true;
        } catch (const FileError&) {
            return false;
        }
    }

    std::map<std::string, Definition> byName_;
    std::map<std::string, const Definition*> byLowerName_;
};

} // namespace

std::vector<MtlEntry> parseMtl(const Input& input) {
    std::vector<MtlEntry> entries;
    bool hasDissolve = false;
    TextChunks chunks(input);
    for (TextChunk chunk; chunks.next(chunk);) {
        for (Scanner scanner(chunk); !scanner.done(); scanner.nextLine()) {
            const std::string keyword = lowerCase(scanner.word());
            if (keyword == "newmtl") {
                entries.emplace_back().material.name = toUtf8(scanner.name());
                hasDissolve = false;
            } else if (!entries.empty()) {
                readProperty(keyword, scanner, entries.back(), hasDissolve);
            }
        }
    }
    return entries;
}

void readMaterials(const fs::path& objPath, const ObjRuns& runs, std::vector<Material>& materials,
                   Flaws& flaws) {
    const Libraries libraries(objPath, runs.libraries(), flaws);
    for (std::size_t i = 0; i < materials.size(); ++i) {
        Material& material = materials[i];
        const Libraries::Definition* definition = libraries.find(material.name);
        if (definition == nullptr) {
            if (!flaws.has(Flaw::MissingLibrary)) // Which would say the same.
                flaws.add(Flaw::MissingMaterial, runs.materialLines()[i], material.name);
            continue;
        }
        const MtlEntry& entry = definition->entry;
        material.colour = entry.material.colour;
        material.opacity = entry.material.opacity;
        for (std::size_t value = 0; value < entry.damagedValues; ++value)
            flaws.add(Flaw::DamagedMaterial, definition->line, material.name);
        const auto located = [&](std::optional<Texture> texture, const std::string& name) {
            if (!texture)
                return texture;
            auto file = findNamedFile(definition->file.parent_path(), name);
            file = file ? file : findNamedFile(objPath.parent_path(), name);
            if (!file)
                flaws.add(Flaw::MissingTexture, definition->line, name);
            texture->path = file.value_or("");
            return file ? texture : std::nullopt;
        };
        material.texture = located(entry.material.texture, entry.textureName);
        material.emissionTexture = located(entry.material.emissionTexture, entry.emissionTextureName);
        material.finish = finishOf(entry.finish, material);
    }
}

} // namespace epura
