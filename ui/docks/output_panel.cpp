#include "core/recognition/squaring.hpp"
#include "ui/docks/panels.hpp"

#include "core/document/outputs.hpp"
#include "core/model/building.hpp"
#include "core/still/optics/lens_camera.hpp"
#include "ui/widgets/words.hpp"

namespace epura {

void Panels::addLensRows(Panel& panel) {
    addSettings(panel, settings::optics());
    const Session& session = panel.session();
    const auto range = [&session](const Document&) {
        const NumberRule rule{quantity::modelLength, Bounds::positive(), Bounds::closed(0.02, 4)};
        return Panel::Range::of(rule, session.lengths());
    };
    panel.addSlider(
        "focus", tr("Focus"), range,
        [&session](const Document& document) {
            return focusOf(document.still, stillViewOf(document, session.model()->prepared->hull));
        },
        [](Document& document, double focus) { document.still.focus = focus; });
}

Panel* Panels::output(Session& session) {
    auto* panel = new Panel(session);
    panel->addHeading(tr("The active pane as a drawing"));
    for (const auto topic : {settings::preset, settings::paper, settings::drawing, settings::buildingStyle,
                             settings::buildingPage})
        addSettings(*panel, topic());
    panel->addHeading(tr("Stills, and pictures of sheets"));
    addSettings(*panel, settings::picture());
    panel->addHeading(tr("The model on the page"));
    addSettings(*panel, settings::turn());
    panel->addButtons({{"square", tr("Align it with the page"), [&session] {
                            session.glide([&](Document& document) {
                                const Mesh& mesh = *session.model()->mesh;
                                document.turn =
                                    mesh.building ? mesh.building->turn : dominantTurn(mesh, document.up);
                            });
                        }}});
    return panel;
}

} // namespace epura
