#pragma once

#include "core/base/files.hpp"
#include "core/display/shaded_mesh.hpp"
#include "core/document/document.hpp"

#include <QImage>

#include <map>

namespace epura {

/// What of a document changes the geometry on show.
struct Shaping {
    PartLayout parts;
    std::optional<Section> section;
    double unitMillimetres = 1; ///< Matters only to a section.
    double creaseDegrees = LineOptions().creaseDegrees;
    std::optional<BuildingReading> building{};

    bool operator==(const Shaping&) const = default;
};

/// Without any section.
Shaping wholeShapingOf(const Document& document);

/// With the document's section, if it has one.
Shaping cutShapingOf(const Document& document);

Shaping activePaneShapingOf(const Document& document);

/// An open file with all that the panes need. Immutable; copies share the heavy parts.
struct Model : ModelGeometry {
    std::filesystem::path path;
    FileStamp stamp;                    ///< From before it was read.
    std::shared_ptr<const Mesh> file;   ///< As its file has it.
    std::shared_ptr<const Mesh> source; ///< The same, but recognised if it is shaped as a building.
    std::map<Index, QImage> textures;   ///< By material: RGBA, bottom row first.
    std::vector<Warning> warnings;
    double fileSize = 1; ///< The diagonal of the file's bounds.

    Shaping shaping;
    std::shared_ptr<const ShadedMesh> shaded;
    double lineSpacing = 0; ///< The mean distance between creases on the surface, in model units.
    double edgeLength = 1;  ///< The mean of their segments.
    bool isSketch = false;  ///< It can be framed and shown in facets, but has no edges yet.

    bool isShaped(const Shaping& wanted) const { return shaded && !isSketch && shaping == wanted; }
};

using ModelPtr = std::shared_ptr<const Model>;

// These are slow.

/// With its textures, and no shape yet.
Model modelOf(const std::filesystem::path& path, std::shared_ptr<const Mesh> source, Progress& progress);

/// Keeps whatever the model has that still holds.
ModelPtr shaped(Model model, const Shaping& shaping, Progress& progress);

/// The first picture of a large model, before it is shaped.
ModelPtr sketched(Model model, Progress& progress);

} // namespace epura
