#pragma once

#include "ui/panes/picture.hpp"
#include "ui/session/task.hpp"

namespace epura {

class Renderer;

/// Writes what a pane shows to a file, in the background.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(Renderer& renderer) : renderer_(renderer) {}

    /// A line drawing; to scale, if the view is parallel.
    void writeSvg(const Picture& picture, const std::filesystem::path& path);

    /// The pane's own look, enlarged to a size that prints well.
    void writePng(const Picture& picture, const std::filesystem::path& path);

    Task& task() { return task_; }

signals:
    void written(const QString& summary);

private:
    void save(const QImage& image, const std::filesystem::path& path);

    Renderer& renderer_;
    Task task_;
};

} // namespace epura
