#pragma once

#include "core/still/film/metering.hpp"
#include "core/still/light/path_tracer.hpp"
#include "core/still/optics/still_camera.hpp"

namespace epura {

/// What a first look at a picture tells the renderer.
struct LightSurvey {
    Metering metering;
    LightGuide guide;
};

/// Traces some paths all over the picture. The metering does not depend on the picture's size or quality, so
/// a preview is exposed as the full picture will be. Where the light is hard to find, further paths teach the
/// guide, up to `mostPaths` of them.
LightSurvey surveyLight(const SceneLight& light, const StillCamera& camera, const StillRequest& request,
                        std::size_t mostPaths, Progress& progress);

} // namespace epura
