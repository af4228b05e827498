#pragma once

#include "core/document/outputs.hpp"

namespace epura {

// What a building adds to the page of a single view.

/// What a view shows of the model as a building, which is recognised now if it has not been.
std::shared_ptr<const BuildingView> buildingViewOf(const ModelGeometry& geometry, const Document& document,
                                                   const ViewSpec& spec, Progress& progress);

/// How levels and areas are written.
LengthFormat markFormatOf(const Document& document);

/// In millimetres, what the marks need around the view.
double marginForMarks(const BuildingView& view, const Document& document);

/// Room labels, a scale bar, and a north arrow or level marks.
void addBuildingMarks(const BuildingView& view, const Document& document, const PageLayout& layout,
                      ViewDrawing& drawn);

/// Where the page of a plan lies on the survey's grid. Throws ParameterError for another view, or one that is
/// turned against the grid.
SurveyFrame surveyFrameOf(const Mesh& mesh, const Document& document, const PageLayout& layout);

/// The turn at which a plan lies square to the survey's grid.
double surveyTurnOf(const Mesh& mesh);

} // namespace epura
