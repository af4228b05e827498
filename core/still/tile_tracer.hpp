#pragma once

#include "core/still/film/noise_filter.hpp"
#include "core/still/light/path_tracer.hpp"
#include "core/still/optics/still_camera.hpp"

namespace epura {

/// Paths to the pixel. All are powers of two, at which the Sobol sequence is most even.
struct TracingEffort {
    int first;  ///< That every pixel takes.
    int atEdge; ///< At least, where those show an edge.
    int most;   ///< In a tile whose light is noisy.
    /// A tile takes more, up to `most`, until its noise before the filter is this share of the display's
    /// range.
    float noise;
    std::size_t lessons; ///< The most paths, in the whole picture, from which the guide learns.
    int onFlat = 0;      ///< Unless 0, all that a tile takes which shows one flat face.
    int scouts = 1;      ///< Of the first. A tile in which these show only plain sky or ground takes no more.
};

TracingEffort effortFor(const StillSettings& settings, bool hasDepthOfField, bool hasLamps);

/// Traces the pixels of a picture, in square tiles. Each pixel takes a few paths first. More go to edges, and
/// to tiles whose first paths are noisy. Judging noise by the tile, and not by the pixel, keeps it unbiased:
/// a pixel that has missed the light by chance does not stop early. A tile depends only on its place in the
/// picture. Threads may share one.
class TileTracer {
public:
    static constexpr int tileSide = 8;

    /// `white` is the luminance that will be shown as white.
    TileTracer(const PathTracer& tracer, const StillCamera& camera, const TracingEffort& effort, float white,
               float sceneSize)
        : tracer_(tracer), camera_(camera), effort_(effort), white_(white), sceneSize_(sceneSize) {}

    /// `rows` starts at the tile's top row, and has whole rows of `width` pixels.
    void trace(const Pixels& corner, const Pixels& size, std::span<TracedPixel> rows, int width) const;

private:
    class PixelSum;

    /// Of a tile's paths, over white.
    struct Moments {
        float level = 0, variance = 0;
    };

    bool isQuiet(const Moments& tile, int paths) const;
    bool isFlat(std::span<const PixelSum> sums) const;
    bool isQuietBackground(std::span<const PixelSum> sums, int paths) const;
    static void shareEdges(std::span<PixelSum> sums, std::size_t width);
    int pathsNeededBy(std::span<const PixelSum> sums) const;
    void addPaths(const Pixels& pixel, int count, PixelSum& sum) const;

    const PathTracer& tracer_;
    const StillCamera& camera_;
    TracingEffort effort_;
    float white_, sceneSize_;
};

} // namespace epura
