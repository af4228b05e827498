#pragma once

#include "core/import/ifc/helper/solid.hpp"
#include "core/import/ifc/helper/styles.hpp"

namespace epura::ifc {

/// The items of the representation that shows a product as a body, and not as an axis, a box or a symbol.
std::vector<Value> bodyItemsOf(const Value& product);

/// From the coordinates of an IfcMappedItem's source to those of the product.
Mat4 mappingOf(const Value& item);

/// Turns representation items into solids, and remembers those that are shared.
class Shapes {
public:
    Shapes(const Measures& measures, Styles& styles) : measures_(measures), styles_(styles) {}

    /// In the coordinates of the item's product. Lines and points give none. Throws Unbuildable.
    std::vector<Solid> of(const Value& item);

private:
    std::vector<Solid> unpainted(const Value& item);
    std::vector<Solid> ofAll(const Value& items);
    std::vector<Solid> ofMapped(const Value& item);
    std::vector<Solid> ofBoolean(const Value& item);
    std::vector<Solid> ofOperand(const Value& operand, const Box3& reach);

    const Measures& measures_;
    Styles& styles_;
    std::map<EntityId, std::vector<Solid>> sources_;
};

} // namespace epura::ifc
