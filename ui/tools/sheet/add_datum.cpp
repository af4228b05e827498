#include "ui/tools/mark_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddDatumTool : public MarkTool {
public:
    AddDatumTool()
        : MarkTool({.name = "datum", .text = "Datum", .symbol = Symbol::Datum}, dimension_kinds::datum()) {}
};

} // namespace

const SheetTool* sheet_tools::addDatum() {
    static const AddDatumTool tool;
    return &tool;
}

} // namespace epura
