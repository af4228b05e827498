#pragma once

#include "core/document/document_file.hpp"
#include "core/document/history.hpp"
#include "ui/session/model_store.hpp"
#include "ui/session/scene.hpp"
#include "ui/widgets/lengths.hpp"

#include <QElapsedTimer>

namespace epura {

/// The open model and its document. Widgets edit it here, and redraw from it when it has changed.
class Session : public QObject {
    Q_OBJECT

public:
    /// Adjusts the document of a model that has just been read. May throw.
    using Setup = std::function<void(Document&, const Model&)>;

    /// Whether a document that is restored is what its file holds.
    enum Restored { AsSaved, Unsaved };

    Session();

    const Document& document() const { return document_; }

    /// Without any section; null while nothing is open.
    const ModelPtr& model() const { return store_.whole(); }
    ModelStore& store() { return store_; }
    const ModelStore& store() const { return store_; }

    Scene sceneOf(PaneId pane) const;
    Scene activeScene() const { return sceneOf(document_.active); }

    /// How the window writes the model's lengths.
    Lengths lengths() const { return lengthsIn(document_); }

    /// None suits the model. It is the user's preference, and no part of the document.
    std::optional<Unit> displayUnit() const { return displayUnit_; }
    void setDisplayUnit(std::optional<Unit> unit);

    /// In logical pixels. All panes on show share it.
    void setPaneSize(const Vec2& size);
    double paneAspect() const { return paneSize_.x() / paneSize_.y(); }

    /// The pixels of a pane that a view's window covers.
    Vec2 viewportOf(const View& view) const;

    /// An edit that leaves a view that does not exist is refused, with a message. All edits while a mouse
    /// button is held are one step of undo. Without a name, the step is called after what has changed.
    void edit(const std::function<void(Document&)>& change, const QString& name = {});

    /// The same, but the panes move to their new views in a short animation.
    void glide(const std::function<void(Document&)>& change);
    bool isGliding() const { return gliding_; }

    const History& history() const { return history_; }
    void stepEdits(Step way);
    void stepMoves(Step way);

    const Pointer& pointer() const { return pointer_; }
    void point(const Pointer& pointer);

    /// The results of the Measure tool. They stay until they are cleared, or another model opens.
    const std::vector<KeptMeasurement>& measurements() const { return measurements_; }
    void keep(const Measurement& measurement);
    void clearMeasurements();

    const Highlights& highlights() const { return highlights_; }
    void highlight(const Highlights& highlights);

    /// These work in the background. What is open stays until the new model is ready, and if that fails.
    void open(const std::filesystem::path& model, const Setup& setup = {});
    void restore(const SavedDocument& saved, const std::filesystem::path& path, Restored state,
                 const Setup& setup = {});
    void reload();
    Task& loading() { return loading_; }
    bool isBusy() const { return loading_.progress() != nullptr || store_.isBusy(); }

    /// Empty if the document has no file yet.
    const std::filesystem::path& documentPath() const { return documentPath_; }
    bool isModified() const;

    /// Says that the document's one sheet was made only to be looked at. It is no work until it is edited.
    void regardSheetAsPreview();
    bool hasOnlyPreview() const {
        return document_.sheets.size() == 1 && document_.sheets.front() == preview_;
    }

    /// Puts the choices that were made for a sheet into the document. That is no edit, and is not undone.
    void settleSheet(const SheetSpec& open, const SheetSpec& chosen);

    /// The same for a photograph's camera that had to follow the model.
    void settlePhoto(const PhotoMatch& match);

    /// What to do if another program has saved the open document since it was read.
    enum class OnConflict { Refuse, Overwrite };

    /// Throws FileError, or its kind SaveConflict.
    void saveAs(const std::filesystem::path& path, OnConflict conflict = OnConflict::Refuse);

    /// With all that its file held.
    SavedDocument savedDocument() const { return {document_, model()->path, original_}; }

    /// Emits `warned`, unless there are none.
    void warnOf(const std::vector<std::string>& warnings);

signals:
    void changed();
    void pointed();
    void opened();
    void failed(const QString& message);
    void warned(const QStringList& warnings);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void load(const std::filesystem::path& path, const Shaping& shaping,
              const std::function<void(const ModelPtr&)>& finish);
    void begin(const ModelPtr& model, const Document& document, const Setup& setup);
    Scene sceneIn(const Document& document, PaneId pane) const;
    Lengths lengthsIn(const Document& document) const;
    bool hasLeftPhotoCamera(const Document& document) const;
    void show(const Document& document);

    Document document_;
    std::optional<Document> saved_; ///< As its file has it, or as it began.
    std::optional<SheetSpec> preview_;
    std::filesystem::path documentPath_;
    std::string original_; ///< See SavedDocument.
    std::string onDisk_;   ///< The bytes of the document's file, as last read or written.
    History history_;
    QElapsedTimer sinceEdit_;
    bool gliding_ = false;
    Pointer pointer_;
    std::vector<KeptMeasurement> measurements_;
    Highlights highlights_;
    std::optional<Unit> displayUnit_;
    Vec2 paneSize_{600, 400};
    ModelStore store_;
    Task loading_;
};

} // namespace epura
