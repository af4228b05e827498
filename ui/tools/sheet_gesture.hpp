#pragma once

#include "ui/session/sheet_editor.hpp"

#include <QCoreApplication>

namespace epura {

/// The clicks that make one dimension or view with the editor's tool. Places and `reach` are on the paper.
class SheetGesture {
    Q_DECLARE_TR_FUNCTIONS(SheetGesture)

public:
    explicit SheetGesture(SheetEditor& editor) : editor_(editor) {}

    void click(const Vec2& place, double reach);

    /// Returns whether there was anything to give up.
    bool cancel();

    /// What a click here would snap to.
    std::optional<Snap> snapAt(const Vec2& place, double reach) const;

    /// The points so far, and what a click here would make.
    Ink preview(const Vec2& place) const;

    QString hint() const;

private:
    const PlacedView* viewAt(const Vec2& place, double reach) const;
    std::size_t pointsWanted() const;
    void addPoint(const PlacedView& view, const Vec2& place, double reach);
    void useFace(const PlacedView& view, const Vec2& place);
    Dimension dimensionAt(const PlacedView& view, const Vec2& label) const;

    SheetEditor& editor_;
    std::string view_;
    std::vector<Vec3> points_;
};

/// The dimension whose text or lines lie within reach, as a place among the sheet's.
std::optional<std::size_t> dimensionNear(const Sheet& sheet, const Vec2& place, double reach);

} // namespace epura
