#pragma once

#include "core/sheet/view_marks.hpp"

namespace epura {

/// In millimetres, about a view of a building: the room that its chains, marks and caption take.
Box2 marginsOf(const BuildingView& view, const SheetSpec& sheet, double levelMarkRoom);

/// What a view is called, as "Ground floor plan" or "South elevation".
std::string buildingCaptionOf(const SheetView& view, const BuildingView& building, const Vec3& toViewer,
                              const SheetContext& context);

/// Under the view: its caption, and beneath that its scale and where it is cut.
void addBuildingCaption(const std::string& caption, const PlacedView& view, const SheetViews& views,
                        const SheetSpec& sheet, ViewMarks& marks);

/// Whether it is a lettered section with one plane, which plans mark.
bool isPlainSection(const SheetView& view);

/// At both sides of a plan, outside its chains: where each section is cut, and which way it looks.
void addSectionMarks(const PlacedView& plan, const SheetSpec& sheet, ViewMarks& marks);

} // namespace epura
