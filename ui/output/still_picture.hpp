#pragma once

#include "core/still/still.hpp"
#include "ui/session/model.hpp"

#include <QImage>

namespace epura {

/// Renders stills of one model in one view.
class StillPicture {
public:
    StillPicture(ModelPtr model, const StillRequest& request, const LineOptions& lines);

    /// Called from the rendering thread with each band of rows that is done.
    using Watcher = std::function<void(const QImage& band, int firstRow)>;

    QImage render(Quality quality, Progress& progress, const Watcher& watcher = {}) const;

private:
    void drawLinework(QImage& image, Progress& progress) const;

    ModelPtr model_;
    StillRequest request_;
    LineOptions lines_;
    StillRenderer renderer_;
};

} // namespace epura
