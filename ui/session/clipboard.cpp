#include "ui/session/clipboard.hpp"

#include "core/projection/forms/matrix_form.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/session/session.hpp"
#include "ui/widgets/words.hpp"

#include <QClipboard>
#include <QGuiApplication>

namespace epura {

void copyView(const Session& session, Dialect dialect) {
    const Scene scene = session.activeScene();
    const ViewContext context = scene.context(session.paneAspect());
    const View view = statedView(scene.pane.view, context);
    const Vec2 pixels = session.viewportOf(view);
    const CodeContext code{context.hull,
                           {0, 0, pixels.x(), pixels.y()},
                           scene.model ? std::filesystem::absolute(scene.model->path).string() : "",
                           scene.up,
                           session.document().units,
                           session.document().modelScale * magnification(scene.pane.view)};
    QGuiApplication::clipboard()->setText(toQString(codeFor(view, dialect, code)));
}

void pasteMatrix(Session& session) {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    session.edit([&](Document& document) {
        document.steer(document.active, generalSpec(viewOfPastedMatrix(text), ClipPlanes::AsStated));
        document.activePane().form = "matrix";
    });
}

} // namespace epura
