#include "core/document/outputs.hpp"
#include "core/sheet/editing/cutting_lines.hpp"
#include "ui/tools/face_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddAuxiliaryTool : public FaceTool {
public:
    AddAuxiliaryTool() : FaceTool({.name = "auxiliary", .text = "Auxiliary", .symbol = Symbol::Auxiliary}) {}

    QString hint(const SheetGesture& /*gesture*/) const override {
        return tr("Click a face, or a slanted edge that shows one edge-on · Esc ends");
    }

    std::optional<ViewElement> elementAt(const SheetGesture& gesture,
                                         const SheetClick& click) const override {
        constexpr double leastSlant = 0.01;
        const std::optional<ViewElement> edge = gesture.elementAt(click, Picking::Edges);
        return edge && edge->isStraight() && edge->normal().cwiseAbs().minCoeff() > leastSlant &&
                       gesture.viewAt(click)->isSquare && !gesture.viewAt(click)->spec.radius()
                   ? edge
                   : std::nullopt;
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        const std::optional<ViewElement> edge = elementAt(gesture, click);
        if (!edge) {
            FaceTool::click(gesture, click);
            return;
        }
        gesture.editor().edit(tr("Add Auxiliary View"), [&](SheetSpec& sheet) {
            sheet.views.push_back(auxiliaryOf(*edge, *gesture.viewAt(click), sheet));
        });
        gesture.editor().take(selectTool);
    }

private:
    void apply(const ShownFace& face, SheetEditor& editor) const override {
        editor.edit(tr("Add Auxiliary View"), [&](SheetSpec& sheet) {
            sheet.addLinedAuxiliary(face.normal, face.point,
                                    sheetContextOf(editor.session().document()).axesOf(sheet));
        });
    }
};

} // namespace

const SheetTool* sheet_tools::addAuxiliary() {
    static const AddAuxiliaryTool tool;
    return &tool;
}

} // namespace epura
