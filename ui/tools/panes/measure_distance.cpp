#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

/// Less than this share of a distance is the file's rounding.
constexpr double roundingShare = 1e-6;

class MeasureDistanceTool : public MeasuringTool {
public:
    MeasureDistanceTool()
        : MeasuringTool({.name = "measure",
                         .text = "Measure a &Distance",
                         .shortcut = "M",
                         .symbol = Symbol::Measure,
                         .shortText = "Measure",
                         .startsGroup = true},
                        2) {}

    QString hint(const Session& session) const override {
        if (!hasAllPicks(session))
            return tr("Click two points to measure between · Esc ends");
        const std::vector<Pick>& picks = session.pointer().picks;
        const Vec3 run = (picks[1].point - picks[0].point).cwiseAbs();
        const auto along = [&](int axis) {
            return Words::length(run[axis] < roundingShare * run.norm() ? 0 : run[axis], session.document());
        };
        return tr("Distance %1 · x %2 · y %3 · z %4").arg(measurement(session), along(0), along(1), along(2));
    }

private:
    QString measure(const std::vector<Pick>& picks, const Document& document) const override {
        return Words::length((picks[0].point - picks[1].point).norm(), document);
    }
};

} // namespace

const PaneTool* pane_tools::measureDistance() {
    static const MeasureDistanceTool tool;
    return &tool;
}

} // namespace epura
