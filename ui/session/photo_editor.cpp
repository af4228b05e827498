#include "ui/session/photo_editor.hpp"

#include "core/photo/guess/guess.hpp"
#include "core/still/light/above_ground.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

PhotoEditor::Standing standingOf(const ModelPtr& model, UpAxis up, double unitMillimetres,
                                 Progress& progress) {
    PhotoEditor::Standing standing{model, nullptr, siteOf(*model, up, unitMillimetres, progress).ground};
    const double crease = model->shaping.creaseDegrees;
    if (const auto above = geometryAbove(*model, up, standing.ground, unitMillimetres, progress)) {
        const auto upper = std::make_shared<Model>(*model);
        static_cast<ModelGeometry&>(*upper) = *above;
        upper->shaded = std::make_shared<ShadedMesh>(shade(*upper->mesh, crease, progress));
        standing.model = upper;
    }
    standing.picker = std::make_shared<Picker>(*standing.model, crease, progress);
    return standing;
}

} // namespace

PhotoEditor::PhotoEditor(Session& session) : session_(session) {
    connect(&session, &Session::changed, this, &PhotoEditor::follow);
    connect(&session, &Session::opened, this, [this] {
        sought_.clear(); // Its file may have changed, or have come back.
        follow();
    });
    connect(&reading_, &Task::failed, &session, &Session::failed);
    connect(&placing_, &Task::failed, &session, &Session::failed);
    connect(&reading_, &Task::runningChanged, this, &PhotoEditor::changed);
}

const PhotoMatch* PhotoEditor::match() const {
    const std::optional<PhotoMatch>& photo = session_.document().photo;
    return photo && session_.model() ? &*photo : nullptr;
}

MatchedModel PhotoEditor::matchedModel() const {
    const BoundingHull& hull = session_.model()->prepared->hull;
    const UpAxis up = session_.document().up;
    return {hull, up, standing_.model ? standing_.ground : hull.bounds().min()[axisIndex(up)]};
}

void PhotoEditor::follow() {
    followPhotograph();
    followModel();
    if (match() == nullptr) {
        judged_.reset();
        verdict_ = {};
    } else if (PhotoMatch trial = *match(); trial.camera && trial.up != session_.document().up) {
        suitToModel(trial, matchedModel());
        judged_.reset();
        session_.settlePhoto(trial);
    } else if (judged_ != trial.clues) {
        judge(trial);
        judged_ = match()->clues;
        if (verdict_.solution && match()->camera && trial.camera != match()->camera) // As an fSpy project's.
            verdict_.solution = assessed(*match(), matchedModel());
    }
    emit changed();
}

void PhotoEditor::followPhotograph() {
    const std::filesystem::path wanted = match() != nullptr ? match()->file : "";
    if (std::exchange(sought_, wanted) == wanted)
        return;
    photograph_.reset();
    if (match() == nullptr)
        return;
    reading_.start([this, match = *match()](Progress&) {
        return [this, read = photographOf(match)] {
            if (read->path == sought_)
                photograph_ = read;
            emit changed();
        };
    });
}

void PhotoEditor::followModel() {
    const Document& document = session_.document();
    const ModelPtr model = match() != nullptr ? session_.activeScene().model : nullptr;
    const Source wanted(model, document.up, document.unitMillimetres());
    if (std::exchange(source_, wanted) == wanted)
        return;
    standing_ = {};
    placing_.cancel();
    if (!model || model->isSketch)
        return;
    placing_.start([this, model, up = document.up, unit = document.unitMillimetres()](Progress& progress) {
        return [this, ready = standingOf(model, up, unit, progress)] {
            standing_ = ready;
            judged_.reset(); // A known length lies on that ground.
            follow();
        };
    });
}

void PhotoEditor::judge(PhotoMatch& match) {
    try {
        verdict_ = {solve(match, matchedModel())};
    } catch (const ParameterError& error) {
        verdict_ = {std::nullopt, Words::sentence(error.reason())};
    }
    judged_ = match.clues;
}

std::vector<std::string> PhotoEditor::doubtsAbout(const Guess& guess) const {
    if (!verdict_.solution)
        return {};
    CameraSolution solution = *verdict_.solution;
    guess.comment(solution);
    return {solution.remarks.begin() + std::ssize(verdict_.solution->remarks), solution.remarks.end()};
}

void PhotoEditor::edit(const std::function<void(PhotoMatch&)>& change, const QString& name) {
    if (match() == nullptr)
        return;
    PhotoMatch next = *match();
    change(next);
    if (next.clues != match()->clues)
        judge(next);
    session_.edit([&](Document& document) { document.reviseMatch(next); }, name);
}

void PhotoEditor::open(const std::filesystem::path& path) {
    if (!session_.model()) {
        connect(
            &session_, &Session::opened, this, [this, path] { open(path); }, Qt::SingleShotConnection);
        return;
    }
    reading_.start([this, path](Progress& progress) {
        const PhotographPtr read = readPhotograph(path);
        std::vector<std::string> warnings = read->warnings;
        std::optional<Guess> guess;
        try {
            if (!read->project)
                guess = guessLines(read->grey(), newMatch(path, read->size(), read->exif).clues,
                                   path.filename(), progress);
        } catch (const FileError& error) { // It can still be matched by hand.
            warnings.emplace_back(error.what());
        }
        return [this, read, guess, warnings] {
            begin(read, guess);
            for (const std::string& warning : warnings)
                emit session_.warned({toQString(warning)});
        };
    });
}

void PhotoEditor::begin(const PhotographPtr& photograph, const std::optional<Guess>& guess) {
    const Document& present = session_.document();
    PhotoMatch match = newMatch(photograph->path, photograph->size(), photograph->exif);
    match.clues.turn = present.turn;
    std::vector<std::string> remarks;
    if (photograph->project) {
        const bool knowsUnit = session_.model()->source->unitsStated;
        remarks = adoptProject(match, *photograph->project, present.up,
                               knowsUnit ? std::optional(present.unitMillimetres()) : std::nullopt);
    } else if (guess) {
        guess->giveTo(match.clues);
        judge(match);
        remarks = doubtsAbout(*guess);
    }
    photograph_ = photograph;
    sought_ = photograph->path;
    session_.edit(
        [&](Document& document) {
            document.photo = match;
            document.page.pixels.reset(); // Outputs take the photograph's own size.
            document.showPhoto(session_.model()->prepared->hull);
        },
        tr("Open the Photograph"));
    emit session_.warned(Words::sentences(remarks)); // With none, this clears what was said of the last one.
    emit opened();
}

void PhotoEditor::relocate(const std::filesystem::path& path) {
    sought_.clear();
    emit session_.warned({}); // That it was missing is no longer news.
    edit([&](PhotoMatch& match) { match.file = path; }, tr("Locate the Photograph"));
    follow();
}

void PhotoEditor::findLines() {
    if (match() == nullptr || !photograph_)
        return;
    reading_.start([this, read = photograph_, clues = match()->clues](Progress& progress) {
        return [this, read, guess = guessLines(read->grey(), clues, read->path.filename(), progress)] {
            if (read != photograph_)
                return;
            edit([&](PhotoMatch& match) { guess.giveTo(match.clues); }, tr("Find Lines"));
            session_.warnOf(doubtsAbout(guess));
        };
    });
}

} // namespace epura
