#pragma once

#include "ui/tools/sheet_tool.hpp"

namespace epura {

/// Makes a dimension: a click on a snap for each of its points, and one for its label.
class DimensionTool : public SheetTool {
public:
    DimensionTool(const ToolEntry& entry, const DimensionKind* kind) : SheetTool(entry), kind_(kind) {}

    void click(SheetGesture& gesture, const SheetClick& click) const final;
    QString hint(const SheetGesture& gesture) const final;
    std::optional<Snap> snapAt(const SheetGesture& gesture, const SheetClick& click) const override;
    Ink preview(const SheetGesture& gesture, const Vec2& place) const final;

protected:
    /// While points are wanted.
    virtual QString pointHint(const SheetGesture& gesture) const;
    virtual void addPoint(SheetGesture& gesture, const SheetClick& click) const;

    /// For a tool whose kind depends on where the label goes. `points` are on the paper.
    virtual const DimensionKind* kindFor(const std::vector<Vec2>& /*points*/, const Vec2& /*label*/) const {
        return kind_;
    }

private:
    bool hasAllPoints(const SheetGesture& gesture) const {
        return gesture.points().size() == kind_->pointCount;
    }
    Dimension dimensionAt(const SheetGesture& gesture, const PlacedView& view, const Vec2& label) const;

    const DimensionKind* kind_;
};

/// One click on a circle or an arc gives both its centre and a point of its rim.
class RoundDimensionTool : public DimensionTool {
public:
    using DimensionTool::DimensionTool;

    std::optional<Snap> snapAt(const SheetGesture& /*gesture*/, const SheetClick& /*click*/) const override {
        return std::nullopt;
    }

protected:
    QString pointHint(const SheetGesture& gesture) const override;
    void addPoint(SheetGesture& gesture, const SheetClick& click) const override;
};

} // namespace epura
