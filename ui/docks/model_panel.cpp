#include "core/import/read_mesh.hpp"
#include "ui/docks/panels.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

/// Width × depth × height.
QString sizeOf(const ModelPtr& model, const Document& document) {
    const Box3& bounds = model->prepared->hull.bounds();
    const Vec3 sizes = document.modelScale * bounds.sizes();
    const int up = axisIndex(document.up);
    QString text = Panels::tr("%1 × %2 × %3 %4")
                       .arg(Words::number(sizes.x()), Words::number(sizes[3 - up]), Words::number(sizes[up]),
                            toQString(symbolOf(document.units)));
    if (document.units == model->source->units && document.modelScale == 1 &&
        doubtAboutUnits(*model->source, bounds))
        text += "\n" + Panels::tr("That is tiny: is it in metres?");
    return text;
}

} // namespace

Panel* Panels::model(Session& session) {
    auto* panel = new Panel(session, Panel::Inset);
    panel->addHeading(tr("Model"));
    addSettings(*panel, settings::model());
    panel->addNote("size", tr("Size"),
                   [&session](const Document& document) { return sizeOf(session.model(), document); });
    panel->findChild<QWidget*>("size")->setToolTip(tr("Width × depth × height"));
    addSettings(*panel, settings::lines());
    return panel;
}

} // namespace epura
