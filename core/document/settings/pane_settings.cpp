#include "core/document/settings/setting_makers.hpp"

namespace epura::settings {

const Topic<Document>& workspace() {
    static const Topic<Document> topic{
        choice({.flag = "method",
                .key = "method",
                .help = "Open the multiview layout, in this angle of projection"},
               member<&Document::method>(), methodWords),
        choice({.key = "workspace"}, member<&Document::workspace>(), workspaceWords),
        toggle({.key = "enlarged"}, member<&Document::enlarged>()),
        toggle({.key = "grid"}, member<&Document::grid>()),
    };
    return topic;
}

const Topic<PaneState>& paneStyle() {
    static const Topic<PaneState> topic{
        choice({.key = "style", .label = "Style"}, member<&PaneState::style>(), styleWords),
    };
    return topic;
}

const Topic<PaneState>& paneGuides() {
    static const Topic<PaneState> topic{
        toggle({.key = "guides", .label = "Horizon and vanishing points"}, member<&PaneState::guides>())
            .shownIf([](const PaneState& pane) { return isPerspective(pane.view); }),
    };
    return topic;
}

const Topic<PaneState>& paneCut() {
    static const Topic<PaneState> topic{
        toggle({.key = "cut", .label = "Cut the active pane"}, member<&PaneState::cut>()),
    };
    return topic;
}

const Topic<ViewSpec>& view() {
    static const Topic<ViewSpec> topic{
        toggle({.flag = "true-length",
                .key = "true-length",
                .label = "True length along the longest axis",
                .help = "Enlarge an axonometric until its longest axis is true"},
               member<&ViewSpec::trueLength>())
            .shownIf([](const ViewSpec& spec) {
                return spec.kind == ViewKind::Axonometric && !principalName(spec);
            }),
        toggle({.key = "from-below", .label = "From below (worm's-eye)"}, member<&ViewSpec::fromBelow>())
            .shownIf([](const ViewSpec& spec) { return spec.kind == ViewKind::PlanOblique; }),
    };
    return topic;
}

} // namespace epura::settings
