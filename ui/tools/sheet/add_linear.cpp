#include "ui/tools/dimension_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddLinearTool : public DimensionTool {
public:
    AddLinearTool() : DimensionTool({.name = "linear", .text = "Linear"}, dimension_kinds::horizontal()) {}

private:
    /// A label beside the points asks for their height, and one above or below for their width.
    const DimensionKind* kindFor(const std::vector<Vec2>& points, const Vec2& label) const override {
        const Box2 box = Box2(points[0]).extend(points[1]);
        const Vec2 beyond = (label - box.center()).cwiseAbs() - box.sizes() / 2;
        const bool upright =
            box.sizes().x() < onSnap || (box.sizes().y() >= onSnap && beyond.x() > beyond.y());
        return upright ? dimension_kinds::vertical() : dimension_kinds::horizontal();
    }
};

} // namespace

const SheetTool* sheet_tools::addLinear() {
    static const AddLinearTool tool;
    return &tool;
}

} // namespace epura
