#include "core/import/obj/obj_runs.hpp"

#include "core/base/text.hpp"

namespace epura {

void ObjRuns::apply(const ObjStatement& statement) {
    closeRun(statement.trianglesBefore, statement.linesBefore);
    switch (statement.kind) {
    case ObjStatement::Object:
        object_ = toUtf8(statement.text);
        if (groupIsUsed_) // A group named just before its object belongs to it.
            group_.clear();
        break;
    case ObjStatement::Group:
        group_ = toUtf8(statement.text);
        groupIsUsed_ = false;
        break;
    case ObjStatement::Smoothing: {
        const std::string group = lowerCase(statement.text);
        open_.smoothing = group.empty() || group == "off" || group == "0" ? Smoothing::Off : Smoothing::Group;
        open_.smoothingGroup = static_cast<Index>(std::hash<std::string>()(group));
        break;
    }
    case ObjStatement::Material:
        // Blender writes "(null)" for faces with no material.
        material_ = {statement.text == "(null)" ? "" : toUtf8(statement.text), statement.line};
        break;
    case ObjStatement::Library:
        libraries_.push_back({statement.text, statement.line});
        break;
    }
}

Index ObjRuns::assemblyOfObject() {
    if (object_.empty())
        return noIndex;
    const auto [entry, added] = assemblyNumbers_.try_emplace(object_, countOf(mesh_.assemblies));
    if (added)
        mesh_.assemblies.push_back({object_});
    return entry->second;
}

void ObjRuns::closeRun(Index triangles, Index lines) {
    if (triangles == open_.firstTriangle && lines == open_.firstLine)
        return;
    open_.part = open_.material = noIndex;
    if (const std::string& name = group_.empty() ? object_ : group_; !name.empty()) {
        const auto [entry, added] = partNumbers_.try_emplace({object_, name}, countOf(mesh_.parts));
        if (added)
            mesh_.parts.push_back({name, object_, name == object_ ? noIndex : assemblyOfObject()});
        open_.part = entry->second;
    }
    if (!material_.name.empty()) {
        const auto [entry, added] = materialNumbers_.try_emplace(material_.name, countOf(mesh_.materials));
        if (added) {
            mesh_.materials.emplace_back().name = material_.name;
            materialLines_.push_back(material_.line);
        }
        open_.material = entry->second;
    }
    mesh_.runs.push_back(open_);
    open_.firstTriangle = triangles;
    open_.firstLine = lines;
    groupIsUsed_ = true;
}

} // namespace epura
