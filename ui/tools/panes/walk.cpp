#include "ui/tools/pane_tools.generated.hpp"
#include "ui/tools/standing.hpp"

namespace epura {
namespace {

class WalkTool : public PaneTool {
public:
    WalkTool() : PaneTool({.name = "walk", .text = "&Walk", .shortcut = "K", .isOfCamera = true}) {}

    QString hint(const Session& /*session*/) const override {
        return tr("W, A, S, D or the arrows walk, with Shift faster · Drag to look around · Esc ends");
    }

    /// Finds a perspective to walk in, or makes one.
    void begin(Session& session) const override {
        session.edit([](Document& document) {
            if (!isPerspective(document.activePane().view))
                document.active = cameraPane(document).value_or(document.active);
            if (!isPerspective(document.activePane().view))
                document.choose(document.active, namedView("two-point"));
        });
    }

    bool walks() const override { return true; }
    void click(Session& /*session*/, const PaneClick& /*click*/) const override {}
};

} // namespace

const PaneTool* pane_tools::walk() {
    static const WalkTool tool;
    return &tool;
}

} // namespace epura
