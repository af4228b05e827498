#include "core/geometry/angles.hpp"
#include "ui/docks/panels.hpp"
#include "ui/session/photo_editor.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

const PhotoMatch& matchIn(const Document& document) {
    return document.photo.value();
}

bool hasPhoto(const Document& document) {
    return document.photo.has_value();
}

bool hasPhotoCamera(const Document& document) {
    return document.photo && document.photo->camera;
}

QString lensNoteOf(const PhotoEditor& editor) {
    const PhotoMatch& match = *editor.match();
    const PhotoCamera& camera = match.camera.value();
    const std::optional<CameraSolution>& solution = editor.verdict().solution;
    const bool isFromExif = solution && solution->usesSpareFocal && match.clues.isSpareFromExif;
    return (isFromExif ? Panels::tr("%1 mm on 36 × 24, from EXIF") : Panels::tr("%1 mm on 36 × 24"))
        .arg(Words::fixed(equivalentLensOf(camera.focal, camera.size), 1));
}

QString errorNoteOf(const PhotoEditor& editor) {
    const std::optional<CameraSolution>& solution = editor.verdict().solution;
    if (!solution)
        return Panels::tr("No camera fits");
    constexpr double leastShown = 0.05;
    QString error = Panels::tr("%1 pixels").arg(Words::fixed(solution->error, 1));
    if (!solution->worst || solution->worst->pixels < leastShown)
        return error;
    return Panels::tr("%1; the worst is %2, at %3")
        .arg(error, toQString(solution->worst->name()), Words::fixed(solution->worst->pixels, 1));
}

void addFoundCamera(Panel& panel, const PhotoEditor& editor) {
    panel.when(hasPhotoCamera);
    panel.addHeading(Panels::tr("The camera"));
    panel.addNote("photo-lens-found", Panels::tr("Lens"),
                  [&editor](const Document&) { return lensNoteOf(editor); });
    panel.addNote("photo-shift", Panels::tr("Principal point"), [](const Document& document) {
        const Vec2& point = matchIn(document).camera.value().principalPoint;
        return point == matchIn(document).clues.size / 2
                   ? Panels::tr("In the middle")
                   : QString("%1, %2").arg(Words::fixed(point.x(), 0), Words::fixed(point.y(), 0));
    });
    panel.addNote("photo-eye", Panels::tr("Eye height"), [&editor](const Document& document) {
        const PhotoMatch& match = matchIn(document);
        const PhotoGround ground = groundOf(match.clues, editor.matchedModel());
        return match.hasScale() ? editor.session().lengths().roughText(
                                      match.camera.value().eye[ground.upAxis] - ground.height)
                                : Panels::tr("Unknown");
    });
    panel.addNote("photo-error", Panels::tr("Error"),
                  [&editor](const Document&) { return errorNoteOf(editor); });
}

/// As Panel's own rows, but the camera is found again after an edit.
class ClueRows {
public:
    ClueRows(Panel& panel, PhotoEditor& editor) : panel_(panel), editor_(editor) {}

    void addSlider(const char* name, const QString& label, const Panel::Range& range,
                   const std::function<double(const Clues&)>& read,
                   const std::function<void(Clues&, double)>& write) {
        auto* slider = new NumberSlider(name, label);
        QObject::connect(slider, &NumberSlider::edited, &panel_,
                         [&editor = editor_, write, label](double value) {
                             editor.edit([&](PhotoMatch& match) { write(match.clues, value); }, label);
                         });
        panel_.addRow(label, slider, [slider, range, read](const Document& document) {
            slider->display(read(matchIn(document).clues), range);
        });
    }

    /// Between a value that is found and one that is stated. `state` gives that one its first value.
    template <class Value>
    void addSource(const char* name, const QString& label, const QString& stated,
                   std::optional<Value> Clues::*member,
                   const std::function<Value(const PhotoMatch&)>& state) {
        auto* choice = new Choice(name, {Panels::tr("Found"), stated});
        QObject::connect(
            choice, &Choice::chosen, &panel_, [&editor = editor_, member, state, label](int option) {
                editor.edit(
                    [&](PhotoMatch& match) {
                        match.clues.*member = option == 0 ? std::nullopt : std::optional(state(match));
                    },
                    label);
            });
        panel_.addRow(label, choice, [choice, member](const Document& document) {
            choice->display(matchIn(document).clues.*member ? 1 : 0);
        });
    }

private:
    Panel& panel_;
    PhotoEditor& editor_;
};

void addAssumptions(Panel& panel, PhotoEditor& editor) {
    ClueRows rows(panel, editor);
    panel.when(hasPhoto);
    panel.addHeading(Panels::tr("Known values"));
    rows.addSource<double>(
        "photo-lens-source", Panels::tr("Focal length"), Panels::tr("Stated"), &Clues::focal,
        [&editor](const PhotoMatch& match) {
            return match.camera.value_or(standInCamera(match.clues, editor.matchedModel())).focal;
        });
    panel.when([](const Document& document) { return document.photo && document.photo->clues.focal; });
    rows.addSlider(
        "photo-lens", Panels::tr("Lens"), {12, 135, 0.1, " mm", statedLenses},
        [](const Clues& clues) { return equivalentLensOf(clues.focal.value(), clues.size); },
        [](Clues& clues, double lens) { clues.focal = focalPixelsOf(lens, clues.size); });
    panel.when(hasPhoto);
    rows.addSource<Vec2>("photo-shift-source", Panels::tr("Principal point"), Panels::tr("Fixed"),
                         &Clues::principalPoint,
                         [](const PhotoMatch& match) -> Vec2 { return match.clues.size / 2; });

    panel.addHeading(Panels::tr("The model on the site"));
    rows.addSlider(
        "photo-turn", Panels::tr("Turn"), {-180, 180, 0.5, "°"},
        [](const Clues& clues) { return clues.turn; }, [](Clues& clues, double turn) { clues.turn = turn; });
    const auto turning = [&editor](double by) {
        return [&editor, by] {
            editor.edit(
                [by](PhotoMatch& match) { match.clues.turn = std::remainder(match.clues.turn + by, 360); },
                Panels::tr("Turn"));
        };
    };
    panel.addButtons({{"photo-turn-left", Panels::tr("Turn Left 90°"), turning(-90)},
                      {"photo-turn-right", Panels::tr("Turn Right 90°"), turning(90)}});
}

} // namespace

Panel* Panels::photo(PhotoEditor& editor, const std::function<void()>& open,
                     const std::function<void()>& locate) {
    Session& session = editor.session();
    auto* panel = new Panel(session);
    QObject::connect(&editor, &PhotoEditor::changed, panel, &Panel::refresh);
    panel->when(std::not_fn(hasPhoto));
    panel->addNote("photo-none", {}, [](const Document&) {
        return tr(
            "From a photograph of the site, Epura finds the camera, and shows the model standing in it.");
    });
    panel->addButtons({{"photo-choose", tr("Open a Photograph…"), open}});

    panel->when(hasPhoto);
    panel->addNote("photo-file", {}, [](const Document& document) {
        const PhotoMatch& match = matchIn(document);
        return tr("%1, %2 × %3 pixels")
            .arg(toQString(match.file.filename()), QString::number(match.clues.size.x()),
                 QString::number(match.clues.size.y()));
    });
    panel->addButtons({{"photo-other", tr("Open…"), open},
                       {"photo-locate", tr("Locate…"), locate},
                       {"photo-remove", tr("Remove"), [&session] {
                            session.edit([](Document& document) { document.photo.reset(); },
                                         tr("Remove the Photograph"));
                        }}});
    addFoundCamera(*panel, editor);
    addAssumptions(*panel, editor);

    panel->when([&editor](const Document& document) {
        return hasPhotoCamera(document) && !document.sun.on && editor.photograph() &&
               editor.photograph()->exif.clock;
    });
    panel->addButtons({{"photo-sun", tr("Show the Photograph's Sun"), [&editor, &session] {
                            session.edit([&](Document& document) {
                                document.sun = sunOfPhotograph(editor.photograph()->exif,
                                                               matchIn(document).camera.value(), document.up,
                                                               document.sun);
                            });
                        }}});
    return panel;
}

} // namespace epura
