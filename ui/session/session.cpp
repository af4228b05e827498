#include "ui/session/session.hpp"

#include "ui/session/words.hpp"

namespace epura {
namespace {

Scene sceneIn(const Document& document, const ModelPtr& model, PaneId pane) {
    Scene scene{model,          document.panes[pane], document.up,
                document.units, document.lines,       document.isLinked(pane)};
    scene.pane.view = document.viewOf(pane, scene.setting(1).subject);
    scene.lines.hidden = scene.pane.style == Style::HiddenDashed;
    return scene;
}

} // namespace

Session::Session() {
    connect(&loading_, &Task::failed, this, &Session::failed);
    connect(&shading_, &Task::failed, this, &Session::failed);
}

Scene Session::sceneOf(PaneId pane) const {
    return sceneIn(document_, model_, pane);
}

void Session::setPaneSize(const Vec2& size) {
    if (std::exchange(paneSize_, size) != size)
        emit changed();
}

Vec2 Session::viewportOf(const View& view) const {
    return view.window.size() * paneSize_.cwiseQuotient(view.window.size()).minCoeff();
}

void Session::edit(const std::function<void(Document&)>& change) {
    Document next = document_;
    try {
        change(next);
        if (next == document_)
            return;
        normalization(sceneIn(next, model_, next.active).view(paneAspect()));
    } catch (const ParameterError& error) {
        emit failed(Words::sentence(error.what()));
        emit changed(); // Puts the last good value back in its field.
        return;
    }
    if (std::exchange(document_, next).lines.creaseDegrees != next.lines.creaseDegrees)
        reshade();
    emit changed();
}

void Session::open(const std::filesystem::path& path, const Setup& setup) {
    loading_.start([this, path, setup, crease = document_.lines.creaseDegrees](Progress& progress) {
        return [this, setup, crease, model = loadModel(path, crease, progress)] {
            adopt(model, setup);
            if (document_.lines.creaseDegrees != crease)
                reshade();
        };
    });
}

void Session::adopt(const ModelPtr& model, const Setup& setup) {
    shading_.cancel();
    model_ = model;
    document_.up = model->mesh->up;
    document_.units = model->mesh->units;
    document_.reframe();
    emit opened();
    if (setup)
        edit([&](Document& document) { setup(document, *model); });
    emit changed();
}

void Session::reshade() {
    if (!model_)
        return;
    shading_.start([this, model = model_, crease = document_.lines.creaseDegrees](Progress& progress) {
        return [this, reshaded = withCrease(*model, crease, progress)] {
            model_ = reshaded;
            emit changed();
        };
    });
}

} // namespace epura
