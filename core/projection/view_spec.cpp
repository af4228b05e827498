#include "core/projection/view_spec.hpp"

#include "core/projection/named_view.hpp"

namespace epura {

ViewSpec reframed(ViewSpec spec) {
    if (spec.kind == ViewKind::General)
        return namedView(isPerspective(spec) ? "three-point" : "isometric");
    spec.distance = spec.eyeHeight = spec.eyeOffset = spec.frameHeight = spec.frameAspect = std::nullopt;
    spec.target = std::nullopt;
    spec.shiftX = spec.shiftY = 0;
    return spec;
}

} // namespace epura
