#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

class MeasureDiameterTool : public MeasuringTool {
public:
    MeasureDiameterTool()
        : MeasuringTool({.name = "measure-diameter", .text = "Measure a Dia&meter", .shortcut = "O"}, 1) {}

    QString hint(const Session& session) const override {
        const QString result = measurement(session);
        return result.isEmpty() ? tr("Click the rim or the centre of a circle · Esc ends")
                                : tr("Diameter %1").arg(result);
    }

    bool marksCircles() const override { return true; }

    void click(Session& session, const PaneClick& click) const override {
        if (click.pick && click.pick->circle)
            MeasuringTool::click(session, click);
    }

private:
    QString measure(const std::vector<Pick>& picks, const Document& document) const override {
        return "Ø " + Words::length(2 * picks[0].circle.value().radius, document);
    }
};

} // namespace

const PaneTool* pane_tools::measureDiameter() {
    static const MeasureDiameterTool tool;
    return &tool;
}

} // namespace epura
