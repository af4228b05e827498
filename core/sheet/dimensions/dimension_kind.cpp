#include "core/sheet/dimensions/dimension_kind.hpp"

#include "core/base/table.hpp"
#include "core/sheet/dimensions/dimension_kinds.generated.hpp"

namespace epura {

std::span<const DimensionKind* const> dimensionKinds() {
    using namespace dimension_kinds;
    return tableOf<const DimensionKind*, fileCount, horizontal, vertical, aligned, diameter, radius, angle,
                   note, hole, ordinateX, ordinateY, datum, toleranceFrame, finish, balloon>();
}

const DimensionKind* lengthKindAlong(int axis) {
    return axis == 0 ? dimension_kinds::horizontal() : dimension_kinds::vertical();
}

const DimensionKind* ordinateKindAlong(int axis) {
    return axis == 0 ? dimension_kinds::ordinateX() : dimension_kinds::ordinateY();
}

} // namespace epura
