#include "ui/window/file_commands.hpp"

#include "core/import/import_format.hpp"
#include "ui/output/printing.hpp"
#include "ui/output/still_files.hpp"
#include "ui/session/photo_editor.hpp"
#include "ui/session/preferences.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/samples.hpp"

#include <QCollator>
#include <QFileDialog>
#include <QMessageBox>
#include <QPrintDialog>
#include <QPrinter>

namespace epura {
namespace {

constexpr int mostRecent = 10;

QStringList modelPatterns() {
    QStringList patterns;
    for (const ImportFormat& format : importFormats())
        patterns << "*." + toQString(format.name) << "*." + toQString(format.name).toUpper();
    return patterns;
}

int ask(QWidget& window, const QString& question, QMessageBox::StandardButtons buttons) {
    QMessageBox box(QMessageBox::Question, "Epura", question, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    return box.exec();
}

} // namespace

FileCommands::FileCommands(PhotoEditor& photoEditor, Exporter& exporter, QWidget& window)
    : session_(photoEditor.session()), photoEditor_(photoEditor), exporter_(exporter), window_(window) {
    connect(&session_, &Session::opened, this, &FileCommands::noteOpened);
}

void FileCommands::noteOpened() {
    neighbour_.clear();
    const std::filesystem::path& path =
        session_.documentPath().empty() ? session_.model()->path : session_.documentPath();
    if (!isSamplePath(toQString(path)))
        remember(path);
}

void FileCommands::remember(const std::filesystem::path& path) {
    const QFileInfo file(toQString(path));
    folder_ = file.absolutePath();
    QStringList recent = recentFiles();
    recent.removeAll(file.absoluteFilePath());
    recent.prepend(file.absoluteFilePath());
    preferences().setValue("recent", recent.mid(0, mostRecent));
}

QStringList FileCommands::recentFiles() {
    return preferences().value("recent").toStringList();
}

void FileCommands::open(const std::filesystem::path& path, const Session::Setup& setup) {
    if (isPhotoPath(path)) {
        if (!session_.model() && session_.loading().progress() == nullptr)
            openSample("house", setup);
        photoEditor_.open(path);
    } else if (mayDiscard()) {
        if (isDocumentPath(path))
            openDocument(path, setup);
        else
            session_.open(path, setup);
    }
}

void FileCommands::openDocument(const std::filesystem::path& path, const Session::Setup& setup) {
    try {
        SavedDocument saved = readDocument(path);
        folder_ = QFileInfo(toQString(path)).absolutePath();
        bool moved = !QFileInfo::exists(toQString(saved.model));
        if (moved) {
            const QString found = askForModel(
                tr("Where Is the Model %1?").arg(toQString(saved.model.filename())), tr("Models (%1)"));
            if (found.isEmpty())
                throw FileError(tr("%1 was not opened: its model, %2, is missing.")
                                    .arg(toQString(path.filename()), toQString(saved.model))
                                    .toStdString());
            saved.model = toPath(found);
        }
        // Without its photograph the rest of the work still opens, and the window says what is missing.
        if (std::optional<PhotoMatch>& match = saved.document.photo;
            match && !QFileInfo::exists(toQString(match->file))) {
            if (const QString found = askWherePhotoIs(*match); !found.isEmpty()) {
                match->file = toPath(found);
                moved = true;
            }
        }
        session_.restore(saved, path, moved ? Session::Unsaved : Session::AsSaved, setup);
    } catch (const FileError& error) {
        emit session_.failed(error.what());
    }
}

void FileCommands::openSample(const QString& name, const Session::Setup& setup) {
    open(toPath(unpackedSample(name)), setup);
}

QString FileCommands::askForModel(const QString& title, const QString& filter) {
    return askForFile(title, filter.arg(modelPatterns().join(' ')));
}

QString FileCommands::askForFile(const QString& title, const QString& filter) {
    return QFileDialog::getOpenFileName(&window_, title, folder_, filter + ";;" + tr("All files (*)"),
                                        nullptr, QFileDialog::HideNameFilterDetails);
}

void FileCommands::chooseFile() {
    if (const QString file = askForModel(tr("Open"), tr("Models, documents and photographs (%1 *.epura ") +
                                                         photoPatterns() + ")");
        !file.isEmpty())
        open(toPath(file));
}

QString FileCommands::askForPhoto(const QString& title) {
    return askForFile(title, tr("Photographs and fSpy projects (%1)").arg(photoPatterns()));
}

QString FileCommands::askWherePhotoIs(const PhotoMatch& match) {
    return askForPhoto(tr("Where Is the Photograph %1?").arg(toQString(match.file.filename())));
}

void FileCommands::choosePhoto() {
    if (const QString file = askForPhoto(tr("Open a Photograph")); !file.isEmpty())
        photoEditor_.open(toPath(file));
}

void FileCommands::locatePhoto() {
    const PhotoMatch* match = photoEditor_.match();
    if (const QString file = match != nullptr ? askWherePhotoIs(*match) : QString(); !file.isEmpty())
        photoEditor_.relocate(toPath(file));
}

void FileCommands::openNeighbour(int step) {
    if (!session_.model())
        return;
    const QFileInfo present(toQString(session_.model()->path));
    QStringList names = present.dir().entryList(modelPatterns(), QDir::Files);
    QCollator order;
    order.setNumericMode(true);
    std::sort(names.begin(), names.end(), order);
    // From the last that was asked for, so that a file that fails is no dead end.
    const qsizetype place = names.indexOf(names.contains(neighbour_) ? neighbour_ : present.fileName());
    if (!names.isEmpty()) {
        neighbour_ = names[(std::max<qsizetype>(place, 0) + step + names.size()) % names.size()];
        open(toPath(present.dir().filePath(neighbour_)));
    }
}

QString FileCommands::askWhereToSave(const QString& title, const QString& name, const QStringList& suffixes) {
    QStringList filters;
    for (const QString& suffix : suffixes)
        filters << tr("%1 files (*.%2)").arg(suffix == "epura" ? "Epura" : suffix.toUpper(), suffix);
    QFileDialog dialog(&window_, title, folder_, filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffixes.front());
    dialog.selectFile(name + "." + suffixes.front());
    connect(&dialog, &QFileDialog::filterSelected, this,
            [&](const QString& filter) { dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QFileInfo file(dialog.selectedFiles().front());
    folder_ = file.absolutePath();
    if (suffixes.contains(file.suffix().toLower()))
        return file.filePath();
    emit session_.failed(
        tr("Nothing was written: the name %1 must end in .%2").arg(file.fileName(), suffixes.join(", .")));
    return {};
}

QString FileCommands::ownName() const {
    return toQString(
        (session_.documentPath().empty() ? session_.model()->path : session_.documentPath()).stem());
}

bool FileCommands::saveTo(const std::filesystem::path& path) {
    try {
        try {
            session_.saveAs(path);
        } catch (const SaveConflict&) {
            if (ask(window_,
                    tr("Another program has saved %1 since it was opened here. Replace its changes with "
                       "yours? To keep both, cancel and use Save As.")
                        .arg(toQString(path.filename())),
                    QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
                return false;
            session_.saveAs(path, Session::OnConflict::Overwrite);
        }
        remember(path);
        return true;
    } catch (const FileError& error) {
        emit session_.failed(error.what());
        return false;
    }
}

bool FileCommands::save() {
    return session_.documentPath().empty() ? saveAs()
                                           : saveTo(std::filesystem::path(session_.documentPath()));
}

bool FileCommands::saveAs() {
    const QString file = session_.model() ? askWhereToSave(tr("Save As"), ownName(), {"epura"}) : "";
    return !file.isEmpty() && saveTo(toPath(file));
}

bool FileCommands::mayDiscard() {
    if (!session_.isModified())
        return true;
    const int answer =
        ask(window_, tr("Save the work on %1?").arg(toQString(session_.model()->path.filename())),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::chooseExport(const QSizeF& paneSize) {
    const Scene scene = session_.activeScene();
    if (!scene.model)
        return;
    const bool sheet = session_.document().workspace == Workspace::Sheet;
    QStringList suffixes;
    for (const ExportFormat& format : allExportFormats())
        suffixes << toQString(format.name);
    for (const QString& first : {QString(sheet ? "pdf" : "svg"), lastSuffix_})
        if (suffixes.removeOne(first))
            suffixes.prepend(first);
    const QString view = sheet ? ""
                               : "-" + toQString(wordFor(scene.pane.view, scene.view(session_.paneAspect()),
                                                         scene.up, scene.turn));
    const QString file = askWhereToSave(sheet ? tr("Export the Sheet") : tr("Export the Active Pane"),
                                        ownName() + view, suffixes);
    if (file.isEmpty())
        return;
    lastSuffix_ = QFileInfo(file).suffix().toLower();
    exporter_.write(toPath(file), paneSize);
}

void FileCommands::chooseStillFile(const TracedStillPtr& still) {
    QStringList suffixes;
    for (const auto& format : stillFormatWords)
        if (!whyNotAs(format.value, still->isTransparent(), still->lines.has_value()) &&
            !(still->photo && format.value == StillFormat::OpenExr))
            suffixes << toQString(format.word);
    if (const QString file = askWhereToSave(tr("Save the Still"), ownName() + "-still", suffixes);
        !file.isEmpty())
        exporter_.writeStill(still, session_.document().still.development, toPath(file));
}

void FileCommands::print(const QSizeF& paneSize) {
    exporter_.withPages(paneSize, Sheets::All, [this](const std::vector<Drawing>& pages) {
        QPrinter printer(QPrinter::HighResolution);
        const QPageLayout offered = offerPages(pages, printer);
        QPrintDialog dialog(&printer, &window_);
        dialog.setMinMax(1, static_cast<int>(pages.size()));
        dialog.setOption(QAbstractPrintDialog::PrintCurrentPage, pages.size() > 1);
        if (dialog.exec() != QDialog::Accepted)
            return;
        try {
            const std::size_t current = pages.size() > 1 ? session_.document().activeSheet : 0;
            session_.warnOf(printAsChosen(pages, current, offered, printer));
        } catch (const FileError& error) {
            emit session_.failed(Words::sentence(error.what()));
        }
    });
}

} // namespace epura
