#pragma once

#include "core/document/document.hpp"
#include "core/export/export_format.hpp"
#include "core/sheet/sheet.hpp"
#include "core/still/still_request.hpp"

namespace epura {

// What a document gives. The window and the commands both come here, so they write the same.

// The active pane: in pane_output.cpp.

/// What the active pane shows of a mesh whose parts are laid out already.
ModelGeometry geometryFor(const std::shared_ptr<const Mesh>& mesh, const Document& document,
                          Progress& progress);

struct ViewDrawing {
    Drawing drawing;
    std::vector<ViewFacts> views;
    std::vector<std::string> warnings{};
};

/// The active pane as a line drawing. `aspect` is that of a camera's picture if the document sets none.
ViewDrawing drawActivePane(const ModelGeometry& ofPane, const Document& document,
                           const std::filesystem::path& model, std::optional<double> aspect,
                           Progress& progress);

/// Of a camera's picture in a line drawing.
double cameraAspectOf(const Document& document);

/// What a single view is enlarged by in this format.
double enlargementOf(const ViewDrawing& drawn, const PageSetup& page, const ExportFormat& format);

/// The --view word for what a view shows now, read from its matrix; "oblique" and "orthographic" too.
std::string_view wordFor(const ViewSpec& spec, const View& view, UpAxis up, double turn = 0);

/// What a command called the active pane's view, or else that word.
std::string nameOfPane(const Document& document, const ViewSpec& spec, const View& view);

// Stills: in still_output.cpp.

/// The document's size for pictures, else 1920 × 1080, or as wide in the paper's proportions. Through
/// a photograph's camera it is that picture's size, or the largest of its proportions within the document's.
Pixels stillSizeOf(const Document& document);

/// Its width over its height. A camera with just this `frameAspect` is framed for the still.
double stillAspectOf(const Document& document);

/// Throws ParameterError about `parameter` for a picture that is too large.
void requirePaintable(const Vec2& pixels, const char* parameter);

/// The active pane's view, in the proportions of a still.
View stillViewOf(const Document& document, const BoundingHull& hull);

/// The active pane as a still; through a photograph's camera, a cut-out. Throws ParameterError if it shows
/// nothing.
StillRequest stillRequestFor(const ModelGeometry& geometry, const Document& document);

// Sheets: in sheet_output.cpp.

SheetContext sheetContextOf(const Document& document);

/// A new sheet with the document's section; a building's stands square, and has the plan of its entrance
/// floor. Without a section, it is yet to be settled.
SheetSpec sheetFor(const Mesh& mesh, const Document& document, Preset preset,
                   const std::filesystem::path& model);

struct DrawnSheet {
    SheetViews views;
    Sheet sheet;
};

/// One of a document's sheets, which is settled first. `model` is assembled, and not cut.
DrawnSheet drawSheet(const ModelGeometry& model, Document& document, std::size_t number, Progress& progress);

/// The same of several, side by side on all threads. `take(number, drawn)` is called in order and one at a
/// time, though on any thread. `drawn()` gives the sheet, or throws what drawing it has thrown.
using TakeSheet = std::function<void(std::size_t number, const std::function<DrawnSheet()>& drawn)>;
void drawSheets(const ModelGeometry& model, Document& document, const std::vector<std::size_t>& numbers,
                Progress& progress, const TakeSheet& take);

/// The cut of the plan of a floor at this height.
Section planSection(const Mesh& mesh, const Document& document, double floor);

/// The same of the entrance floor, or of the lowest if the mesh is not recognised as a building.
Section entrancePlanOf(const Mesh& mesh, const Document& document);

} // namespace epura
