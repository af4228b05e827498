#include "core/geometry/angles.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

class MeasureAngleTool : public MeasuringTool {
public:
    MeasureAngleTool()
        : MeasuringTool({.name = "measure-angle", .text = "Measure an &Angle", .shortcut = "Shift+M"}, 3) {}

    QString hint(const Session& session) const override {
        const QString result = measurement(session);
        return result.isEmpty()
                   ? tr("Click a point on one arm, the vertex, and a point on the other arm · Esc ends")
                   : tr("Angle %1").arg(result);
    }

private:
    QString measure(const std::vector<Pick>& picks, const Document& /*document*/) const override {
        const Vec3 one = picks[0].point - picks[1].point;
        const Vec3 other = picks[2].point - picks[1].point;
        return Words::number(degrees(std::atan2(one.cross(other).norm(), one.dot(other))), 5) + "°";
    }
};

} // namespace

const PaneTool* pane_tools::measureAngle() {
    static const MeasureAngleTool tool;
    return &tool;
}

} // namespace epura
