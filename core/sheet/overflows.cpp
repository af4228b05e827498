#include "core/sheet/overflows.hpp"

#include "core/sheet/ink_geometry.hpp"
#include "core/sheet/sheet_frame.hpp"

namespace epura {
namespace {

/// In millimetres: things that overlap by less only touch.
constexpr double leastOverflow = 0.2;

struct Occupant {
    std::string name;
    Box2 box;
};

/// The four strips of a box that lie beyond a frame's sides. Some are empty.
std::vector<Box2> stripsBeyond(const Box2& frame, const Box2& box) {
    std::vector<Box2> strips(4, box);
    for (const int axis : {0, 1}) {
        const auto first = 2 * static_cast<std::size_t>(axis);
        strips[first].max()[axis] = std::min(box.max()[axis], frame.min()[axis]);
        strips[first + 1].min()[axis] = std::max(box.min()[axis], frame.max()[axis]);
    }
    return strips;
}

} // namespace

void findOverflows(const SheetViews& views, const Paper& paper, Sheet& sheet) {
    std::vector<Occupant> occupants{{"the title block", views.room.taken},
                                    {"the block of notes", views.notesBox}};
    for (const Box2& table : views.tableBoxes)
        occupants.push_back({"a table of holes", table});
    const std::size_t firstView = occupants.size();
    for (const PlacedView& view : views.views)
        occupants.push_back({"the view " + view.spec.name, view.box});

    const auto note = [&](const Box2& overlap, const std::string& warning) {
        if (overlap.isEmpty() || overlap.sizes().minCoeff() < leastOverflow)
            return;
        sheet.overflows.push_back(overlap);
        // Where the scale does not fit, one warning says it all.
        if (views.misfit.empty() && std::count(sheet.warnings.begin(), sheet.warnings.end(), warning) == 0)
            sheet.warnings.push_back(warning);
    };
    const auto check = [&](const Occupant& one, std::size_t others, const Occupant* own) {
        for (const Box2& strip : stripsBeyond(roomOn(paper).frame, one.box))
            note(strip, one.name + " runs over the frame");
        for (std::size_t i = 0; i < others; ++i)
            if (&occupants[i] != own)
                note(one.box.intersection(occupants[i].box), one.name + " runs over " + occupants[i].name);
    };
    for (std::size_t i = 1; i < occupants.size(); ++i)
        check(occupants[i], i, nullptr);
    for (const SheetDimension& dimension : sheet.dimensions) {
        const PlacedView* view = views.find(dimension.dimension.view);
        check({"the lettering of " + view->spec.name, boundsOf({.texts = dimension.drawn.ink.texts})},
              occupants.size(), &occupants[firstView + static_cast<std::size_t>(view - views.views.data())]);
    }
    if (!views.misfit.empty())
        sheet.warnings.push_back(views.misfit);
}

} // namespace epura
