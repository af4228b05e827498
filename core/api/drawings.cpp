#include "core/api/drawings.hpp"

#include "core/api/monitored_call.hpp"
#include "core/base/files.hpp"
#include "core/drawing/symbols.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

void writeDrawing(const Drawing& drawing, const std::filesystem::path& path) {
    MonitoredCall::run(nullptr, [&](const Progress&) {
        writeAtomically(path, formatFor(path, exportFormats(), "path").encode({&drawing, 1}, {}));
    });
}

} // namespace

Point2 LineDrawing::size() const {
    return {data_->drawing.size.x(), data_->drawing.size.y()};
}

std::optional<double> LineDrawing::scale() const {
    return data_->views.front().scale;
}

std::array<double, 16> LineDrawing::modelToPage() const {
    return rowsOf(data_->views.front().paperFromModel);
}

std::vector<Polyline> LineDrawing::lines(const std::string& lineClass) const {
    std::vector<Polyline> all;
    forEachLayer(data_->drawing, [&](const Layer& layer) {
        for (std::size_t path = 0; path < layer.paths.size() && nameOf(layer.lineClass) == lineClass;
             ++path) {
            Polyline& line = all.emplace_back();
            for (const Vec2& point : layer.paths[path])
                line.push_back({point.x(), point.y()});
        }
    });
    return all;
}

std::vector<std::string> LineDrawing::warnings() const {
    return data_->warnings;
}

void LineDrawing::write(const std::filesystem::path& path) const {
    writeDrawing(data_->drawing, path);
}

SheetDrawing::Data::Data(DrawnSheet drawn, std::string sheetTitle, std::vector<std::string> ofFlags)
    : ViewDrawing{std::move(drawn.sheet.drawing), {}, std::move(ofFlags)}, title(std::move(sheetTitle)) {
    for (const PlacedView& view : drawn.views.views)
        views.push_back(factsOf(view.spec.name, view.geometry, view.layout));
    append(warnings, drawn.sheet.warnings);
    if (const std::size_t count = drawn.sheet.undefined.size(); count > 0)
        warnings.push_back(fmt::format("{} {} without a size or a place, and left to the 3D model", count,
                                       count == 1 ? "feature is" : "features are"));
}

std::string SheetDrawing::title() const {
    return data_->title;
}

Point2 SheetDrawing::size() const {
    return {data_->drawing.size.x(), data_->drawing.size.y()};
}

std::vector<ViewOnSheet> SheetDrawing::views() const {
    std::vector<ViewOnSheet> all;
    for (const ViewFacts& view : data_->views)
        all.push_back({view.name, view.scale, rowsOf(view.paperFromModel)});
    return all;
}

std::vector<std::string> SheetDrawing::dimensions() const {
    std::vector<std::string> all;
    forEachLayer(data_->drawing, [&](const Layer& layer) {
        for (const DrawnDimension& dimension : layer.dimensions)
            all.push_back(unstacked(dimension.words));
    });
    return all;
}

std::vector<std::string> SheetDrawing::warnings() const {
    return data_->warnings;
}

void SheetDrawing::write(const std::filesystem::path& path) const {
    writeDrawing(data_->drawing, path);
}

} // namespace epura
