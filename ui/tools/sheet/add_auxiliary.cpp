#include "ui/tools/face_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddAuxiliaryTool : public FaceTool {
public:
    AddAuxiliaryTool() : FaceTool({.name = "auxiliary"}) {}

private:
    void apply(const Pick& face, const Session& /*session*/, SheetSpec& spec) const override {
        spec.addAuxiliary(face.normal, face.point);
    }
};

} // namespace

const SheetTool* sheet_tools::addAuxiliary() {
    static const AddAuxiliaryTool tool;
    return &tool;
}

} // namespace epura
