#pragma once

#include "core/still/still.hpp"
#include "ui/output/traced_still.hpp"
#include "ui/session/model.hpp"

namespace epura {

/// Traces stills of one model, in any view and light. Making one is slow.
class StillTracer {
public:
    StillTracer(ModelPtr model, UpAxis up, double unitMillimetres, Progress& progress);

    /// Whether it would be made the same again.
    bool serves(const ModelPtr& model, UpAxis up, double unitMillimetres) const {
        return model == model_ && up == site_.frame.up && unitMillimetres == unitMillimetres_;
    }

    /// About the textures that only stills use.
    const std::vector<Warning>& warnings() const { return warnings_; }

    TracedStill trace(const StillRequest& request, const LineOptions& lines, Progress& progress,
                      const RenderOptions& options = {}) const;

private:
    SceneBitmaps bitmaps() const;
    StillLines linesOf(const StillRequest& request, const LineOptions& stated, Progress& progress) const;

    ModelPtr model_;
    double unitMillimetres_;
    std::vector<Warning> warnings_;
    std::map<Index, QImage> roughnessTextures_, emissionTextures_;
    Site site_;
    StillScene scene_;
};

} // namespace epura
