#include "ui/window/exporter.hpp"

#include "core/base/files.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/drawing/svg_writer.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/session/words.hpp"

#include <QtCore/QBuffer> // Qt3D has one of the same name.

namespace epura {

void Exporter::writeSvg(const Picture& picture, const std::filesystem::path& path) {
    task_.start([this, picture, path](Progress& progress) {
        const Scene& scene = picture.scene;
        const PreparedMesh& mesh = *scene.model->prepared;
        const PageLayout layout =
            layOut(mesh, scene.pane.view, {scene.up, scene.units, {}, {}, picture.aspect()});
        LineOptions options = scene.lines;
        options.hidden = options.hidden || scene.pane.style == Style::Wireframe;
        const std::string name(wordFor(scene.pane.view, layout.view, scene.up));
        const Drawing drawing = drawingOf(scene.model->path, name, layout,
                                          drawLines(mesh, layout.view, layout.size, options, progress));
        progress.throwIfCancelled();
        writeAtomically(path, toSvg(drawing));
        const QString file = toQString(path.filename());
        const QString summary = layout.scale
                                    ? tr("Wrote %1 at %2").arg(file, toQString(formatScale(*layout.scale)))
                                    : tr("Wrote %1").arg(file);
        return [this, summary] { emit written(summary); };
    });
}

void Exporter::writePng(const Picture& picture, const std::filesystem::path& path) {
    // Like a large pane on a sharp screen, whatever this pane's size: 2400 pixels along the longer side.
    const Picture large{picture.scene,
                        picture.size.scaled(1200, 1200, Qt::KeepAspectRatio).toSize().expandedTo({1, 1})};
    task_.start([this, large, path](Progress& progress) {
        const auto exact = large.scene.wantsLinework()
                               ? std::make_shared<ExactLines>(large.findExactLines(progress))
                               : nullptr;
        return [this, large, path, exact] { save(renderer_.toImage(large, 2, exact.get()), path); };
    });
}

void Exporter::save(const QImage& image, const std::filesystem::path& path) {
    task_.start([this, image, path](Progress& progress) {
        QBuffer buffer;
        if (!image.save(&buffer, "PNG"))
            throw FileError("cannot encode " + path.string());
        progress.throwIfCancelled();
        writeAtomically(path, buffer.data().toStdString());
        return [this, path, size = image.size()] {
            emit written(tr("Wrote %1 × %2 pixels to %3")
                             .arg(size.width())
                             .arg(size.height())
                             .arg(toQString(path.filename())));
        };
    });
}

} // namespace epura
