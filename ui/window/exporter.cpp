#include "ui/window/exporter.hpp"

#include "core/base/files.hpp"
#include "core/export/export_formats.generated.hpp"
#include "ui/output/missing_glyphs.hpp"
#include "ui/output/painted_formats.generated.hpp"
#include "ui/output/still_files.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/widgets/words.hpp"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace epura {
namespace {

struct Pages {
    std::vector<Drawing> drawings;
    std::optional<ViewDrawing> single; ///< The facts of a pane, without its drawing.
    std::vector<std::string> warnings;
};

/// The model may lag behind the document, so it is brought up to date first.
Pages pagesOf(const Model& model, Document document, double aspect, Sheets which, Progress& progress) {
    const bool sheets = document.workspace == Workspace::Sheet;
    const ModelPtr shown =
        shaped(model, sheets ? wholeShapingOf(document) : activePaneShapingOf(document), progress);
    require(!shown->prepared->surface.points.empty(), "view", "nothing of the model is left");
    Pages pages;
    if (!sheets) {
        if (isPerspective(document.activePane().view))
            document.page.scale.reset();
        ViewDrawing& drawn =
            pages.single.emplace(drawActivePane(*shown, document, model.path, aspect, progress));
        if (const std::optional<PhotoBehind> photo = photoBehind(document))
            photo->layUnder(drawn.drawing);
        pages.drawings.push_back(std::move(drawn.drawing));
        pages.warnings = drawn.warnings;
    }
    std::vector<std::size_t> numbers;
    for (std::size_t number = 0; sheets && number < document.sheets.size(); ++number)
        if (which != Sheets::Active || number == document.activeSheet)
            numbers.push_back(number);
    drawSheets(*shown, document, numbers, progress, [&](std::size_t number, const auto& drawn) {
        const std::string where = "on sheet " + std::to_string(number + 1) + ", ";
        try {
            Sheet sheet = drawn().sheet;
            pages.drawings.push_back(std::move(sheet.drawing));
            // Those of the sheet on show are on show too.
            for (const std::string& warning :
                 number != document.activeSheet ? sheet.warnings : std::vector<std::string>())
                pages.warnings.push_back(where + warning);
        } catch (const ParameterError& error) {
            if (number == document.activeSheet || document.sheets[number].component.empty())
                throw;
            pages.warnings.push_back(where + error.what() + "; it is left out of the set");
        }
    });
    append(pages.warnings, warningsOfMissingGlyphs(pages.drawings));
    return pages;
}

ModelPtr modelOnShow(const Session& session) {
    return session.document().workspace == Workspace::Sheet ? session.model() : session.activeScene().model;
}

/// Whether a picture is made from the page, and not as the pane looks.
bool isPicturedAsPage(const Document& document) {
    return document.workspace == Workspace::Sheet || document.looksThroughPhoto();
}

/// A camera that is framed for export keeps that frame; any other shows what its pane does.
double aspectFor(const Document& document, const QSizeF& paneSize) {
    const double ofStill = stillAspectOf(document);
    return document.panes[document.active].view.frameAspect == ofStill ? ofStill
                                                                       : paneSize.width() / paneSize.height();
}

} // namespace

void Exporter::withPages(const QSizeF& paneSize, Sheets which,
                         const std::function<void(const std::vector<Drawing>&)>& use) {
    if (const ModelPtr model = modelOnShow(session_))
        task_.start([this, model, document = session_.document(), paneSize, which, use](Progress& progress) {
            return [this, use,
                    pages = pagesOf(*model, document, aspectFor(document, paneSize), which, progress)] {
                session_.warnOf(pages.warnings);
                use(pages.drawings);
            };
        });
}

void Exporter::withBytes(const QSizeF& paneSize, const ExportFormat& format,
                         const std::function<QString(const std::string&)>& inBackground,
                         const std::function<void(const std::string&)>& afterwards) {
    const ModelPtr model = modelOnShow(session_);
    if (!model)
        return;
    task_.start([=, this, document = session_.document()](Progress& progress) {
        Pages pages = pagesOf(*model, document, aspectFor(document, paneSize),
                              format.holdsManyPages ? Sheets::All : Sheets::Active, progress);
        if (!format.holdsPhotograph && pages.single && pages.drawings.front().backdrop)
            pages.warnings.push_back(remarkOnLinesAlone(format));
        const double enlargement = pages.single ? enlargementOf(*pages.single, document.page, format) : 1;
        const double scale = pages.single ? pages.single->views.front().scale.value_or(0) : 0;
        const auto bytes = std::make_shared<std::string>(
            format.encode(pages.drawings, {enlargement, document.page.pixels, document.page.dpi}));
        progress.throwIfCancelled();
        const QString done = inBackground(*bytes);
        return [this, bytes, afterwards, warnings = pages.warnings,
                summary = scale > 0 ? tr("%1 at %2").arg(done, toQString(formatScale(scale * enlargement)))
                                    : done] {
            afterwards(*bytes);
            session_.warnOf(warnings);
            emit written(summary);
        };
    });
}

void Exporter::withPanePicture(const QSizeF& paneSize, const std::function<void(const QImage&)>& use) {
    // Like a large pane on a sharp screen, whatever this pane's size: 2400 pixels along the longer side.
    Picture large{session_.activeScene(),
                  paneSize.scaled(1200, 1200, Qt::KeepAspectRatio).toSize().expandedTo({1, 1})};
    large.scene.highlights = {};
    large.isResting = true;
    task_.start([this, large, use](Progress& progress) {
        const auto exact = large.scene.wantsLinework()
                               ? std::make_shared<ExactLines>(large.findExactLines(progress))
                               : nullptr;
        return [this, large, use, exact] { use(renderer_.toImage(large, 2, exact.get())); };
    });
}

void Exporter::write(const std::filesystem::path& path, const QSizeF& paneSize) {
    const ExportFormat& format = exportFormatOf(path);
    if (format.isRaster && !isPicturedAsPage(session_.document())) {
        withPanePicture(paneSize, [this, path](const QImage& image) {
            writePicture([image](Progress&) { return toPng(image); }, image.size(), path);
        });
        return;
    }
    const auto toFile = [path](const std::string& bytes) {
        writeAtomically(path, bytes);
        return tr("Wrote %1").arg(toQString(path.filename()));
    };
    withBytes(paneSize, format, toFile, [](const std::string&) {});
}

void Exporter::writeStill(const TracedStillPtr& still, const Development& development,
                          const std::filesystem::path& path) {
    const Pixels& size = still->negative.film.size;
    writePicture(
        [=](Progress& progress) { return encodedStill(*still, development, stillFormatOf(path), progress); },
        {size.x(), size.y()}, path);
}

void Exporter::writePicture(const std::function<std::string(Progress&)>& encode, const QSize& size,
                            const std::filesystem::path& path) {
    task_.start([this, encode, size, path](Progress& progress) {
        const std::string bytes = encode(progress);
        progress.throwIfCancelled();
        writeAtomically(path, bytes);
        return [this, path, size] {
            emit written(tr("Wrote %1 × %2 pixels to %3")
                             .arg(size.width())
                             .arg(size.height())
                             .arg(toQString(path.filename())));
        };
    });
}

void Exporter::copyPicture(const QSizeF& paneSize) {
    const auto copy = [](const QImage& image) { QGuiApplication::clipboard()->setImage(image); };
    if (isPicturedAsPage(session_.document())) {
        withBytes(
            paneSize, painted_formats::pngFormat(),
            [](const std::string&) { return tr("Copied the picture"); },
            [copy](const std::string& bytes) { copy(QImage::fromData(QByteArray::fromStdString(bytes))); });
        return;
    }
    withPanePicture(paneSize, [this, copy](const QImage& image) {
        copy(image);
        emit written(tr("Copied the picture"));
    });
}

void Exporter::copySvg(const QSizeF& paneSize) {
    withBytes(
        paneSize, export_formats::svgFormat(), [](const std::string&) { return tr("Copied as SVG"); },
        [](const std::string& bytes) {
            auto* data = new QMimeData;
            data->setData("image/svg+xml", QByteArray::fromStdString(bytes));
            data->setText(toQString(bytes));
            QGuiApplication::clipboard()->setMimeData(data);
        });
}

} // namespace epura
