#pragma once

#include "core/model/mesh.hpp"

namespace epura {

inline constexpr std::string_view materialPrefix = "material:";
inline constexpr std::string_view kindPrefix = "kind:";

/// The kind that a name such as "kind:door" stands for.
std::optional<PartKind> kindNamedBy(std::string_view name);

/// As "wall, slab, roof" and so on, for messages.
std::string listOfKinds();

/// Gives each part and assembly its id, and each part that is no copy a definition of its own. An id depends
/// only on the names above the part and on its place among namesakes there, so it outlasts an edit of the
/// rest of the model.
void identifyParts(Mesh& mesh);

/// Which of a mesh's parts are meant by some names. A name means every part that has it, or whose object
/// does. Failing that, it is a part's id, or the name or id of an assembly. Failing those too, it is a
/// pattern of names or IFC classes such as "Door*", or "material:" and a pattern, or "kind:" and a kind.
class PartSet {
public:
    PartSet(const Mesh& mesh, const std::vector<std::string>& names);

    bool has(Index part) const { return part != noIndex && members_[part] != 0; }

    /// The names that mean no part.
    const std::vector<std::string>& unknown() const { return unknown_; }

private:
    std::vector<std::uint8_t> members_;
    std::vector<std::string> unknown_;
};

/// Throws ParameterError about `flag`, listing some parts, if a name means none.
void requireParts(const Mesh& mesh, const std::vector<std::string>& names, const char* flag);

/// What means just these parts: their names, or their ids where a name would mean another part too. `parts`
/// are in order.
std::vector<std::string> namesForParts(const Mesh& mesh, const std::vector<Index>& parts);

} // namespace epura
