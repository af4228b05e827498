#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

/// Scales the model so that two points lie as far apart as the user types.
class CalibrateTool : public MeasuringTool {
public:
    CalibrateTool() : MeasuringTool({.name = "calibrate", .text = "Ca&librate the Model's Size"}, 2) {}

    QString hint(const Session& session) const override {
        const QString result = measurement(session);
        return result.isEmpty() ? tr("Click two points whose distance you know · Esc ends")
                                : tr("They lie %1 apart. Type the real distance:").arg(result);
    }

    std::optional<double> awaitedLength(const Session& session) const override {
        return hasAllPicks(session)
                   ? std::optional(spanOf(session.pointer().picks) * session.document().modelScale)
                   : std::nullopt;
    }

    void enterLength(Session& session, double length) const override {
        if (!hasAllPicks(session) || length <= 0)
            return;
        const std::vector<Pick> picks = session.pointer().picks;
        session.edit([&](Document& document) { document.modelScale = length / spanOf(picks); });
        session.point({pane_tools::measureDistance()->name, {}, picks});
    }

private:
    QString measure(const std::vector<Pick>& picks, const Document& document) const override {
        return Words::length(spanOf(picks), document);
    }

    static double spanOf(const std::vector<Pick>& picks) { return (picks[1].point - picks[0].point).norm(); }
};

} // namespace

const PaneTool* pane_tools::calibrate() {
    static const CalibrateTool tool;
    return &tool;
}

} // namespace epura
