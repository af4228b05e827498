#pragma once

#include "ui/output/traced_still.hpp"
#include "ui/session/session.hpp"

class QWidget;

namespace epura {

class Exporter;
class PhotoEditor;

/// Opening, saving and exporting, with the questions that they ask.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(PhotoEditor& photoEditor, Exporter& exporter, QWidget& window);

    /// A model, a document, or a photograph for the open model. Asks first if work would be lost.
    void open(const std::filesystem::path& path, const Session::Setup& setup = {});
    void openSample(const QString& name, const Session::Setup& setup = {});
    void chooseFile();
    void choosePhoto();

    /// Asks where the document's photograph is now.
    void locatePhoto();

    /// The model `step` places on in the open one's folder.
    void openNeighbour(int step);
    static QStringList recentFiles();

    /// These return whether it was saved, or may go.
    bool save();
    bool saveAs();
    bool mayDiscard();

    /// Of the sheet if that is on show, else of the active pane.
    void chooseExport(const QSizeF& paneSize);
    void chooseStillFile(const TracedStillPtr& still);
    void print(const QSizeF& paneSize);

    /// Empty if the user gives up. The name ends in one of the suffixes.
    QString askWhereToSave(const QString& title, const QString& name, const QStringList& suffixes);

    /// One to read. Empty if the user gives up.
    QString askForFile(const QString& title, const QString& filter);

    /// Of the document or the model, for a file that is made from it.
    QString ownName() const;

private:
    void noteOpened();
    void remember(const std::filesystem::path& path);
    bool saveTo(const std::filesystem::path& path);
    /// In `filter`, %1 stands for the patterns of models.
    QString askForModel(const QString& title, const QString& filter);
    QString askForPhoto(const QString& title);
    QString askWherePhotoIs(const PhotoMatch& match);
    void openDocument(const std::filesystem::path& path, const Session::Setup& setup);

    Session& session_;
    PhotoEditor& photoEditor_;
    Exporter& exporter_;
    QWidget& window_;
    QString folder_;     ///< Where file dialogs start.
    QString neighbour_;  ///< The last that was asked for, until one opens.
    QString lastSuffix_; ///< Of an export.
};

} // namespace epura
