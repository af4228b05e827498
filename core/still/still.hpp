#pragma once

#include "core/still/film/development.hpp"
#include "core/still/light/site.hpp"
#include "core/still/still_request.hpp"
#include "core/still/still_scene.hpp"

namespace epura {

struct RenderOptions {
    /// Is called, on the rendering thread, with each few rows as they are traced, before any filter.
    std::function<void(const Negative& rows, int firstRow)> watcher{};

    /// About so many pixels are filtered at a time, which bounds the memory. It changes no pixel.
    std::size_t bandPixels = 1 << 21;
};

/// Traces a picture. It is the same on any number of threads. With the sun off, one shines over the viewer's
/// left shoulder. Throws ParameterError if a lens cannot do what is asked.
Negative renderStill(const StillScene& scene, const Site& site, const StillRequest& request,
                     Progress& progress, const RenderOptions& options = {});

} // namespace epura
