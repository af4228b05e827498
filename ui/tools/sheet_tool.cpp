#include "ui/tools/sheet_tool.hpp"

#include "core/base/table.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {

std::span<const SheetTool* const> sheetTools() {
    using namespace sheet_tools;
    return tableOf<const SheetTool*, sheet_tools::fileCount, selectItems, addDimension, addOrdinates, addNote,
                   addThread, addDatum, addToleranceFrame, addFinish, addSection, addHalfSection,
                   addOffsetSection, addDetail, addAuxiliary, addBreak, cropView, pickFront>();
}

const SheetTool& toolInHand(const SheetEditor& editor) {
    const SheetTool* tool = findRow(sheetTools(), editor.tool());
    EPURA_ASSERT(tool != nullptr);
    return *tool;
}

} // namespace epura
