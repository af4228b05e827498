#pragma once

#include "core/import/obj/obj_chunk.hpp"

namespace epura {

/// A name as a file spells it, and the line that first does.
struct Mention {
    std::string name;
    std::size_t line = 0;
};

/// Turns the `o`, `g`, `s` and `usemtl` statements of a file, in order, into a mesh's runs, parts and
/// materials. Only those that hold something are kept.
class ObjRuns {
public:
    explicit ObjRuns(Mesh& mesh) : mesh_(mesh) {}

    /// Its counts and line are those of the whole file.
    void apply(const ObjStatement& statement);
    void finish() { closeRun(countOf(mesh_.triangles), countOf(mesh_.lines)); }

    const std::vector<Mention>& libraries() const { return libraries_; }

    /// For each material, the line that first uses it.
    const std::vector<std::size_t>& materialLines() const { return materialLines_; }

private:
    void closeRun(Index triangles, Index lines);

    /// An object that has groups is the assembly of them.
    Index assemblyOfObject();

    Mesh& mesh_;
    Run open_;
    std::string object_, group_;
    bool groupIsUsed_ = false;
    Mention material_;
    std::map<std::pair<std::string, std::string>, Index> partNumbers_;
    std::map<std::string, Index> assemblyNumbers_, materialNumbers_;
    std::vector<std::size_t> materialLines_;
    std::vector<Mention> libraries_;
};

} // namespace epura
