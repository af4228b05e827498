#include "ui/session/session.hpp"

#include "core/document/read_model.hpp"
#include "core/sheet/assembly/drawing_set.hpp"
#include "ui/session/preferences.hpp"
#include "ui/widgets/words.hpp"

#include <QEvent>
#include <QScopedValueRollback>

namespace epura {
namespace {

constexpr std::size_t mostTrianglesAtOnce = 300'000; ///< A larger model is sketched first.
constexpr qint64 pauseBetweenMoves = 500;            ///< In milliseconds.

} // namespace

Session::Session() : displayUnit_(preferred("display-unit", displayUnitWords)) {
    connect(&loading_, &Task::failed, this, &Session::failed);
    connect(&store_, &ModelStore::failed, this, &Session::failed);
    connect(&store_, &ModelStore::changed, this, [this] {
        // Parts that were split off a building go when it is no longer taken for one.
        std::erase_if(highlights_.parts, [&](Index part) { return part >= model()->source->parts.size(); });
        emit changed();
    });
    QCoreApplication::instance()->installEventFilter(this);
}

bool Session::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress)
        history_.beginGesture();
    else if (event->type() == QEvent::MouseButtonRelease || event->type() == QEvent::KeyPress)
        history_.endGesture();
    return false;
}

Scene Session::sceneIn(const Document& document, PaneId pane) const {
    Scene scene{document.panes[pane].cut ? store_.cutOrWhole() : store_.whole(),
                document.panes[pane],
                document.up,
                lengthsIn(document),
                document.lines,
                document.isLinked(pane),
                document.turn,
                std::nullopt,
                document.grid,
                highlights_};
    const BoundingHull& hull = scene.context(1).hull;
    scene.pane.view = document.viewOf(pane, hull);
    scene.lines.hidden = scene.pane.style == Style::HiddenDashed;
    if (!scene.model || !scene.model->isSketch)
        scene.daylight = daylightOf(document.sun, document.up, hull.bounds());
    return scene;
}

Scene Session::sceneOf(PaneId pane) const {
    return sceneIn(document_, pane);
}

Lengths Session::lengthsIn(const Document& document) const {
    if (!model())
        return {document, 1, displayUnit_.value_or(document.units)};
    // By the whole file, so that the unit holds still while parts are hidden or moved apart.
    const Unit toSuit = unitToSuit(document.units, model()->fileSize * document.unitMillimetres());
    return {document, model()->prepared->hull.size(), displayUnit_.value_or(toSuit)};
}

void Session::setDisplayUnit(std::optional<Unit> unit) {
    displayUnit_ = unit;
    prefer("display-unit", rowOf(displayUnitWords, unit));
    emit changed();
    emit pointed(); // Measurements are written anew.
}

void Session::setPaneSize(const Vec2& size) {
    if (std::exchange(paneSize_, size) != size)
        emit changed();
}

Vec2 Session::viewportOf(const View& view) const {
    return view.window.size() * paneSize_.cwiseQuotient(view.window.size()).minCoeff();
}

void Session::edit(const std::function<void(Document&)>& change, const QString& name) {
    Document next = document_;
    try {
        change(next);
        if (const std::size_t active = next.activeSheet; active == document_.activeSheet &&
                                                         !next.sheets.empty() &&
                                                         next.sheets.size() == document_.sheets.size())
            carryToSet(document_.sheets[active], active, next.sheets);
        if (next == document_)
            return;
        normalization(sceneIn(next, next.active).view(paneAspect()));
        // A view that the user chooses is not the photograph's, so it is shown in a pane.
        if (next.photo == document_.photo && next.up == document_.up && hasLeftPhotoCamera(next))
            next.workspace = Workspace::Panes;
    } catch (const ParameterError& error) {
        emit failed(Words::sentence(error.what()));
        emit changed(); // Puts the last good value back in its field.
        return;
    } catch (const FileError& error) { // A setting may name a file, as that of a lens does.
        emit failed(toQString(std::string(error.what())));
        emit changed();
        return;
    }
    const bool soonAfter = !gliding_ && sinceEdit_.isValid() && !sinceEdit_.hasExpired(pauseBetweenMoves);
    history_.record(document_, next, soonAfter ? CameraMove::Continued : CameraMove::New, name.toStdString());
    sinceEdit_.start();
    show(next);
}

void Session::glide(const std::function<void(Document&)>& change) {
    const QScopedValueRollback gliding(gliding_, true);
    edit(change);
    sinceEdit_.invalidate();
}

void Session::stepEdits(Step way) {
    show(history_.stepEdits(document_, way));
}

void Session::stepMoves(Step way) {
    const QScopedValueRollback gliding(gliding_, true);
    sinceEdit_.invalidate();
    show(history_.stepMoves(document_, way));
}

bool Session::hasLeftPhotoCamera(const Document& document) const {
    if (document.workspace != Workspace::Photo || !document.photo || !document.photo->camera || !model())
        return false;
    const PhotoCamera& camera = *document.photo->camera;
    return !camera.showsSameAs(sceneIn(document, document.active).view(camera.size.x() / camera.size.y()));
}

void Session::show(const Document& document) {
    if (std::exchange(document_, document).parts != document.parts)
        highlights_.edges.reset();
    if (document_.sheets.empty() && document_.workspace == Workspace::Sheet)
        document_.workspace = Workspace::Panes;
    if (hasLeftPhotoCamera(document_))
        document_.lookThroughPhoto(model()->prepared->hull);
    store_.follow(document_);
    emit changed();
}

void Session::point(const Pointer& pointer) {
    if (std::exchange(pointer_, pointer) != pointer_)
        emit pointed();
}

void Session::keep(const Measurement& measurement) {
    measurements_.push_back({measurement, document_.parts.explode});
    emit pointed();
}

void Session::clearMeasurements() {
    measurements_.clear();
    emit pointed();
}

void Session::highlight(const Highlights& highlights) {
    if (std::exchange(highlights_, highlights) != highlights_)
        emit changed();
}

void Session::load(const std::filesystem::path& path, const Shaping& shaping,
                   const std::function<void(const ModelPtr&)>& finish) {
    loading_.start([path, shaping, finish](Progress& progress) {
        const FileStamp stamp = stampOf(path);
        Model model = modelOf(path, std::make_shared<Mesh>(readModel(path, progress)), progress);
        model.stamp = stamp;
        const bool large = model.source->triangles.size() > mostTrianglesAtOnce &&
                           shaping.parts == PartLayout() && !model.source->stated;
        return [finish, ready = large ? sketched(std::move(model), progress)
                                      : shaped(std::move(model), shaping, progress)] { finish(ready); };
    });
}

void Session::open(const std::filesystem::path& model, const Setup& setup) {
    load(model, {.parts = {}, .section = {}, .creaseDegrees = document_.lines.creaseDegrees},
         [this, setup](const ModelPtr& ready) {
             // The way of looking stays; the work on the last model goes.
             Document fresh = Document().seenAs(document_);
             fresh.panes = document_.panes;
             for (PaneState& pane : fresh.panes)
                 pane.cut = true;
             fresh.method = document_.method;
             fresh.lines = document_.lines;
             fresh.grid = document_.grid;
             adoptConventionsOf(*ready->file, fresh);
             fresh.reframe();
             fresh.enlarged = false; // Or the toolbar would mark a layout that is not on show.
             if (document_.workspace == Workspace::Photo && document_.photo) { // The site is the same.
                 const BoundingHull& hull = ready->prepared->hull;
                 fresh.photo =
                     carriedOver(*document_.photo, document_.unitMillimetres() / fresh.unitMillimetres(),
                                 {hull, fresh.up, hull.bounds().min()[axisIndex(fresh.up)]});
             }
             documentPath_.clear();
             original_.clear();
             begin(ready, fresh, setup);
         });
}

void Session::restore(const SavedDocument& saved, const std::filesystem::path& path, Restored state,
                      const Setup& setup) {
    load(saved.model, wholeShapingOf(saved.document),
         [this, saved, path, state, setup,
          onDisk = state == AsSaved ? saved.original : bytesOfDocument(path)](const ModelPtr& ready) {
             documentPath_ = path;
             original_ = saved.original;
             onDisk_ = onDisk;
             begin(ready, saved.document, setup);
             if (state == Unsaved) {
                 saved_.reset();
                 emit changed();
             }
         });
}

void Session::begin(const ModelPtr& model, const Document& document, const Setup& setup) {
    Document adjusted = document;
    QString failure;
    try {
        if (setup)
            setup(adjusted, *model);
    } catch (const std::runtime_error& error) {
        failure = Words::sentence(error.what());
        adjusted = document;
    }
    saved_ = adjusted;
    preview_.reset();
    history_ = {};
    highlights_ = {};
    store_.adopt(model, adjusted);
    show(adjusted);
    point({});
    clearMeasurements();
    emit opened();
    if (!failure.isEmpty())
        emit failed(failure);
}

void Session::reload() {
    if (!model() || loading_.progress() != nullptr)
        return;
    load(model()->path, wholeShapingOf(document_), [this](const ModelPtr& ready) {
        highlights_ = {};
        store_.adopt(ready, document_);
        point({pointer_.tool, {}, {}});
        clearMeasurements();
        emit changed();
        emit opened();
    });
}

bool Session::isModified() const {
    if (!model() || !saved_)
        return model() != nullptr;
    Document work = document_;
    if (saved_->sheets.empty() && hasOnlyPreview())
        work.sheets.clear();
    return !work.holdsSameWork(*saved_);
}

void Session::warnOf(const std::vector<std::string>& warnings) {
    if (!warnings.empty())
        emit warned(Words::sentences(warnings));
}

void Session::regardSheetAsPreview() {
    if (document_.sheets.size() == 1)
        preview_ = document_.sheets.front();
    emit changed();
}

void Session::settleSheet(const SheetSpec& open, const SheetSpec& chosen) {
    Document next = document_;
    std::replace(next.sheets.begin(), next.sheets.end(), open, chosen);
    if (preview_ == open)
        preview_ = chosen;
    show(next);
}

void Session::settlePhoto(const PhotoMatch& match) {
    Document next = document_;
    next.photo = match;
    show(next);
}

void Session::saveAs(const std::filesystem::path& path, OnConflict conflict) {
    const bool guarded = conflict == OnConflict::Refuse && path == documentPath_;
    onDisk_ = writeDocument(savedDocument(), path, guarded ? std::optional(onDisk_) : std::nullopt);
    documentPath_ = path;
    saved_ = document_;
    emit changed();
}

} // namespace epura
