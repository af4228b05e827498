#pragma once

#include "ui/output/drawing_files.hpp"
#include "ui/output/traced_still.hpp"
#include "ui/session/session.hpp"

namespace epura {

class Renderer;

enum class Sheets { Active, All };

/// Gives out what is on show, the sheet or else the active pane, in the background. `paneSize` gives a
/// camera its proportions.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(Session& session, Renderer& renderer) : session_(session), renderer_(renderer) {}

    /// By the file's extension. A PDF holds all sheets; a pane's PNG has its own look.
    void write(const std::filesystem::path& path, const QSizeF& paneSize);
    void writeStill(const TracedStillPtr& still, const Development& development,
                    const std::filesystem::path& path);

    void copyPicture(const QSizeF& paneSize);
    void copySvg(const QSizeF& paneSize);

    /// Draws the pages, and hands them over on the GUI thread.
    void withPages(const QSizeF& paneSize, Sheets which,
                   const std::function<void(const std::vector<Drawing>&)>& use);

    Task& task() { return task_; }

signals:
    void written(const QString& summary);

private:
    void writePicture(const std::function<std::string(Progress&)>& encode, const QSize& size,
                      const std::filesystem::path& path);
    void withPanePicture(const QSizeF& paneSize, const std::function<void(const QImage&)>& use);
    void withBytes(const QSizeF& paneSize, const ExportFormat& format,
                   const std::function<QString(const std::string&)>& inBackground,
                   const std::function<void(const std::string&)>& afterwards);

    Session& session_;
    Renderer& renderer_;
    Task task_;
};

} // namespace epura
