#include "core/recognition/squaring.hpp"
#include "ui/docks/panels.hpp"

#include "core/model/building.hpp"

namespace epura {

void Panels::addStillRows(Panel& panel) {
    addSettings(panel, settings::picture());
    addSettings(panel, settings::still());
}

Panel* Panels::output(Session& session) {
    auto* panel = new Panel(session);
    panel->addHeading(tr("The active pane as a drawing"));
    for (const auto topic : {settings::preset, settings::paper, settings::drawing, settings::buildingStyle,
                             settings::buildingPage})
        addSettings(*panel, topic());
    panel->addHeading(tr("As a rendered still"));
    addStillRows(*panel);
    panel->addHeading(tr("The model on the page"));
    addSettings(*panel, settings::turn());
    panel->addButtons({{"square", tr("Square to the page"), [&session] {
                            session.glide([&](Document& document) {
                                const Mesh& mesh = *session.model()->mesh;
                                document.turn =
                                    mesh.building ? mesh.building->turn : dominantTurn(mesh, document.up);
                            });
                        }}});
    return panel;
}

} // namespace epura
