#pragma once

#include "core/linework/linework.hpp"
#include "core/projection/camera.hpp"

namespace epura {

/// Where the closed glass box is watched from, in degrees: the front, top and right views read from there.
inline constexpr double glassAzimuth = 36, glassElevation = 24;

/// A model's six principal views, for the faces of its glass box.
struct GlassViews {
    /// In the box's coordinates, at any depth: a face's projection lays them on it.
    struct Lines {
        std::vector<Segment3> visible, tangent, hidden;
    };

    /// The box stands square to the model's front. It has no lines yet.
    explicit GlassViews(const ViewContext& context);

    Mat4 boxFromModel;
    Vec3 halfModel;
    View watcher; ///< For the model's own silhouettes, and its light.

    std::array<Lines, 6> lines;  ///< In the order of the faces.
    std::vector<Segment3> edges; ///< Of the model itself, in the file's coordinates.

    /// Whether these were left out, as too many to redraw in every frame.
    bool lacksEdges = false, lacksHiddenLines = false;
};

/// Finds the exact lines, which is slow.
void drawGlassViews(const MarkedMesh& marked, LineOptions options, GlassViews& views, Progress& progress,
                    std::size_t mostHiddenLines = 100'000);

} // namespace epura
