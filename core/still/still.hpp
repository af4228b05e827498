#pragma once

#include "core/projection/bounding_hull.hpp"
#include "core/still/still_scene.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

using Pixels = Eigen::Vector2i;

struct StillRequest {
    View view; ///< In the model's coordinates, with the picture's proportions.
    Pixels size{1920, 1080};
    StillSettings settings{};
    Sun sun{};
    UpAxis up = UpAxis::Y;
    double unitMillimetres = 1;
};

/// Traces a picture, tile by tile. A pixel depends only on its place in the whole picture, so tiles meet
/// without seams, and the result is the same on any number of threads.
class StillRenderer {
public:
    /// `origin` is what the mesh's positions are relative to. With the sun off, one shines over the
    /// viewer's left shoulder.
    StillRenderer(const ShadedMesh& mesh, const Vec3& origin, const BoundingHull& hull,
                  std::map<Index, Bitmap> textures, const StillRequest& request);

    /// Fills whole rows with sRGB and straight alpha, four bytes to the pixel, and advances by each.
    void renderRows(int firstRow, std::span<std::uint8_t> rgba, Quality quality, Progress& progress) const;

private:
    StillRequest request_; ///< Relative to the origin.
    StillScene scene_;
};

/// The part of a view that some pixels of its picture show, as with three.js's setViewOffset.
View viewOffset(const View& view, const Pixels& fullSize, const Pixels& corner, const Pixels& size);

} // namespace epura
