#include "core/sheet/editing/layout_edits.hpp"

#include "core/sheet/page_fitting.hpp"

namespace epura {
namespace {

/// In millimetres: a view that lies further from its line has been dragged off it, or found no room on it.
constexpr double offItsLine = 0.05;

/// What ties a view to the one that it is projected from.
struct ProjectionLink {
    std::size_t parent;
    Vec2 along;
};

std::optional<ProjectionLink> linkOf(std::size_t number, const SheetViews& sheet, Method method) {
    const PlacedView& view = sheet.views[number];
    const auto placeOf = [&](const PlacedView* other) {
        return static_cast<std::size_t>(other - sheet.views.data());
    };
    if (const PlacedView* parent = sheet.find(view.spec.parent);
        parent != nullptr && view.spec.facing && placeOf(parent) < number) {
        const Vec2 along = parent->directionOf(*view.spec.facing);
        if (std::abs(cross(along, view.anchor - parent->anchor)) < offItsLine)
            return ProjectionLink{placeOf(parent), along};
    }
    const std::optional<Eigen::Vector2i> cell = cellOf(view.spec.name, method);
    if (!cell || cell->isZero())
        return std::nullopt;
    // Without a front view, the first of its row or column leads.
    const PlacedView* front = sheet.find("front");
    for (std::size_t i = 0; i < sheet.views.size(); ++i)
        if (const auto other = cellOf(sheet.views[i].spec.name, method);
            other && (front != nullptr ? i == placeOf(front) : i < number))
            if (const Vec2 apart = (*cell - *other).cast<double>(); apart.prod() == 0)
                return ProjectionLink{i, apart.normalized()};
    return std::nullopt;
}

} // namespace

void fixLayout(const SheetViews& views, const Sheet& drawn, SheetSpec& sheet) {
    for (const TextField& field : drawn.fields)
        if (field.kind == TextField::Notes && !sheet.notesCorner)
            sheet.notesCorner = (views.notesBox.isEmpty() ? field.box : views.notesBox).corner(Box2::TopLeft);
    if (sheet.placesEveryView())
        return;
    sheet.scale = views.scale;
    for (const PlacedView& placed : views.views) {
        SheetView* view = sheet.find(placed.spec.name);
        view->place = placed.anchor;
        view->moved.setZero();
        if (!placed.isSquare && !view->detail && placed.scale != views.scale)
            view->scale = placed.scale;
    }
    sheet.tableCorners.clear();
    for (const Box2& table : views.tableBoxes)
        sheet.tableCorners.push_back(table.isEmpty() ? std::nullopt : std::optional(table.min()));
}

std::optional<SheetViews> viewsAfterDrag(const SheetViews& views, const Sheet& drawn, SheetSpec sheet,
                                         const SheetSpec& next) {
    if (haveSameViews(next, sheet))
        return withMovesOf(next, views);
    const std::optional<Vec2> notesCorner = sheet.notesCorner;
    fixLayout(views, drawn, sheet);
    // Notes that had no room of their own are given some, and a sheet that overflows gets its frame back.
    if (!haveSameViews(next, sheet) || (views.notesBox.isEmpty() && sheet.notesCorner != notesCorner) ||
        !views.misfit.empty())
        return std::nullopt;
    SheetViews fixed = views;
    for (std::size_t i = 0; i < fixed.views.size(); ++i) {
        fixed.views[i].spec.place = sheet.views[i].place;
        fixed.views[i].spec.scale = sheet.views[i].scale;
    }
    return withMovesOf(next, std::move(fixed));
}

std::vector<Vec2> movesOfDrag(const SheetViews& views, Method method, const std::vector<std::string>& dragged,
                              const Vec2& by, Lines lines) {
    const std::function<Vec2(std::size_t)> moveOf = [&](std::size_t number) -> Vec2 {
        const SheetView& view = views.views[number].spec;
        const bool isDragged = std::count(dragged.begin(), dragged.end(), view.name) > 0;
        const std::optional<ProjectionLink> link = linkOf(number, views, method);
        if (!link || (isDragged && lines == Lines::Left && view.facing))
            return isDragged ? by : Vec2::Zero();
        const Vec2 ofParent = moveOf(link->parent);
        return ofParent + ((isDragged ? by.dot(link->along) : 0) - ofParent.dot(link->along)) * link->along;
    };
    std::vector<Vec2> moves(views.views.size());
    for (std::size_t i = 0; i < moves.size(); ++i)
        moves[i] = moveOf(i);
    return moves;
}

double pullOfDrag(const PlacedView& view, Index component, const Vec2& by) {
    constexpr double leastForeshortening =
        0.05; // A part that leaves straight towards the viewer cannot be dragged.
    const Vec3 start = view.exploded->parts->all[component].bounds.center() + view.exploded->moves[component];
    const Vec2 perUnit =
        view.onPaper(start + view.exploded->directions[component] / view.pagePerUnit) - view.onPaper(start);
    return perUnit.norm() < leastForeshortening ? 0
                                                : perUnit.dot(by) / perUnit.squaredNorm() / view.pagePerUnit;
}

void addPull(const std::string& component, double distance, SheetView& view) {
    const auto own = std::find_if(view.pulls.begin(), view.pulls.end(),
                                  [&](const Pull& pull) { return pull.part == component; });
    (own == view.pulls.end() ? view.pulls.emplace_back(Pull{component}) : *own).distance += distance;
}

} // namespace epura
