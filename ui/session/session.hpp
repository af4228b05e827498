#pragma once

#include "ui/session/scene.hpp"
#include "ui/session/task.hpp"

namespace epura {

/// The open model and its document. Widgets edit it here, and redraw from it when it has changed.
class Session : public QObject {
    Q_OBJECT

public:
    /// Adjusts the document of a model that has just been read. May throw.
    using Setup = std::function<void(Document&, const Model&)>;

    Session();

    const Document& document() const { return document_; }
    const ModelPtr& model() const { return model_; }
    Scene sceneOf(PaneId pane) const;
    Scene activeScene() const { return sceneOf(document_.active); }

    /// In logical pixels. All panes on show share it.
    void setPaneSize(const Vec2& size);
    double paneAspect() const { return paneSize_.x() / paneSize_.y(); }

    /// The pixels of a pane that a view's window covers.
    Vec2 viewportOf(const View& view) const;

    /// An edit that leaves a view that does not exist is refused, with a message.
    void edit(const std::function<void(Document&)>& change);

    /// In the background. The present model stays until the new one is ready, and if it fails.
    void open(const std::filesystem::path& path, const Setup& setup = {});
    Task& loading() { return loading_; }

signals:
    void changed();
    void opened();
    void failed(const QString& message);

private:
    void adopt(const ModelPtr& model, const Setup& setup);
    void reshade();

    Document document_;
    ModelPtr model_;
    Vec2 paneSize_{600, 400};
    Task loading_, shading_;
};

} // namespace epura
