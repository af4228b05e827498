#pragma once

#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

#include <QImage>

#include <map>

namespace epura {

/// One kind of texture of each material that has it, by the material's number: RGBA, bottom row first. Those
/// that cannot be decoded are left out, with a warning.
std::map<Index, QImage> decodedTextures(const Mesh& mesh, std::optional<Texture> Material::*which,
                                        std::vector<Warning>& warnings, Progress& progress);

} // namespace epura
