#include "core/import/read_mesh.hpp"
#include "ui/docks/panels.hpp"
#include "ui/session/preferences.hpp"

namespace epura {
namespace {

QString sizeOf(const Session& session) {
    const Model& model = *session.model();
    const Box3& bounds = model.prepared->hull.bounds();
    QString text = session.lengths().sizeText(bounds);
    if (!session.document().parts.hidden.empty() || !session.document().parts.only.empty())
        text += "\n" + Panels::tr("(without the hidden parts)");
    else if (session.document().units == model.source->units && session.document().modelScale == 1 &&
             doubtAboutUnits(*model.source, bounds))
        text += "\n" + Panels::tr("That is tiny. Is the file in metres or inches?");
    return text;
}

void addDisplayUnit(Panel& panel) {
    Session& session = panel.session();
    panel.addChoice(
        "display-unit", Panels::tr("Show lengths in"),
        [](const Document&) {
            QStringList titles;
            for (const auto& row : displayUnitWords)
                titles << QCoreApplication::translate("Actions", row.title);
            return titles;
        },
        [&session](const Document&) {
            return static_cast<int>(&rowOf(displayUnitWords, session.displayUnit()) -
                                    displayUnitWords.data());
        },
        [&session](Document&, int option) {
            session.setDisplayUnit(displayUnitWords.at(static_cast<std::size_t>(option)).value);
        });
}

} // namespace

Panel* Panels::model(Session& session) {
    auto* panel = new Panel(session, Panel::Inset);
    panel->addHeading(tr("Model"));
    panel->addNote("size", tr("Size"), [&session](const Document&) { return sizeOf(session); });
    addSettings(*panel, settings::model());
    addDisplayUnit(*panel);
    addSettings(*panel, settings::building());
    return panel;
}

Panel* Panels::paneLook(Session& session) {
    auto* panel = new Panel(session, Panel::Inset);
    panel->addHeading(tr("The active pane"));
    addSettings(*panel, settings::paneStyle());
    addSettings(*panel, settings::paneGuides());
    return panel;
}

Panel* Panels::lines(Session& session) {
    auto* panel = new Panel(session, Panel::Inset);
    addSettings(*panel, settings::lines());
    return panel;
}

} // namespace epura
