#pragma once

#include "app/commands/json.hpp"
#include "core/recognition/part/features/features.hpp"

namespace epura {

/// Adds the keys of faces and features to the answer of `info --json`.
void addFeaturesToJson(const Mesh& mesh, const Faces& faces, const Features& features, Json& info);

/// The same for people, as rows of a label and a text. A row without a label goes on from the last.
std::vector<std::pair<std::string, std::string>> featureRows(const Faces& faces, const Features& features);

} // namespace epura
