#include "core/model/part_names.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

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

} // namespace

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
    std::for_each(mesh.parts.begin(), mesh.parts.end(), identify);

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
    std::copy_if(names.begin(), names.end(), std::back_inserter(unknown_),
                 [&](const std::string& name) { return !found.contains(name); });
}

void requireParts(const Mesh& mesh, const std::vector<std::string>& names, const char* flag) {
    const PartSet meant(mesh, names);
    if (meant.unknown().empty())
        return;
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
