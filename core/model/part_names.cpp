#include "core/model/part_names.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/model/mesh_parts.hpp"
#include "core/model/stated_building.hpp"

#include <fnmatch.h>
#include <map>
#include <set>

namespace epura {
namespace {

/// Hands out each text once, and adds "#2", "#3" and so on to one that is taken.
class UniqueNames {
public:
    void reserve(const std::string& text) { uses_.try_emplace(text, 1); }

    std::string take(const std::string& wanted) {
        std::size_t& uses = uses_[wanted];
        if (++uses == 1)
            return wanted;
        for (;; ++uses)
            if (std::string text = wanted + "#" + std::to_string(uses); uses_.try_emplace(text, 1).second)
                return text;
    }

private:
    std::map<std::string, std::size_t> uses_;
};

std::vector<std::string_view> ownNamesOf(const Part& part) {
    std::vector<std::string_view> names(part.aliases.begin(), part.aliases.end());
    names.emplace_back(part.name);
    if (!part.object.empty())
        names.emplace_back(part.object);
    return names;
}

bool isPattern(std::string_view name) {
    return name.find_first_of("*?") != std::string_view::npos;
}

/// Whatever the case. A * stands for any text, and a ? for one character.
bool matches(std::string_view pattern, std::string_view name) {
    std::string escaped;
    for (const char letter : lowerCase(pattern))
        escaped += letter == '[' ? "\\[" : (letter == '\\' ? "\\\\" : std::string(1, letter));
    return fnmatch(escaped.c_str(), lowerCase(name).c_str(), 0) == 0;
}

std::vector<Index> partsWithMaterial(const Mesh& mesh, std::string_view pattern) {
    std::vector<bool> wanted;
    wanted.reserve(mesh.materials.size());
    for (const Material& material : mesh.materials)
        wanted.push_back(matches(pattern, material.name));
    std::vector<Index> parts;
    for (const Run& run : mesh.runs)
        if (run.part != noIndex && run.material != noIndex && wanted[run.material])
            parts.push_back(run.part);
    return parts;
}

/// The parts that a pattern, a material or a kind means; none for a plain name.
std::vector<Index> partsDescribedBy(const Mesh& mesh, std::string_view description) {
    if (description.starts_with(materialPrefix))
        return partsWithMaterial(mesh, description.substr(materialPrefix.size()));
    const std::optional<PartKind> kind = kindNamedBy(description);
    std::vector<Index> parts;
    if (!kind && !isPattern(description))
        return parts;
    for (Index part = 0; part < mesh.parts.size(); ++part) {
        std::vector<std::string_view> names = ownNamesOf(mesh.parts[part]);
        if (const Element* element = elementOf(mesh, part))
            names.emplace_back(element->className);
        if (kind ? mesh.parts[part].kind == *kind
                 : std::any_of(names.begin(), names.end(),
                               [&](std::string_view name) { return matches(description, name); }))
            parts.push_back(part);
    }
    return parts;
}

} // namespace

std::optional<PartKind> kindNamedBy(std::string_view name) {
    const auto* row = name.starts_with(kindPrefix)
                          ? findWord(partKindWords, lowerCase(name.substr(kindPrefix.size())))
                          : nullptr;
    return row == nullptr ? std::nullopt : std::optional(row->value);
}

std::string listOfKinds() {
    std::string list;
    for (const auto& row : partKindWords)
        list += (list.empty() ? "" : ", ") + std::string(row.word);
    return list;
}

void identifyParts(Mesh& mesh) {
    UniqueNames ids;
    for (const Part& part : mesh.parts)
        for (const std::string_view name : ownNamesOf(part))
            if (name.starts_with('/')) // Only such a name could be taken for an id.
                ids.reserve(std::string(name));
    for (const Assembly& assembly : mesh.assemblies)
        if (assembly.name.starts_with('/'))
            ids.reserve(assembly.name);
    const auto identify = [&](auto& item) {
        item.id = ids.take((item.parent == noIndex ? "" : mesh.assemblies[item.parent].id) + "/" + item.name);
    };
    std::for_each(mesh.assemblies.begin(), mesh.assemblies.end(), identify);
    for (Index part = 0; part < mesh.parts.size(); ++part) {
        if (const Element* element = elementOf(mesh, part); element != nullptr && !element->globalId.empty())
            mesh.parts[part].id = ids.take(element->globalId);
        else
            identify(mesh.parts[part]);
    }

    for (Part& part : mesh.parts) {
        if (part.definition == noIndex) {
            part.definition = countOf(mesh.definitions);
            mesh.definitions.push_back(part.name);
        }
    }
    UniqueNames definitions;
    for (std::string& name : mesh.definitions)
        name = definitions.take(name);
}

PartSet::PartSet(const Mesh& mesh, const std::vector<std::string>& names) : members_(mesh.parts.size(), 0) {
    if (names.empty())
        return;
    std::set<std::string_view> wanted(names.begin(), names.end());
    std::set<std::string_view> found;
    const auto isWanted = [&](std::string_view name) {
        if (wanted.contains(name))
            found.insert(name);
        return wanted.contains(name);
    };
    for (std::size_t part = 0; part < members_.size(); ++part)
        for (const std::string_view name : ownNamesOf(mesh.parts[part]))
            if (isWanted(name))
                members_[part] = 1;

    std::erase_if(wanted, [&](std::string_view name) { return found.contains(name); });
    std::vector<bool> branches;
    const auto isInBranch = [&](Index parent) { return parent != noIndex && branches[parent]; };
    for (const Assembly& assembly : mesh.assemblies) {
        const bool byName = isWanted(assembly.name);
        branches.push_back(isWanted(assembly.id) || byName || isInBranch(assembly.parent));
    }
    for (std::size_t part = 0; part < members_.size(); ++part)
        if (isWanted(mesh.parts[part].id) || isInBranch(mesh.parts[part].parent))
            members_[part] = 1;

    for (const std::string& name : names) {
        if (found.contains(name))
            continue;
        const std::vector<Index> described = partsDescribedBy(mesh, name);
        for (const Index part : described)
            members_[part] = 1;
        // A building may well have no part of some kind.
        if (described.empty() && !kindNamedBy(name))
            unknown_.push_back(name);
    }
}

void requireParts(const Mesh& mesh, const std::vector<std::string>& names, const char* flag) {
    const PartSet meant(mesh, names);
    if (meant.unknown().empty())
        return;
    if (const std::string& name = meant.unknown().front(); name.starts_with(kindPrefix))
        throw ParameterError(flag,
                             "\"" + printable(name) + "\" names no kind; the kinds are " + listOfKinds());
    constexpr std::size_t mostListed = 8;
    std::string known;
    for (std::size_t i = 0; i < std::min(mesh.parts.size(), mostListed); ++i)
        known += (i == 0 ? "; it has " : ", ") + printable(mesh.parts[i].name);
    throw ParameterError(flag,
                         "the model has no part \"" + printable(meant.unknown().front()) + "\"" + known +
                             (mesh.parts.size() > mostListed ? " and more: see \"epura info --json\"" : ""));
}

std::vector<std::string> namesForParts(const Mesh& mesh, const std::vector<Index>& parts) {
    std::set<std::string_view> ofOthers;
    for (Index part = 0; part < mesh.parts.size(); ++part)
        if (!std::binary_search(parts.begin(), parts.end(), part))
            for (const std::string_view name : ownNamesOf(mesh.parts[part]))
                ofOthers.insert(name);
    std::set<std::string> names;
    for (const Index number : parts) {
        const Part& part = mesh.parts[number];
        names.insert(ofOthers.contains(part.name) ? part.id : part.name);
    }
    return {names.begin(), names.end()};
}

} // namespace epura
