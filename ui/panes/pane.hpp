#pragma once

#include "ui/panes/picture.hpp"
#include "ui/session/session.hpp"

#include <QOpenGLWidget>
#include <QTimer>
#include <QVariantAnimation>

namespace epura {

class PaneOverlay;
class Renderer;

/// Shows one scene. It finds the exact lines once the view rests, or for each frame if the scene asks for
/// that.
class Pane : public QOpenGLWidget {
    Q_OBJECT

public:
    Pane(const Session& session, Renderer& renderer, QWidget* parent);

    void setScene(const Scene& scene);
    /// It is framed only among others.
    void setActive(bool active, bool framed);

    /// Lights up what the pointer is on, without drawing the model again.
    void setHovered(const Hovered& hovered);
    PaneOverlay& overlay() { return *overlay_; }

    const Picture& picture() const { return picture_; }
    QString title() const;
    bool isAtRest() const {
        return !picture_.passing && !rest_.isActive() && linework_.progress() == nullptr;
    }
    bool showsExactLines() const { return exact_.has_value(); }

signals:
    void painted();

protected:
    void paintGL() override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void redraw();
    void findExactLines();
    void comeToRest();
    void glideFrom(const View& start);

    const Session& session_;
    Renderer& renderer_;
    PaneOverlay* overlay_;
    Picture picture_;
    std::optional<ExactLines> exact_;
    Hovered hovered_;
    bool showsHovered_ = false; ///< Whether the framebuffer has something lit.
    enum class Due { Nothing, Hovered, Everything } due_ = Due::Everything; ///< At the next paint.
    bool keepsUp_ = true; ///< Until the lines of a frame have taken too long.
    QTimer rest_;
    QVariantAnimation glide_;
    Task linework_;
};

} // namespace epura
