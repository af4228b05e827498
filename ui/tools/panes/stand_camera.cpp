#include "core/document/outputs.hpp"
#include "core/projection/navigation/walking.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/tools/standing.hpp"

namespace epura {
namespace {

void standAt(Session& session, const Vec3& eye, const Vec3& towards) {
    session.edit([&](Document& document) {
        const PaneId pane = cameraPane(document).value_or(document.active);
        ViewSpec lens;
        lens.lens = 24;
        lens.frameAspect = stillAspectOf(document);
        document.steer(pane,
                       standingAt(lens, eye, towards, session.sceneOf(pane).context(session.paneAspect())));
        document.panes[pane] = {.view = document.panes[pane].view,
                                .style = document.panes[pane].style,
                                .guides = false,
                                .form = {},
                                .cut = false};
        document.active = pane;
    });
}

class StandCameraTool : public PickingTool {
public:
    StandCameraTool()
        : PickingTool({.name = "stand-camera",
                       .text = "Stand a &Camera in the Plan",
                       .shortcut = "C",
                       .isOfCamera = true},
                      2) {}

    QString hint(const Session& session) const override {
        return session.pointer().picks.empty() ? tr("Click in the plan where to stand · Esc ends")
                                               : tr("Click where to look");
    }

    /// Sets a plan beside a perspective.
    void begin(Session& session) const override {
        session.edit([&](Document& document) {
            document.showLayout(Layout::Pair);
            if (!document.section && session.model()) // One cannot stand in rooms that the roof hides.
                document.section = entrancePlanOf(*session.model()->mesh, document);
            const std::vector<PaneId> panes = document.arrangement().panes;
            if (principalName(document.panes[panes[0]].view) != "top")
                document.choose(panes[0], namedView("top"));
            if (!cameraPane(document))
                document.choose(panes[1], namedView("two-point"));
        });
    }

    std::optional<Pick> pickAt(const Session& session, const Aim& aim) const override {
        const auto point = pointOnPlaneAt(aim.paneFromModel, aim.place,
                                          Vec3::Unit(axisIndex(session.document().up)), eyeLevel(session));
        return point ? std::optional(Pick{*point}) : std::nullopt;
    }

private:
    void commit(Session& session, const std::vector<Pick>& picks) const override {
        session.point({});
        standAt(session, picks[0].point, picks[1].point);
    }
};

} // namespace

const PaneTool* pane_tools::standCamera() {
    static const StandCameraTool tool;
    return &tool;
}

} // namespace epura
