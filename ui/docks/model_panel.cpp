#include "core/import/read_mesh.hpp"
#include "ui/docks/panels.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

QString sizeOf(const ModelPtr& model, const Document& document) {
    const Box3& bounds = model->prepared->hull.bounds();
    QString text = Words::size(bounds, document);
    if (document.units == model->source->units && document.modelScale == 1 &&
        doubtAboutUnits(*model->source, bounds))
        text += "\n" + Panels::tr("That is tiny: is it in metres or inches?");
    return text;
}

} // namespace

Panel* Panels::model(Session& session) {
    auto* panel = new Panel(session, Panel::Inset);
    panel->addHeading(tr("Model"));
    addSettings(*panel, settings::model());
    panel->addNote("size", tr("Size"),
                   [&session](const Document& document) { return sizeOf(session.model(), document); });
    addSettings(*panel, settings::building());
    addSettings(*panel, settings::lines());
    return panel;
}

} // namespace epura
