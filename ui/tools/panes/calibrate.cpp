#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/look.hpp"

namespace epura {
namespace {

/// Scales the model so that two points lie as far apart as the user types.
class CalibrateTool : public PickingTool {
public:
    CalibrateTool() : PickingTool({.name = "calibrate", .text = "Ca&librate the Model's Size"}, 2) {}

    QString hint(const Session& session) const override {
        const std::optional<double> length = awaitedLength(session);
        return length ? tr("They lie %1 apart. Type the real distance:").arg(session.lengths().text(*length))
                      : tr("Click two points whose distance you know · Esc ends");
    }

    std::optional<Pick> pickAt(const Session& /*session*/, const Aim& aim) const override {
        const std::optional<Pick> pick = aim.picker.snapAt(aim.paneFromModel, aim.place, look::snapPixels);
        return pick ? std::optional(pick->asPoint()) : std::nullopt;
    }

    std::optional<Measurement> preview(const Session& session) const override {
        const Pointer& pointer = session.pointer();
        const std::optional<Pick> second = hasAllPicks(session) ? pointer.picks.back() : pointer.hover;
        return !pointer.picks.empty() && second
                   ? std::optional(measurementBetween(pointer.picks.front(), *second))
                   : std::nullopt;
    }

    std::optional<double> awaitedLength(const Session& session) const override {
        return hasAllPicks(session) ? std::optional(preview(session).value().value) : std::nullopt;
    }

    void enterLength(Session& session, double length) const override {
        if (!hasAllPicks(session) || length <= 0)
            return;
        const Measurement span = preview(session).value();
        session.point({pane_tools::measure()->name, {}, {}});
        session.edit([&](Document& document) { document.modelScale *= length / span.value; });
        session.keep(span);
    }

private:
    /// It waits for the length.
    void commit(Session& /*session*/, const std::vector<Pick>& /*picks*/) const override {}
};

} // namespace

const PaneTool* pane_tools::calibrate() {
    static const CalibrateTool tool;
    return &tool;
}

} // namespace epura
