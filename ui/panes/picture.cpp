#include "ui/panes/picture.hpp"

#include "core/linework/linework.hpp"
#include "ui/widgets/look.hpp"

namespace epura {

ExactLines Picture::findExactLines(Progress& progress) const {
    const Vec2 page = look::millimetresPerPixel * Vec2(size.width(), size.height());
    const Linework linework =
        drawLines(markedFor(*scene.model, scene.lines, progress), view(), page, scene.lines, progress);
    return {screenPaths(linework.visible, page), screenPaths(linework.hidden, page),
            screenPaths(linework.cut, page), screenPaths(linework.tangent, page)};
}

} // namespace epura
