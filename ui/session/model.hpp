#pragma once

#include "core/mesh/prepared_mesh.hpp"
#include "core/render/shaded_mesh.hpp"

#include <QImage>

#include <map>
#include <memory>

namespace epura {

/// An open file with all that the panes need. Immutable; copies share the heavy parts.
struct Model {
    std::filesystem::path path;
    std::shared_ptr<const Mesh> mesh;
    std::shared_ptr<const PreparedMesh> prepared;
    std::shared_ptr<const ShadedMesh> shaded;
    std::map<Index, QImage> textures; ///< By material: RGBA, bottom row first.
    std::vector<Warning> warnings;
    double lineSpacing = 0; ///< The mean distance between creases on the surface, in model units.
};

using ModelPtr = std::shared_ptr<const Model>;

/// Slow. Throws FileError.
ModelPtr loadModel(const std::filesystem::path& path, double creaseDegrees, Progress& progress);

/// Slow.
ModelPtr withCrease(Model model, double creaseDegrees, Progress& progress);

} // namespace epura
