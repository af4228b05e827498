#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/dimensions/snaps.hpp"

namespace epura {
namespace {

void drawNote(DimensionDraft& draft) {
    DrawnDimension& drawn = draft.drawn;
    drawn.entity = DrawnDimension::Note;
    inkLeader(drawn, drawn.before + draft.dimension.text + drawn.after, drawn.points[0], draft.label);
}

} // namespace

/// Words of any number of lines. Its point is what they are about, which may be anywhere.
const DimensionKind* dimension_kinds::note() {
    static constexpr DimensionKind kind{
        .name = "note",
        .pointCount = 1,
        .draw = drawNote,
        .isAttached = [](const Dimension&, const PlacedView&, const std::vector<Snap>&) { return true; }};
    return &kind;
}

} // namespace epura
