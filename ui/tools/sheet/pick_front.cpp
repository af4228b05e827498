#include "core/document/outputs.hpp"
#include "ui/tools/face_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class PickFrontTool : public FaceTool {
public:
    PickFrontTool() : FaceTool({.name = "front"}) {}

private:
    void apply(const Pick& face, const Session& session, SheetSpec& spec) const override {
        const Eigen::Matrix3d present = sheetContextOf(session.document()).axesOf(spec);
        spec.setAxes(axesSquareTo(*session.model()->mesh, face.normal, present), present);
    }
};

} // namespace

const SheetTool* sheet_tools::pickFront() {
    static const PickFrontTool tool;
    return &tool;
}

} // namespace epura
