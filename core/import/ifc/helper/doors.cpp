#include "core/import/ifc/helper/doors.hpp"

#include "core/import/ifc/helper/door_geometry.hpp"
#include "core/import/ifc/helper/shapes.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

struct DoorOperation {
    std::string_view word;
    /// The way along y that the leaf opens which is hinged on that side. Zero if there is none.
    int left, right;
    std::size_t panels;
    bool swingsBothWays = false;
};

constexpr std::array<DoorOperation, 12> doorOperations{{
    {"SINGLE_SWING_LEFT", 1, 0, 1},
    {"SINGLE_SWING_RIGHT", 0, 1, 1},
    {"DOUBLE_SWING_LEFT", 1, 0, 1, true},
    {"DOUBLE_SWING_RIGHT", 0, 1, 1, true},
    {"SWING_FIXED_LEFT", 1, 0, 2},
    {"SWING_FIXED_RIGHT", 0, 1, 2},
    {"DOUBLE_DOOR_SINGLE_SWING", 1, 1, 2},
    {"DOUBLE_DOOR_DOUBLE_SWING", 1, 1, 2, true},
    {"DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT", 1, -1, 2},
    {"DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT", -1, 1, 2},
    {"DOUBLE_PANEL_SINGLE_SWING", 1, 1, 2},
    {"DOUBLE_PANEL_DOUBLE_SWING", 1, 1, 2, true},
}};

const DoorOperation* operationNamed(const Value& word) {
    const auto* const found =
        std::find_if(doorOperations.begin(), doorOperations.end(),
                     [&](const DoorOperation& operation) { return operation.word == word.word(); });
    return found == doorOperations.end() ? nullptr : found;
}

/// A type's operation holds in the coordinates of its shape, which an occurrence may turn about or mirror.
Mat4 doorFromType(const Value& door) {
    constexpr double alongCosine = 0.999;
    const std::vector<Value> items = bodyItemsOf(door);
    if (items.empty() || !items[0].is("IFCMAPPEDITEM"))
        return Mat4::Identity();
    const Mat4 mapping = matrixOf(items[0][1]);
    const Vec3 x = axisOf(mapping, 0).normalized();
    const Vec3 y = axisOf(mapping, 1).normalized();
    if (std::abs(x.x()) < alongCosine || std::abs(y.y()) < alongCosine)
        return Mat4::Identity();
    return scaling(std::copysign(1, x.x()), std::copysign(1, y.y()), 1);
}

/// The stretch of x that each panel takes: as the body shows them, or else as equal shares of the stated
/// width.
std::vector<Interval> spansOfPanels(const DoorGeometry& geometry, const DoorOperation& operation,
                                    double statedWidth) {
    std::vector<Interval> spans;
    if (geometry.panels.size() == operation.panels) {
        for (const Box3& panel : geometry.panels)
            spans.push_back({panel.min().x(), panel.max().x()});
        return spans;
    }
    const double across = geometry.bounds.sizes().x();
    const double half = (statedWidth > 0 ? std::min(statedWidth, across) : across) / 2;
    const double middle = geometry.bounds.center().x();
    if (operation.panels == 1)
        return {{middle - half, middle + half}};
    if (operation.left == 0 || operation.right == 0) // Nothing says how wide its fixed panel is.
        return {};
    return {{middle - half, middle}, {middle, middle + half}};
}

/// Revit calls a plain double door "opposite". Leaves that both lie at the front of the frame both open that
/// way.
bool areBothAtFront(const DoorGeometry& geometry) {
    const double middle = (geometry.back + geometry.front) / 2;
    return geometry.panels.size() == 2 && geometry.panels[0].min().y() > middle &&
           geometry.panels[1].min().y() > middle;
}

DoorSwing swingBy(DoorOperation operation, const DoorGeometry& geometry, double statedWidth) {
    const std::vector<Interval> spans = spansOfPanels(geometry, operation, statedWidth);
    // A body that is deeper than it is wide does not lie along x as it should.
    if (spans.empty() || geometry.front - geometry.back > geometry.bounds.sizes().x())
        return {};
    if (operation.panels == 1 && geometry.handle &&
        (*geometry.handle < mix(spans[0].from, spans[0].to, 0.5)) == (operation.left != 0))
        return {{}, true};
    if (operation.left * operation.right < 0 && areBothAtFront(geometry))
        operation.left = operation.right = 1;
    DoorSwing swing;
    const auto addLeaf = [&](double hinge, double edge, int way) {
        const double y = way > 0 ? geometry.front : geometry.back;
        const double sill = geometry.bounds.min().z();
        swing.leaves.push_back({{hinge, y, sill},
                                {edge, y, sill},
                                {hinge, y + way * std::abs(edge - hinge), sill},
                                operation.swingsBothWays});
    };
    if (operation.left != 0)
        addLeaf(spans.front().from, spans.front().to, operation.left);
    if (operation.right != 0)
        addLeaf(spans.back().to, spans.back().from, operation.right);
    return swing;
}

} // namespace

DoorSwing swingOf(const Value& door, const Value& type, std::vector<Solid> body, const Measures& measures) {
    const Value own = door[11];
    const bool isOwn = own && own.word() != "NOTDEFINED";
    const Value ofType = type.is("IFCDOORSTYLE") ? type[8] : (type.is("IFCDOORTYPE") ? type[10] : Value());
    const DoorOperation* const operation = operationNamed(isOwn ? own : ofType);
    if (operation == nullptr)
        return {};
    const Mat4 flip = isOwn ? Mat4::Identity() : doorFromType(door); // It is its own inverse.
    for (Solid& solid : body)
        solid = placed(flip, std::move(solid));
    DoorSwing swing = swingBy(*operation, geometryOfDoor(body, 1 / measures.metres), door[9].numberOr(0));
    for (DoorLeaf& leaf : swing.leaves)
        leaf = placed(flip, leaf);
    return swing;
}

DoorLeaf placed(const Mat4& matrix, const DoorLeaf& leaf) {
    return {placed(matrix, leaf.hinge), placed(matrix, leaf.closed), placed(matrix, leaf.open),
            leaf.swingsBothWays};
}

} // namespace epura::ifc
