#include "core/document/flags/document_flags.hpp"
#include "core/document/flags/document_request.hpp"
#include "core/document/outputs.hpp"
#include "core/document/read_model.hpp"
#include "core/import/flaws.hpp"

#include "core/document/laid_out.hpp"

#include <epura/epura.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

/// An empty text leaves the flag's default.
void setUnlessEmpty(Options& options, const char* flag, const std::string& text) {
    if (!text.empty())
        options.set(flag, text);
}

/// The request as the flags of "epura draw". Numbers are written with all their digits, and so lose nothing.
Options optionsOf(const DrawRequest& request) {
    Options options;
    options.command = Command::Draw;
    options.misfits = Misfits::Ignore; // So that one request can be drawn in view after view.
    options.set("view", request.view);
    for (const auto& [flag, number] : {std::pair("azimuth", request.azimuth),
                                       {"elevation", request.elevation},
                                       {"angle", request.angle},
                                       {"depth-ratio", request.depthRatio},
                                       {"fov", request.fov},
                                       {"lens", request.lens},
                                       {"crease", request.crease}})
        setUnlessEmpty(options, flag, number ? fmt::format("{}", *number) : "");
    for (const auto& [flag, point] : {std::pair("eye", request.eye), {"target", request.target}})
        setUnlessEmpty(options, flag, point ? fmt::format("{}", fmt::join(*point, ",")) : "");
    options.set("hidden", request.hidden ? "on" : "off");
    options.set("fit-arcs", request.fitArcs ? "on" : "off");
    if (!request.section.empty())
        options.take(planeFlags().front(), request.section);
    setUnlessEmpty(options, "scale", request.scale);
    setUnlessEmpty(options, "paper", request.paper);
    return options;
}

} // namespace

struct LineDrawing::Data : ViewDrawing {};

Point2 LineDrawing::size() const {
    return {data_->drawing.size.x(), data_->drawing.size.y()};
}

std::optional<double> LineDrawing::scale() const {
    return data_->views.front().scale;
}

std::array<double, 16> LineDrawing::modelToPage() const {
    std::array<double, 16> numbers{};
    Mat4::Map(numbers.data()) = data_->views.front().paperFromModel.transpose();
    return numbers;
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

void LineDrawing::write(const std::filesystem::path& path) const {
    writeAtomically(path, formatFor(path, exportFormats(), "path").encode({&data_->drawing, 1}, {}));
}

struct ModelFile::Data {
    std::filesystem::path path;
    ModelGeometry geometry;
    Document document;
    std::vector<Warning> warnings{};
};

ModelFile::ModelFile(const std::filesystem::path& path, const std::string& up, const std::string& units) {
    Options options;
    setUnlessEmpty(options, "up", up);
    setUnlessEmpty(options, "units", units);
    Data data{path, {}, {}};
    DocumentRequest request(options, data.document, Origin::Fresh);
    Progress progress;
    const auto file = std::make_shared<Mesh>(readModel(path, progress));
    request.adoptConventions(*file);
    data.warnings = file->warnings;
    data.geometry = geometryOf(
        laidOut(understood(file, buildingReadingOf(data.document), progress), {}, progress), progress);
    data_ = std::make_shared<Data>(std::move(data));
}

std::size_t ModelFile::triangleCount() const {
    return data_->geometry.mesh->triangles.size();
}

std::array<Point3, 2> ModelFile::bounds() const {
    const Box3 box = boundsOf(*data_->geometry.mesh);
    return {{{box.min().x(), box.min().y(), box.min().z()}, {box.max().x(), box.max().y(), box.max().z()}}};
}

std::vector<std::string> ModelFile::warnings() const {
    std::vector<std::string> messages;
    for (const Warning& warning : data_->warnings)
        messages.push_back(formatWarning(warning, data_->path));
    return messages;
}

LineDrawing ModelFile::draw(const DrawRequest& request) const {
    Document document = data_->document;
    const Options options = optionsOf(request);
    DocumentRequest(options, document, Origin::Fresh)
        .applyToPane(*data_->geometry.mesh, data_->geometry.prepared->hull);

    Progress progress;
    const ModelGeometry geometry =
        document.section ? geometryFor(data_->geometry.mesh, document, progress) : data_->geometry;
    LineDrawing drawing;
    drawing.data_ = std::make_shared<LineDrawing::Data>(
        LineDrawing::Data{drawActivePane(geometry, document, data_->path, std::nullopt, progress)});
    return drawing;
}

} // namespace epura
