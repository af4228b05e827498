#pragma once

#include "ui/panes/picture.hpp"
#include "ui/session/task.hpp"

#include <QOpenGLWidget>
#include <QTimer>

namespace epura {

class PaneOverlay;
class Renderer;

/// Shows one scene. In a hidden-line style it finds the exact lines once the view rests.
class Pane : public QOpenGLWidget {
    Q_OBJECT

public:
    Pane(Renderer& renderer, QWidget* parent);

    void setScene(const Scene& scene);
    void setActive(bool active);

    const Picture& picture() const { return picture_; }
    QString title() const;
    bool showsExactLines() const { return exact_.has_value(); }

signals:
    void painted();

protected:
    void paintGL() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void findExactLines();

    Renderer& renderer_;
    PaneOverlay* overlay_;
    Picture picture_;
    std::optional<ExactLines> exact_;
    QTimer rest_;
    Task linework_;
};

} // namespace epura
