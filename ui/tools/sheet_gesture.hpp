#pragma once

#include "ui/session/sheet_editor.hpp"

namespace epura {

/// On the paper, in millimetres.
struct SheetClick {
    Vec2 place;
    double reach; ///< How far from it things are still hit.
};

/// The clicks so far that make one dimension or view. They all lie in one view.
class SheetGesture {
public:
    explicit SheetGesture(SheetEditor& editor) : editor_(editor) {}

    SheetEditor& editor() const { return editor_; }

    /// Of the model.
    const std::vector<Vec3>& points() const { return points_; }
    void add(const PlacedView& view, const Vec3& point);

    /// Forgets the points, and returns them.
    std::vector<Vec3> release() { return std::exchange(points_, {}); }

    /// The view of the points; before there are any, the nearest within reach. Null if there is none.
    const PlacedView* viewAt(const SheetClick& click) const;

    /// The end, midpoint or centre of that view that is within reach.
    std::optional<Snap> snapAt(const SheetClick& click) const;

    /// The face of the model that a click hits.
    std::optional<Pick> faceAt(const SheetClick& click) const;

private:
    SheetEditor& editor_;
    std::string view_;
    std::vector<Vec3> points_;
};

/// The dimension whose text or lines lie within reach, as a place among the sheet's.
std::optional<std::size_t> dimensionNear(const Sheet& sheet, const Vec2& place, double reach);

} // namespace epura
