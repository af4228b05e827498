#include "ui/tools/measurement_words.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/look.hpp"

namespace epura {
namespace {

/// Takes points, edges, faces and holes. One of them gives its own size, and two what lies between them.
/// Control makes the second of two points the vertex of an angle, whose other arm is clicked next.
class MeasureTool : public PaneTool {
public:
    MeasureTool()
        : PaneTool({.name = "measure",
                    .text = "&Measure",
                    .shortcut = "M",
                    .symbol = Symbol::Measure,
                    .startsGroup = true}) {}

    QString hint(const Session& session) const override {
        const std::vector<Pick>& picks = session.pointer().picks;
        std::optional<Measurement> shown = preview(session);
        if (!shown && !session.measurements().empty())
            shown = session.measurements().back().measurement;
        const QString value = shown ? MeasurementWords::inFull(*shown, session.lengths()) + " — " : QString();
        if (picks.empty())
            return value + tr("Click a point, an edge, a face or a hole · Shift takes any point · Esc ends");
        if (picks.size() == 2)
            return value + tr("Click a point on the angle's other arm");
        return value + tr("Click what to measure to, or the same again to keep its own size") +
               (isPointLike(picks.front()) ? tr(" · Ctrl+click the vertex of an angle") : QString());
    }

    std::optional<Pick> pickAt(const Session& /*session*/, const Aim& aim) const override {
        const std::optional<Pick> pick = aim.picker.snapAt(aim.paneFromModel, aim.place, look::snapPixels);
        return pick && aim.modifiers.testFlag(Qt::ShiftModifier) ? pick->asPoint() : pick;
    }

    std::optional<Measurement> preview(const Session& session) const override {
        return measured(session.pointer().picks, session.pointer().hover);
    }

    void click(Session& session, const PaneClick& click) const override {
        Pointer pointer = session.pointer();
        const bool isNew =
            click.pick && (pointer.picks.empty() || !isSameElement(pointer.picks.back(), *click.pick));
        const bool isVertex =
            isNew && click.modifiers.testFlag(Qt::ControlModifier) && pointer.picks.size() == 1;
        if (isVertex || (isNew && pointer.picks.empty())) {
            pointer.picks.push_back(*click.pick);
        } else if (!pointer.picks.empty()) {
            session.keep(measured(std::exchange(pointer.picks, {}), click.pick).value());
            pointer.hover.reset(); // Or its own size would lie over the result.
        }
        session.point(pointer);
    }

private:
    static std::optional<Measurement> measured(std::vector<Pick> picks, const std::optional<Pick>& next) {
        if (next && (picks.empty() || !isSameElement(picks.back(), *next)))
            picks.push_back(*next);
        if (picks.empty())
            return std::nullopt;
        if (picks.size() == 1)
            return measurementOf(picks[0]);
        return picks.size() == 2 ? measurementBetween(picks[0], picks[1])
                                 : angleThrough(picks[0], picks[1], picks[2]);
    }
};

} // namespace

const PaneTool* pane_tools::measure() {
    static const MeasureTool tool;
    return &tool;
}

} // namespace epura
