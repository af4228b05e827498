#pragma once

#include "ui/panes/picture.hpp"
#include "ui/session/photo_editor.hpp"

#include <map>

class QPainter;

namespace epura {

class Renderer;

/// The two pictures of the Photo workspace, which are slow to make and are therefore kept.
class PhotoLayers {
public:
    PhotoLayers(const PhotoEditor& editor, Renderer& renderer) : editor_(editor), renderer_(renderer) {}

    /// The painter's coordinates must be the photograph's pixels.
    void paintPhotograph(QPainter& painter);

    /// The model and its shadow on a clear ground. `pixels` of the photograph fill `size`. While it is
    /// `moving`, a large model is drawn with fewer triangles.
    const QImage& model(const PhotoCamera& camera, const Box2& pixels, const QSize& size, double pixelRatio,
                        bool moving);

private:
    const PhotoEditor& editor_;
    Renderer& renderer_;

    std::weak_ptr<const Photograph> halved_;
    std::map<int, QImage> halvings_; ///< A mipmap, in the screen's colours.

    std::optional<Picture> drawn_;
    QImage model_;
};

} // namespace epura
