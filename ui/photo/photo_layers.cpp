#include "ui/photo/photo_layers.hpp"

#include "ui/panes/renderer.hpp"
#include "ui/widgets/words.hpp"

#include <QColorSpace>
#include <QPainter>

namespace epura {

void PhotoLayers::paintPhotograph(QPainter& painter) {
    const PhotographPtr& photograph = editor_.photograph();
    if (std::exchange(halved_, photograph).lock() != photograph)
        halvings_.clear();
    if (!photograph)
        return;
    // The painter blends only neighbouring pixels, so it must not shrink a picture to less than a half.
    const double scale = painter.deviceTransform().m11();
    const int level = std::max(0, static_cast<int>(-std::log2(scale)));
    QImage& image = halvings_[level];
    if (image.isNull()) {
        const QSize size = (photograph->image.size() / std::ldexp(1.0, level)).expandedTo({1, 1});
        image = photograph->image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        if (image.colorSpace().isValid())
            image.convertToColorSpace(QColorSpace::SRgb);
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(toQRect({Vec2::Zero(), photograph->size()}), image);
}

const QImage& PhotoLayers::model(const PhotoCamera& camera, const Box2& pixels, const QSize& size,
                                 double pixelRatio, bool moving) {
    const Session& session = editor_.session();
    Picture picture{session.activeScene(), size};
    Scene& scene = picture.scene;
    const PhotoGround ground = groundOf(editor_.match()->clues, editor_.matchedModel());
    picture.isCutOut = true;
    picture.lighter = moving ? session.store().aidsOf(scene.model).lighter : nullptr;
    const bool hidesFootings = session.document().sun.ground && camera.eye[ground.upAxis] > ground.height;
    if (const ModelPtr& standing = editor_.standing().model; standing && hidesFootings && !picture.lighter)
        scene.model = standing;
    if (scene.daylight && scene.daylight->ground)
        scene.daylight->ground = editor_.matchedModel().ground;
    scene.grid = false;
    picture.passing = camera.viewOf(pixels, scene.model->prepared->hull);

    const bool isKept = drawn_ && drawn_->scene == scene && drawn_->passing == picture.passing &&
                        drawn_->lighter == picture.lighter && model_.size() == size * pixelRatio;
    if (!isKept) {
        model_ = renderer_.toImage(picture, pixelRatio, nullptr);
        drawn_ = picture;
    }
    return model_;
}

} // namespace epura
